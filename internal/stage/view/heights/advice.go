package heights

import (
	"strconv"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/stage/view"
	"evenout/internal/text"
	"evenout/internal/theory"
)

// The run that shows much. With this seed, each of the first four steps halves a tall pile.
const towerNodes, towerTokens, towerSeed = 8, 72, 376

// A start whose loads differ by less than this shows little.
const leastTelling = 40

// Note says how to read the picture, or what is special about this step of it.
func (h *heights) Note() string {
	switch {
	case h.problem != nil:
		return ""
	case h.Settings.Since-h.Run.T() >= h.Run.Stride():
		return text.Get("heights.note.ahead", "t", h.Settings.Since)
	case h.showsLuckyLine():
		return h.luckyNote()
	case h.Run.Numbered() > h.Settings.M || h.Run.Sum() < h.Settings.M:
		return text.Get("heights.note.sumChanges")
	case h.inCells():
		return text.Get("heights.note.cells")
	default:
		return text.Get("heights.note")
	}
}

func (h *heights) luckyNote() string {
	var counts []string
	for i := range h.lanes {
		mode := text.Get("stage." + string(h.lanes[i].mode.In(h.Run.Last().Phase)))
		counts = append(counts, text.Get("heights.note.luckyCount", "tokens", h.aboveLimit(&h.lanes[i]), "mode", mode))
	}
	r, c := h.lucky.r, h.lucky.c
	return text.Get("heights.note.lucky",
		"load", r+c, "reach", 2*c, "fraction", theory.LuckyFactor(c).String(), "counts", strings.Join(counts, ", "))
}

// Offers lists the other steps to compare with, and a run that shows much in place of one that shows little.
func (h *heights) Offers() (offers []view.Offer) {
	compareWith := func(name, since string) {
		label, reason := text.Get("heights."+name), text.Get("heights."+name+".meaning")
		offers = append(offers, view.Offer{Label: label, Reason: reason, Fields: fields("since", since)})
	}
	t, since := h.Run.T(), h.Settings.Since
	if h.problem == nil && since != 0 {
		compareWith("fromStart", "0")
	}
	if h.problem == nil && !h.oneStep() {
		compareWith("oneStep", "last")
	}
	if h.problem == nil && t > 0 && t != since {
		compareWith("fromHere", strconv.FormatInt(t, 10))
	}
	// A reader who has written a rule wants to see that rule.
	if h.Settings.Program == nil && (h.problem != nil || h.Run.Delta() < leastTelling) {
		offers = append(offers, towerOffer())
	}
	return offers
}

func towerOffer() view.Offer {
	tower := fields("n", strconv.Itoa(towerNodes), "m", strconv.Itoa(towerTokens), "seed", strconv.Itoa(towerSeed),
		"start", "one", "mode", string(settings.All), "t", "1")
	for _, name := range []string{"graph", "edges", "process", "c", "since", "axis", "follow"} {
		tower = append(tower, settings.Field{Name: name, Reset: true})
	}
	reason := text.Get("heights.tower.meaning", "m", towerTokens, "n", towerNodes)
	return view.Offer{Label: text.Get("heights.tower"), Reason: reason, Fields: tower}
}

func fields(namesAndValues ...string) (all []settings.Field) {
	for i := 0; i < len(namesAndValues); i += 2 {
		all = append(all, settings.Field{Name: namesAndValues[i], Value: namesAndValues[i+1]})
	}
	return all
}

package pair

import (
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view/plot"
	"evenout/internal/text"
	"evenout/sim"
)

// drawLabels names the lane, and under each bar the node and its load.
func (p *pair) drawLabels(l *plot.Plot) {
	if title := plot.Title(p.Input, l.Lane); title != "" {
		l.Pic.Label(title, l.Box.MidX(), l.TitleBox.MidY(), picture.Title, picture.Centre, p.Colors.Ink)
	}
	room := p.lanes[0].Box.W / float64(max(len(p.members()), 2))
	within := func(x, width float64) float64 { return picture.Clamp(x, l.Box.X+width/2, l.Box.Right()-width/2) }
	y := l.Box.Bottom() + 15
	loads := p.loadLabels(room)
	for i, m := range p.members() {
		node := m.Node
		role, number := p.Role(i), p.chips.Number(node)
		name := firstThatFits(picture.PillWidth, room, text.Get("stage.nodeAs", "node", number, "name", role),
			text.Get("stage.named", "name", role, "node", number), role)
		if p.Settings.Program != nil { // in a rule's text, “u = 3” would be a load
			name = firstThatFits(picture.PillWidth, room, text.Get("stage.nodeAs", "node", number, "name", role), role)
		}
		if len(p.members()) == 1 {
			name = text.Get("stage.nodeNumber", "node", number)
		}
		l.Pic.Pill(name, within(l.X(node), picture.PillWidth(name)), y, p.Colors.Pair, p.Colors.Card)
		load, after := loads[i], p.after[i]
		x := within(l.X(node), picture.Small.Width(load))
		l.Pic.Label(load, x, y+picture.PillHeight, picture.Small, picture.Centre, p.Colors.Ink)
		l.MarkCutOff(l.X(node), after)
	}
}

// loadLabels gives the loads before and after the step, or only after it if any lacks the room.
func (p *pair) loadLabels(room float64) (labels [sim.MaxMeeting]string) {
	for i, m := range p.members() {
		before := m.Before
		labels[i] = text.Real(before)
		if p.after[i] != before {
			labels[i] = text.Get("stage.change", "before", before, "after", p.after[i])
		}
		if picture.Small.Width(labels[i]) > room {
			for j := range p.members() {
				labels[j] = plot.ShortNumber(p.after[j])
			}
			break
		}
	}
	return labels
}

// firstThatFits returns the last choice if none does.
func firstThatFits(width func(string) float64, room float64, choices ...string) string {
	for len(choices) > 1 && width(choices[0]) > room {
		choices = choices[1:]
	}
	return choices[0]
}

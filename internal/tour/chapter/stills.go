package chapter

import (
	"io/fs"
	"maps"
	"slices"
	"strconv"

	"evenout/assets"
	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/tour"
	"evenout/sim"
)

// longestPlay is in steps. It ends a run that never comes to its goal.
const longestPlay = 10_000_000

// English returns the stills of every page of the tour, by the setting that names it.
func English() (map[string]tour.Stills, error) {
	scripts, _ := fs.Sub(assets.Tour, "tour") // it fails only for a malformed name
	prose, _ := fs.Sub(assets.TourProse, "text/en/tour")
	chapters, err := Load(scripts, prose)
	if err != nil {
		return nil, err
	}
	all := map[string]tour.Stills{}
	for i, c := range chapters {
		for k, page := range c.Pages {
			all[settings.TourPlace{Chapter: i + 1, Page: k + 1}.String()], err = page.Stills()
			if err != nil {
				return nil, err
			}
		}
	}
	return all, nil
}

// Stills carries out the page's actions without a stage. The prose is parted where it gives the outcome away.
func (p *Page) Stills() (tour.Stills, error) {
	m := moment{settings: settings.Default(), inputs: map[string]float64{}}
	err := m.carryOut(p.Scene)
	scene := m.settings
	if err == nil {
		err = m.carryOut(p.Begin)
	}
	before := m.still(p, scene)
	for _, action := range p.ItemsOf("action") {
		if err == nil {
			err = m.carryOut(action.Commands)
		}
	}
	after := m.still(p, scene)
	for _, block := range p.Blocks {
		passage, isProse := p.passageOf(block)
		switch {
		case !isProse:
		case block.Kind == "answer" || block.Kind == "conclusion" || after.Passages != nil:
			after.Passages = append(after.Passages, passage)
		default:
			before.Passages = append(before.Passages, passage)
		}
	}
	return tour.Stills{Title: p.Title, Stills: []tour.Still{before, after}}, err
}

func (p *Page) passageOf(b Block) (passage tour.Passage, isProse bool) {
	passage = tour.Passage{Kind: b.Kind, Markdown: b.Markdown}
	switch b.Kind {
	case "action", "button", "slider":
		return passage, false
	case "answer":
		answers := p.ItemsOf("answer")
		passage.When = answers[slices.IndexFunc(answers, func(item Item) bool { return item.ID == b.ID })].When
	case "conclusion":
		passage.Label = b.ID
	case "proved", "observed", "reading":
		passage.Label = b.Kind
	case "teachers":
		passage.Markdown = "**" + b.Summary + "**\n" + b.Markdown
	}
	return passage, true
}

// moment is what a page shows after some commands.
type moment struct {
	settings settings.Settings
	inputs   map[string]float64
}

func (m *moment) still(p *Page, scene settings.Settings) (still tour.Still) {
	if p.Illustration != nil {
		still.Illustration, still.Inputs = p.Illustration.Name, maps.Clone(m.inputs)
	}
	was, is := scene.Values(), m.settings.Values()
	for _, name := range tour.SceneNames() {
		if is[name] != was[name] {
			still.Changes = append(still.Changes, settings.Field{Name: name, Value: is[name]})
		}
	}
	return still
}

func (m *moment) carryOut(commands []Command) (err error) {
	for _, c := range commands {
		maps.Copy(m.inputs, c.Inputs)
		switch c.Op {
		case "set":
			m.settings, _ = m.settings.With(c.With["fields"].([]settings.Field), settings.Stage) // Load has checked them
		case "balance":
			m.settings, err = m.settings.WithPick(c.With["u"].(string), c.With["v"].(string), settings.Stage)
		case "step":
			var steps int64
			steps, err = strconv.ParseInt(c.With["k"].(string), 10, 64)
			m.settings.T += steps
		case "seek":
			m.settings.T, err = strconv.ParseInt(c.With["t"].(string), 10, 64)
		case "newSeed":
			m.settings.Seed++
		case "play":
			goal := sim.AtT3
			if c.With["perfect"] == true {
				goal = sim.AtPerfect
			}
			err = m.advance(0, goal)
		case "nextPhase":
			err = m.advance(m.settings.T, sim.AtT1|sim.AtT2|sim.AtT3)
		case "nextTouch":
			err = m.advance(m.settings.T, sim.AtTouch)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// advance goes on to the first step after from that reaches the goal, unless it is past that.
func (m *moment) advance(from int64, goal sim.Goal) error {
	simulation, err := runs.New(m.settings)
	if err != nil {
		return err
	}
	simulation.Advance(from, 0)
	simulation.Advance(longestPlay, goal|sim.AtStuck)
	m.settings.T = max(m.settings.T, simulation.Run.T())
	return nil
}

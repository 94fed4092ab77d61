package session

import (
	"maps"
	"reflect"

	"evenout/internal/input/settings"
	"evenout/internal/tour"
)

// AskEvidence asks for what a page of the tour shows of the run, and notes the reader's work there.
type AskEvidence struct {
	// Relies has the values without which the page would speak of another run.
	Relies   []settings.Field `json:"relies"`
	Script   tour.Script      `json:"script"`
	Work     tour.Work        `json:"work"`
	Activity tour.Activity    `json:"activity"`
}

// Evidence is all that a page of the tour shows of the run, taken at one step.
type Evidence struct {
	tour.Judgement
	// OnScene tells that the run on show is the one that the page is about.
	OnScene bool              `json:"onScene"`
	Facts   map[string]string `json:"facts"`
	// Illustration is what the page's illustration draws, if it has one.
	Illustration any `json:"illustration" ts:"unknown"`
}

func (c AskEvidence) answer(s *Session) (_ any, err error) {
	e := Evidence{OnScene: tour.Keeps(s.player.Settings(), c.Relies)}
	var facts, illustrated tour.Facts
	if c.Script.Illustration != "" {
		e.Illustration, illustrated, err = tour.Illustrate(c.Script.Illustration, c.Work.Inputs)
	}
	if err != nil {
		return nil, err
	}
	if e.OnScene {
		facts = s.tourFacts()
		maps.Copy(facts, illustrated)
	}
	progress := tour.Progress{}
	if s.page.Place == c.Work.Place {
		progress = s.page
	}
	progress.Work = c.Work
	e.Judgement, e.Facts = progress.Judge(c.Script, c.Activity, facts), facts.Texts()
	if c.Work.Place == s.player.Wanted().Tour.String() && !reflect.DeepEqual(progress, s.page) {
		s.page = progress
		s.out.send(Message{Saved: &Saved{Snapshot: Snapshot{Page: &progress}}})
	}
	return e, nil
}

func (s *Session) tourFacts() tour.Facts {
	source := tour.Source{
		Settings: s.player.Settings(), Simulation: s.player.Simulation(), StartPhi: s.player.Series()[0].Phi,
	}
	if source.Settings.ShownOverlay() == settings.Unpicked {
		source.Unpicked, source.LastDrawn = source.Simulation.Undrawn()
	}
	return tour.Gather(source)
}

// withChapter sets the scene of a page that the wanted settings newly open,
// so that the command which opens it resolves to that scene.
func (s *Session) withChapter(wanted settings.Settings) settings.Settings {
	if !wanted.Tour.IsOpen() || wanted.Tour == s.player.Wanted().Tour {
		return wanted
	}
	s.player.Pause()
	s.useTool(ToolFollow)
	s.page = tour.Progress{}
	return tour.Opened(wanted.WithoutPractice())
}

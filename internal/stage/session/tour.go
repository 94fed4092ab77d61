package session

import (
	"maps"

	"evenout/internal/input/settings"
	"evenout/internal/tour"
)

// AskEvidence asks for what a page of the tour shows of the run.
type AskEvidence struct {
	// Relies has the values without which the page would speak of another run.
	Relies       []settings.Field `json:"relies"`
	Conditions   []string         `json:"conditions"`
	Illustration *Illustration    `json:"illustration,omitempty"`
}

func (c AskEvidence) answer(s *Session) (_ any, err error) {
	source := tour.Source{Settings: s.player.Settings(), Simulation: s.player.Simulation(), StartPhi: s.player.Series()[0].Phi}
	e := Evidence{OnScene: tour.Keeps(source.Settings, c.Relies), Facts: map[string]string{}, Holds: map[string]bool{}}
	var illustrated tour.Facts
	if c.Illustration != nil {
		e.Illustration, illustrated, err = tour.Illustrate(c.Illustration.Name, c.Illustration.Inputs)
	}
	if err != nil || !e.OnScene {
		return e, err
	}
	if source.Settings.ShownOverlay() == settings.Unpicked {
		source.Unpicked, source.LastDrawn = source.Simulation.Undrawn()
	}
	facts := tour.Gather(source)
	maps.Copy(facts, illustrated)
	e.Facts = facts.Texts()
	for _, condition := range c.Conditions {
		e.Holds[condition], _ = facts.Holds(condition) // the build has checked it
	}
	return e, nil
}

// withChapter sets the scene of a page that the wanted settings newly open,
// so that the command which opens it resolves to that scene.
func (s *Session) withChapter(wanted settings.Settings) settings.Settings {
	if !wanted.Tour.IsOpen() || wanted.Tour == s.player.Wanted().Tour {
		return wanted
	}
	s.player.Pause()
	s.useTool(ToolFollow)
	return tour.Opened(wanted)
}

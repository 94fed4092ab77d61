package session

import (
	"evenout/internal/input/settings"
	"evenout/internal/tour"
)

// evidence answers for a page, which names the values that it relies on and its conditions.
func (s *Session) evidence(relied []settings.Field, conditions []string) Evidence {
	source := tour.Source{Settings: s.player.Settings(), Simulation: s.player.Simulation(), StartPhi: s.player.Series()[0].Phi}
	e := Evidence{tour.Keeps(source.Settings, relied), map[string]string{}, map[string]bool{}}
	if !e.OnScene {
		return e
	}
	if source.Settings.ShownOverlay() == settings.Unpicked {
		source.Unpicked, source.LastDrawn = source.Simulation.Undrawn()
	}
	facts := tour.Gather(source)
	e.Facts = facts.Texts()
	for _, condition := range conditions {
		e.Holds[condition], _ = facts.Holds(condition) // the build has checked it
	}
	return e
}

// withChapter sets the scene of a chapter that the wanted settings newly open,
// so that the command which opens it resolves to that scene.
func (s *Session) withChapter(wanted settings.Settings) settings.Settings {
	if wanted.Tour == 0 || wanted.Tour == s.player.Wanted().Tour {
		return wanted
	}
	s.player.Pause()
	s.useTool(ToolFollow)
	return tour.Opened(wanted)
}

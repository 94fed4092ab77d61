package session

import (
	"evenout/internal/settings"
	"evenout/internal/tour"
)

// evidence is all that a page of the tour shows of the run, taken at one step.
type evidence struct {
	// OnScene tells that the run on show is the one that the page is about.
	OnScene bool              `json:"onScene"`
	Facts   map[string]string `json:"facts"`
	Holds   map[string]bool   `json:"holds"`
}

// evidence answers for a page, which names the values that it relies on and its conditions.
func (s *Session) evidence(relied []settings.Field, conditions []string) evidence {
	source := tour.Source{Settings: s.player.Settings(), World: s.player.World(), StartPhi: s.player.Series()[0].Phi}
	e := evidence{tour.Keeps(source.Settings, relied), map[string]string{}, map[string]bool{}}
	if !e.OnScene {
		return e
	}
	if source.Settings.ShownOverlay() == settings.Unpicked {
		source.Unpicked, source.LastDrawn = s.scene.Unpicked()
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
	_ = s.setTool(following) // which always applies
	return tour.Opened(wanted)
}

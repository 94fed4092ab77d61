package session

import (
	"evenout/internal/input/settings"
	"evenout/internal/stage/caption"
	"evenout/internal/stage/contrast"
	"evenout/internal/text"
)

// exampleSeconds is how long the step that "Show me" found takes.
const exampleSeconds = 5

// example is what "Show me" has been asked for: first a search, then its step,
// which is shown slowly and large for as long as the run stays there.
type example struct {
	// settings are those of the request, and once the search is over their T is the step found.
	settings settings.Settings
	search   *contrast.Search
	// none tells that the modes agree in every step.
	none bool
	// fromLink tells that no search has found the step, so the modes may agree in it.
	fromLink bool
}

// ShowMe goes to a step in which the modes differ, and shows it slowly and large.
type ShowMe struct{ waiting }

func (ShowMe) do(s *Session, _ bool) error {
	wanted := s.player.Wanted()
	if !wanted.HasModes() {
		return text.Error("input.noModes", "reason", caption.Mode(wanted))
	}
	search, err := contrast.NewSearch(wanted)
	if err != nil {
		return err
	}
	s.player.Pause()
	s.useTool(ToolFollow)
	s.example = &example{settings: wanted, search: search}
	s.searchExample(s.frames.budget(shortestSlice))
	return nil
}

func (s *Session) searchingExample() bool { return s.example != nil && s.example.search != nil }

func (s *Session) searchExample(inTime func() bool) {
	e := s.example
	if !e.search.Work(inTime) {
		return
	}
	t, found := e.search.Step()
	e.search, e.none = nil, !found
	if !found {
		return
	}
	e.settings = s.player.Wanted()
	e.settings.T = t
	if s.goTo(e.settings) == nil && s.showsExample() {
		watcher{s}.Jumped() // also if the run was there already
	}
}

// dropStaleExample ends the example when the reader goes elsewhere. A new mode
// keeps it, so that the same step can be compared.
func (s *Session) dropStaleExample() {
	if e, wanted := s.example, s.player.Wanted(); e != nil {
		sameStep := settings.Same(e.settings, wanted, settings.OfRun) && e.settings.T-wanted.T < s.player.WantedStride() &&
			e.settings.T >= wanted.T
		searchOutdated := (e.search != nil || e.none) && e.settings.Mode != wanted.Mode
		if !sameStep || searchOutdated || e.settings.View != wanted.View || s.player.Playing() || s.tool != ToolFollow {
			s.example = nil
		}
	}
	s.scene.CloseUp = s.showsExample()
}

func (s *Session) foundExample() bool {
	return s.example != nil && s.example.search == nil && !s.example.none
}

func (s *Session) showsExample() bool {
	return s.foundExample() && s.example.settings.T == s.player.Settings().T
}

// adoptCloseUp turns the setting "closeup" into an example. Unlike a setting, that ends when the reader moves on.
func (s *Session) adoptCloseUp() {
	wanted := s.player.Wanted()
	if !wanted.CloseUp {
		return
	}
	wanted.CloseUp = false
	if s.player.Adjust(wanted) != nil || !wanted.HasModes() || wanted.T == 0 {
		return
	}
	s.player.Pause()
	s.useTool(ToolFollow)
	s.example = &example{settings: wanted, fromLink: true}
	if s.showsExample() {
		watcher{s}.Jumped()
	}
}

// shared returns the settings on show as a link or a file has them.
func (s *Session) shared() settings.Settings {
	shown := s.player.Reproducing()
	shown.CloseUp = s.showsExample()
	return shown
}

func (s *Session) exampleNote() string {
	switch {
	case s.example == nil:
		return ""
	case s.example.none:
		return text.Get("caption.noExample")
	case s.example.fromLink && (!s.showsExample() || !contrast.Evident(s.player.Settings(), s.player.Simulation().Run)):
		return ""
	case s.showsExample():
		return text.Get("caption.example")
	default:
		return text.Get("caption.searchingExample")
	}
}

package session

// Practice is worked out by the program that loads on demand. The stage keeps its settings, passes its
// progress on in the state, and plays a solution on top of the reader's run, which stays as it is.

import (
	"errors"
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/text"
)

type practice struct {
	// told is the latest progress that the shell has passed on.
	told TellProgress
	// covered is the reader's own moment while a solution is on show.
	covered *moment
}

// TellProgress hands over what the settings of practice amount to.
type TellProgress struct {
	// Of is SettingsInfo.Practice.
	Of       []settings.Field       `json:"of"`
	Progress *runs.PracticeProgress `json:"progress"`
	// Problem says why the answers could not be read, or the program not be loaded.
	Problem string `json:"problem"`
}

func (c TellProgress) do(s *Session, _ bool) error {
	if !slices.Equal(c.Of, s.practiceFields()) {
		return nil
	}
	problem := text.Get("input.fallback", "problem", c.Problem)
	if c.Problem != "" && c.Problem != s.practice.told.Problem && !slices.Contains(s.problems, problem) {
		s.problems = append(s.problems, problem)
	}
	s.practice.told = c
	return nil
}

func (s *Session) practiceFields() []settings.Field { return s.moment().settings.PracticeFields() }

// knowsProgress reports whether the state is complete.
func (s *Session) knowsProgress() bool {
	fields := s.practiceFields()
	return fields == nil || slices.Equal(fields, s.practice.told.Of)
}

func (s *Session) progress() *runs.PracticeProgress {
	if !s.player.Wanted().Practice.IsOpen() {
		return nil
	}
	return s.practice.told.Progress
}

// ShowSolution puts the scene of a solution on the stage, for Step to play. Without fields it takes it away.
type ShowSolution struct {
	waiting
	Fields []settings.Field `json:"fields"`
}

func (c ShowSolution) do(s *Session, _ bool) error {
	own := s.moment()
	if len(c.Fields) == 0 || !own.settings.Practice.IsOpen() {
		return s.endSolution()
	}
	scene, problems := settings.Default().With(c.Fields, settings.Stage)
	if problems != nil {
		return errors.Join(problems...)
	}
	scene = scene.OnPageOf(own.settings)
	scene.Practice, scene.Still = own.settings.Practice, own.settings.Still
	s.practice.covered = &own
	s.player.Pause()
	s.useTool(ToolFollow)
	err := s.goAtOnce(scene)
	s.scene.Jump()
	return err
}

func (s *Session) endSolution() error {
	own := s.practice.covered
	if own == nil {
		return nil
	}
	s.practice.covered = nil
	return s.restore(own.snapshot())
}

// doUnderSolution lets every action that is not about a solution work on the reader's own run.
func (s *Session) doUnderSolution(a action, byHand bool) error {
	switch a.(type) {
	case *ShowSolution, *TellProgress, *GetState, *Settle, *SetAppearance, *Dismiss:
		return a.do(s, byHand)
	case *Step:
		if s.practice.covered != nil {
			return a.do(s, byHand)
		}
	}
	if err := s.endSolution(); err != nil {
		return err
	}
	wasOpen := s.player.Wanted().Practice.IsOpen()
	s.keepWork()
	err := s.doRecorded(a, byHand)
	if !wasOpen && s.player.Wanted().Practice.IsOpen() {
		s.player.Pause()
	}
	return err
}

// keepWork notes the latest work with answers, so that the reader can take it up after leaving.
func (s *Session) keepWork() {
	wanted := s.player.Wanted()
	if wanted.Practice.IsOpen() && wanted.Practice.Answers != "" {
		s.history.Work, s.out.staleHistory = wanted.PracticeFields(), true
	}
}

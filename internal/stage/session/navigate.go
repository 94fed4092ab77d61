package session

import (
	"evenout/internal/input/settings"
	"evenout/internal/text"
)

// These actions move through a run. Each builds on the wanted state rather than
// the one on show, so that commands add up in order while a seek is under way.

// step rounds up to whole turns, so that one step of a process with rounds is a round.
func (s *Session) step(c Command) error {
	wanted, stride := s.player.Wanted(), s.player.WantedStride()
	steps, err := settings.Whole("k", c.arg(0), 0, settings.Stage.MaxT)
	if err != nil {
		return err
	}
	from := wanted.T
	if wanted.T += (steps + stride - 1) / stride * stride; wanted.T > settings.Stage.MaxT {
		return text.Error("input.pastEnd", "steps", steps, "t", from, "max", settings.Stage.MaxT)
	}
	return s.navigate(c, wanted)
}

func (s *Session) back(c Command) error {
	wanted := s.player.Wanted()
	wanted.T = max(0, wanted.T-s.player.WantedStride())
	return s.navigate(c, wanted)
}

func (s *Session) seek(c Command) (err error) {
	wanted := s.player.Wanted()
	if wanted.T, err = settings.Whole("t", c.arg(0), 0, settings.Stage.MaxT); err != nil {
		return err
	}
	return s.navigate(c, wanted)
}

func (s *Session) balance(c Command) error {
	wanted, err := s.player.Wanted().WithPick(c.arg(0), c.arg(1), settings.Stage)
	if err != nil {
		return err
	}
	return s.navigate(c, wanted)
}

func (s *Session) navigate(c Command, wanted settings.Settings) error {
	if c.ByHand {
		s.player.Pause()
	}
	return s.goTo(wanted)
}

func (s *Session) nextPhase(Command) error { return s.player.GoToNextPhase() }

func (s *Session) nextTouch(Command) error {
	if s.player.Wanted().Follow == settings.NoToken {
		return text.Error("input.noneFollowed")
	}
	return s.player.GoToNextTouch()
}

func (s *Session) goTo(wanted settings.Settings) error {
	s.out.staleSettings = true
	return s.player.Go(wanted)
}

// goAtOnce is goTo for a start, which is never more than a slice away.
func (s *Session) goAtOnce(wanted settings.Settings) error {
	err := s.goTo(wanted)
	s.player.Work(func() bool { return false })
	return err
}

func (s *Session) play(c Command) {
	if s.tool == ToolEdit || s.tool == ToolEdges {
		s.useTool(ToolFollow)
	}
	s.player.Play(c.arg(0) == "perfect")
}

func (s *Session) cancel(Command) {
	s.player.Cancel()
	s.example = nil
	for _, c := range s.out.waiting {
		// A settle with an argument stands in for a command that an earlier stage took.
		if Action(c.Op) == ActionSettle && c.arg(0) == "" || c.Quiet {
			s.answerWithState(c)
		} else {
			s.out.refuse(c, text.Error("input.cancelled"))
		}
	}
	s.out.waiting, s.out.staleSettings = nil, true
}

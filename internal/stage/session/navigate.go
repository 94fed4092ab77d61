package session

import (
	"evenout/internal/input/settings"
	"evenout/internal/text"
)

// These actions move through a run. Each builds on the wanted state rather than
// the one on show, so that commands add up in order while a seek is under way.

// Step takes K steps. It rounds up to whole turns, so that one step of a process with rounds is a round.
type Step struct {
	waiting
	K string `json:"k"`
}

func (c Step) do(s *Session, byHand bool) error {
	wanted, stride := s.player.Wanted(), s.player.WantedStride()
	steps, err := settings.Whole("k", c.K, 0, settings.Stage.MaxT)
	if err != nil {
		return err
	}
	from := wanted.T
	wanted.T += (steps + stride - 1) / stride * stride
	if wanted.T > settings.Stage.MaxT {
		return text.Error("input.pastEnd", "steps", steps, "t", from, "max", settings.Stage.MaxT)
	}
	return s.navigate(wanted, byHand)
}

// Back goes back one turn.
type Back struct{ waiting }

func (Back) do(s *Session, byHand bool) error {
	wanted := s.player.Wanted()
	wanted.T = max(0, wanted.T-s.player.WantedStride())
	return s.navigate(wanted, byHand)
}

// Seek goes to step T.
type Seek struct {
	waiting
	T string `json:"t"`
}

func (c Seek) do(s *Session, byHand bool) (err error) {
	wanted := s.player.Wanted()
	wanted.T, err = settings.Whole("t", c.T, 0, settings.Stage.MaxT)
	if err != nil {
		return err
	}
	return s.navigate(wanted, byHand)
}

// Balance takes the next step with the pair U, V.
type Balance struct {
	waiting
	U string `json:"u"`
	V string `json:"v"`
}

func (c Balance) do(s *Session, byHand bool) error {
	wanted, err := s.player.BeforeNextStep().WithPick(c.U, c.V, settings.Stage)
	if err != nil {
		return err
	}
	return s.navigate(wanted, byHand)
}

func (s *Session) navigate(wanted settings.Settings, byHand bool) error {
	if byHand {
		s.player.Pause()
	}
	return s.goTo(wanted)
}

// NextPhase goes to the end of the present phase.
type NextPhase struct{ waiting }

func (NextPhase) do(s *Session, _ bool) error { return s.player.GoToNextPhase() }

// NextTouch goes to the next step that the node of the followed token takes part in.
type NextTouch struct{ waiting }

func (NextTouch) do(s *Session, _ bool) error {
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

// Play lets time move the run.
type Play struct {
	// Perfect asks to go on past T3, to perfect balance.
	Perfect bool `json:"perfect,omitempty"`
}

func (c Play) do(s *Session, _ bool) error {
	if s.tool == ToolEdit || s.tool == ToolEdges {
		s.useTool(ToolFollow)
	}
	s.player.Play(c.Perfect)
	return nil
}

// Pause stops playing.
type Pause struct{}

func (Pause) do(s *Session, _ bool) error {
	s.player.Pause()
	return nil
}

// Cancel ends a seek, and refuses the calls of scripts that wait for it.
type Cancel struct{}

func (Cancel) do(s *Session, _ bool) error {
	s.player.Cancel()
	s.example = nil
	for _, c := range s.out.waiting {
		settle, settles := c.operation.(*Settle)
		if settles && !settle.StandsIn || c.Quiet {
			s.answerWithState(c)
		} else {
			s.out.refuse(c, text.Error("input.cancelled"))
		}
	}
	s.out.waiting, s.out.staleSettings = nil, true
	return nil
}

package session

import (
	"encoding/json"
	"time"

	"evenout/internal/input/settings"
	"evenout/internal/text"
	"evenout/sim"
)

func (c Command) arg(i int) string {
	if i < len(c.Args) {
		return c.Args[i]
	}
	return ""
}

// Receive carries out one command. content is the file that goes with it, if any.
func (s *Session) Receive(encoded, content []byte) {
	c := Command{content: content}
	if err := json.Unmarshal(encoded, &c); err != nil {
		s.send(Message{ID: c.ID, Error: err.Error()})
		return
	}
	if s.answerQuestion(c) {
		return
	}
	s.seen = c.ID
	waits, err := s.carryOut(c)
	if err != nil {
		s.send(Message{ID: c.ID, Error: err.Error()})
		return
	}
	if _, seeking := s.player.Seeking(); seeking && waits {
		s.player.Work(s.budget(shortestSlice))
	}
	s.syncScene()
	if waits {
		s.waiting = append(s.waiting, c)
	}
	s.flush(true)
	if !waits {
		s.answerWithState(c)
	}
}

// carryOut reports whether the command takes effect only once a seek is over.
func (s *Session) carryOut(c Command) (waits bool, err error) {
	switch c.Op {
	case "state":
	case "play":
		s.play(c.arg(0) == "perfect")
	case "pause":
		s.player.Pause()
	case "cancel":
		s.cancel()
	case "appearance":
		s.setAppearance(c.Appearance)
	case "tool":
		err = s.setTool(Tool(c.arg(0)))
	case "pointer":
		err = s.point(c.arg(0), c.X, c.Y)
	case "key":
		err = s.press(c.arg(0))
	case "dismiss":
		s.problems = []string{}
	default:
		return true, s.navigate(c)
	}
	return false, err
}

func (s *Session) navigate(c Command) error {
	wanted, stride := s.player.Wanted(), s.player.Simulation().Run.Stride()
	var err error
	switch c.Op {
	case "settle":
		return nil
	case "open":
		return s.open(c)
	case "set", "attributes":
		return s.set(c)
	case "file":
		return s.openFile(c)
	case "nextPhase":
		return s.goUntil(s.player.NextPhase())
	case "nextTouch":
		if wanted.Follow == settings.NoToken {
			return text.Error("input.noneFollowed")
		}
		return s.goUntil(sim.AtTouch)
	case "step":
		wanted.T, err = stepped(wanted.T, c.arg(0), stride)
	case "back":
		wanted.T = max(0, wanted.T-stride)
	case "seek":
		wanted.T, err = settings.Whole("t", c.arg(0), 0, settings.Stage.MaxT)
	case "balance":
		wanted, err = wanted.WithPick(c.arg(0), c.arg(1), settings.Stage)
	default:
		err = text.Error("input.command", "name", text.Excerpt(c.Op))
	}
	if err != nil {
		return err
	}
	if c.ByHand {
		s.player.Pause()
	}
	return s.goTo(wanted)
}

// stepped rounds up to whole turns, so that one step of matching is a round.
func stepped(t int64, count string, stride int64) (int64, error) {
	steps, err := settings.Whole("k", count, 0, settings.Stage.MaxT)
	end := t + (steps+stride-1)/stride*stride
	if err == nil && end > settings.Stage.MaxT {
		err = text.Error("input.pastEnd", "steps", steps, "t", t, "max", settings.Stage.MaxT)
	}
	return end, err
}

func (s *Session) goTo(wanted settings.Settings) error {
	s.prepareFor(wanted)
	return s.player.Go(wanted)
}

func (s *Session) prepareFor(wanted settings.Settings) {
	s.staleSettings = true
	if wanted.N != s.player.Settings().N || !wanted.HasPairs() {
		s.scene.Picked = noNode
	}
	if !wanted.HasPairs() && s.tool == picking {
		s.tool = following
	}
}

// goAtOnce is goTo for a start, which is never more than a slice away.
func (s *Session) goAtOnce(wanted settings.Settings) error {
	err := s.goTo(wanted)
	s.player.Work(func() bool { return false })
	return err
}

func (s *Session) goUntil(goal sim.Goal) error {
	if goal == 0 {
		return nil
	}
	s.player.Pause()
	return s.player.GoUntil(goal)
}

func (s *Session) play(toPerfect bool) {
	if s.tool == editing {
		_ = s.setTool(following) // which always applies
	}
	s.player.Play(toPerfect)
}

func (s *Session) cancel() {
	s.player.Cancel()
	for _, c := range s.waiting {
		// A settle with an argument stands in for a command that an earlier stage took.
		if c.Op == "settle" && c.arg(0) == "" || c.Quiet {
			s.answerWithState(c)
		} else {
			s.send(Message{ID: c.ID, Error: text.Get("input.cancelled")})
		}
	}
	s.waiting, s.staleSettings = nil, true
}

func (s *Session) setAppearance(l Appearance) {
	if l.Still != s.scene.Motion.Still {
		s.scene.Jump()
	}
	s.viewport.Dark, s.scene.Motion.Still, s.visible = l.Dark, l.Still, l.Visible
	if !l.Visible {
		s.lastFrame = time.Time{}
	}
}

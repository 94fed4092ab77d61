package session

import (
	"encoding/json"

	"evenout/internal/text"
)

// action is a row of the table of actions.
type action struct {
	do func(*Session, Command) error
	// waits tells that it has taken effect only when the seek, if any, is over.
	waits bool
}

var actions = map[Action]action{
	ActionOpen:       {(*Session).open, true},
	ActionSet:        {(*Session).set, true},
	ActionAttributes: {(*Session).set, true},
	ActionFile:       {(*Session).openFile, true},
	ActionStep:       {(*Session).step, true},
	ActionBack:       {(*Session).back, true},
	ActionSeek:       {(*Session).seek, true},
	ActionBalance:    {(*Session).balance, true},
	ActionNextPhase:  {(*Session).nextPhase, true},
	ActionNextTouch:  {(*Session).nextTouch, true},
	ActionSettle:     {always(func(*Session, Command) {}), true},
	ActionShowMe:     {(*Session).showMe, true},
	ActionFit:        {do: always(func(s *Session, _ Command) { s.scene.Fit() })},
	ActionState:      {do: always(func(*Session, Command) {})},
	ActionPlay:       {do: always((*Session).play)},
	ActionPause:      {do: always(func(s *Session, _ Command) { s.player.Pause() })},
	ActionCancel:     {do: always((*Session).cancel)},
	ActionAppearance: {do: always(func(s *Session, c Command) { s.setAppearance(c.Appearance) })},
	ActionDismiss:    {do: always(func(s *Session, _ Command) { s.problems = []string{} })},
	ActionTool:       {do: func(s *Session, c Command) error { return s.setTool(Tool(c.arg(0))) }},
	ActionPointer:    {do: (*Session).point},
	ActionKey:        {do: (*Session).press},
}

// always adapts an action that cannot be refused.
func always(do func(*Session, Command)) func(*Session, Command) error {
	return func(s *Session, c Command) error {
		do(s, c)
		return nil
	}
}

// Receive carries out one command. content is the file that goes with it, if any.
func (s *Session) Receive(encoded, content []byte) {
	c := Command{content: content}
	if err := json.Unmarshal(encoded, &c); err != nil {
		s.out.refuse(c, err)
		return
	}
	s.receive(c)
}

func (s *Session) receive(c Command) {
	if c.Wording != nil {
		text.Use(*c.Wording)
	}
	if err := s.dispatch(c); err != nil {
		s.out.refuse(c, err)
	}
}

func (s *Session) dispatch(c Command) error {
	switch {
	case s.holdForGraph(c):
		return nil
	case Action(c.Op) == ActionGraphOffer:
		return s.takeGraphOffer(c)
	case Action(c.Op) == ActionGraphResult:
		return s.takeResult(c)
	}
	if ask, ok := questions[Question(c.Op)]; ok {
		result, err := ask(s, c)
		if err == nil {
			s.out.send(Message{ID: c.ID, Result: result})
		}
		return err
	}
	if a, ok := actions[Action(c.Op)]; ok {
		return s.carryOut(a, c)
	}
	return text.Error("input.command", "name", text.Excerpt(c.Op))
}

func (s *Session) carryOut(a action, c Command) error {
	s.out.seen = c.ID
	if err := a.do(s, c); err != nil {
		return err
	}
	if _, seeking := s.player.Seeking(); seeking && a.waits {
		s.player.Work(s.frames.budget(shortestSlice))
	}
	s.scene.Rate = s.player.Rate()
	s.syncScene()
	if a.waits {
		s.out.waiting = append(s.out.waiting, c)
	}
	s.flush(true)
	if !a.waits {
		s.answerWithState(c)
	}
	return nil
}

func (c Command) arg(i int) string {
	if i < len(c.Args) {
		return c.Args[i]
	}
	return ""
}

package session

import (
	"encoding/json"
	"reflect"

	"evenout/internal/text"
)

// Actions names the commands that may change something. They are answered with the state.
type Actions struct {
	Open        Open            `json:"open"`
	Set         Set             `json:"set"`
	Attributes  SetAttributes   `json:"attributes"`
	File        OpenFile        `json:"file"`
	Play        Play            `json:"play"`
	Pause       Pause           `json:"pause"`
	Step        Step            `json:"step"`
	Back        Back            `json:"back"`
	Seek        Seek            `json:"seek"`
	Balance     Balance         `json:"balance"`
	NextPhase   NextPhase       `json:"nextPhase"`
	NextTouch   NextTouch       `json:"nextTouch"`
	ShowMe      ShowMe          `json:"showMe"`
	Fit         Fit             `json:"fit"`
	Cancel      Cancel          `json:"cancel"`
	State       GetState        `json:"state"`
	Settle      Settle          `json:"settle"`
	Appearance  SetAppearance   `json:"appearance"`
	Tool        UseTool         `json:"tool"`
	Pointer     Point           `json:"pointer"`
	Key         PressKey        `json:"key"`
	Dismiss     Dismiss         `json:"dismiss"`
	Undo        Undo            `json:"undo"`
	Redo        Redo            `json:"redo"`
	Revisit     Revisit         `json:"revisit"`
	EnterTour   EnterTour       `json:"enterTour"`
	OpenTrial   OpenTrial       `json:"openTrial"`
	Progress    TellProgress    `json:"progress"`
	Lesson      TellLesson      `json:"lesson"`
	PreparePage PreparePage     `json:"preparePage"`
	Solution    ShowSolution    `json:"solution"`
	Leave       Leave           `json:"leave"`
	GraphOffer  TakeGraphOffer  `json:"graphOffer"`
	GraphResult TakeGraphResult `json:"graphResult"`
}

// Questions names the commands that change nothing and are answered at once.
type Questions struct {
	Link     AskLink     `json:"link"`
	Scenario AskScenario `json:"scenario"`
	CSV      AskCSV      `json:"csv"`
	Moves    AskMoves    `json:"moves"`
	Charts   AskCharts   `json:"charts"`
	Table    AskTable    `json:"table"`
	Evidence AskEvidence `json:"evidence"`
	FittingN AskFittingN `json:"fittingN"`
	Fits     AskFits     `json:"fits"`
	Drawing  AskDrawing  `json:"drawing"`
	Slides   AskSlides   `json:"slides"`
	Frame    AskFrame    `json:"frame"`
	Abandon  Abandon     `json:"abandon"`
	FileName AskFileName `json:"fileName"`
	SVG      AskSVG      `json:"svg"`
	Printout AskPrintout `json:"printout"`
	Rules    AskRules    `json:"rules"`
	TryRule  TryRule     `json:"tryRule"`
	Race     AskRace     `json:"race"`
}

// operations has the type of each command's own fields, by its name.
var operations = map[string]reflect.Type{}

func init() {
	for _, names := range []reflect.Type{reflect.TypeFor[Actions](), reflect.TypeFor[Questions]()} {
		for field := range names.Fields() {
			operations[field.Tag.Get("json")] = field.Type
		}
	}
}

type action interface {
	do(s *Session, byHand bool) error
}

type question interface {
	answer(s *Session) (any, error)
}

// waiting is embedded in an action that has taken effect only when the seek, if any, is over.
type waiting struct{}

func (waiting) waits() {}

// command is a message from the shell. In JSON, the operation's own fields stand beside these.
// Numbers from users arrive as text, so that they are read in one place.
type command struct {
	ID int    `json:"id"`
	Op string `json:"op"`
	// Quiet asks for an answer without the state.
	Quiet bool `json:"quiet"`
	// ByHand marks a command from a control rather than from a script.
	ByHand bool `json:"byHand"`
	// operation points to one of the types in Actions or Questions.
	operation any
}

// Receive carries out one command. content is the file that goes with it, if any.
func (s *Session) Receive(encoded, content []byte) {
	c, err := decodeCommand(encoded, content)
	if err != nil {
		s.out.refuse(c, err)
		return
	}
	s.receive(c)
}

func decodeCommand(encoded, content []byte) (c command, err error) {
	if err := json.Unmarshal(encoded, &c); err != nil {
		return c, err
	}
	fields, known := operations[c.Op]
	if !known {
		return c, text.Error("input.command", "name", text.Excerpt(c.Op))
	}
	c.operation = reflect.New(fields).Interface()
	err = json.Unmarshal(encoded, c.operation)
	if file, ok := c.operation.(interface{ attach(content []byte) }); ok {
		file.attach(content)
	}
	return c, err
}

func (s *Session) receive(c command) {
	if open, ok := c.operation.(*Open); ok && open.Wording != nil {
		text.Use(*open.Wording)
	}
	if err := s.dispatch(c); err != nil {
		s.out.refuse(c, err)
	}
}

func (s *Session) dispatch(c command) error {
	if s.holdForGraph(c) {
		return nil
	}
	switch operation := c.operation.(type) {
	case *TakeGraphOffer:
		return s.takeGraphOffer(c)
	case *TakeGraphResult:
		s.takeResult(operation.Result)
		s.out.send(Message{ID: c.ID})
		return nil
	case question:
		result, err := operation.answer(s)
		if err == nil {
			s.out.send(Message{ID: c.ID, Result: result})
		}
		return err
	default:
		return s.carryOut(operation.(action), c)
	}
}

func (s *Session) carryOut(a action, c command) error {
	s.out.seen = c.ID
	if err := s.doUnderSolution(a, c.ByHand); err != nil {
		return err
	}
	s.adoptCloseUp()
	_, waits := a.(interface{ waits() })
	if _, seeking := s.player.Seeking(); seeking && waits {
		s.player.Work(s.frames.budget(shortestSlice))
	}
	s.scene.Rate = s.player.Rate()
	s.syncScene()
	if waits {
		s.out.waiting = append(s.out.waiting, c)
	}
	s.flush(true)
	if !waits {
		s.answerWithState(c)
	}
	return nil
}

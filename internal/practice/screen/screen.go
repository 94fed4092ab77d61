// Package screen works out all that a student sees of practice. It keeps nothing between calls.
package screen

import (
	"encoding/json"
	"errors"
	"slices"
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/practice"
	"evenout/internal/runs"
	"evenout/internal/text"
)

// Call asks for the screen that some settings lead to.
type Call struct {
	Fields []settings.Field `json:"fields"`
	// Again names a question other than the open one.
	Again *Place `json:"again,omitempty"`
	// Picks are those made so far in a puzzle.
	Picks [][2]int `json:"picks,omitempty"`
	// Answer is the JSON of an answer to the question.
	Answer string `json:"answer,omitempty"`
}

// Place names a question. Index counts from 0, and only attempt 0 counts for the score.
type Place struct {
	Index   int `json:"index"`
	Attempt int `json:"attempt"`
}

// Screen is the reply to a call. With an answer, it is what holds after that answer.
type Screen struct {
	// Refusal says why the call's answer does not count, and Problem why the setting "answers" does not.
	Refusal string `json:"refusal"`
	Problem string `json:"problem"`
	// Levels are on offer if no questions are chosen yet.
	Levels      []Level                `json:"levels,omitempty"`
	AsksStudent bool                   `json:"asksStudent"`
	Progress    *runs.PracticeProgress `json:"progress"`
	// Marks tells of each first answer whether it was right.
	Marks  []bool  `json:"marks,omitempty"`
	Scores []Score `json:"scores,omitempty"`
	// Answers is the value of that setting, and HandIn the query of the link to hand in.
	Answers string  `json:"answers"`
	HandIn  string  `json:"handIn"`
	Card    *Card   `json:"card"`
	Review  *Review `json:"review"`
}

// Level is a choice of questions that takes about five minutes.
type Level struct {
	Name      string `json:"name" ts:"'step' | 'modes' | 'proof'"`
	Practice  string `json:"practice"`
	Questions int    `json:"questions"`
}

var levels = []Level{
	{"step", "loads,best,fewest", 6}, {"modes", "move,mode", 6}, {"proof", "drop,goals,height,chance", 4},
}

// Score counts the first answers of one kind.
type Score struct {
	Kind  practice.Kind `json:"kind"`
	Right int           `json:"right"`
	Of    int           `json:"of"`
}

// Reply takes a Call and gives a Screen, both as JSON.
func Reply(encoded string) string {
	var call Call
	var screen Screen
	err := json.Unmarshal([]byte(encoded), &call)
	if err == nil {
		screen, err = call.screen()
	}
	if err != nil {
		screen = Screen{Refusal: err.Error()}
	}
	reply, _ := json.Marshal(screen) // it has only plain values
	return string(reply)
}

func (c Call) screen() (Screen, error) {
	s, problems := settings.Default().With(c.Fields, settings.Stage)
	if problems != nil {
		return Screen{}, errors.Join(problems...)
	}
	chosen := s.Practice.IsOpen() && s.Practice.Kinds != settings.PracticeLevels
	switch {
	case !chosen && c.Answer != "":
		return Screen{}, text.Error("practice.notOpen")
	case !chosen:
		return Screen{Levels: levels}, nil
	case s.Practice.AsksStudent() && c.Answer != "":
		return Screen{}, text.Error("practice.noStudent")
	case s.Practice.AsksStudent():
		return Screen{AsksStudent: true}, nil
	}
	kinds, err := practice.ReadKinds(s.Practice.Kinds)
	if err != nil {
		return Screen{}, err
	}
	var screen Screen
	assignment := practice.Assignment{Kinds: kinds, Questions: s.Practice.Questions, Seed: s.Seed}
	work, err := assignment.Replay(s.Practice.Student, s.Practice.Answers)
	if err != nil {
		screen.Problem, work = err.Error(), &practice.Work{Assignment: assignment, Student: s.Practice.Student}
	}
	if err := c.ask(work, &screen); err != nil {
		return Screen{}, err
	}
	screen.report(work)
	return screen, nil
}

// ask adds the card of the call's question, and the review of its answer.
func (c Call) ask(work *practice.Work, screen *Screen) (err error) {
	place := Place{Index: len(work.Verdicts)}
	if c.Again != nil {
		place = *c.Again
	}
	if place.Index == work.Questions && c.Answer == "" {
		return nil
	}
	q := work.Question(work.Student, place.Index, place.Attempt)
	screen.Card, err = cardOf(q, place, c.Picks)
	if err != nil || c.Answer == "" {
		return err
	}
	judge := work.Answer
	if c.Again != nil {
		judge = q.Judge
	}
	verdict, err := judge(json.RawMessage(c.Answer))
	if err == nil {
		screen.Review = reviewOf(q, verdict)
	}
	return err
}

func (s *Screen) report(work *practice.Work) {
	right, answered := work.Score("")
	s.Progress = &runs.PracticeProgress{Number: min(answered+1, work.Questions), Of: work.Questions, Right: right}
	if !work.Finished() {
		s.Progress.Question = new(work.Question(work.Student, answered, 0).PracticeQuestion)
	}
	for _, verdict := range work.Verdicts {
		s.Marks = append(s.Marks, verdict.Right)
	}
	for _, kind := range work.Kinds[:min(len(work.Kinds), answered)] {
		right, of := work.Score(kind)
		s.Scores = append(s.Scores, Score{kind, right, of})
	}
	s.Answers = work.Answers()
	fields := []settings.Field{
		{Name: "v", Value: strconv.Itoa(settings.FormatVersion)},
		{Name: "practice", Value: work.Practice()},
		{Name: "questions", Value: strconv.Itoa(work.Questions)},
		{Name: "seed", Value: strconv.FormatUint(work.Seed, 10)},
		{Name: "student", Value: work.Student},
		{Name: "answers", Value: s.Answers},
	}
	// An empty student would ask for an ID.
	s.HandIn = settings.Query(slices.DeleteFunc(fields, func(field settings.Field) bool { return field.Value == "" }))
}

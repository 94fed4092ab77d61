package practice

import (
	"encoding/base64"
	"encoding/json"
	"strconv"
	"strings"

	"evenout/internal/text"
)

// Work is a student's first answers to an assignment, so far.
type Work struct {
	Assignment
	Student string
	// Verdicts has one entry for each question that she has answered.
	Verdicts []Verdict
}

// Finished reports whether every question is answered.
func (w *Work) Finished() bool { return len(w.Verdicts) == w.Questions }

// Answer answers the open question.
func (w *Work) Answer(given json.RawMessage) (Verdict, error) {
	if w.Finished() {
		return Verdict{}, text.Error("practice.finished", "count", w.Questions)
	}
	verdict, err := w.Question(w.Student, len(w.Verdicts), 0).Judge(given)
	if err == nil {
		w.Verdicts = append(w.Verdicts, verdict)
	}
	return verdict, err
}

// Score counts the right and the given answers of one kind, or of all if kind is empty.
func (w *Work) Score(kind Kind) (right, answered int) {
	for i, verdict := range w.Verdicts {
		if kind != "" && w.Kinds[i%len(w.Kinds)] != kind {
			continue
		}
		answered++
		if verdict.Right {
			right++
		}
	}
	return right, answered
}

// Answers returns the value of the setting "answers": a JSON list in base64, a dot, and a check.
// The check stands last, so that a link that was cut short lacks it.
func (w *Work) Answers() string {
	if len(w.Verdicts) == 0 {
		return ""
	}
	given := make([]json.RawMessage, len(w.Verdicts))
	for i, verdict := range w.Verdicts {
		given[i] = verdict.Given
	}
	return base64.RawURLEncoding.EncodeToString(encoded(given)) + "." + w.check()
}

const checkLength = 6

// check ties answers to their assignment and student. It guards against slips, not against cheating.
func (w *Work) check() string {
	of := []string{w.Practice(), strconv.Itoa(w.Questions), strconv.FormatUint(w.Seed, 10), PlainID(w.Student)}
	digits := strconv.FormatUint(hashOf(strings.Join(of, " "))|1<<63, 36)
	return digits[len(digits)-checkLength:]
}

// CutShort is the error for answers that lack their end.
type CutShort struct{ error }

// Replay returns the work that a value of the setting "answers" stands for.
func (a Assignment) Replay(student, answers string) (*Work, error) {
	w := &Work{Assignment: a, Student: student}
	if answers == "" {
		return w, nil
	}
	body, check, _ := strings.Cut(answers, ".")
	list, _ := base64.RawURLEncoding.DecodeString(body)
	given, whole := decoded[[]json.RawMessage](list)
	switch {
	case !whole || len(check) < checkLength:
		return nil, CutShort{text.Error("practice.cutShort", "value", text.Excerpt(answers))}
	case check[:checkLength] != w.check(): // A sentence's full stop may follow it.
		return nil, text.Error("practice.otherQuestions", "value", text.Excerpt(answers))
	}
	for _, answer := range given {
		if _, err := w.Answer(answer); err != nil {
			return nil, err
		}
	}
	return w, nil
}

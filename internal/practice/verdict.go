package practice

import (
	"bytes"
	"encoding/json"
	"slices"

	"evenout/internal/text"
)

// Verdict is what an answer is worth.
type Verdict struct {
	// Given is the answer in the form that the key has.
	Given json.RawMessage
	Right bool
	// Mistake words the usual mistake that explains a wrong answer, if there is one.
	Mistake string
}

// Key returns the right answer.
func (q Question) Key() json.RawMessage { return encoded(kinds[q.Kind].key(q)) }

// Judge marks an answer. It refuses one that has not the form that the question asks for.
func (q Question) Judge(given json.RawMessage) (Verdict, error) {
	row := kinds[q.Kind]
	answer, err := row.read(q, given)
	if err != nil {
		return Verdict{}, err
	}
	v := Verdict{Given: encoded(answer)}
	v.Right = bytes.Equal(v.Given, q.Key())
	if pairs, ok := answer.([][2]int); ok {
		// Any of the best pairs will do.
		best := bestPairs(q.Loads)
		v.Right = !slices.ContainsFunc(pairs, func(pair [2]int) bool { return !slices.Contains(best, pair) })
	}
	if v.Right || row.mistakes == nil {
		return v, nil
	}
	for _, usual := range row.mistakes(q) {
		if bytes.Equal(v.Given, encoded(usual.answer)) {
			v.Mistake = text.Get("practice.mistake." + usual.name)
			break
		}
	}
	return v, nil
}

func encoded(value any) json.RawMessage {
	written, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return written
}

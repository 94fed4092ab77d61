package rule

import "evenout/internal/text"

// Problem is a mistake in a rule's text. Lines and columns count characters from 1.
type Problem struct {
	Line   int `json:"line"`
	Column int `json:"column"`
	// Message does not repeat the place.
	Message string `json:"message"`
}

func (p *Problem) Error() string {
	return text.Get("rule.problem", "line", p.Line, "column", p.Column, "problem", p.Message)
}

type place struct{ line, column int }

// refuse ends the compilation with an entry of the catalogue. As in go/parser, a
// panic spares every level of the recursion from passing the error on.
func (at place) refuse(key string, pairs ...any) {
	panic(&Problem{at.line, at.column, text.Get(key, pairs...)})
}

func catchProblem(err *error) {
	switch caught := recover().(type) {
	case nil:
	case *Problem:
		*err = caught
	default:
		panic(caught)
	}
}

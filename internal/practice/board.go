package practice

import (
	"strings"

	"evenout/internal/runs"
	"evenout/internal/text"
)

// Board returns what is drawn of the question on paper and on slides.
func (q Question) Board() runs.Board {
	return runs.Board{Loads: q.Loads, C: q.C, U: q.U, V: q.V, Token: q.Token, After: (*[2][]int32)(q.After)}
}

// PromptWithLoads can be answered without the drawing's axis.
func (q Question) PromptWithLoads() string {
	loads := make([]string, len(q.Loads))
	for node, load := range q.Loads {
		loads[node] = text.Count(load)
	}
	return text.Get("class.sheet.loads", "loads", strings.Join(loads, ", ")) + " " + q.Prompt()
}

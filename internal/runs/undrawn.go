package runs

import (
	"slices"

	"evenout/internal/input/settings"
)

// firstDraws holds the first step that draws each node, under a list of picks.
type firstDraws struct {
	steps []int64
	picks []settings.Pick
}

// FirstDraws returns for each node the first step, past or future, whose pair
// includes it. The process must take picks.
func (w *Simulation) FirstDraws() []int64 {
	if w.firstDraws.steps != nil && slices.Equal(w.firstDraws.picks, w.Picks) {
		return w.firstDraws.steps
	}
	first, picks := make([]int64, w.Run.Scenario().N), w.Picks
	for step, left := int64(1), len(first); left > 0; step++ {
		u, v, _ := w.Run.PairAt(step - 1)
		if len(picks) > 0 && picks[0].Step == step {
			u, v, picks = picks[0].U, picks[0].V, picks[1:]
		}
		for _, node := range [2]int{u, v} {
			if first[node] == 0 {
				first[node] = step
				left--
			}
		}
	}
	w.firstDraws = firstDraws{first, w.Picks}
	return first
}

// Undrawn returns how many nodes no step has drawn yet, and the step that draws the last of them.
func (w *Simulation) Undrawn() (count int, lastDrawn int64) {
	for _, first := range w.FirstDraws() {
		if first > w.Run.T() {
			count++
		}
		lastDrawn = max(lastDrawn, first)
	}
	return count, lastDrawn
}

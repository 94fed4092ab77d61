package counts

import (
	"iter"
	"math"
	"slices"

	"evenout/sim"
	"evenout/sim/internal/balance"
)

// T returns the number of steps taken.
func (r *Run) T() int64 { return r.t }

// Times returns the milestones reached so far, perfect balance among them.
func (r *Run) Times() sim.Times { return r.times }

// Phi returns the potential Φ: the sum of squared distances from the average.
func (r *Run) Phi() float64 { return r.thresholds.Phi(r.tally.squares) }

// Delta returns Δ, the discrepancy at t = 0.
func (r *Run) Delta() float64 { return r.delta }

// Extremes returns the least and the greatest load. It looks at every distinct load.
func (r *Run) Extremes() (low, high float64) {
	least, most := int64(math.MaxInt64), int64(0)
	r.visit(func(g group) { least, most = min(least, g.load), max(most, g.load) })
	return float64(least), float64(most)
}

// Histogram yields each load that occurs and its number of nodes, by ascending load.
func (r *Run) Histogram() iter.Seq2[int64, int64] {
	var groups []group
	r.visit(func(g group) { groups = append(groups, g) })
	slices.SortFunc(groups, byLoad)
	return each(groups)
}

// visit reports the groups at step t, in no particular order. They are those of
// the urn with the steps ahead undone.
func (r *Run) visit(report func(group)) {
	undo := map[int64]int64{}
	for _, s := range r.ahead {
		for m := range s.meetings {
			u, v := balance.Share(m.a + m.b)
			undo[u] -= m.count
			undo[v] -= m.count
			undo[m.a] += m.count
			undo[m.b] += m.count
		}
	}
	for _, groups := range [][]group{r.batcher.urn.common.groups, r.batcher.urn.rare.groups} {
		for _, g := range groups {
			if g.count == 0 {
				continue
			}
			if change, ok := undo[g.load]; ok {
				undo[g.load] = change + g.count
			} else {
				report(g)
			}
		}
	}
	for load, count := range undo {
		if count > 0 {
			report(group{load, count})
		}
	}
}

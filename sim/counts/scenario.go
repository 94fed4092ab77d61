package counts

import (
	"errors"
	"fmt"
	"iter"

	"evenout/sim"
	"evenout/sim/internal/random"
	"evenout/sim/internal/starts"
)

// MaxNodes is the largest n of a run.
const MaxNodes = 1_000_000_000

// completed fills in the defaults and checks the limits. Only the limit on n
// differs from sim's, so sim checks the rest on a copy with two nodes.
func completed(s sim.Scenario) (sim.Scenario, error) {
	if !s.OnCompleteGraph() {
		return s, errors.New("counts: any graph but the complete one needs the nodes engine")
	}
	few := s
	few.N = sim.MinNodes
	run, err := sim.New(few)
	if err != nil {
		return s, fmt.Errorf("counts: %w", err)
	}
	full := run.Scenario()
	if s.Loads == nil {
		full.N = s.N
	}
	switch {
	case full.N < sim.MinNodes || full.N > MaxNodes:
		return s, fmt.Errorf("counts: n = %d is not in %d…%d", full.N, sim.MinNodes, MaxNodes)
	case full.Process != sim.Pairs:
		return s, fmt.Errorf("counts: process %q needs the nodes engine; this one runs only %q", full.Process, sim.Pairs)
	}
	return full, nil
}

// Up to this n, the random start is drawn node by node: the loads can be spread
// over more values than there are nodes.
const scatterByNodeUpTo = 1 << 16

// startLoads yields (load, number of nodes). A load may come more than once.
func startLoads(s sim.Scenario, source *random.Source) iter.Seq2[int64, int64] {
	switch {
	case s.Loads != nil:
		return oneByOne(s.Loads)
	case s.Start != sim.Random:
		return starts.Stretches(string(s.Start), int64(s.N), s.M)
	case s.N <= scatterByNodeUpTo:
		return oneByOne(starts.Loads(starts.Random, s.N, s.M, s.Seed))
	default:
		return each(scatter(source, int64(s.N), s.M))
	}
}

func oneByOne(loads []int64) iter.Seq2[int64, int64] {
	return func(yield func(load, count int64) bool) {
		for _, load := range loads {
			if !yield(load, 1) {
				return
			}
		}
	}
}

package counts

import (
	"fmt"
	"iter"
	"slices"

	"evenout/internal/random"
	"evenout/internal/starts"
	"evenout/sim"
)

// MaxNodes is the largest n of a run.
const MaxNodes = 1_000_000_000

// completed fills in the defaults and checks the limits.
func completed(s sim.Scenario) (sim.Scenario, error) {
	if s.Start == "" {
		s.Start = sim.Ramp
	}
	if s.C == 0 {
		s.C = sim.DefaultC
	}
	if s.Loads != nil {
		s.N, s.M = len(s.Loads), 0
		for node, load := range s.Loads {
			if load < 0 || load > sim.MaxTokens-s.M {
				return s, fmt.Errorf("counts: node %d has load %d; loads must be at least 0 and sum to at most %d", node, load, int64(sim.MaxTokens))
			}
			s.M += load
		}
	}
	switch {
	case s.N < sim.MinNodes || s.N > MaxNodes:
		return s, fmt.Errorf("counts: n = %d is not in %d…%d", s.N, sim.MinNodes, MaxNodes)
	case s.M < 0 || s.M > sim.MaxTokens:
		return s, fmt.Errorf("counts: m = %d is not in 0…%d", s.M, int64(sim.MaxTokens))
	case s.C < 1 || s.C > sim.MaxC:
		return s, fmt.Errorf("counts: c = %d is not in 1…%d", s.C, sim.MaxC)
	case !slices.Contains(starts.Names, string(s.Start)):
		return s, fmt.Errorf("counts: start %q is not one of %v", s.Start, starts.Names)
	case s.Process != "" && s.Process != sim.Pairs:
		return s, fmt.Errorf("counts: process %q needs the nodes engine; this one runs only %q", s.Process, sim.Pairs)
	}
	return s, nil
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

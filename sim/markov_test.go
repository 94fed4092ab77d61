package sim_test

import (
	"fmt"
	"slices"
	"testing"

	"evenout/sim"
)

// A chain yields the equally likely results of one turn.
type chain func(loads []int64) (results [][]int64)

func matchingChain(loads []int64) (results [][]int64) {
	if len(loads) < 2 {
		return [][]int64{loads}
	}
	for u := range loads {
		for v := range loads {
			if u == v {
				continue
			}
			sum := loads[u] + loads[v]
			rest := slices.Delete(slices.Delete(slices.Clone(loads), max(u, v), max(u, v)+1), min(u, v), min(u, v)+1)
			for _, result := range matchingChain(rest) {
				results = append(results, append([]int64{(sum + 1) / 2, sum / 2}, result...))
			}
		}
	}
	return results
}

func localChain(loads []int64) (results [][]int64) {
	for u, load := range loads {
		for range load {
			for v := range loads {
				result := slices.Clone(loads)
				if loads[v] < load {
					result[u]--
					result[v]++
				}
				results = append(results, result)
			}
		}
	}
	return results
}

// meanTurns solves the chain for perfect balance. Nodes are alike, so a state is
// its sorted loads. A turn keeps the state or lowers Φ, so the recursion ends.
func meanTurns(next chain, loads []int64, known map[string]float64) float64 {
	key := fmt.Sprint(loads)
	if mean, ok := known[key]; ok || slices.Max(loads)-slices.Min(loads) <= 1 {
		return mean
	}
	var sum, leaving float64
	for _, result := range next(loads) {
		sum++
		result = slices.Sorted(slices.Values(result))
		if !slices.Equal(result, loads) {
			sum += meanTurns(next, result, known)
			leaving++
		}
	}
	known[key] = sum / leaving
	return known[key]
}

func TestMeanTimesMatchTheMarkovChain(t *testing.T) {
	for process, next := range map[sim.Process]chain{sim.Matching: matchingChain, sim.Local: localChain} {
		for _, loads := range [][]int64{{0, 0, 7}, {0, 0, 3, 9}, {0, 1, 1, 4, 9}} {
			t.Run(fmt.Sprint(process, loads), func(t *testing.T) {
				want := meanTurns(next, loads, map[string]float64{})
				if process == sim.Matching {
					want *= float64(len(loads) / 2)
				}
				meanOver(t, sim.Scenario{Loads: loads, Process: process}, 20_000, want, 0, timeOf(sim.AtPerfect))
			})
		}
	}
}

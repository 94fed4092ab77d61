package sim

import (
	"slices"
	"testing"
)

func TestDiffusionByDiagonalsFollowsTheListOfEdges(t *testing.T) {
	for _, s := range []Scenario{
		{Family: Path, N: shortestDiagonal}, {Family: Path, N: shortestDiagonal + 1},
		{Family: Ring, N: 2*longestDiagonal + 3}, {Family: Torus, N: 40 * 40}, {Family: Hypercube, N: 256},
		{Family: Barbell, N: 61}, {Family: Regular, N: 40, Degree: 16}, {Family: Complete, N: 30},
	} {
		s.M, s.Start, s.Process = MaxTokens, Random, Diffusion
		run := started(t, s)
		graph := run.process.(*diffusion).rounds.graph
		want := run.Scenario().StartLoads()
		for range 3 {
			before := slices.Clone(want)
			for _, edge := range graph.edges {
				flow := (before[edge[0]] - before[edge[1]]) / int64(graph.maxDegree+1)
				want[edge[0]] -= flow
				want[edge[1]] += flow
			}
			run.Step()
			run = run.Checkpoint().Resume()
		}
		if !slices.Equal(run.process.(*diffusion).loads, want) {
			t.Errorf("%s on %d nodes: the loads differ", s.Family, s.N)
		}
		if single := len(graph.inDiagonals().single); s.Family == Torus && single != 40 {
			t.Errorf("%d edges of the torus are in no diagonal; only those that close a row should be", single)
		}
	}
}

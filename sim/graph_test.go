package sim_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"evenout/sim"
)

// ownGraphs are random trees with some more edges.
func ownGraphs(n int) *rapid.Generator[*sim.Graph] {
	return rapid.Custom(func(t *rapid.T) *sim.Graph {
		var edges [][2]int32
		for node := int32(1); node < int32(n); node++ {
			for _, other := range rapid.SliceOfNDistinct(rapid.Int32Range(0, node-1), 1, min(3, int(node)), rapid.ID).Draw(t,
				"neighbours") {
				edges = append(edges, [2]int32{node, other})
			}
		}
		graph, err := sim.NewGraph(n, edges)
		if err != nil {
			t.Fatal(err)
		}
		return graph
	})
}

// onAnyGraph moves about half of the scenarios off the complete graph.
func onAnyGraph(scenarios *rapid.Generator[sim.Scenario]) *rapid.Generator[sim.Scenario] {
	return rapid.Custom(func(t *rapid.T) sim.Scenario {
		s := scenarios.Draw(t, "scenario")
		switch kind := rapid.IntRange(0, 3).Draw(t, "kind"); {
		case kind == 2 && s.Loads == nil:
			s.Family, s.Degree = rapid.SampledFrom(sim.Families()).Draw(t, "family"), rapid.IntRange(3, 6).Draw(t, "degree")
			_, s.N = s.Family.Nearest(s.N, s.Degree)
		case kind == 3:
			s.Graph = ownGraphs(max(s.N, len(s.Loads))).Draw(t, "graph")
		}
		return s
	})
}

// edgesOf lists the edges of a run, those of the complete graph too.
func edgesOf(run *sim.Run) (edges [][2]int32) {
	for i := range run.Scenario().N {
		for j := i + 1; j < run.Scenario().N; j++ {
			if run.Graph().Adjacent(i, j) {
				edges = append(edges, [2]int32{int32(i), int32(j)})
			}
		}
	}
	return edges
}

func TestFamiliesHaveTheirEdges(t *testing.T) {
	for want, s := range map[string]sim.Scenario{
		"[[0 1] [1 2] [2 3]]":                   {Family: sim.Path, N: 4},
		"[[0 1] [0 3] [1 2] [2 3]]":             {Family: sim.Ring, N: 4},
		"[[0 1] [0 2] [1 3] [2 3]]":             {Family: sim.Hypercube, N: 4},
		"[[0 1] [0 2] [1 2] [2 3] [3 4]]":       {Family: sim.Barbell, N: 5},
		"[[0 1] [0 2] [0 3] [1 2] [1 3] [2 3]]": {Family: sim.Regular, N: 4, Degree: 3},
	} {
		expectEqual(t, string(s.Family), fmt.Sprint(start(t, s).Graph().Edges()), want)
	}
	expectEqual(t, "a corner of the torus", start(t, sim.Scenario{Family: sim.Torus, N: 16}).Graph().Neighbours(3),
		[]int32{0, 2, 7, 15})
}

func TestAGraphIsWhatItsShapeSays(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		run := start(t, onAnyGraph(scenarios(40, 0)).Draw(t, "scenario"))
		edges, degrees := edgesOf(run), make([]int, run.Scenario().N)
		for _, edge := range edges {
			degrees[edge[0]]++
			degrees[edge[1]]++
		}
		shape := run.Scenario().Shape()
		expectEqual(t, "E and D", []int{int(shape.Edges), shape.MaxDegree}, []int{len(edges), slices.Max(degrees)})
		if run.Graph() != nil {
			expectEqual(t, "edges", run.Graph().Edges(), edges)
		}
	})
}

func TestRegularGraphsAreSimpleConnectedAndRegular(t *testing.T) {
	sizes := [][2]int{{101, 100}, {102, 100}, {200, 100}, {201, 100}, {2000, 100}}
	for degree := 3; degree < 8; degree++ {
		for n := degree + 1; n < 20; n++ {
			sizes = append(sizes, [2]int{n + n*degree%2, degree})
		}
	}
	for _, size := range sizes {
		// Two cliques of four are a likely draw for n = 8 and degree 3.
		for seed := range uint64(max(1, 2000/(size[0]*size[1]))) {
			graph := start(t, sim.Scenario{Family: sim.Regular, N: size[0], Degree: size[1], Seed: seed}).Graph()
			if _, err := sim.NewGraph(size[0], graph.Edges()); err != nil {
				t.Fatal(size, seed, err)
			}
			for node := range size[0] {
				expectEqual(t, "degree", len(graph.Neighbours(node)), size[1])
			}
		}
	}
}

func TestSpectraAndColoursMatchTheReference(t *testing.T) {
	for _, row := range strings.Fields(readTestdata(t, "graph-spectra.csv"))[1:] {
		s, want, colours := sim.Scenario{Process: sim.Circuit}, sim.Shape{}, 0
		if _, err := fmt.Sscan(strings.ReplaceAll(row, ",", " "), &s.Family, &s.N, &want.Edges,
			&want.MaxDegree, &colours, &want.Lambda2); err != nil {
			t.Fatal(err)
		}
		if got := s.Shape(); got.Edges != want.Edges || got.MaxDegree != want.MaxDegree ||
			math.Abs(got.Lambda2-want.Lambda2) > 1e-9 {
			t.Errorf("%s: got %+v", row, got)
		}
		run, rounds := start(t, s), 0
		for seen := 0; seen < int(want.Edges); rounds++ {
			seen += len(run.Step().Exchanges)
		}
		expectEqual(t, row+": colours", rounds, colours)
	}
}

func TestAGraphThatCannotBeIsNamed(t *testing.T) {
	for want, s := range map[string]sim.Scenario{
		"are 9 and 16":     {Family: sim.Torus, N: 4},
		"are 16 and 25":    {Family: sim.Torus, N: 24},
		"are 8 and 16":     {Family: sim.Hypercube, N: 12},
		"are 6 and 8":      {Family: sim.Regular, N: 7, Degree: 3},
		"are 3 and 4":      {Family: sim.Ring, N: 2},
		"degree = 2 ":      {Family: sim.Regular, N: 8, Degree: 2},
		`family "star"`:    {Family: "star", N: 8},
		"24995001 edges":   {Family: sim.Barbell, N: 10_000},
		"49995000 edges":   {N: 10_000, Process: sim.Diffusion},
		"2 loads for a gr": {Loads: []int64{1, 2}, Graph: start(t, sim.Scenario{Family: sim.Ring, N: 3}).Graph()},
	} {
		_, err := sim.New(s)
		expectError(t, err, want)
	}
	for want, edges := range map[string][][2]int32{
		"to node 3":    {{0, 1}, {1, 2}, {2, 0}},
		"given twice":  {{0, 1}, {1, 2}, {2, 3}, {1, 0}},
		"edge [2 2]":   {{0, 1}, {1, 2}, {2, 2}},
		"edge [2 4]":   {{0, 1}, {1, 2}, {2, 4}},
		"edges, not 1": {{0, 1}},
	} {
		_, err := sim.NewGraph(4, edges)
		expectError(t, err, want)
	}
	_, err := start(t, sim.Scenario{Family: sim.Ring, N: 4}).Balance(0, 2)
	expectError(t, err, "no edge joins nodes 0 and 2")
}

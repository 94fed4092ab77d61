package sim_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"evenout/sim"
	"evenout/sim/internal/fit"
	"evenout/sim/internal/random"
)

// A triangle with a tail: its nodes have the degrees 2, 2, 3 and 1.
func paw(t *testing.T) *sim.Graph {
	graph, err := sim.NewGraph(4, [][2]int32{{0, 1}, {0, 2}, {1, 2}, {2, 3}})
	if err != nil {
		t.Fatal(err)
	}
	return graph
}

func TestMeanTimesOnGraphsMatchTheMarkovChain(t *testing.T) {
	for _, row := range strings.Fields(readTestdata(t, "graph-mean-times.csv"))[1:] {
		t.Run(row, func(t *testing.T) {
			var s sim.Scenario
			var mean float64
			if _, err := fmt.Sscan(strings.ReplaceAll(row, ",", " "), &s.Family, &s.N,
				&s.M, &s.Start, &s.Process, &mean); err != nil {
				t.Fatal(err)
			}
			meanOver(t, s, 10_000, mean, 0, timeOf(sim.AtT3))
		})
	}
}

func TestObservedTimesAt64Nodes(t *testing.T) {
	for family, want := range map[sim.Family]float64{
		sim.Complete: 640, sim.Hypercube: 900, sim.Torus: 1700, sim.Ring: 40_000, sim.Barbell: 78_000, sim.Path: 156_000,
	} {
		meanOver(t, sim.Scenario{Family: family, N: 64, M: 640, Start: sim.One}, 100, want, want/100, timeOf(sim.AtT3))
	}
}

func TestPairsDrawAUniformEdgeInAUniformDirection(t *testing.T) {
	run, counts := start(t, sim.Scenario{Graph: paw(t)}), map[[2]int]int{}
	for step := range int64(8000) {
		u, v, _ := run.PairAt(step)
		counts[[2]int{u, v}]++
		expectEqual(t, "adjacent", run.Graph().Adjacent(u, v), true)
	}
	fit.Uniform(t, counts, 8)
}

// Only among many edges is a draw ever rejected, which ends a fast-forward.
func TestAdvancePassesRejectedEdges(t *testing.T) {
	const steps = 100_000
	scenario := sim.Scenario{Family: sim.Barbell, N: 1500, M: 30_000, Seed: 1}
	fast, slow := start(t, scenario, sim.Stack), start(t, scenario, sim.Stack)
	fast.Advance(steps)
	draw, rejected := random.NewEdges(scenario.Seed, len(fast.Graph().Edges())), 0
	for step := range int64(steps) {
		slow.Step()
		if uint32(random.Mix(draw.Stream.State(step))>>32*draw.Ends) < draw.RejectBelow {
			rejected++
		}
	}
	if rejected < 5 || !slices.Equal(places(fast, sim.Stack), places(slow, sim.Stack)) {
		t.Errorf("the runs differ, or %d rejected draws are too few to tell", rejected)
	}
}

func TestMeanDropOverAllEdgesMeetsTheSpectralBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		run := start(t, onAnyGraph(scenarios(16, 500)).Draw(t, "scenario"))
		saved, edges := run.Checkpoint(), edgesOf(run)
		var drop, want float64
		for _, edge := range edges {
			copied := saved.Resume()
			if _, err := copied.Balance(int(edge[0]), int(edge[1])); err != nil {
				t.Fatal(err)
			}
			gap := run.Load(int(edge[0])) - run.Load(int(edge[1]))
			drop += (run.Phi() - copied.Phi()) / float64(len(edges))
			want += (gap*gap - math.Abs(math.Mod(gap, 2))) / float64(2*len(edges))
		}
		if least := run.Scenario().Shape().Lambda2/float64(2*len(edges))*run.Phi() - 0.5; math.Abs(drop-want) > 1e-6 ||
			drop < least-1e-6 {
			t.Fatalf("the mean drop is %v; want %v, and at least %v", drop, want, least)
		}
	})
}

func TestLocalDrawsAUniformNeighbour(t *testing.T) {
	counts := map[[2]int]int{}
	for seed := range uint64(6000) {
		e := start(t, sim.Scenario{
			Graph: paw(t), Loads: []int64{0, 0, 1, 1}, Process: sim.Local, Seed: seed,
		}).Step().Exchanges[0]
		counts[[2]int{e.U, e.V}]++
	}
	fit.Counts(t, counts, map[[2]int]float64{{2, 0}: 1.0 / 6, {2, 1}: 1.0 / 6, {2, 3}: 1.0 / 6, {3, 2}: 0.5})
}

// The first edge of the order decides: (0,1) and (2,3) go together, and each other edge goes alone.
func TestMatchingTakesEdgesGreedilyInARandomOrder(t *testing.T) {
	run, counts := start(t, sim.Scenario{Graph: paw(t), Process: sim.Matching}), map[string]int{}
	for range 8000 {
		var pairs []string
		for _, e := range run.Step().Exchanges {
			pairs = append(pairs, fmt.Sprint(e.U, e.V))
		}
		slices.Sort(pairs)
		counts[strings.Join(pairs, ",")]++
	}
	fit.Uniform(t, counts, 8)
}

// expectGreedyColours compares two turns through the colours with the rule as the model words it.
func expectGreedyColours(t failer, scenario sim.Scenario) {
	scenario.Process = sim.Circuit
	run, used := start(t, scenario), map[[2]int]bool{}
	var colours [][][2]int32
	for _, edge := range edgesOf(run) {
		i, j, colour := int(edge[0]), int(edge[1]), 0
		for used[[2]int{i, colour}] || used[[2]int{j, colour}] {
			colour++
		}
		used[[2]int{i, colour}], used[[2]int{j, colour}] = true, true
		if colour == len(colours) {
			colours = append(colours, nil)
		}
		colours[colour] = append(colours[colour], edge)
	}
	for _, want := range slices.Concat(colours, colours) {
		var got [][2]int32
		for _, e := range run.Step().Exchanges {
			got = append(got, [2]int32{int32(min(e.U, e.V)), int32(max(e.U, e.V))})
		}
		expectEqual(t, "edges of the round", got, want)
	}
}

func TestCircuitBalancesTheGreedyColoursInTurn(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { expectGreedyColours(t, onAnyGraph(scenarios(40, 0)).Draw(t, "scenario")) })
	expectGreedyColours(t, sim.Scenario{Family: sim.Barbell, N: 151})
	// A wheel, whose hub has more colours than fit one word.
	var wheel [][2]int32
	for node := int32(1); node < 200; node++ {
		wheel = append(wheel, [2]int32{0, node}, [2]int32{node, node%199 + 1})
	}
	graph, err := sim.NewGraph(200, wheel)
	if err != nil {
		t.Fatal(err)
	}
	expectGreedyColours(t, sim.Scenario{Graph: graph})
}

func TestUnroundedCircuitLevelsAHypercubeInItsDimensions(t *testing.T) {
	exact := start(t, sim.Scenario{Family: sim.Hypercube, N: 32, M: 1001, Process: sim.Circuit}).Unrounded()
	exact.Advance(4 * 16)
	expectEqual(t, "level after four rounds", exact.Discrepancy() == 0, false)
	exact.Step()
	expectEqual(t, "loads after five", exact.Loads(), slices.Repeat([]float64{1001.0 / 32}, 32))
}

func TestUnroundedPairsIsContinuous(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		scenario := onAnyGraph(wideScenarios()).Draw(t, "scenario")
		exact := start(t, scenario).Unrounded()
		scenario.Process = sim.Continuous
		want := start(t, scenario)
		exact.Advance(200)
		want.Advance(200)
		expectEqual(t, "state", stateOf(exact), stateOf(want))
	})
}

func TestTraitsTellWhatARunCanDo(t *testing.T) {
	for _, process := range sim.Processes() {
		scenario := sim.Scenario{N: 6, M: 100, Start: sim.One, Process: process}
		run, traits := start(t, scenario), process.Traits()
		_, _, hasPairs := run.PairAt(0)
		_, noModes := sim.New(scenario, sim.Stack)
		run.Advance(1000)
		expectEqual(t, string(process),
			[]bool{
				run.Mirror() != nil, noModes == nil, hasPairs, run.Stride() == 3, run.Stuck() != sim.NotYet, run.Unrounded() != nil,
			},
			[]bool{
				traits.InTheorem, traits.HasTokens, traits.TakesPicks, traits.InRounds, traits.CanGetStuck, traits.HasUnrounded,
			})
	}
}

// Step by step, this would take days.
func TestARunAtRestSkipsAhead(t *testing.T) {
	for _, process := range sim.Processes() {
		run := startAny(t, sim.Scenario{Family: sim.Ring, N: 6, M: 60}, process)
		run.Advance(3e15)
		expectEqual(t, string(process), []any{run.T(), run.AtRest()}, []any{int64(3e15), true})
	}
}

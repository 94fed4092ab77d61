package session

import (
	"math"
	"slices"
	"testing"

	"evenout/sim"
)

// meanT3 averages a scenario over many seeds, so that a claim does not rest on the page's one run.
func meanT3(scenario sim.Scenario) (mean float64) {
	const runs = 200
	for scenario.Seed = 1; scenario.Seed <= runs; scenario.Seed++ {
		run, _ := sim.New(scenario)
		run.AdvanceUntil(math.MaxInt32, sim.AtT3)
		mean += float64(run.T()) / runs
	}
	return mean
}

func TestTourGraphsAreRankedAsTheirMeansAre(t *testing.T) {
	shown, mean := map[string]float64{}, map[string]float64{}
	for page, facts := range map[string]map[string]float64{
		"ring": {"edges": 16, "diameter": 8}, "hypercube": {"edges": 32, "diameter": 4},
		"barbell": {"edges": 57, "diameter": 3}, "bridges": {"edges": 60},
	} {
		r := readNamed(t, "graphs/"+page).pressButton()
		r.expect(facts)
		state := r.state()
		shown[page], mean[page] = float64(*state.T3), meanT3(r.player.Settings().Scenario)
		scale := 2 * float64(state.Graph.Edges) / *state.Graph.Lambda2 * math.Log(16*160)
		r.expect(map[string]float64{"t3.graphRatio": shown[page] / scale})
		if math.Abs(shown[page]/mean[page]-1) > 0.3 || mean[page] > scale {
			t.Errorf("%s: the page shows %v steps, the mean is %v and the scale %v", page, shown[page], mean[page], scale)
		}
	}
	complete := newRig(t, "n=16&m=160&start=one&t=1000")
	readNamed(t, "graphs/bridges").expect(map[string]float64{
		"complete.t3": float64(*complete.state().T3), "ring.t3": shown["ring"],
		"hypercube.t3": shown["hypercube"], "barbell.t3": shown["barbell"],
		"barbell.lambda2": 5 - math.Sqrt(23), // the lower root of λ² − (8 + 2)λ + 2
	})
	all := meanT3(complete.player.Settings().Scenario)
	if !(mean["hypercube"] < 1.5*all && 3*all < mean["ring"] && mean["ring"] < 10*all && mean["ring"] < mean["barbell"] &&
		3*mean["bridges"] < mean["barbell"]) {
		t.Errorf("the means are %v, and %v on the complete graph", mean, all)
	}
}

func TestTourBarbellIsLevelOnEachSideLongBeforeT3(t *testing.T) {
	r := readNamed(t, "graphs/barbell")
	r.do(Seek{T: "300"})
	loads := r.state().Loads
	if left, right := loads[:8], loads[8:]; slices.Max(left)-slices.Min(left) > 4 ||
		slices.Max(right)-slices.Min(right) > 4 || slices.Min(left) < slices.Max(right)+5 {
		t.Errorf("loads %v", loads)
	}
}

func TestTourAStepRemovesItsShareOfPhi(t *testing.T) {
	r := readNamed(t, "graphs/bridges")
	for range 100 {
		state, edges, drop := r.state(), r.scene.Run.Graph().Edges(), 0.0
		for _, edge := range edges {
			gap := math.Abs(state.Loads[edge[0]] - state.Loads[edge[1]])
			drop += (gap*gap - math.Mod(gap, 2)) / 2 / float64(len(edges))
		}
		if least := *state.Graph.Lambda2/float64(2*len(edges))*state.Phi - 0.5; drop < least {
			t.Fatalf("step %d: the mean drop is %v, less than %v", state.T, drop, least)
		}
		r.do(Step{K: "3"})
	}
}

func TestTourDimensionExchangeDoublesTheSharers(t *testing.T) {
	r := readNamed(t, "graphs/exchange")
	for sharers := 2; sharers <= 16; sharers *= 2 {
		r.do(Step{K: "1"})
		want := append(slices.Repeat([]float64{160 / float64(sharers)}, sharers), make([]float64, 16-sharers)...)
		if loads := r.state().Loads; !slices.Equal(loads, want) {
			t.Fatalf("loads %v, want %v", loads, want)
		}
	}
	r.expect(map[string]float64{"rounds": 4})
}

func TestTourDiffusionEndsAsTheStaircaseThatPairsLevel(t *testing.T) {
	r := readNamed(t, "graphs/diffusion").pressButton()
	stuck := r.state()
	r.expect(map[string]float64{"rounds": float64(*stuck.Stuck / 4)})
	for node, load := range stuck.Loads[1:] {
		if stuck.Loads[node]-load != 2 {
			t.Errorf("the staircase is %v", stuck.Loads)
		}
	}
	r.do(Step{K: "4000"})
	if low, high := r.player.Simulation().OverlayRun.Extremes(); !slices.Equal(r.state().Loads, stuck.Loads) ||
		high-low > 0.01 {
		t.Errorf("later the loads are %v, and without rounding %v to %v", r.state().Loads, low, high)
	}
	r = readNamed(t, "graphs/stairs")
	if start := r.state().Loads; !slices.Equal(start, stuck.Loads) {
		t.Errorf("the pairs start from %v", start)
	}
	if loads := r.pressButton().state().Loads; slices.Min(loads) < 9 || slices.Max(loads) > 11 {
		t.Errorf("the pairs end at %v", loads)
	}
}

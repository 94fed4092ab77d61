package session

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"evenout/sim"
)

// Each test works out what a chapter claims from the public state, apart from package tour.

func potential(loads []float64) (phi float64) {
	sum := 0.0
	for _, load := range loads {
		sum += load
	}
	for _, load := range loads {
		phi += math.Pow(load-sum/float64(len(loads)), 2)
	}
	return phi
}

func TestTourRule(t *testing.T) {
	r := readTitled(t, "Two nodes share their tokens")
	if loads := r.state().Loads; loads[0] != 9 || loads[1] != 2 {
		t.Errorf("the question names other loads than %v", loads)
	}
	r.pressButton().expect(map[string]float64{"u": 1, "u.after": 6, "v.after": 5})

	r = readTitled(t, "Almost perfect balance")
	for _, pair := range [][]string{{"0", "3"}, {"2", "5"}, {"1", "4"}} {
		if len(r.answers()) > 0 {
			t.Fatalf("answered at %v", r.state().Loads)
		}
		r.call("balance", pair...)
	}
	loads := r.state().Loads
	r.expect(map[string]float64{"t3": 3, "band.low": slices.Min(loads), "band.high": slices.Max(loads)})
}

func TestTourModes(t *testing.T) {
	r := readTitled(t, "Which tokens move?").pressButton()
	if facts := r.ask().Facts; facts["landed.stack"] != "9, 8, 7" || facts["landed.skip"] != "5, 7, 9" {
		t.Errorf("stack must reverse and skip interleave: %v", facts)
	}
	r = readTitled(t, "The proof may choose").pressButton()
	state, apart := r.state(), 0.0
	for node, stack := range state.Tokens[sim.Stack] {
		skip, shuffle := state.Tokens[sim.Skip][node], state.Tokens[sim.Shuffle][node]
		if len(skip) != len(stack) || len(shuffle) != len(stack) {
			t.Fatalf("the outlines differ at node %d", node)
		}
		for height, token := range stack {
			if skip[height] != token || shuffle[height] != token {
				apart++
			}
		}
	}
	r.expect(map[string]float64{"apart.tokens": max(apart, 1), "apart.loads": 0})
}

func TestTourPhase1(t *testing.T) {
	r := readTitled(t, "Unevenness as an area")
	before := potential(r.state().Loads)
	drop := before - potential(r.pressButton().state().Loads)
	r.expect(map[string]float64{"drop": drop, "drop.formula": drop, "drop.share": drop / before, "phi.before": before, "odd": 1})

	r = readTitled(t, "A fixed share in every step")
	start := r.state()
	n, phi, mean := float64(start.N), potential(start.Loads), 0.0
	for u := range start.N {
		for v := range u {
			r.call("balance", strconv.Itoa(u), strconv.Itoa(v))
			mean += potential(r.state().Loads) / (n * (n - 1) / 2)
			r.call("seek", "0")
		}
	}
	if bound := (1-1/n)*phi + 0.5; mean > bound || mean < (1-1.1/n)*phi || phi >= n*start.Discrepancy*start.Discrepancy {
		t.Errorf("Φ goes from %v to a mean of %v; the bound is %v", phi, mean, bound)
	}
	t1 := r.pressButton().fact("t1")
	for _, step := range []float64{t1 - 1, t1} {
		r.call("seek", strconv.Itoa(int(step)))
		if below := potential(r.state().Loads) < n; below != (step == t1) {
			t.Errorf("T1 is given as %v, and Φ < n is %v at step %v", t1, below, step)
		}
	}
}

func TestTourPhase2(t *testing.T) {
	r := readTitled(t, "A small Φ can hide a tower")
	start := r.state()
	if start.N != 4000 || start.M != 40_056 || potential(start.Loads) >= 4000 || start.T2 != nil || r.heightOf(sim.Stack, 35) != 25 {
		t.Fatalf("the start is not in phase 2 with a token at ĥ = 25: %+v", start.Brief)
	}
	state := r.pressButton().state()
	if r.heightOf(sim.Stack, 35) != 25 || state.Loads[0] != start.Loads[0]-r.fact("moved") {
		t.Errorf("in stack the tower must shrink above a token that stays: %+v", state.Brief)
	}
	r = readTitled(t, "The same step in skip mode").pressButton()
	after := r.heightOf(sim.Skip, 35)
	if math.Abs(after-12.5) > 1 {
		t.Errorf("in skip, ĥ = 25 became %v", after)
	}
	r.expect(map[string]float64{"t": float64(state.T), "token.before": 25, "token.now": after, "token.ratio": after / 25})

	r = readTitled(t, "Down to a constant").pressButton()
	t2 := int(r.fact("t2"))
	for _, step := range []int{t2 - 1, t2} {
		r.call("seek", strconv.Itoa(step))
		if near := slices.Max(r.state().Loads) <= 40_056.0/4000+20; near != (step == t2) {
			t.Errorf("T2 is given as %d, and the loads are near the average: %v at step %d", t2, near, step)
		}
	}
}

func TestTourPhase3(t *testing.T) {
	r := readTitled(t, "A buried token")
	if start := r.state(); start.Phase != 3.0 || !slices.Equal(start.Tokens[sim.Stack][12][5:], []int32{41, 42, 43}) || start.Loads[13] != r.fact("r") {
		t.Fatalf("the token must lie under two others in phase 3: %+v", start)
	}
	if height := r.pressButton().heightOf(sim.Stack, 41); height != 2 {
		t.Errorf("in stack the buried token went to ĥ = %v", height)
	}
	r = readTitled(t, "The shuffle digs it out").pressButton()
	r.expect(map[string]float64{"token.shuffled": 4, "token.top": 4, "token.now": 0})
	const shuffles = 300
	onTop := 0
	for seed := range shuffles {
		r.set("seed=" + strconv.Itoa(seed))
		r.call("balance", "12", "13")
		lifted := r.holds("token.shuffled = token.top")
		if len(r.answers()) != 1 || lifted != (r.heightOf(sim.Shuffle, 41) == 0) {
			t.Fatalf("seed %d: %v", seed, r.ask().Facts)
		}
		if lifted {
			onTop++
		}
	}
	if math.Abs(float64(onTop)-shuffles/3) > 33 { // four standard deviations
		t.Errorf("one of three tokens came out on top in %d of %d shuffles", onTop, shuffles)
	}
}

func TestTourMirror(t *testing.T) {
	r := readTitled(t, "Holes are towers upside down").pressButton()
	loads := r.state().Loads
	r.expect(map[string]float64{"odd": 1, "mirror.u": -loads[0], "mirror.v": -loads[1]})

	r = readTitled(t, "One bound gives the other")
	for r.state().T3 == nil {
		r.call("step", "1")
		r.expect(map[string]float64{"mirror.mismatches": 0, "mirror.max": -slices.Min(r.state().Loads)})
	}
	// The count must be able to tell: here the mirror runs ahead alone.
	r.player.Simulation().OverlayRun.Advance(50)
	if r.fact("mirror.mismatches") == 0 || len(r.answers()) > 0 {
		t.Error("a mirror that is out of step went unnoticed")
	}
}

func TestTourTightness(t *testing.T) {
	r := readTitled(t, "Waiting for the last node")
	n, drawn := r.state().N, map[int]bool{}
	for len(drawn) < n {
		r.expect(map[string]float64{"unpicked": float64(n - len(drawn))})
		r.call("step", "1")
		last := r.player.Simulation().Run.Last().Exchanges[0]
		drawn[last.U], drawn[last.V] = true, true
	}
	last, predicted := float64(r.state().T), math.Round(float64(n)*math.Log(float64(n))/2)
	r.expect(map[string]float64{"lastDrawn": last, "halfNLogN": predicted})
	if math.Abs(last/predicted-1) > 0.25 {
		t.Errorf("the last node held out for %v steps, which is not about %v", last, predicted)
	}

	r = readTitled(t, "Why only “almost” perfect?").pressButton()
	if state := r.state(); state.Discrepancy != 0 || *state.T3 != 0 || float64(state.T) != r.fact("perfect") {
		t.Errorf("playing stopped at %+v", state.Brief)
	}
	const runs = 4000
	scenario, mean := r.player.Settings().Scenario, 0.0
	for scenario.Seed = 0; scenario.Seed < runs; scenario.Seed++ {
		run, _ := sim.New(scenario)
		run.AdvanceUntil(math.MaxInt32, sim.AtPerfect)
		mean += float64(run.T()) / runs
	}
	if claimed := r.fact("pairs"); math.Abs(mean/claimed-1) > 4/math.Sqrt(runs) {
		t.Errorf("the mean wait is %v, not %v", mean, claimed)
	}

	r = readTitled(t, "On to the lab").pressButton()
	r.expect(map[string]float64{"t3.ratio": float64(r.state().T) / (100*math.Log(100) + 100*math.Log(1000))})
}

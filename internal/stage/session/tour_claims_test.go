package session

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"evenout/sim"
)

// Each test works out what a chapter claims from the public state, apart from package tour.
// The claims of pages with an illustration are tested in package illustration.

func TestTourRule(t *testing.T) {
	r := readNamed(t, "rule/share").pressButton()
	r.expect(map[string]float64{"u.before": 9, "v.before": 1, "u.after": 5, "v.after": 5})

	r = readNamed(t, "rule/balance")
	for _, pair := range [][]string{{"0", "3"}, {"2", "5"}, {"1", "4"}} {
		if len(r.answers()) > 0 {
			t.Fatalf("answered at %v", r.state().Loads)
		}
		r.do(Balance{U: pair[0], V: pair[1]})
	}
	loads := r.state().Loads
	r.expect(map[string]float64{"t3": 3, "band.low": slices.Min(loads), "band.high": slices.Max(loads)})
}

func TestTourModes(t *testing.T) {
	r := readTitled(t, "Which tokens move?").pressButton()
	if facts := r.ask().Facts; facts["landed.stack"] != "11, 10, 9, 8, 7" || facts["landed.skip"] != "3, 5, 7, 9, 11" {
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

func TestTourTightness(t *testing.T) {
	r := readTitled(t, "Waiting for the last node")
	n, drawn := r.state().N, map[int]bool{}
	var periods []string
	for len(drawn) < n {
		if int(r.state().T)%n == 0 {
			periods = append(periods, strconv.Itoa(n-len(drawn)))
		}
		if listed := r.ask().Facts["unpicked.periods"]; listed != strings.Join(periods, " → ") {
			t.Fatalf("the pins are listed as %s, not %v", listed, periods)
		}
		if left := float64(n - len(drawn)); int(r.state().T) == n && math.Abs(7*left/float64(n)-1) > 0.25 {
			t.Errorf("%v pins outlast n steps, which is not about one in seven", left)
		}
		r.expect(map[string]float64{"unpicked": float64(n - len(drawn))})
		r.do(Step{K: "1"})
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
}

func TestTourWholeProofUsesEveryMode(t *testing.T) {
	r := readNamed(t, "tightness/whole").pressButton()
	state := r.state()
	r.expect(map[string]float64{"t3.ratio": float64(state.T) / (1e4*math.Log(1e4) + 1e4*math.Log(1e5))})
	for mode, lastStep := range map[sim.Mode]*int64{sim.Stack: state.T1, sim.Skip: state.T2, sim.Shuffle: state.T3} {
		r.do(Seek{T: strconv.FormatInt(*lastStep, 10)})
		if used := state.Mode.In(r.player.Simulation().Run.Last().Phase); used != mode {
			t.Errorf("step %d is in %s, not %s", *lastStep, used, mode)
		}
	}
}

package sim_test

import (
	"encoding/json"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"evenout/sim"
)

func TestDiffusionMatchesTheReferenceRuns(t *testing.T) {
	var cases []struct {
		Graph                 sim.Family
		N                     int
		M, StuckAfterRounds   int64
		AfterTwoRounds, Loads []int64
	}
	if err := json.Unmarshal([]byte(readTestdata(t, "diffusion-runs.json")), &cases); err != nil || len(cases) == 0 {
		t.Fatal("no cases:", err)
	}
	for _, c := range cases {
		run := start(t, sim.Scenario{Family: c.Graph, N: c.N, M: c.M, Start: sim.One, Process: sim.Diffusion})
		if c.AfterTwoRounds != nil {
			run.Advance(2 * run.Stride())
			expectEqual(t, "after two rounds", wholeLoads(run), c.AfterTwoRounds)
		}
		expectEqual(t, "stopped", run.AdvanceUntil(1e9, sim.AtStuck), true)
		stuck := c.StuckAfterRounds * int64(c.N/2)
		expectEqual(t, string(c.Graph), []any{run.T(), run.Stuck(), wholeLoads(run)}, []any{stuck, stuck, c.Loads})
	}
}

func TestDiffusionFollowsItsRuleUntilItIsStuck(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		run := startAny(t, onAnyGraph(wideScenarios()).Draw(t, "scenario"), sim.Diffusion)
		share := int64(run.Scenario().Shape().MaxDegree + 1)
		for range 40 {
			before, stuck, tokens := wholeLoads(run), run.Stuck(), stacks(run, sim.Skip)
			want, wantExchanges, came := slices.Clone(before), []sim.Exchange{}, make([][]int32, len(before))
			for u := range before {
				for v := range before {
					if flow := (before[u] - before[v]) / share; flow > 0 && run.Graph().Adjacent(u, v) {
						want[u], want[v] = want[u]-flow, want[v]+flow
						wantExchanges = append(wantExchanges,
							sim.Exchange{U: u, V: v, LoadU: float64(before[u]), LoadV: float64(before[v]), Flow: float64(flow)})
						for ; flow > 0 && len(tokens[u]) > 0; flow-- {
							top := len(tokens[u]) - 1
							tokens[u], came[v] = tokens[u][:top], append(came[v], tokens[u][top])
						}
					}
				}
			}
			for node := range tokens {
				tokens[node] = append(tokens[node], came[node]...)
			}
			expectEqual(t, "exchanges", append([]sim.Exchange{}, run.Step().Exchanges...), wantExchanges)
			expectEqual(t, "loads", wholeLoads(run), want)
			expectEqual(t, "tokens", stacks(run, sim.Skip), tokens)
			expectEqual(t, "stuck before the round", stuck != sim.NotYet, len(wantExchanges) == 0)
			expectEqual(t, "Φ fell", scaledPhi(want).Cmp(scaledPhi(before)) < 0, len(wantExchanges) > 0)
		}
	})
}

// The engine multiplies where the model divides. They must agree on either side of every multiple.
func TestDiffusionRoundsDownExactlyAtAnySize(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		share := rapid.Int64Range(2, 60).Draw(t, "D+1")
		m := share*(sim.MaxTokens/share>>rapid.IntRange(0, 30).Draw(t, "halvings")) - rapid.Int64Range(0, 1).Draw(t, "short")
		run := start(t, sim.Scenario{N: int(share), M: m, Start: sim.One, Process: sim.Diffusion})
		run.Step()
		expectEqual(t, "flow", int64(run.Load(1)), m/share)
	})
}

func TestUnroundedDiffusionGoesOnWhereTokensAreStuck(t *testing.T) {
	run := start(t, sim.Scenario{Family: sim.Path, Loads: []int64{4, 2, 0}, Process: sim.Diffusion})
	exact := run.Unrounded()
	flow := exact.Step().Exchanges[1]
	if got := exact.Loads(); run.Stuck() != 0 ||
		math.Abs(got[0]-10.0/3)+math.Abs(got[2]-2.0/3)+math.Abs(flow.Flow-2.0/3) > 1e-12 || flow.LoadU != 2 {
		t.Errorf("stuck at %d; without rounding %v by %+v", run.Stuck(), got, flow)
	}
	exact.Advance(100)
	if exact.Phi() > 1e-12 || exact.Discrepancy() > 1e-6 {
		t.Errorf("Φ is still %v", exact.Phi())
	}
}

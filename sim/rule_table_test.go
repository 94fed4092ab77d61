package sim_test

import (
	"errors"
	"testing"

	"pgregory.net/rapid"

	"evenout/sim"
)

// The rules depend on the loads alone. The odd load makes some do what a table cannot hold.
var rulesOfLoads = []func(u, v, odd int64) (int64, int64, error){
	func(u, v, _ int64) (int64, int64, error) { return (u + v + 1) / 2, (u + v) / 2, nil },
	func(u, v, _ int64) (int64, int64, error) { return u - min(u, 1), v + min(u, 1), nil },
	func(u, v, odd int64) (int64, int64, error) {
		if u == odd || u+v == 0 {
			u++
		}
		return (u + v) / 2, (u + v + 1) / 2, nil
	},
	func(u, v, odd int64) (int64, int64, error) {
		if u == odd && v == odd+1 {
			return 0, 0, errors.New("odd loads")
		}
		return (u + v + 1) / 2, (u + v) / 2, nil
	},
}

func TestReusingARulesResultsChangesNoRun(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		scenario := rapid.OneOf(scenarios(400, 500), scenarios(400, 20_000), scenarios(100, 1e11)).Draw(t, "scenario")
		scenario.N += 64
		odd := scenario.M/int64(scenario.N) + rapid.Int64Range(-2, 3).Draw(t, "odd")
		rule := rapid.SampledFrom(rulesOfLoads).Draw(t, "rule")
		meet := func(m *sim.Meeting) (err error) {
			m.Loads[0], m.Loads[1], err = rule(m.Loads[0], m.Loads[1], odd)
			return err
		}
		scenario.Rule = &sim.Rule{Nodes: 2, Meet: meet}
		plain := start(t, scenario)
		scenario.Rule = &sim.Rule{Nodes: 2, Meet: meet, LoadsOnly: true}
		reusing := start(t, scenario)
		if most := rapid.Int64Range(-4, 8).Draw(t, "discrepancy"); most >= 0 {
			plain.AwaitDiscrepancy(most)
			reusing.AwaitDiscrepancy(most)
		}
		for i, steps := range rapid.SliceOfN(rapid.Int64Range(1, 10*int64(scenario.N)), 8, 12).Draw(t, "chunks") {
			if i == 5 {
				plain, reusing = plain.Checkpoint().Resume(), reusing.Checkpoint().Resume()
			}
			const goals = sim.AtT1 | sim.AtT2 | sim.AtT3 | sim.AtPerfect | sim.AtDiscrepancy
			expectEqual(t, "reached", reusing.AdvanceUntil(steps, goals), plain.AdvanceUntil(steps, goals))
			expectEqual(t, "state", stateOf(reusing), stateOf(plain))
			expectEqual(t, "failure", reusing.Failure(), plain.Failure())
		}
	})
}

// On a million nodes, one draw in 2,000 is rejected.
func TestARuleWithLoadsOnlyIsSeldomCalled(t *testing.T) {
	scenario, calls := sim.Scenario{N: 1e6, M: 5e6, Start: sim.Ramp}, 0
	pairs := start(t, scenario)
	scenario.Rule = &sim.Rule{Nodes: 2, LoadsOnly: true, Meet: func(m *sim.Meeting) error {
		calls++
		return paperRule.Meet(m)
	}}
	ruled := start(t, scenario)
	pairs.Advance(200_000)
	ruled.Advance(200_000)
	expectEqual(t, "loads", ruled.Loads(), pairs.Loads())
	if calls > 1000 {
		t.Errorf("the rule was called %d times", calls)
	}
}

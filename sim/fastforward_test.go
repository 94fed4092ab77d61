package sim_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"evenout/sim"
)

// While nobody asks for Φ, fast-forwarding stops keeping it.
func TestStatisticsAreExactHoweverRarelyTheyAreRead(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		scenario := rapid.OneOf(scenarios(700, 20_000), onAnyGraph(wideScenarios()),
			onAnyGraph(scenarios(100, 20_000))).Draw(t, "scenario")
		fast, slow := start(t, scenario), start(t, scenario)
		n := int64(fast.Scenario().N)
		for _, steps := range rapid.SliceOfN(rapid.Int64Range(0, 3*n), 5, 20).Draw(t, "chunks") {
			fast.Advance(steps)
			for range steps {
				slow.Step()
			}
			switch rapid.IntRange(0, 5).Draw(t, "aside") {
			case 0:
				expectEqual(t, "Φ", fast.Phi(), slow.Phi())
			case 1:
				fast = fast.Checkpoint().Resume()
			case 2:
				_, _ = fast.Balance(0, 1)
				_, _ = slow.Balance(0, 1)
			}
			expectEqual(t, "times", fast.Times(), slow.Times())
		}
		expectEqual(t, "loads", fast.Loads(), slow.Loads())
		expectEqual(t, "Φ", fast.Phi(), slow.Phi())
	})
}

// Large runs keep their loads in as few bits as are enough.
func TestLargeRunsFollowThePlainRule(t *testing.T) {
	const n, most = 1 << 17, 1<<30 - 1
	for name, scenario := range map[string]sim.Scenario{
		"few tokens":           {N: n, M: 10 * n, Start: sim.One},
		"the last narrow load": {N: n, M: most, Start: sim.One},
		"the first wide load":  {N: n, M: most + 1, Start: sim.One},
		"two tall nodes":       {Loads: slices.Concat([]int64{most, most}, make([]int64, n))},
		"narrow with all of m": {N: n, M: sim.MaxTokens, Start: sim.Half},
		"a hole with all of m": {N: n, M: sim.MaxTokens, Start: sim.Hole},
		"wide with all of m":   {N: n, M: sim.MaxTokens, Start: sim.One},
	} {
		t.Run(name, func(t *testing.T) {
			run := start(t, scenario)
			loads, step := wholeLoads(run), int64(0)
			// reach returns which conditions hold at a step, as times of 0.
			reach := func(time int64) *oracle {
				for ; step < time; step++ {
					u, v, _ := run.PairAt(step)
					sum := loads[u] + loads[v]
					loads[u], loads[v] = (sum+1)/2, sum/2
				}
				truth := newOracle()
				truth.check(t, start(t, sim.Scenario{Loads: loads}))
				return truth
			}
			for run.Phase() != sim.Done {
				run.AdvanceUntil(math.MaxInt64, sim.AtT1|sim.AtT2|sim.AtT3)
				before, after := reach(run.T()-1).times, reach(run.T()).times
				expectEqual(t, "loads", wholeLoads(run), loads)
				got := run.Times()
				for i, time := range []int64{got.T1, got.T2, got.T3} {
					held := func(times sim.Times) bool { return []int64{times.T1, times.T2, times.T3}[i] == 0 }
					expectEqual(t, "reached now", time == run.T(), held(after) && !held(before))
				}
			}
		})
	}
}

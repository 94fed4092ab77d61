package sim_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"evenout/sim"
	"evenout/sim/internal/random"
)

func TestAdvanceInAnyChunksIsRepeatedStep(t *testing.T) {
	forEachProcess(t, func(t *rapid.T, process sim.Process) {
		scenario := onAnyGraph(rapid.OneOf(scenarios(30, 600), wideScenarios())).Draw(t, "scenario")
		fast, slow := startAny(t, scenario, process), startAny(t, scenario, process)
		followAny(t, fast, slow)
		for _, steps := range rapid.SliceOfN(rapid.Int64Range(0, 400), 3, 8).Draw(t, "chunks") {
			fast.Advance(steps)
			for range steps / slow.Stride() {
				slow.Step()
			}
			expectEqual(t, "state", stateOf(fast), stateOf(slow))
		}
	})
}

// reachedNow returns the milestones that the latest step brought about.
func reachedNow(run *sim.Run) (reached sim.Goal) {
	times := run.Times()
	for i, time := range []int64{times.T1, times.T2, times.T3, times.Perfect, run.Stuck()} {
		if time == run.T() {
			reached |= []sim.Goal{sim.AtT1, sim.AtT2, sim.AtT3, sim.AtPerfect, sim.AtStuck}[i]
		}
	}
	return reached
}

// stepTouching takes a step and reports whether it met the token's node in any mode.
func stepTouching(run *sim.Run, token int) (touched bool) {
	nodes := map[int]bool{}
	for _, mode := range allModes {
		if token >= 0 {
			nodes[int(places(run, mode)[token].Node)] = true
		}
	}
	for _, e := range run.Step().Exchanges {
		touched = touched || nodes[e.U] || nodes[e.V]
	}
	return touched
}

func TestAdvanceUntilStopsAtTheFirstGoal(t *testing.T) {
	forEachProcess(t, func(t *rapid.T, process sim.Process) {
		scenario := onAnyGraph(rapid.OneOf(scenarios(20, 100), wideScenarios())).Draw(t, "scenario")
		fast, slow := startAny(t, scenario, process), startAny(t, scenario, process)
		goal, token := sim.Goal(rapid.IntRange(1, 63).Draw(t, "goal")), -1
		if goal&sim.AtTouch != 0 {
			token = followAny(t, fast, slow)
		}
		for range 5 {
			const limit = 300
			reached := false
			for left := limit / slow.Stride(); left > 0 && !reached; left-- {
				reached = stepTouching(slow, token) || reachedNow(slow)&goal != 0
			}
			expectEqual(t, "reached", fast.AdvanceUntil(limit, goal), reached)
			expectEqual(t, "state", stateOf(fast), stateOf(slow))
		}
	})
}

// Only at large n is a draw ever rejected, which ends a fast-forward.
func TestAdvancePassesRejectedDraws(t *testing.T) {
	const n, steps = 200_000, 300_000
	scenario := sim.Scenario{N: n, M: sim.MaxIdentities, Start: sim.Random, Seed: 1}
	fast, slow := start(t, scenario, sim.Stack), start(t, scenario, sim.Stack)
	fast.Advance(steps)
	draw, rejected := random.NewPairs(scenario.Seed, n), 0
	for step := range int64(steps) {
		slow.Step()
		if _, _, ok := draw.Split(random.Mix(draw.Stream.State(step))); !ok {
			rejected++
		}
	}
	if rejected < 5 || !slices.Equal(fast.Loads(), slow.Loads()) ||
		!slices.Equal(places(fast, sim.Stack), places(slow, sim.Stack)) {
		t.Errorf("the runs differ, or %d rejected draws are too few to tell", rejected)
	}
}

func TestAPickReplacesOneStepAndKeepsTheLaterPairs(t *testing.T) {
	for _, process := range []sim.Process{sim.Pairs, sim.Continuous} {
		t.Run(string(process), rapid.MakeCheck(func(t *rapid.T) {
			scenario := onAnyGraph(scenarios(12, 300)).Draw(t, "scenario")
			picked, drawn := startAny(t, scenario, process), startAny(t, scenario, process)
			followAny(t, picked, drawn)
			for _, pick := range rapid.SliceOfN(rapid.Bool(), 20, 40).Draw(t, "picks") {
				if u, v, _ := picked.PairAt(picked.T()); !pick {
					picked.Step()
				} else if _, err := picked.Balance(u, v); err != nil {
					t.Fatal(err)
				}
				drawn.Step()
				expectEqual(t, "state", stateOf(picked), stateOf(drawn))
			}
		}))
	}
}

func TestCheckpointsResumeExactlyAndIndependently(t *testing.T) {
	forEachProcess(t, func(t *rapid.T, process sim.Process) {
		run := startAny(t, onAnyGraph(scenarios(12, 300)).Draw(t, "scenario"), process)
		followAny(t, run)
		run.Advance(rapid.Int64Range(0, 40).Draw(t, "before"))
		saved, then := run.Checkpoint(), stateOf(run)
		then.Last, then.Moves = sim.Report{Exchanges: []sim.Exchange{}}, [][]sim.Move{{}, {}, {}, {}}
		steps := run.Stride() * rapid.Int64Range(1, 60).Draw(t, "turns")
		run.Advance(steps)
		later := stateOf(run)

		// A fork must disturb neither the original nor the checkpoint.
		fork := saved.Resume()
		for u := 1; u < run.Scenario().N; u++ {
			_, _ = fork.Balance(u, 0) // where that is refused, the fork only advances
		}
		fork.Advance(2 * steps)
		expectEqual(t, "original", stateOf(run), later)

		resumed := saved.Resume()
		expectEqual(t, "resumed", stateOf(resumed), then)
		resumed.Advance(steps)
		expectEqual(t, "resumed and advanced", stateOf(resumed), later)
	})
}

func TestStepsOnLoadsAloneAllocateNothing(t *testing.T) {
	for _, process := range sim.Processes() {
		run := start(t, sim.Scenario{N: 100, M: 100_000, Start: sim.One, Process: process})
		// AllocsPerRun warms up with one call, and rounds down: so one run, of many steps.
		allocations := testing.AllocsPerRun(1, func() {
			for range 100 {
				run.Step()
				run.Advance(7)
				_, _ = run.Phi(), run.Discrepancy()
			}
		})
		expectEqual(t, string(process), allocations, 0)
	}
}

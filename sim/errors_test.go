package sim_test

import (
	"math"
	"strings"
	"testing"

	"evenout/sim"
)

func expectError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v; want an error with %q", err, want)
	}
}

func TestNewNamesWhatIsWrong(t *testing.T) {
	for want, scenario := range map[string]sim.Scenario{
		"n = 1 ":               {N: 1},
		"n = 0 ":               {N: 5, Loads: []int64{}},
		"n = 100000001 ":       {N: sim.MaxNodes + 1},
		"m = -1 ":              {N: 2, M: -1},
		"m = 1000000000001 ":   {N: 2, M: sim.MaxTokens + 1},
		"c = -1 ":              {N: 2, C: -1},
		"c = 101 ":             {N: 2, C: sim.MaxC + 1},
		`start "cliff"`:        {N: 2, Start: "cliff"},
		`process "stealing"`:   {N: 2, Process: "stealing"},
		"node 1 has load -3":   {Loads: []int64{5, -3}},
		"node 2 has load 1;":   {Loads: []int64{sim.MaxTokens, 0, 1}},
		"node 1 has load 9223": {Loads: []int64{5, math.MaxInt64}},
	} {
		_, err := sim.New(scenario)
		expectError(t, err, want)
	}
	_, err := sim.New(sim.Scenario{N: 2}, sim.Stack, "all")
	expectError(t, err, `mode "all"`)
	_, err = sim.New(sim.Scenario{N: 2, M: sim.MaxIdentities + 1}, sim.Stack)
	expectError(t, err, "m = 100001 is too many")
	_, err = sim.New(sim.Scenario{N: 2, Process: sim.Continuous}, sim.Stack)
	expectError(t, err, "needs whole tokens")
}

func TestNewFillsInDefaultsAndLeavesTheCallersLoadsAlone(t *testing.T) {
	loads := []int64{6, 0}
	run := start(t, sim.Scenario{N: 9, M: 9, Loads: loads})
	run.Step()
	expectEqual(t, "scenario", run.Scenario(),
		sim.Scenario{N: 2, M: 6, Start: sim.Ramp, Loads: []int64{6, 0}, C: 10, Process: sim.Pairs})
	expectEqual(t, "loads", loads, []int64{6, 0})
}

func TestARefusedCallChangesNothing(t *testing.T) {
	run := start(t, sim.Scenario{N: 3, M: 9}, sim.Stack)
	if err := run.Follow(8); err != nil {
		t.Fatal(err)
	}
	run.Step()
	before := stateOf(run)
	for _, pair := range [][2]int{{1, 1}, {-1, 0}, {0, 3}} {
		_, err := run.Balance(pair[0], pair[1])
		expectError(t, err, "not a pair of distinct nodes in 0…2")
	}
	expectError(t, run.Follow(-1), "not in 0…8")
	expectError(t, run.Follow(9), "not in 0…8")
	expectEqual(t, "state", stateOf(run), before)
	expectError(t, start(t, sim.Scenario{N: 3, M: 9}).Follow(0), "without modes")
}

func TestMatchingAndLocalHaveNoPairsOrMirror(t *testing.T) {
	for _, process := range []sim.Process{sim.Matching, sim.Local} {
		run := start(t, sim.Scenario{N: 3, M: 9, Process: process})
		_, err := run.Balance(0, 1)
		expectError(t, err, "no pair to choose")
		if _, _, ok := run.PairAt(0); ok || run.Mirror() != nil {
			t.Errorf("%s has a pair or a mirror", process)
		}
	}
}

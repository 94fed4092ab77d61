package sim

import (
	"reflect"
	"slices"
	"testing"
)

// The fewest nodes whose loads go down to one byte.
const nodesForBytes = narrowAbove + 1

func started(t *testing.T, s Scenario, modes ...Mode) *Run {
	t.Helper()
	run, err := New(s, modes...)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func widthOf(r *Run) int { return r.process.(interface{ bytes() int }).bytes() / r.scenario.N }

// expectSameState compares all that two runs show.
func expectSameState(t *testing.T, got, want *Run) {
	t.Helper()
	show := func(r *Run) []any {
		low, high := r.Extremes()
		lowOfSome, highOfSome := r.ExtremesOf(3, 1000)
		return []any{r.T(), r.Times(), r.Phi(), low, high, lowOfSome, highOfSome, r.Last(), r.Tokens(Stack, 0)}
	}
	if !reflect.DeepEqual(show(got), show(want)) || !slices.Equal(got.Loads(), want.Loads()) {
		t.Fatalf("with loads of %d bytes:\n got %v\nwant %v", widthOf(got), show(got), show(want))
	}
}

// A run that goes step by step keeps its wide loads.
func stepBy(r *Run, steps int64) {
	for range steps {
		r.Step()
	}
}

func TestLoadsTurnNarrowExactlyIfTheyFit(t *testing.T) {
	for _, c := range []struct {
		level, low, high int64
		width            int
	}{
		{5, 0, 63, 1}, {5, 0, 64, 2}, {5, 0, 1<<14 - 1, 2}, {5, 0, 1 << 14, 4},
		{5, 0, 1<<30 - 1, 4}, {5, 0, 1 << 30, 8},
		{1e7, 1e7 - 32, 1e7 + 31, 1}, {1e7, 1e7 - 33, 1e7 + 31, 2}, {1e7, 1e7 - 32, 1e7 + 32, 2},
		{1e7, 1e7 - 1<<13, 1e7 + 1<<13 - 1, 2}, {1e7, 1e7 - 1<<13 - 1, 1e7 + 1<<13 - 1, 4},
	} {
		loads := slices.Repeat([]int64{c.level}, nodesForBytes)
		fast := started(t, Scenario{Loads: loads})
		// The first steps join the two highest loads, the two lowest, and one of each.
		for step, pair := range [][2]int64{{c.high, c.high}, {c.low, c.low}, {c.low, c.high}} {
			u, v, _ := fast.PairAt(int64(step))
			loads[u], loads[v] = pair[0], pair[1]
		}
		fast, slow := started(t, Scenario{Loads: loads}), started(t, Scenario{Loads: loads})
		fast.Advance(6)
		stepBy(slow, 6)
		expectSameState(t, fast, slow)
		if widthOf(fast) != c.width {
			t.Errorf("%+v: the width is %d", c, widthOf(fast))
		}
	}
}

func TestNarrowingChangesNothingThatARunShows(t *testing.T) {
	for name, c := range map[string]struct {
		scenario Scenario
		modes    []Mode
	}{
		"from 8 bytes, far above 0": {Scenario{N: nodesForBytes, M: MaxTokens, Start: One, Seed: 1}, nil},
		"with tokens":               {Scenario{N: nodesForBytes, M: MaxIdentities, Start: One, Seed: 2}, []Mode{Stack}},
		"on a graph":                {Scenario{N: 1 << 16, M: 1e9, Start: Random, Family: Hypercube, Seed: 3}, nil},
	} {
		t.Run(name, func(t *testing.T) {
			fast, slow := started(t, c.scenario, c.modes...), started(t, c.scenario, c.modes...)
			for slice := 0; fast.Phase() != Done; slice++ {
				saved := fast.Checkpoint()
				fast.Advance(int64(fast.scenario.N) * 3 / 2)
				if slice%2 == 0 { // the checkpoint must not have been narrowed with the run
					fast = saved.Resume()
					fast.Advance(int64(fast.scenario.N) * 3 / 2)
				}
				stepBy(slow, fast.T()-slow.T())
				expectSameState(t, fast, slow)
			}
			if widthOf(fast) != 1 || widthOf(slow) != 8 {
				t.Errorf("the widths are %d and %d", widthOf(fast), widthOf(slow))
			}
			if !slices.Equal(fast.Mirror().Loads(), slow.Mirror().Loads()) {
				t.Error("the mirrors differ")
			}
		})
	}
}

package sim_test

import (
	"slices"

	"pgregory.net/rapid"

	"evenout/sim"
)

var allModes = []sim.Mode{sim.Stack, sim.Skip, sim.Shuffle, sim.Proof}

type failer interface {
	Helper()
	Fatal(args ...any)
}

func start(t failer, scenario sim.Scenario, modes ...sim.Mode) *sim.Run {
	t.Helper()
	run, err := sim.New(scenario, modes...)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func scenarios(maxN int, maxM int64) *rapid.Generator[sim.Scenario] {
	return rapid.Custom(func(t *rapid.T) sim.Scenario {
		return sim.Scenario{
			N:     rapid.IntRange(2, maxN).Draw(t, "n"),
			M:     rapid.Int64Range(0, maxM).Draw(t, "m"),
			Start: rapid.SampledFrom([]sim.Start{sim.Ramp, sim.One, sim.Half, sim.Hole, sim.Spike, sim.Random}).Draw(t, "start"),
			Seed:  rapid.Uint64().Draw(t, "seed"),
			C:     rapid.IntRange(1, 12).Draw(t, "c"),
		}
	})
}

func stacks(run *sim.Run, mode sim.Mode) [][]int32 {
	all := make([][]int32, run.Scenario().N)
	for node := range all {
		all[node] = append([]int32{}, run.Tokens(mode, node)...)
	}
	return all
}

func places(run *sim.Run, mode sim.Mode) []sim.Place {
	where := slices.Repeat([]sim.Place{{Node: -1}}, int(run.Scenario().M))
	for node, stack := range stacks(run, mode) {
		for height, token := range stack {
			where[token] = sim.Place{Node: int32(node), Height: int32(height)}
		}
	}
	return where
}

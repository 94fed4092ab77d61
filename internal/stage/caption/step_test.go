package caption

import (
	"slices"
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/sim"
)

func TestAllThreeSaysWhichModesDiffer(t *testing.T) {
	// Whether skip, and whether shuffle, ends otherwise than stack from the same piles.
	claims := map[string][2]bool{
		"do not differ": {false, false}, "All three modes give": {false, false}, "Only shuffle": {false, true},
		"Stack and skip give": {false, true}, "it is like stack": {true, false}, "in order; shuffle mixes": {true, true},
	}
	seen := map[string]bool{}
	for load := range int64(12) {
		for seed := range uint64(40) {
			shown := settings.Default().WithLoads([]int64{10, load, 0, 0})
			shown.Mode, shown.Seed = settings.All, seed
			simulation, err := runs.New(shown)
			if err != nil {
				t.Fatal(err)
			}
			simulation.Advance(1, 0)
			run, e := simulation.Run, simulation.Run.Last().Exchanges[0]
			differs := func(mode sim.Mode) bool {
				return !slices.Equal(run.Tokens(mode, e.U), run.Tokens(sim.Stack, e.U)) ||
					!slices.Equal(run.Tokens(mode, e.V), run.Tokens(sim.Stack, e.V))
			}
			said, got := Step(shown, run), [2]bool{differs(sim.Skip), differs(sim.Shuffle)}
			fits := false
			for words, want := range claims {
				if strings.Contains(said, words) {
					fits, seen[words] = got == want, true
				}
			}
			if !fits {
				t.Fatalf("skip and shuffle differ from stack: %v, but the caption is %q", got, said)
			}
		}
	}
	if len(seen) != len(claims) {
		t.Errorf("only these came up: %v", seen)
	}
}

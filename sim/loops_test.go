package sim

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"evenout/sim/internal/random"
)

func TestEachLoopTakesThePlainSteps(t *testing.T) {
	checkLoops[int8](t)
	checkLoops[int16](t)
	checkLoops[int32](t)
	checkLoops[int64](t)
}

func checkLoops[L whole](t *testing.T) {
	type loop func(loads []L, draw random.Pairs, t, limit int64) int64
	for name, steps := range map[string]loop{
		"by threes":  bareStepsByThrees[L],
		"in batches": bareStepsInBatches[L],
		"bare": func(loads []L, draw random.Pairs, t, limit int64) int64 {
			ahead := draw.Ahead(t, limit)
			return bareSteps(loads, &ahead)
		},
		"counted": func(loads []L, draw random.Pairs, t, limit int64) int64 {
			ahead := draw.Ahead(t, limit)
			taken, _ := countedSteps(loads, &ahead, math.MaxInt64)
			return taken
		},
	} {
		// On few nodes, steps in a row share nodes. On a million, one draw in 2,000 is rejected.
		for _, n := range []int{2, 9, 500, 1_000_000} {
			t.Run(fmt.Sprintf("%s/%T/%d", name, L(0), n), func(t *testing.T) { checkLoop(t, steps, n) })
		}
	}
}

func checkLoop[L whole](t *testing.T, steps func([]L, random.Pairs, int64, int64) int64, n int) {
	draw, most := random.NewPairs(7, n), min(int64(ceiling[L]())-1, 1<<24)
	loads := make([]L, n)
	for node := range loads {
		loads[node] = L(most - []int64{0, 0, most, 1, most / 2}[node%5])
	}
	loads[n-1] = -ceiling[L]()
	want, rejected, step := slices.Clone(loads), 0, int64(0)
	for round := range 600 {
		limit, possible := []int64{0, 1, 2, 3, 4, 255, 256, 257, 512, 1000}[round%10], int64(0)
		for ; possible < limit; possible++ {
			u, v, accepted := draw.Split(random.Mix(draw.Stream.State(step + possible)))
			if !accepted {
				rejected++
			}
			if !accepted || int(max(u, v)) == n-1 {
				break
			}
		}
		taken := steps(loads, draw, step, limit)
		if taken > possible || taken < possible-2 && n < 1000 {
			t.Fatalf("from step %d it took %d steps of %d that were possible", step, taken, possible)
		}
		for end := step + taken; step < end; step++ {
			u, v := draw.At(step)
			sum := int64(want[u]) + int64(want[v])
			want[u], want[v] = L((sum+1)/2), L(sum/2)
		}
		step++
	}
	if !slices.Equal(loads, want) {
		t.Error("the loads differ")
	}
	if n > 1000 && (rejected < 10 || step < 50_000) {
		t.Errorf("only %d draws were rejected in %d steps", rejected, step)
	}
}

package sim_test

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"evenout/sim"
	"evenout/sim/internal/fit"
)

func TestContinuousMeanPhiHasItsClosedForm(t *testing.T) {
	for _, c := range []struct{ n, steps int64 }{{3, 3}, {5, 8}, {12, 20}, {100, 200}} {
		scenario := sim.Scenario{N: int(c.n), M: 1001, Process: sim.Continuous}
		want := math.Pow(1-1/float64(c.n-1), float64(c.steps)) * start(t, scenario).Phi()
		meanOver(t, scenario, 5000, want, 0, func(run *sim.Run) float64 {
			run.Advance(c.steps)
			return run.Phi()
		})
	}
}

// The loads here have 400 bits, which makes their halving as good as exact.
func TestContinuousHalvesOnThePapersPairs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		scenario := wideScenarios().Draw(t, "scenario")
		tokens := start(t, scenario)
		scenario.Process = sim.Continuous
		run, want := start(t, scenario), newOracle().times
		n, average := float64(run.Scenario().N), new(big.Float).SetPrec(400).SetInt64(run.Scenario().M)
		average.Quo(average, big.NewFloat(n))
		var loads []*big.Float
		for _, load := range tokens.Loads() {
			loads = append(loads, big.NewFloat(load).SetPrec(400))
		}
		note := func(time *int64, value, limit float64, strict bool) {
			if *time == sim.NotYet && (value < limit || value == limit && !strict) {
				*time = run.T()
			}
		}
		for range 300 {
			phi, squares, offsets, rounded := 0.0, new(big.Float), []float64{}, 0.0
			for node, load := range loads {
				d := new(big.Float).Sub(load, average)
				offset, _ := d.Float64()
				fromR, _ := new(big.Float).Sub(load, big.NewFloat(float64(run.Rounded()))).Float64()
				offsets, rounded = append(offsets, offset), max(rounded, math.Abs(fromR))
				squares.Add(squares, d.Mul(d, d))
				if exact, _ := load.Float64(); math.Abs(run.Load(node)-exact) > 1e-14*(1+run.Delta()+exact) {
					t.Fatalf("node %d has %v; want %v", node, run.Load(node), exact)
				}
			}
			// Each halving rounds at the size of Δ, and Φ inherits that.
			phi, _ = squares.Float64()
			if math.Abs(math.Sqrt(run.Phi())-math.Sqrt(phi)) > 1e-12*math.Sqrt(phi)+1e-15*(1+run.Delta()) {
				t.Fatalf("Φ = %v; want %v", run.Phi(), phi)
			}
			low, high := slices.Min(offsets), slices.Max(offsets)
			note(&want.T1, phi, n, true)
			note(&want.T2, max(high, -low), float64(2*run.Scenario().C), false)
			note(&want.T3, rounded, 1, false)
			gap, _ := new(big.Float).Sub(slices.MaxFunc(loads, (*big.Float).Cmp),
				slices.MinFunc(loads, (*big.Float).Cmp)).Float64()
			note(&want.Perfect, gap, 1, false)
			expectEqual(t, "times", run.Times(), want)

			run.Step()
			e := tokens.Step().Exchanges[0]
			half := new(big.Float).Add(loads[e.U], loads[e.V])
			half.Quo(half, big.NewFloat(2))
			loads[e.U], loads[e.V] = half, half
		}
	})
}

// There are 5 idle nodes, 3 ways to pair the rest, and 2 orders for each pair.
func TestMatchingsAreUniformWithOneNodeIdle(t *testing.T) {
	run, counts := start(t, sim.Scenario{N: 5, Process: sim.Matching}), map[[5]int]int{}
	for range 20_000 {
		partner := [5]int{}
		for _, e := range run.Step().Exchanges {
			partner[e.U], partner[e.V] = 1+e.V, -1-e.U
		}
		counts[partner]++
	}
	fit.Uniform(t, counts, 5*3*2*2)
	expectEqual(t, "t", run.T(), 2*20_000)
}

func TestLocalWakesAUniformTokenThatDrawsAUniformNode(t *testing.T) {
	counts, chances := map[string]int{}, map[string]float64{}
	before := [][]int32{{0, 1, 2}, {}, {3, 4}, {5, 6}, {7}}
	for u, stack := range before {
		for height, token := range stack {
			for v := range before {
				after := slices.Clone(before)
				if len(before[v]) < len(stack) {
					after[u], after[v] = slices.Concat(stack[:height], stack[height+1:]), append(slices.Clone(before[v]), token)
				}
				chances[fmt.Sprint(u, v, after)] += 1.0 / (8 * 5)
			}
		}
	}
	for seed := range uint64(10_000) {
		run := start(t, sim.Scenario{Loads: []int64{3, 0, 2, 2, 1}, Process: sim.Local, Seed: seed}, sim.Stack)
		e := run.Step().Exchanges[0]
		counts[fmt.Sprint(e.U, e.V, stacks(run, sim.Stack))]++
	}
	fit.Counts(t, counts, chances)
}

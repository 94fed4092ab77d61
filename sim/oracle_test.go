package sim_test

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"evenout/sim"
)

// scaledPhi is nΦ = nΣℓ² − m², exactly.
func scaledPhi(loads []int64) *big.Int {
	sum, squares := new(big.Int), new(big.Int)
	for _, load := range loads {
		value := big.NewInt(load)
		sum.Add(sum, value)
		squares.Add(squares, value.Mul(value, value))
	}
	squares.Mul(squares, big.NewInt(int64(len(loads))))
	return squares.Sub(squares, sum.Mul(sum, sum))
}

// oracle works every statistic out afresh from the loads, by its definition.
type oracle struct{ times sim.Times }

func newOracle() *oracle {
	return &oracle{sim.Times{T1: sim.NotYet, T2: sim.NotYet, T3: sim.NotYet, Perfect: sim.NotYet}}
}

func (o *oracle) check(t failer, run *sim.Run) {
	t.Helper()
	loads, s := wholeLoads(run), run.Scenario()
	n, low, high, nPhi := int64(s.N), slices.Min(loads), slices.Max(loads), scaledPhi(loads)
	r, reach := s.M/n, 2*int64(s.C)*n
	if 2*(s.M%n) >= n {
		r++
	}
	note := func(time *int64, holds bool) {
		if holds && *time == sim.NotYet {
			*time = run.T()
		}
	}
	note(&o.times.T1, nPhi.Cmp(big.NewInt(n*n)) < 0)
	note(&o.times.T2, n*high-s.M <= reach && s.M-n*low <= reach)
	note(&o.times.T3, high <= r+1 && low >= r-1)
	note(&o.times.Perfect, high-low <= 1)
	expectEqual(t, "times", run.Times(), o.times)
	expectEqual(t, "r", run.Rounded(), r)
	gotLow, gotHigh := run.Extremes()
	expectEqual(t, "min, max, discrepancy", []float64{gotLow, gotHigh, run.Discrepancy()},
		[]float64{float64(low), float64(high), float64(high - low)})
	if phi, _ := new(big.Rat).SetFrac(nPhi, big.NewInt(n)).Float64(); !(math.Abs(run.Phi()-phi) <= 1e-15*phi) {
		t.Fatal("Φ is", run.Phi(), "and not", phi)
	}
}

func TestStatisticsFollowTheirDefinitions(t *testing.T) {
	for _, process := range processesWithTokens {
		t.Run(string(process), rapid.MakeCheck(func(t *rapid.T) {
			scenario := onAnyGraph(wideScenarios()).Draw(t, "scenario")
			scenario.Process = process
			run, truth := start(t, scenario), newOracle()
			delta := run.Discrepancy()
			for truth.check(t, run); run.T() < 800; truth.check(t, run) {
				run.Step()
			}
			expectEqual(t, "Δ", run.Delta(), delta)
			from := rapid.IntRange(0, run.Scenario().N-1).Draw(t, "from")
			to := rapid.IntRange(from+1, run.Scenario().N).Draw(t, "to")
			low, high := run.ExtremesOf(from, to)
			expectEqual(t, "ExtremesOf", []float64{low, high},
				[]float64{slices.Min(run.Loads()[from:to]), slices.Max(run.Loads()[from:to])})
		}))
	}
}

func TestMilestonesAtTheirEdges(t *testing.T) {
	const never, huge = sim.NotYet, 200_000_000_000
	for name, c := range map[string]struct {
		loads []int64
		want  sim.Times
		phase sim.Phase
	}{
		"no tokens":           {[]int64{0, 0}, sim.Times{}, sim.Done},
		"Φ = n: T3 before T1": {[]int64{0, 2, 0, 2}, sim.Times{T1: never, Perfect: never}, sim.Done},
		"Φ = n at huge loads": {
			[]int64{huge, huge + 2, huge, huge + 2}, sim.Times{T1: never, Perfect: never}, sim.Done,
		},
		"Φ just below n":            {[]int64{huge, huge + 2, huge, huge + 1}, sim.Times{Perfect: never}, sim.Done},
		"r rounds halves up":        {[]int64{0, 1, 2, 2, 2, 2}, sim.Times{T3: never, Perfect: never}, 3},
		"exactly 2c from the mean":  {[]int64{0, 4}, sim.Times{T1: never, T3: never, Perfect: never}, 1},
		"half a token further":      {[]int64{0, 5}, sim.Times{T1: never, T2: never, T3: never, Perfect: never}, 1},
		"a spike above a calm rest": {[]int64{3, 0, 0, 0, 0, 0, 0, 0, 0}, sim.Times{T2: never, T3: never, Perfect: never}, 2},
	} {
		run := start(t, sim.Scenario{Loads: c.loads, C: 1})
		expectEqual(t, name, run.Times(), c.want)
		expectEqual(t, name, run.Phase(), c.phase)
	}
}

func TestSpikeHasAPhaseTwoFromSixHundredNodes(t *testing.T) {
	expectEqual(t, "phase", start(t, sim.Scenario{N: 600, M: 6022, Start: sim.Spike}).Phase(), 2)
}

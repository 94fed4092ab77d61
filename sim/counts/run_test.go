package counts

import (
	"maps"
	"math"
	"slices"
	"testing"

	"evenout/sim"
)

// checkState compares what the run reports with what its histogram implies.
func checkState(t *testing.T, r *Run) {
	t.Helper()
	var loads []int64
	var nodes, tokens int64
	phi := 0.0
	for load, count := range r.Histogram() {
		if count <= 0 || len(loads) > 0 && load <= loads[len(loads)-1] {
			t.Fatalf("t = %d: the histogram has %d nodes at load %d, after %v", r.T(), count, load, loads)
		}
		loads, nodes, tokens = append(loads, load), nodes+count, tokens+load*count
		phi += float64(count) * math.Pow(float64(load)-r.thresholds.Average(), 2)
	}
	if nodes != r.thresholds.N || tokens != r.thresholds.M {
		t.Fatalf("t = %d: %d nodes hold %d tokens", r.T(), nodes, tokens)
	}
	if math.Abs(r.Phi()-phi) > 1e-9*phi {
		t.Fatalf("t = %d: Φ = %v, want %v", r.T(), r.Phi(), phi)
	}
	if low, high := r.Extremes(); int64(low) != loads[0] || int64(high) != loads[len(loads)-1] {
		t.Fatalf("t = %d: the extremes are %v and %v of %v", r.T(), low, high, loads)
	}
}

// holding says, from the definitions, whether T1, T2, T3 and perfect balance have come.
func holding(r *Run, c float64) [4]bool {
	low, high := r.Extremes()
	average := r.thresholds.Average()
	rounded := math.Floor(average + 0.5)
	return [4]bool{r.Phi() < float64(r.thresholds.N), low >= average-2*c &&
		high <= average+2*c, low >= rounded-1 && high <= rounded+1, high-low <= 1}
}

func listed(times sim.Times) [4]int64 { return [4]int64{times.T1, times.T2, times.T3, times.Perfect} }

func isOneStep(before, after []int64) bool {
	for u := range before {
		for v := range u {
			loads := slices.Clone(before)
			loads[u], loads[v] = (before[u]+before[v]+1)/2, (before[u]+before[v])/2
			slices.Sort(loads)
			if slices.Equal(loads, after) {
				return true
			}
		}
	}
	return false
}

func TestEveryStopLiesOnOneRun(t *testing.T) {
	for name, tune := range tunings {
		for seed := range uint64(12) {
			s := sim.Scenario{N: 2 + 2*int(seed), M: 300 + int64(seed), Start: sim.One, C: 2, Seed: seed}
			walker := tuned(t, s, tune)
			for step := int64(1); step <= 250; step++ {
				before := sortedLoads(walker)
				checkState(t, finish(walker, step, false))
				if after := sortedLoads(walker); walker.T() != step || !isOneStep(before, after) {
					t.Fatalf("%s, seed %d: step %d leads from %v to %v at t = %d", name, seed, step, before, after, walker.T())
				}
				for i, holds := range holding(walker, 2) {
					if time := listed(walker.Times())[i]; holds != (time != sim.NotYet) {
						t.Fatalf("%s, seed %d: at t = %d, milestone %d is %v with time %d", name, seed, step, i, holds, time)
					}
				}
				jumper := finish(tuned(t, s, tune), step, false)
				if jumper.Times() != walker.Times() || !maps.Equal(histogram(jumper), histogram(walker)) {
					t.Fatalf("%s, seed %d: going straight to t = %d gives another state", name, seed, step)
				}
			}
		}
	}
}

func TestTimesAreExactToTheStepInLongBatches(t *testing.T) {
	for _, s := range []sim.Scenario{
		{N: 3_000_000, M: 75_000_000, Start: sim.Half, Seed: 1},
		{N: 100_000, M: 1_000_000_000, Start: sim.One, Seed: 2},
	} {
		straight := finish(tuned(t, s, tuningFor), forever, true)
		times := listed(straight.Times())
		if straight.T() != times[2] {
			t.Fatalf("%s: stopped at %d, want T3 = %d", s.Start, straight.T(), times[2])
		}
		r := tuned(t, s, tuningFor)
		for _, time := range slices.Sorted(slices.Values(times[:3])) {
			i := slices.Index(times[:], time)
			if holding(finish(r, time-1, false), sim.DefaultC)[i] || !holding(finish(r, time, false), sim.DefaultC)[i] {
				t.Errorf("%s: T%d does not come at step %d", s.Start, i+1, time)
			}
			checkState(t, r)
		}
		if !maps.Equal(histogram(r), histogram(straight)) {
			t.Errorf("%s: stopping on the way changes the state at T3", s.Start)
		}
	}
}

func TestWorkWithNothingToDo(t *testing.T) {
	r := tuned(t, sim.Scenario{Loads: []int64{5, 5, 6}}, tuningFor)
	if !r.Work(forever, sim.AtT3) || r.T() != 0 || r.Times() != (sim.Times{}) {
		t.Errorf("a level start ran to t = %d with times %+v", r.T(), r.Times())
	}
	finish(r, 10, false)
	if !r.Work(3, 0) || r.T() != 10 {
		t.Errorf("a step in the past led to t = %d, want 10", r.T())
	}
}

// Steps that are each drawn on their own must come few to a call.
func TestWorkComesInSlices(t *testing.T) {
	for _, c := range []struct {
		n    int
		most int64
	}{{MaxNodes, 200_000}, {10_000_000, 10_000}} {
		r := tuned(t, sim.Scenario{N: c.n, M: sim.MaxTokens, Start: sim.Ramp}, tuningFor)
		for range 30 {
			if before := r.T(); r.Work(forever, sim.AtT3) || r.T()-before > c.most {
				t.Fatalf("n = %d: one call took %d steps", c.n, r.T()-before)
			}
		}
		if r.T() < c.most {
			t.Errorf("n = %d: 30 calls took only %d steps", c.n, r.T())
		}
		checkState(t, r)
	}
}

package counts

import (
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"testing"

	"evenout/sim"
)

// The state is compared at steps inside the first batch, at its end and beyond.
func TestStatesFollowTheMarkovChain(t *testing.T) {
	type state = [8]int64
	start := state{0, 0, 0, 0, 7, 7, 7, 40}
	const steps, trials = 6, 20_000

	exact := []map[state]float64{{start: 1}}
	for range steps {
		next := map[state]float64{}
		for loads, chance := range exact[len(exact)-1] {
			for u := range loads {
				for v := range u {
					after := loads
					after[u], after[v] = (loads[u]+loads[v]+1)/2, (loads[u]+loads[v])/2
					slices.Sort(after[:])
					next[after] += chance / (8 * 7 / 2)
				}
			}
		}
		exact = append(exact, next)
	}

	for name, tune := range tunings {
		seen := make([]map[state]int64, steps+1)
		for step := range seen {
			seen[step] = map[state]int64{}
		}
		for seed := range uint64(trials) {
			r := tuned(t, sim.Scenario{Loads: start[:], Seed: seed}, tune)
			for step := 1; step <= steps; step++ {
				seen[step][state(sortedLoads(finish(r, int64(step), false)))]++
			}
		}
		for step := 1; step <= steps; step++ {
			checkFit(t, fmt.Sprintf("%s at step %d", name, step), seen[step], exact[step])
		}
	}
}

func sortedLoads(r *Run) (loads []int64) {
	for load, count := range r.Histogram() {
		for range count {
			loads = append(loads, load)
		}
	}
	return loads
}

func TestMeanTimesMatchTheReference(t *testing.T) {
	table, err := os.Open("../../sim/testdata/mean-times.csv")
	if err != nil {
		t.Fatal(err)
	}
	defer table.Close()
	rows, err := csv.NewReader(table).ReadAll()
	if err != nil || len(rows) < 2 {
		t.Fatalf("read %d rows: %v", len(rows), err)
	}
	for name, tune := range tunings {
		samples := map[string]map[string][]float64{}
		for _, row := range rows[1:] {
			s := sim.Scenario{N: int(number(t, row[0])), M: int64(number(t, row[1])), Start: sim.Start(row[2])}
			key := fmt.Sprintf("%s, n = %d, m = %d, %s", name, s.N, s.M, s.Start)
			if samples[key] == nil {
				// Far fewer runs than the reference took, so that its error can be ignored.
				samples[key] = sampleTimes(t, s, tune, 50_000/s.N)
			}
			checkMean(t, key+", "+row[3], samples[key][row[3]], number(t, row[4]))
		}
	}
}

func sampleTimes(t *testing.T, s sim.Scenario, tune func(int64) tuning, trials int) map[string][]float64 {
	samples := map[string][]float64{}
	for s.Seed = 0; s.Seed < uint64(trials); s.Seed++ {
		record(samples, toAllTimes(tuned(t, s, tune)))
	}
	return samples
}

func record(samples map[string][]float64, times sim.Times) {
	samples["t1"] = append(samples["t1"], float64(times.T1))
	samples["t2"] = append(samples["t2"], float64(times.T2))
	samples["t3"] = append(samples["t3"], float64(times.T3))
}

func number(t *testing.T, text string) float64 {
	t.Helper()
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		t.Fatal(err)
	}
	return x
}

func TestTimesAreDistributedAsInTheNodesEngine(t *testing.T) {
	for _, c := range []struct {
		sim.Scenario
		trials int
	}{
		{sim.Scenario{N: 30, M: 3000, Start: sim.Ramp, C: 2}, 5000},
		{sim.Scenario{N: 500, M: 12_500, Start: sim.Half, C: 1}, 1000},
		{sim.Scenario{N: 20_000, M: 120_000, Start: sim.Half, C: 1}, 200},
	} {
		got, want := sampleTimes(t, c.Scenario, tuningFor, c.trials), map[string][]float64{}
		for c.Seed = 0; c.Seed < uint64(c.trials); c.Seed++ {
			record(want, nodesEngineTimes(t, c.Scenario))
		}
		for time := range want {
			// Kolmogorov and Smirnov, at a level of 10⁻⁴.
			if gap, limit := widestGap(got[time], want[time]), 2.23*math.Sqrt(2/float64(c.trials)); gap > limit {
				t.Errorf("n = %d: the distributions of %s differ by %.3f, want at most %.3f", c.N, time, gap, limit)
			}
		}
	}
}

func nodesEngineTimes(t *testing.T, s sim.Scenario) sim.Times {
	r, err := sim.New(s)
	if err != nil {
		t.Fatal(err)
	}
	for r.Times().T1 == sim.NotYet || r.Times().T3 == sim.NotYet {
		r.Advance(int64(s.N))
	}
	return r.Times()
}

// widestGap compares the distribution functions of two samples of equal size.
func widestGap(a, b []float64) float64 {
	slices.Sort(a)
	slices.Sort(b)
	widest := 0
	for _, x := range slices.Concat(a, b) {
		i, _ := slices.BinarySearch(a, x)
		j, _ := slices.BinarySearch(b, x)
		widest = max(widest, i-j, j-i)
	}
	return float64(widest) / float64(len(a))
}

// While loads halve without rounding, Φ shrinks by 1/(n−1) a step on average.
func TestPotentialFallsAtTheExactRateOnManyNodes(t *testing.T) {
	const n, steps = 100_000_000, 3_000_001
	var samples []float64
	for seed := range uint64(200) {
		r := tuned(t, sim.Scenario{N: n, M: n << 12, Start: sim.Half, Seed: seed}, tuningFor)
		before := r.Phi()
		samples = append(samples, finish(r, steps, false).Phi()/before*1e6)
	}
	checkMean(t, "Φ(t)/Φ(0) in millionths", samples, 1e6*math.Exp(steps*math.Log1p(-1.0/(n-1))))
}

package counts

import (
	"maps"
	"math"
	"testing"

	"evenout/sim"
	"evenout/sim/internal/random"
)

const forever = math.MaxInt64

// tunings reach, on few nodes, the paths that otherwise need millions.
var tunings = map[string]func(n int64) tuning{
	"default": tuningFor,
	"bulk":    func(n int64) tuning { return fixed(1, 0, n/3+2) },
	"mixed":   func(n int64) tuning { return fixed(3, 1, n/4+2) },
	"long":    func(n int64) tuning { return fixed(2, 1, 2*n+1) },
}

func fixed(commonFrom, nodesPerDraw, length int64) tuning {
	always := pace{length, commonFrom}
	return tuning{nodesPerDraw, always, func(int64, int64, effort) pace { return always }}
}

func tuned(t testing.TB, s sim.Scenario, tune func(n int64) tuning) *Run {
	s, err := completed(s)
	if err != nil {
		t.Fatal(err)
	}
	return newRun(s, tune(int64(s.N)))
}

func finish(r *Run, until int64, stopAtT3 bool) *Run {
	for finished := false; !finished; {
		finished = r.Work(until, map[bool]sim.Goal{true: sim.AtT3}[stopAtT3])
	}
	return r
}

// toAllTimes runs until T1, T2 and T3 are known.
func toAllTimes(r *Run) sim.Times {
	for finish(r, forever, true); r.Times().T1 == sim.NotYet; {
		finish(r, r.T()+r.thresholds.N, false)
	}
	return r.Times()
}

func histogram(r *Run) map[int64]int64 { return maps.Collect(r.Histogram()) }

func newSource(seed uint64) *random.Source {
	source := random.NewStream(seed, random.ForCounts).At(0)
	return &source
}

// checkFit is a chi-squared test at about 4.5 standard deviations. Outcomes that
// are expected fewer than 10 times are pooled.
func checkFit[K comparable](t *testing.T, name string, seen map[K]int64, chances map[K]float64) {
	t.Helper()
	trials := 0.0
	for outcome, count := range seen {
		if chances[outcome] == 0 {
			t.Errorf("%s: %v is impossible, and came %d times", name, outcome, count)
		}
		trials += float64(count)
	}
	var chi2, classes, pooledSeen, pooledWant float64
	for outcome, chance := range chances {
		if got, want := float64(seen[outcome]), chance*trials; want < 10 {
			pooledSeen, pooledWant = pooledSeen+got, pooledWant+want
		} else {
			chi2, classes = chi2+(got-want)*(got-want)/want, classes+1
		}
	}
	chi2 += (pooledSeen - pooledWant) * (pooledSeen - pooledWant) / max(pooledWant, 1)
	// The cube root of chi-squared is nearly normal (Wilson and Hilferty).
	variance := 2 / (9 * classes)
	if z := (math.Cbrt(chi2/classes) - 1 + variance) / math.Sqrt(variance); !(z < 4.5) {
		t.Errorf("%s: chi-squared is %.0f on %.0f classes", name, chi2, classes)
	}
}

// checkMean allows 4.5 standard errors.
func checkMean(t *testing.T, name string, samples []float64, want float64) {
	t.Helper()
	var sum, squares float64
	for _, x := range samples {
		sum, squares = sum+(x-want), squares+(x-want)*(x-want)
	}
	trials := float64(len(samples))
	bias := sum / trials
	if margin := 4.5 * math.Sqrt((squares/trials-bias*bias)/trials); !(math.Abs(bias) <= margin) {
		t.Errorf("%s: the mean is %.3f, want %.3f ± %.3f", name, want+bias, want, margin)
	}
}

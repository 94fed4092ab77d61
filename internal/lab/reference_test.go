package lab

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"evenout/sim"
)

func marginByGonum(values []float64) float64 {
	count := float64(len(values))
	return distuv.StudentsT{Sigma: 1, Nu: count - 1}.Quantile(0.975) * stat.StdErr(stat.StdDev(values, nil), count)
}

func TestQuantilesTailsAndIntervalsAgreeWithGonum(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for count := 2; count <= 300; count++ {
		all := make([]float64, count)
		for i := range all {
			all[i] = math.Floor(30 * random.ExpFloat64())
		}
		slices.Sort(all)
		if got := Summarize(all); !near(got.Mean, stat.Mean(all, nil)) || math.Abs(got.Margin-marginByGonum(all)) > 1e-3 {
			t.Fatalf("%v: got %+v", all, got)
		}
		// The trials beyond some limit give up.
		limit := 150 * random.Float64()
		finished, _ := slices.BinarySearch(all, limit)
		d := Distribution{Sorted: all[:finished], Censored: count - finished}
		for _, percent := range []int{50, 95, 99} {
			// The subtraction keeps gonum's product from rounding up past a whole rank.
			want := stat.Quantile(float64(percent)/100-1e-12, stat.Empirical, all, nil)
			if got, ok := d.Quantile(percent); ok != (want < limit) || ok && got != want {
				t.Fatalf("%d%% of %v below %v: got %v, %v", percent, all, limit, got, ok)
			}
		}
		tail := d.Tail()
		for _, beyond := range tail {
			if !near(beyond.Share, 1-stat.CDF(beyond.Value, stat.Empirical, all, nil)) {
				t.Fatalf("%v below %v: got %+v", all, limit, beyond)
			}
		}
		if len(tail) != len(slices.Compact(d.Sorted)) {
			t.Fatalf("the tail of %d trials lacks a value: %v", count, tail)
		}
	}
	if got := []int{TrialsFor(50), TrialsFor(95), TrialsFor(99)}; !slices.Equal(got, []int{2, 20, 100}) {
		t.Errorf("the quantiles need %v trials", got)
	}
}

func t3Of(t Trial) float64 { return float64(t.T3) }

// samplesOf makes ten trials for each pair of n and Δ.
func samplesOf(sizes [][2]float64, time func(n, delta float64, seed uint64) float64) (samples []Sample) {
	for _, size := range sizes {
		s := Sample{Setting: Setting{Scenario: sim.Scenario{N: int(size[0])}}}
		for seed := range uint64(10) {
			s.Trials = append(s.Trials, Trial{Seed: seed, Delta: int64(size[1]), T3: int64(time(size[0], size[1], seed))})
		}
		samples = append(samples, s)
	}
	return samples
}

// fitByGonum solves for both coefficients at once, with each row divided by its bound.
func fitByGonum(t *testing.T, sizes [][2]float64, times []float64) (coefficients, margins [2]float64) {
	t.Helper()
	terms, ratios := mat.NewDense(len(sizes), 2, nil), mat.NewVecDense(len(sizes), nil)
	for i, size := range sizes {
		ofN, ofDelta := size[0]*math.Log(size[0]), size[0]*math.Log(size[1])
		terms.SetRow(i, []float64{ofN / (ofN + ofDelta), ofDelta / (ofN + ofDelta)})
		ratios.SetVec(i, times[i]/(ofN+ofDelta))
	}
	var solved, residuals mat.VecDense
	var covariance mat.Dense
	covariance.Mul(terms.T(), terms)
	if solved.SolveVec(terms, ratios) != nil || covariance.Inverse(&covariance) != nil {
		t.Fatal("gonum finds no fit")
	}
	residuals.MulVec(terms, &solved)
	residuals.SubVec(ratios, &residuals)
	freedom := float64(len(sizes) - 2)
	for i := range 2 {
		standardError := math.Sqrt(mat.Dot(&residuals, &residuals) / freedom * covariance.At(i, i))
		coefficients[i], margins[i] = solved.AtVec(i), distuv.StudentsT{Sigma: 1, Nu: freedom}.Quantile(0.975)*standardError
	}
	return coefficients, margins
}

func TestTheFitAgreesWithGonum(t *testing.T) {
	sizes := [][2]float64{{1e3, 10}, {1e3, 1e6}, {1e5, 10}, {1e5, 1e9}, {1e7, 1e3}, {1e7, 1e12}}
	random := rand.New(rand.NewPCG(3, 4))
	// In the first the formula misses a term, and in the second each seed is slow or fast in all settings.
	for name, extra := range map[string]func(n float64, seed uint64) float64{
		"misfit": func(n float64, _ uint64) float64 { return 4 * n },
		"chance": func(n float64, seed uint64) float64 { return (float64(seed) - 4.5) * n * math.Log(n) / 10 },
	} {
		samples := samplesOf(sizes, func(n, delta float64, seed uint64) float64 {
			return 0.5*n*math.Log(n) + 2*n*math.Log(delta) + extra(n, seed) + float64(random.IntN(2))
		})
		var means []float64
		for _, s := range samples {
			means = append(means, stat.Mean(s.Values(t3Of), nil))
		}
		want, margins := fitByGonum(t, sizes, means)
		if name == "chance" {
			var bySeed [2][]float64
			for seed := range 10 {
				for i, s := range samples {
					means[i] = t3Of(s.Trials[seed])
				}
				ofSeed, _ := fitByGonum(t, sizes, means)
				bySeed[0], bySeed[1] = append(bySeed[0], ofSeed[0]), append(bySeed[1], ofSeed[1])
			}
			margins = [2]float64{max(margins[0], marginByGonum(bySeed[0])), max(margins[1], marginByGonum(bySeed[1]))}
		}
		fit := FitTimes(samples, t3Of)
		if !fit.Separate || !near(fit.A.Value, want[0]) || !near(fit.B.Value, want[1]) || margins[0] < 0.1 ||
			!near(fit.A.Margin, margins[0]) || !near(fit.B.Margin, margins[1]) ||
			!near(fit.Fitted[0]/1e3, want[0]*math.Log(1e3)+want[1]*math.Log(10)) {
			t.Errorf("%s: got %+v, want %v ± %v", name, fit, want, margins)
		}
	}
}

func TestTheFitSeparatesOnlyWhatTheDataCan(t *testing.T) {
	formula := func(n, delta float64, _ uint64) float64 { return 0.5*n*math.Log(n) + 2*n*math.Log(max(1, delta)) }
	for name, c := range map[string]struct {
		sizes     [][2]float64
		variation Variation
		separate  bool
	}{
		"a fixed average on one node": {[][2]float64{{1e3, 1e4}, {1e4, 1e5}, {1e6, 1e7}}, Together, false},
		"nearly so":                   {[][2]float64{{1e3, 1e4}, {1e4, 1.3e5}, {1e6, 1e7}}, Together, false},
		"a fixed n":                   {[][2]float64{{1e4, 10}, {1e4, 1e3}, {1e4, 1e6}}, OnlyDelta, true},
		"a fixed Δ":                   {[][2]float64{{1e3, 20}, {1e4, 20}, {1e6, 21}}, OnlyN, true},
		"no Δ":                        {[][2]float64{{1e3, 0}, {1e4, 1}, {1e6, 0}}, OnlyN, false},
		"two settings":                {[][2]float64{{1e4, 10}, {1e4, 1e3}}, OnlyDelta, false},
		"a fraction":                  {[][2]float64{{1e4, 20}, {1e4, 21}, {1e4, 22}}, Neither, false},
		"a grid":                      {[][2]float64{{1e3, 10}, {1e3, 1e3}, {1e5, 10}, {1e5, 1e3}}, Apart, true},
	} {
		fit := FitTimes(samplesOf(c.sizes, formula), t3Of)
		isRight := math.Abs(fit.A.Value-0.5) < 0.01 && math.Abs(fit.B.Value-2) < 0.01
		if fit.Variation != c.variation || fit.Separate != c.separate || c.separate && !isRight {
			t.Errorf("%s: got %+v", name, fit)
		}
	}
	linear := func(n, delta float64, _ uint64) float64 { return n * delta }
	fit := FitTimes(samplesOf([][2]float64{{100, 10}, {100, 1e3}, {100, 1e6}}, linear), t3Of)
	if fit.Separate || fit.Misfit <= MostMisfit {
		t.Errorf("a time that is linear in Δ has the fit %+v", fit)
	}
}

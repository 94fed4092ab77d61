package random

import (
	"fmt"
	"math"
	"testing"

	"evenout/sim/internal/fit"
)

// binomialChances builds the distribution outward from its mean by the ratio of
// neighbouring terms, and adds it up in bins of the given width.
func binomialChances(trials int64, p float64, width int64) map[int64]float64 {
	centre, odds := int64(float64(trials)*p), p/(1-p)
	chances, total := map[int64]float64{centre / width: 1}, 1.0
	for _, direction := range []int64{1, -1} {
		term, inBin := 1.0, 0.0
		for k := centre + direction; k >= 0 && k <= trials && term > 1e-12; k += direction {
			if direction > 0 {
				term *= float64(trials-k+1) / float64(k) * odds
			} else {
				term *= float64(k+1) / float64(trials-k) / odds
			}
			inBin, total = inBin+term, total+term
			if (k+direction)/width != k/width || k == 0 || k == trials {
				chances[k/width], inBin = chances[k/width]+inBin, 0
			}
		}
	}
	for bin := range chances {
		chances[bin] /= total
	}
	return chances
}

func TestBinomialHasItsExactDistribution(t *testing.T) {
	for _, c := range []struct {
		trials int64
		p      float64
		width  int64
	}{
		{1, 0.5, 1}, {5, 0.3, 1}, {19, 0.5, 1}, {20, 0.5, 1}, {12, 0.9, 1}, {100, 0.099, 1}, {100, 0.1, 1},
		{1000, 0.75, 1}, {1e12, 3e-12, 1}, {1e12, 2e-11, 1}, {1e12, 1e-5, 300}, {1e12, 0.5, 50_000},
	} {
		t.Run(fmt.Sprint(c.trials, " ", c.p), func(t *testing.T) {
			source, counts := testSource(), map[int64]int{}
			for range 200_000 {
				counts[source.Binomial(c.trials, c.p)/c.width]++
			}
			fit.Counts(t, counts, binomialChances(c.trials, c.p, c.width))
		})
	}
}

func TestBinomialWithoutChance(t *testing.T) {
	source := testSource()
	if got := [3]int64{source.Binomial(0, 0.3), source.Binomial(9, 0), source.Binomial(1e12, 1)}; got != [3]int64{
		0, 0, 1e12,
	} {
		t.Errorf("got %v", got)
	}
}

func TestLogarithmsAgreeWithPackageMath(t *testing.T) {
	expect := func(name string, x, got, want, tolerance float64) {
		if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
			t.Errorf("%s(%g) = %g; want %g", name, x, got, want)
		}
	}
	for x := 1e-18; x < 1e13; x *= 1.37 {
		expect("log", x, log(x), math.Log(x), 1e-14)
		expect("log1p", x, log1p(x), math.Log1p(x), 1e-14)
		if x < 1 {
			expect("log1p", -x, log1p(-x), math.Log1p(-x), 1e-14)
		}
	}
	for _, low := range []float64{0, 1, 14, 15, 1000, 1e12} {
		want := 0.0
		for high := low + 1; high < low+40; high++ {
			want += math.Log(high)
			if want > 0 {
				expect("logFactorialRatio", high, logFactorialRatio(high, low), want, 1e-12)
			}
		}
	}
}

// Package fit lets tests check samples against exact distributions. Its bounds
// are so wide that a correct sampler passes with nearly every seed.
package fit

import (
	"math"
	"testing"
)

// sigmas is how far a statistic may stray: about 7 in a million by chance.
const sigmas = 4.5

// Counts is a chi-square test. Outcomes expected fewer than 10 times are pooled.
func Counts[K comparable](t *testing.T, counts map[K]int, chances map[K]float64) {
	t.Helper()
	var total, statistic, cells, rareSeen, rareExpected float64
	for outcome, count := range counts {
		total += float64(count)
		if chances[outcome] == 0 {
			t.Errorf("the impossible outcome %v came %d times", outcome, count)
		}
	}
	add := func(seen, expected float64) {
		statistic += (seen - expected) * (seen - expected) / expected
		cells++
	}
	for outcome, chance := range chances {
		if seen, expected := float64(counts[outcome]), chance*total; expected >= 10 {
			add(seen, expected)
		} else {
			rareSeen, rareExpected = rareSeen+seen, rareExpected+expected
		}
	}
	if rareExpected >= 5 {
		add(rareSeen, rareExpected)
	}
	// Wilson and Hilferty: the cube root of χ²/k is nearly normal.
	variance := 2 / (9 * (cells - 1))
	if z := (math.Cbrt(statistic/(cells-1)) - 1 + variance) / math.Sqrt(variance); !(z < sigmas) {
		t.Errorf("χ² = %.1f with %.0f degrees of freedom", statistic, cells-1)
	}
}

// Uniform checks that the given number of outcomes came, equally often.
func Uniform[K comparable](t *testing.T, counts map[K]int, outcomes int) {
	t.Helper()
	if len(counts) != outcomes {
		t.Errorf("%d outcomes came; want %d", len(counts), outcomes)
	}
	chances := map[K]float64{}
	for outcome := range counts {
		chances[outcome] = 1 / float64(outcomes)
	}
	Counts(t, counts, chances)
}

// Mean checks the mean of sample(0), sample(1), … against want, whose own
// standard error is wantError.
func Mean(t *testing.T, trials int, want, wantError float64, sample func(seed uint64) float64) {
	t.Helper()
	var sum, squares float64
	for seed := range uint64(trials) {
		offset := sample(seed) - want
		sum, squares = sum+offset, squares+offset*offset
	}
	n := float64(trials)
	spread := math.Sqrt((squares-sum*sum/n)/(n-1)/n + wantError*wantError)
	if !(math.Abs(sum/n) <= sigmas*spread) {
		t.Errorf("the mean is %.6g ± %.2g; want %.6g", want+sum/n, spread, want)
	}
}

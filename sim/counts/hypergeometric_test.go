package counts

import (
	"fmt"
	"math"
	"testing"
)

// exactOdds returns the odds against the likeliest number of hits, wherever they
// exceed 10⁻¹⁵, from the ratio of neighbouring probabilities.
func exactOdds(population, marked, draws int64) map[int64]float64 {
	rise := func(k int64) float64 {
		return float64((marked-k)*(draws-k)) / float64((k+1)*(population-marked-draws+k+1))
	}
	least, most := max(0, marked+draws-population), min(marked, draws)
	top := max(least, marked*draws/population-1)
	for top < most && rise(top) > 1 {
		top++
	}
	odds := map[int64]float64{top: 1}
	for k := top; k < most && odds[k] > 1e-15; k++ {
		odds[k+1] = odds[k] * rise(k)
	}
	for k := top; k > least && odds[k] > 1e-15; k-- {
		odds[k-1] = odds[k] / rise(k-1)
	}
	return odds
}

func normalized(odds map[int64]float64) map[int64]float64 {
	total := 0.0
	for _, x := range odds {
		total += x
	}
	for k := range odds {
		odds[k] /= total
	}
	return odds
}

func TestHypergeometricMatchesItsProbabilities(t *testing.T) {
	for i, c := range [][3]int64{
		{2, 1, 1}, {9, 3, 4}, {10, 5, 5}, {20, 17, 12}, {60, 25, 45}, {1000, 6, 500}, {5000, 900, 700},
		{1e9, 4, 4e8}, {1e9, 1000, 1e5}, {1e9, 3000, 2e6}, {1e9, 1e9 - 50_000, 1e6},
		{1e9, 2e7, 2e6}, {1e9, 5e8, 5e8}, {1e9, 9e8, 7e8},
	} {
		source, seen := newSource(uint64(i)), map[int64]int64{}
		for range 400_000 {
			seen[hypergeometric(source, c[0], c[1], c[2])]++
		}
		checkFit(t, fmt.Sprint(c), seen, normalized(exactOdds(c[0], c[1], c[2])))
	}
}

func TestHypergeometricWithoutChoice(t *testing.T) {
	for _, c := range [][4]int64{
		{0, 0, 0, 0}, {1, 1, 1, 1}, {9, 0, 5, 0}, {9, 5, 0, 0}, {1e9, 1e9, 77, 77}, {1e9, 77, 1e9, 77},
	} {
		if got := hypergeometric(newSource(1), c[0], c[1], c[2]); got != c[3] {
			t.Errorf("hypergeometric%v = %d, want %d", c[:3], got, c[3])
		}
	}
}

// Rejection is exact if the hat covers every outcome and each is accepted up to
// its odds. This finds errors far too small for sampling to show.
func TestRejectionCoversAndAcceptsExactly(t *testing.T) {
	for population := int64(10); population <= MaxNodes; population *= 10 {
		for many := population / 2; many > oneByOneUpTo; many = many * 2 / 7 {
			for few := int64(oneByOneUpTo + 1); few <= many; few += 1 + few*few/20%(3*few) {
				checkRejection(t, population, few, many)
			}
		}
	}
	checkRejection(t, MaxNodes, MaxNodes/2, MaxNodes/2)
}

func checkRejection(t *testing.T, population, few, many int64) {
	centre, width := hat(population, few, many)
	mode, peak := modeOf(population, few, many)
	for hits, odds := range exactOdds(population, few, many) {
		u, furthest := math.Sqrt(odds), max(centre-float64(hits), float64(hits+1)-centre)
		if odds > 1+1e-12 || u*furthest > width/2 {
			t.Fatalf("(%d, %d, %d): the hat does not cover %d hits", population, few, many, hits)
		}
		const slack = 1e-9
		if !peak.accepts(hits-mode, u*(1-slack)) || u*(1+slack) < 1 && peak.accepts(hits-mode, u*(1+slack)) {
			t.Fatalf("(%d, %d, %d): %d hits are not accepted with odds %g", population, few, many, hits, odds)
		}
		for _, factor := range []float64{0.5, 0.9, 0.99, 1 - 1e-4, 1 - 1e-6, 1, 1 + 1e-6, 1 + 1e-4, 1.01, 1.1, 2} {
			tried := min(u*factor, 1-0x1p-53)
			if accepted, sure := peak.guess(float64(hits-mode), tried); sure && accepted != peak.accepts(hits-mode, tried) {
				t.Fatalf("(%d, %d, %d): the guess for %d hits at %g is wrong", population, few, many, hits, tried)
			}
		}
	}
}

func TestExponentialIsTheNegativeLogarithm(t *testing.T) {
	source := newSource(1)
	inputs := []float64{0x1p-53, 0.5, 1 - 0x1p-53}
	for i := range 100_000 {
		inputs = append(inputs, math.Ldexp(source.Float(), -i%40))
	}
	for _, u := range inputs {
		if got, want := exponential(u), -math.Log(u); math.Abs(got-want) > 5e-16*max(1, want) {
			t.Fatalf("exponential(%v) = %v, want %v", u, got, want)
		}
		if got := roughLog(1 / u); math.Abs(got+math.Log(u)) > 0.99*roughError {
			t.Fatalf("roughLog(%v) = %v", 1/u, got)
		}
	}
}

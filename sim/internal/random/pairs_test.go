package random

import (
	"testing"

	"evenout/sim/internal/fit"
)

func TestPairsAreUniformOrderedAndDistinct(t *testing.T) {
	for _, n := range []int{2, 3, 7, 16} {
		draw, counts, chances := NewPairs(1, n), map[[2]int]int{}, map[[2]int]float64{}
		for step := range int64(100_000) {
			u, v := draw.At(step)
			counts[[2]int{u, v}]++
		}
		for i := range n * n {
			if u, v := i/n, i%n; u != v {
				chances[[2]int{u, v}] = 1 / float64(n*(n-1))
			}
		}
		fit.Counts(t, counts, chances)
	}
}

func TestPairsOfNeighbouringStepsAndSeedsAreIndependent(t *testing.T) {
	counts := map[[6]int]int{}
	for i := range uint64(100_000) {
		var key [6]int
		key[0], key[1] = NewPairs(2*i, 3).At(0)
		key[2], key[3] = NewPairs(2*i, 3).At(1)
		key[4], key[5] = NewPairs(2*i+1, 3).At(0)
		counts[key]++
	}
	fit.Uniform(t, counts, 6*6*6)
}

// Scaling 32 bits to 3·2³⁰ values without rejection would give multiples of 3
// twice their share.
func TestRejectionRemovesTheBiasAtLargeN(t *testing.T) {
	const biased = 3 << 30
	forU, forV := NewPairs(1, biased), NewPairs(1, biased+1)
	us, vs := map[int]int{}, map[int]int{}
	for step := range int64(30_000) {
		u, _ := forU.At(step)
		us[u%3]++
		u, v := forV.At(step)
		if v > u {
			v--
		}
		vs[v%3]++
	}
	fit.Uniform(t, us, 3)
	fit.Uniform(t, vs, 3)
}

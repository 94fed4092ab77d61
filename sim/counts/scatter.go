package counts

import (
	"slices"

	"evenout/sim/internal/random"
)

// scatter returns the histogram of m tokens, each put on a uniform one of n nodes.
//
// Independent Poisson loads are such a scattering of however many tokens they
// sum to. A round that needs more tokens than are left is drawn again; any other
// is laid on top of the earlier ones, and leaves about the square root to do.
func scatter(source *random.Source, n, m int64) []group {
	loads := []group{{0, n}}
	for m > 0 {
		round := poissonHistogram(source, n, float64(m)/float64(n))
		tokens := int64(0)
		for _, g := range round {
			tokens += g.load * g.count
		}
		if tokens <= m {
			loads, m = overlay(source, n, loads, round), m-tokens
		}
	}
	return loads
}

// overlay adds two histograms of n nodes, matching their nodes at random.
// It empties base.
func overlay(source *random.Source, n int64, base, extra []group) []group {
	sums := map[int64]int64{}
	var matched []group
	for _, e := range extra {
		matched, _ = sample(source, base, n, e.count, matched[:0])
		n -= e.count
		for _, g := range matched {
			sums[g.load+e.load] += g.count
		}
	}
	return ascending(sums)
}

// poissonHistogram draws n independent Poisson loads.
func poissonHistogram(source *random.Source, n int64, mean float64) []group {
	lowest, weights := poissonWeights(mean)
	tails := make([]float64, len(weights)+1)
	for i, weight := range slices.Backward(weights) {
		tails[i] = tails[i+1] + weight
	}
	var groups []group
	for i := 0; n > 0; i++ {
		if count := source.Binomial(n, weights[i]/tails[i]); count > 0 {
			groups = append(groups, group{lowest + int64(i), count})
			n -= count
		}
	}
	return groups
}

// poissonWeights returns the odds of lowest, lowest+1, … against the mode.
func poissonWeights(mean float64) (lowest int64, weights []float64) {
	// Even among MaxNodes nodes, this is far below what a float64 draw resolves.
	const negligible = 1e-32
	mode := int64(mean)
	weights = []float64{1}
	for lowest = mode; lowest > 0 && weights[len(weights)-1] > negligible; lowest-- {
		weights = append(weights, weights[len(weights)-1]*float64(lowest)/mean)
	}
	slices.Reverse(weights)
	for load := mode + 1; weights[len(weights)-1] > negligible; load++ {
		weights = append(weights, weights[len(weights)-1]*mean/float64(load))
	}
	return lowest, weights
}

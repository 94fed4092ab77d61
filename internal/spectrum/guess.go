package spectrum

import "evenout/sim"

// Guess returns an upper bound on λ₂ in linear time, for estimates of cost. It is
// near for long or pinched graphs, and several times too high for expanders.
func Guess(g *sim.Graph) float64 {
	_, far := levelsFrom(g, 0)
	levels, far := levelsFrom(g, far)
	sizes, cuts := make([]float64, levels[far]+1), make([]float64, levels[far]+1)
	n, mean, crossing, variance := float64(g.Nodes()), 0.0, 0.0, 0.0
	for _, level := range levels {
		sizes[level]++
		mean += float64(level) / n
	}
	for _, edge := range g.Edges() {
		if a, b := levels[edge[0]], levels[edge[1]]; a != b {
			cuts[min(a, b)]++
			crossing++
		}
	}
	for level, size := range sizes {
		variance += size * (float64(level) - mean) * (float64(level) - mean)
	}
	// λ₂ is the least Rayleigh quotient. Try the levels themselves, and a step after each level.
	bound, within := crossing/variance, 0.0
	for level, size := range sizes[:len(sizes)-1] {
		within += size
		bound = min(bound, cuts[level]*n/(within*(n-within)))
	}
	return bound
}

// levelsFrom returns each node's distance from the first, and a farthest node.
func levelsFrom(g *sim.Graph, first int32) (levels []int32, far int32) {
	levels = make([]int32, g.Nodes())
	queue := append(make([]int32, 0, g.Nodes()), first)
	for i := 0; i < len(queue); i++ {
		for _, next := range g.Neighbours(int(queue[i])) {
			if levels[next] == 0 && next != first {
				levels[next] = levels[queue[i]] + 1
				queue = append(queue, next)
			}
		}
	}
	return levels, queue[len(queue)-1]
}

// Package spectrum computes λ₂, the second smallest eigenvalue of a graph's
// Laplacian L, for the graphs that have no formula. Its memory follows the
// number of edges, and its result is the same on every run.
package spectrum

import (
	"math"
	"strconv"

	"evenout/sim"
)

const (
	// Lanczos needs about √(2D/λ₂) iterations. Past trialIterations, a graph whose
	// λ₂ is still below 2D/bottleneckRatio is quicker to do with the inverse of L.
	trialIterations = 200
	bottleneckRatio = 1000
)

// Lambda2 returns λ₂ to at least three digits, and on all but large graphs to seven.
func Lambda2(g *sim.Graph) float64 {
	limit := 2 * float64(sim.Scenario{Graph: g}.Shape().MaxDegree) / bottleneckRatio
	direct := newLanczos(g.Nodes(), laplacian(g), len(g.Edges()))
	for !direct.refine() {
		if len(direct.diagonal) >= trialIterations && direct.least() < limit {
			return byInverse(g)
		}
	}
	return Rounded(direct.least(), direct.digits())
}

// OfSmall is Lambda2 by Lanczos alone, which is quick for some hundred nodes. A
// program that calls only this one does not carry the code of the other.
func OfSmall(g *sim.Graph) float64 {
	direct := newLanczos(g.Nodes(), laplacian(g), len(g.Edges()))
	return Rounded(direct.finish(), direct.digits())
}

// byInverse uses that −1/λ₂ is the least eigenvalue of −L⁻¹, and far from most others.
func byInverse(g *sim.Graph) float64 {
	solver := newSolver(g)
	inverse := newLanczos(g.Nodes(), func(x, out []float64) {
		solver.solve(x, out)
		scale(out, -1)
	}, solveCost*len(g.Edges()))
	return Rounded(-1/inverse.finish(), inverse.digits())
}

// Rounded keeps the given number of significant digits.
func Rounded(value float64, digits int) float64 {
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'e', digits-1, 64), 64)
	return value
}

// operator sets out to a symmetric matrix times x.
type operator func(x, out []float64)

func laplacian(g *sim.Graph) operator {
	return func(x, out []float64) {
		clear(out)
		for _, edge := range g.Edges() {
			gap := x[edge[0]] - x[edge[1]]
			out[edge[0]] += gap
			out[edge[1]] -= gap
		}
	}
}

// centre removes the part of x along the constant vector, whose eigenvalue is 0.
func centre(x []float64) {
	mean := 0.0
	for _, value := range x {
		mean += value
	}
	mean /= float64(len(x))
	for i := range x {
		x[i] -= mean
	}
}

func dot(x, y []float64) (sum float64) {
	for i, value := range x {
		sum += value * y[i]
	}
	return sum
}

func norm(x []float64) float64 { return math.Sqrt(dot(x, x)) }

func scale(x []float64, factor float64) {
	for i := range x {
		x[i] *= factor
	}
}

// addTimes adds factor·y to x.
func addTimes(x []float64, factor float64, y []float64) {
	for i, value := range y {
		x[i] += factor * value
	}
}

// noise is a fixed sequence of numbers in [0, 1), by Knuth's linear congruence.
type noise uint64

func (n *noise) next() float64 {
	*n = *n*6364136223846793005 + 1442695040888963407
	return float64(*n>>11) / (1 << 53)
}

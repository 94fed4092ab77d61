package spectrum

import "evenout/sim"

const (
	// solveCost is about how many passes over the edges one solve is worth.
	solveCost = 100
	// A solve ends at this share of its first residual, measured through the factor.
	solveTolerance = 1e-9
	mostIterations = 1000
)

// solver solves Lx = b by conjugate gradients, preconditioned with an approximate factor of L.
type solver struct {
	apply                               operator
	factor                              factor
	residual, guess, direction, product []float64
}

func newSolver(g *sim.Graph) *solver {
	vector := func() []float64 { return make([]float64, g.Nodes()) }
	return &solver{laplacian(g), newFactor(g), vector(), vector(), vector(), vector()}
}

// solve needs a b that sums to 0, and gives an x that does.
func (s *solver) solve(b, x []float64) {
	clear(x)
	copy(s.residual, b)
	s.factor.solve(s.residual, s.direction)
	size := dot(s.residual, s.direction)
	goal := size * solveTolerance * solveTolerance
	for i := 0; i < mostIterations && size > goal; i++ {
		s.apply(s.direction, s.product)
		step := size / dot(s.direction, s.product)
		addTimes(x, step, s.direction)
		addTimes(s.residual, -step, s.product)
		centre(s.residual)
		s.factor.solve(s.residual, s.guess)
		next := dot(s.residual, s.guess)
		scale(s.direction, next/size)
		addTimes(s.direction, 1, s.guess)
		size = next
	}
}

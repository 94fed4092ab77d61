package theory

import (
	"cmp"
	"math"

	"evenout/sim"
)

// The guesses in this file size batches, drive progress bars and warn of long
// runs. No result depends on them.

// Start describes the loads at t = 0.
type Start struct{ Phi, Delta float64 }

// GuessStart describes the start of a scenario without building it.
func GuessStart(s sim.Scenario) Start {
	n, m := float64(s.N), float64(s.M)
	average := m / n
	switch {
	case s.Loads != nil:
		phi, low, high := 0.0, m, 0.0
		for _, load := range s.Loads {
			phi += (float64(load) - average) * (float64(load) - average)
			low, high = min(low, float64(load)), max(high, float64(load))
		}
		return Start{phi, high - low}
	case s.Start == sim.One:
		return Start{m * m, m}
	case s.Start == sim.Hole:
		return Start{average * average, average}
	case s.Start == sim.Spike:
		return Start{n, min(m, math.Sqrt(n))}
	case s.Start == sim.Random:
		return Start{m, min(m, 2+6*math.Sqrt(average))}
	}
	return Start{m * average, 2 * average}
}

// ExpectedEnd guesses the step of T3, or that at which the run gets stuck. lambda2
// is needed only for a user's own graph.
func ExpectedEnd(s sim.Scenario, start Start, lambda2 float64) float64 {
	// The share of GraphScale that T3 takes, in the middle of what is observed.
	const observed = 0.35
	n, m, shape, traits := float64(s.N), float64(s.M), guessedShape(s, lambda2), s.Process.Traits()
	degree := float64(shape.MaxDegree)
	switch {
	case traits.AllEdgesAtOnce:
		// The slowest gap shrinks by λ₂/(D+1) a round until it is too small to move
		// a token, and a low pile is spread flat before it reaches far.
		rounds := (degree + 1) / shape.Lambda2 * math.Log1p(start.Delta/(degree+1)) / 2
		return n / 2 * (1 + min(rounds, start.Delta))
	case s.OnCompleteGraph() && traits.InFixedOrder && start.Delta > 1:
		// Far nodes meet only late in a cycle of about n rounds, and it takes about two
		// cycles, unless the start can even out among near nodes.
		rounds := 2 * n
		if s.Loads == nil && (s.Start == sim.Random || s.Start == sim.Hole || s.Start == sim.Spike) {
			rounds = min(rounds, start.Delta+3*m/n)
		}
		return n / 2 * rounds
	case s.OnCompleteGraph():
		// Φ shrinks by a factor e every n steps, and the last outliers take (n ln n)/2 more.
		steps := n * (math.Log1p(start.Phi/n) + 0.55*math.Log(n))
		if traits.MovesOneToken && m > 0 {
			steps += m * (0.5 + math.Log1p(start.Phi*n/(m*m))) // a tall pile shrinks by a factor e in m steps
		}
		return steps
	case start.Delta <= 1:
		return 1
	}
	steps := observed * GraphScale(shape.Edges, shape.Lambda2, int64(s.N), start.Delta)
	if traits.MovesOneToken {
		steps += 3 * m * math.Sqrt(degree/shape.Lambda2) // each token walks across the graph
	}
	return steps
}

// ExpectedWaitForPerfect guesses the steps from T3 to perfect balance, in which
// the last surplus token must meet the last hole.
func ExpectedWaitForPerfect(s sim.Scenario, lambda2 float64) float64 {
	if s.Process.Traits().CanGetStuck {
		return 0
	}
	shape := guessedShape(s, lambda2)
	return float64(s.N)*float64(s.N)/2 + 4*float64(shape.Edges)/shape.Lambda2
}

// guessedShape fills in λ₂. That of a large random regular graph is near D − 2√(D−1).
func guessedShape(s sim.Scenario, lambda2 float64) sim.Shape {
	shape := s.Shape()
	degree := float64(max(shape.MaxDegree, sim.MinDegree))
	shape.Lambda2 = cmp.Or(shape.Lambda2, lambda2, degree-2*math.Sqrt(degree-1))
	return shape
}

// WasmSlowdown is about how many times longer the engine takes in a browser.
const WasmSlowdown = 2.5

// NanosPerStep guesses the time of a step of package sim, natively and on one core.
func NanosPerStep(s sim.Scenario) float64 {
	const nodesInCache = 250_000
	traits := s.Process.Traits()
	nanos := traits.NanosPerStep + traits.NanosPerEdge*float64(s.ListedEdges())/float64(s.N/2)
	if s.N > nodesInCache {
		nanos *= 2
	}
	return nanos
}

// StepsWorth scales down a number of ordinary steps where the rounds go over so
// many edges that as many steps would take far longer.
func StepsWorth(s sim.Scenario, ordinary int64) int64 {
	const slowestOrdinary = 150 // nanoseconds
	return int64(float64(ordinary) * min(1, slowestOrdinary/NanosPerStep(s)))
}

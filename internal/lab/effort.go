package lab

import (
	"math"

	"evenout/sim"
)

// The guesses in this file size batches and drive progress bars. No result depends on them.

// ExpectedT3 guesses T3 from Φ at t = 0: Φ shrinks by a factor e in each sweep
// over the nodes, and the last outliers take about (ln n)/2 sweeps more.
func ExpectedT3(s sim.Scenario, phi float64) float64 {
	n := float64(s.N)
	steps := n * (math.Log1p(phi/n) + 0.55*math.Log(n))
	if m := float64(s.M); s.Process == sim.Local && m > 0 {
		// Tokens move one at a time, and a tall pile shrinks by a factor e in m steps.
		steps += m * (0.5 + math.Log1p(phi*n/(m*m)))
	}
	return steps
}

// ShareOf turns a step into a share of the expected ones. It slows down near
// the end, so that it stays below 1 however late the end comes.
func ShareOf(t int64, expected float64) float64 {
	const linearUpTo = 0.9
	share := float64(t) / expected
	if late := share - linearUpTo; late > 0 {
		return linearUpTo + (1-linearUpTo)*late/(late+1-linearUpTo)
	}
	return share
}

// Rough costs on one core.
var (
	nanosAStep = map[sim.Process]float64{sim.Pairs: 4, sim.Continuous: 30, sim.Matching: 25, sim.Local: 70}
	bytesANode = map[sim.Process]int64{sim.Pairs: 8, sim.Continuous: 16, sim.Matching: 80, sim.Local: 16}
)

// Seconds guesses the time that one trial takes.
func (s Setting) Seconds() float64 {
	const nanosToBegin, nanosABatch, nodesInCache = 1000, 1000, 250_000
	n, average := float64(s.N), float64(s.M)/float64(s.N)
	nanos := nanosAStep[s.Process]
	switch {
	case s.Engine == Counts && s.Start == sim.One: // it passes through the most distinct loads
		nanos = 4 * nanosABatch / math.Sqrt(n)
	case s.Engine == Counts:
		nanos = nanosABatch / math.Sqrt(n)
	case n > nodesInCache:
		nanos *= 2
	}
	phi := n * average * average
	if s.Start == sim.One {
		phi *= n
	}
	return (nanosToBegin + nanos*ExpectedT3(s.Scenario, phi)) / 1e9
}

// Bytes guesses the memory of one trial. That of the counts engine follows the
// distinct loads, of which there are at most √(2m) + 1.
func (s Setting) Bytes() int64 {
	const bytesToBegin, bytesALoad = 1000, 200
	if s.Engine == Counts {
		return bytesToBegin + bytesALoad*min(int64(s.N), int64(math.Sqrt(2*float64(s.M))))
	}
	return bytesToBegin + bytesANode[s.Process]*int64(s.N)
}

// BatchSize is the number of trials that take about the given time, and at least 1.
func (s Setting) BatchSize(seconds float64) int64 { return max(1, int64(seconds/s.Seconds())) }

// FasterByNodes guesses whether the loads spread over so many values that the
// counts engine takes several times as long as the nodes engine would.
func (s Setting) FasterByNodes() bool {
	const fromAverage = 20_000
	spreads := s.Loads == nil && (s.Start == sim.Ramp || s.Start == sim.One || s.Start == sim.Half)
	return s.Engine == Counts && s.N <= sim.MaxNodes && spreads && s.M/int64(s.N) >= fromAverage
}

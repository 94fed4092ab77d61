package lab

import (
	"math"

	"evenout/internal/theory"
	"evenout/sim"
)

// The guesses in this file size batches and drive progress bars. No result depends on them.

// ExpectedSteps guesses the step at which a trial from the given start ends.
func (s Setting) ExpectedSteps(start theory.Start) float64 {
	if s.Steps != nil {
		return float64(max(1, *s.Steps))
	}
	steps := theory.ExpectedEnd(s.Scenario, start, s.Lambda2)
	if s.ToPerfect {
		steps += theory.ExpectedWaitForPerfect(s.Scenario, s.Lambda2)
	}
	return min(steps, float64(s.LastStep()))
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

// Seconds guesses the time that one trial takes on one core.
func (s Setting) Seconds() float64 {
	return s.SecondsFor(s.ExpectedSteps(theory.GuessStart(s.Scenario)))
}

// SecondsFor guesses the time of a trial that takes the given steps.
func (s Setting) SecondsFor(steps float64) float64 {
	const nanosToBegin, nanosToListAnEdge, nanosABatch = 1000, 30, 1000
	nanos := theory.NanosPerStep(s.Scenario)
	if s.Engine == Counts {
		nanos = nanosABatch / math.Sqrt(float64(s.N))
		if s.Start == sim.One { // it passes through the most distinct loads
			nanos *= 4
		}
	}
	if s.TallyGap != 0 {
		const nanosAWatchedStep, nanosAWatchedToken = 150, 250
		nanos += nanosAWatchedStep + nanosAWatchedToken*float64(s.M)/steps
	}
	return (nanosToBegin + nanosToListAnEdge*float64(s.ListedEdges()) + nanos*steps) / 1e9
}

// Bytes guesses the memory of one trial. That of the counts engine follows the
// distinct loads, of which there are at most √(2m) + 1.
func (s Setting) Bytes() int64 {
	const bytesToBegin, bytesALoad, bytesAnEdge = 1000, 200, 32
	if s.Engine == Counts {
		return bytesToBegin + bytesALoad*min(int64(s.N), int64(math.Sqrt(2*float64(s.M))))
	}
	return bytesToBegin + s.Process.Traits().BytesPerNode*int64(s.N) + bytesAnEdge*s.ListedEdges()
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

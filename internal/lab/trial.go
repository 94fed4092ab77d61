package lab

import (
	"math"

	"evenout/internal/theory"
	"evenout/sim"
	"evenout/sim/counts"
)

// Setting is a scenario, but for its seed, with the engine that runs it.
type Setting struct {
	sim.Scenario
	Engine Engine
}

// Trial is the outcome of a setting with one seed.
type Trial struct {
	Seed       uint64
	T1, T2, T3 int64
	Delta      int64
	// Trace is there if the batch asked for it.
	Trace []Reading
}

// Reading is Φ at a step.
type Reading struct{ T, Phi float64 }

// Scale is the trial's n ln n + n ln Δ. With the random start, Δ depends on the seed.
func (s Setting) Scale(t Trial) float64 { return theory.Scale(int64(s.N), float64(t.Delta)) }

// Forever is a step that no run reaches.
const Forever = math.MaxInt64 / 2

// Slice is the number of steps that take the nodes engine some milliseconds at most.
const Slice = 1 << 16

// Run is what both engines tell of their state.
type Run interface {
	T() int64
	Times() sim.Times
	Phi() float64
	Delta() float64
}

// attempt is a trial under way. It goes on until T1, T2 and T3 have all come,
// which is past T3 in the few runs that have T1 last.
type attempt struct {
	Run
	expected float64
	stuck    func() bool
	// advance takes one short slice of steps, not beyond until or the end of its round.
	advance func(until int64)
	trace   []Reading
}

func (s Setting) begin(seed uint64) (*attempt, error) {
	s.Seed = seed
	a := &attempt{stuck: func() bool { return false }}
	if s.Engine == Counts {
		run, err := counts.New(s.Scenario)
		if err != nil {
			return nil, err
		}
		a.Run, a.advance = run, func(until int64) { advanceCounts(run, until) }
	} else {
		run, err := sim.New(s.Scenario)
		if err != nil {
			return nil, err
		}
		a.stuck = func() bool { return run.Stuck() != sim.NotYet }
		a.Run, a.advance = run, func(until int64) {
			run.AdvanceUntil(max(min(until-run.T(), Slice), run.Stride()), sim.AtT1|sim.AtT3)
		}
	}
	a.expected = ExpectedT3(s.Scenario, a.Phi())
	return a, nil
}

func advanceCounts(run *counts.Run, until int64) {
	if run.Times().T3 == sim.NotYet {
		run.Work(until, true)
	} else {
		// Only T1 is left. Half the nodes hold r−1 and half r+1, so it is a few steps away.
		run.Work(run.T()+1, false)
	}
}

// finished reports whether all three times are known. T3 implies T2.
func (a *attempt) finished() bool {
	times := a.Times()
	return times.T1 != sim.NotYet && times.T3 != sim.NotYet || a.stuck()
}

// read adds to the trace and returns the step of the next reading. The gaps
// grow with t, so that even the longest run has only some hundred.
func (a *attempt) read(n int) (next int64) {
	t := a.T()
	a.trace = append(a.trace, Reading{float64(t), a.Phi()})
	return t + max(1, t/32, int64(n)/8)
}

func (a *attempt) trial(seed uint64) Trial {
	times := a.Times()
	return Trial{seed, times.T1, times.T2, times.T3, int64(a.Delta()), a.trace}
}

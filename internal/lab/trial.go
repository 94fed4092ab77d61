package lab

import (
	"cmp"
	"math"

	"evenout/internal/lab/tally"
	"evenout/internal/rule"
	"evenout/internal/runs"
	"evenout/internal/theory"
	"evenout/sim"
)

// Setting is a scenario, but for its seed, with the engine that runs it and the end of its trials.
type Setting struct {
	sim.Scenario
	Engine Engine
	// Average is the average load that was asked for, which M meets to the nearest token.
	Average float64
	// ToPerfect makes a trial go on to perfect balance.
	ToPerfect bool
	// ToDiscrepancy, unless nil, ends a trial once the discrepancy is at most this, in place of T3.
	ToDiscrepancy *int64
	// Steps, unless nil, makes a trial go to this very step, whatever it has reached.
	Steps *int64
	// Program is there for the process ByRule. RuleValue spells it, so that it can pass between workers.
	Program   *rule.Program `json:"-"`
	RuleValue string
	// MaxSteps, unless 0, ends a trial wherever it then is.
	MaxSteps int64
	// TallyGap, unless 0, makes a trial watch every token as well, with a reading every so many steps.
	TallyGap int64
	// Lambda2 is that of a user's own graph.
	Lambda2 float64
}

// Trial is the outcome of a setting with one seed. A time that it did not reach is sim.NotYet.
type Trial struct {
	Seed           uint64
	T1, T2, T3     int64
	Perfect, Stuck int64
	Delta          int64
	// Reached is the time of ToDiscrepancy, and End the state at Steps, if the setting has them.
	Reached *int64
	End     *runs.Sample
	// Sum is the number of tokens at End, which only a rule can make differ from M.
	Sum int64
	// Failed is the step that a rule could not take. The trial then has no times.
	Failed *rule.Failed
	// Trace and Lambda2 are there if the batch asked for them.
	Trace   []Reading
	Lambda2 float64
	// Tally is there if the setting has a TallyGap.
	Tally *tally.Tally
}

// Reading is Φ at a step.
type Reading struct{ T, Phi float64 }

// GraphLambda2 is λ₂ of the trial's graph. That of a random graph depends on the seed.
func (s Setting) GraphLambda2(t Trial) float64 {
	return cmp.Or(s.Shape().Lambda2, s.Lambda2, t.Lambda2)
}

// GraphScale is the trial's (2E/λ₂)·ln(nΔ). With the random start, Δ depends on the seed.
func (s Setting) GraphScale(t Trial) float64 {
	return theory.GraphScale(s.Shape().Edges, s.GraphLambda2(t), int64(s.N), float64(t.Delta))
}

// Scale is the trial's n ln n + n ln Δ on the complete graph, and else its GraphScale.
func (s Setting) Scale(t Trial) float64 {
	if !s.OnCompleteGraph() {
		return s.GraphScale(t)
	}
	return theory.Scale(int64(s.N), float64(t.Delta))
}

// Forever is a step that no run reaches.
const Forever = math.MaxInt64 / 2

// LastStep is the step beyond which no trial goes.
func (s Setting) LastStep() int64 {
	switch {
	case s.Steps != nil:
		return *s.Steps
	case s.Process == sim.ByRule:
		return cmp.Or(s.MaxSteps, RuleSteps(s.N))
	default:
		return cmp.Or(s.MaxSteps, Forever)
	}
}

// Slice is the number of ordinary steps that take the nodes engine some milliseconds at most.
const Slice = 1 << 16

package lab

import (
	"evenout/internal/runs"
	"evenout/internal/spectrum"
	"evenout/internal/theory"
	"evenout/sim"
	"evenout/sim/counts"
)

// Run is what both engines tell of their state.
type Run interface {
	T() int64
	Times() sim.Times
	Phi() float64
	Delta() float64
	Extremes() (low, high float64)
}

// attempt is a trial under way. It goes on until T1, T2 and T3 have all come,
// which is past T3 in the few runs that have T1 last.
type attempt struct {
	Run
	// Either nodes or counts is the run.
	nodes  *sim.Run
	counts *counts.Run

	setting                 *Setting
	stride, slice, lastStep int64
	expected                float64
	trace                   []Reading
}

func (s *Setting) begin(seed uint64) (a *attempt, err error) {
	scenario := s.Scenario
	scenario.Seed = seed
	a = &attempt{setting: s, stride: 1, slice: theory.StepsWorth(s.Scenario, Slice), lastStep: s.LastStep()}
	if s.Engine == Counts {
		a.counts, err = counts.New(scenario)
		if err != nil {
			return nil, err
		}
		a.Run = a.counts
	} else {
		a.nodes, err = sim.New(scenario)
		if err != nil {
			return nil, err
		}
		a.Run, a.stride = a.nodes, a.nodes.Stride()
		if s.ToDiscrepancy != nil {
			a.nodes.AwaitDiscrepancy(*s.ToDiscrepancy)
		}
	}
	a.expected = s.ExpectedSteps(theory.Start{Phi: a.Phi(), Delta: a.Delta()})
	return a, nil
}

// awaited is the next milestone that the trial needs, or 0. T3 implies T2.
func (a *attempt) awaited() sim.Goal {
	switch times := a.Times(); {
	case a.setting.Steps != nil:
		return 0
	case a.setting.ToDiscrepancy != nil && a.nodes.TimeOf(sim.AtDiscrepancy) == sim.NotYet:
		return sim.AtDiscrepancy
	case a.setting.ToDiscrepancy != nil:
		return 0
	case times.T3 == sim.NotYet:
		return sim.AtT3
	case times.T1 == sim.NotYet:
		return sim.AtT1
	case a.setting.ToPerfect && times.Perfect == sim.NotYet:
		return sim.AtPerfect
	}
	return 0
}

// advance takes one short slice of steps, not beyond until or the end of its round.
func (a *attempt) advance(until int64) {
	until = min(until, a.lastStep)
	if a.counts != nil {
		a.counts.Work(until, a.awaited())
		return
	}
	steps := until - a.T()
	if !a.nodes.AtRest() {
		steps = min(steps, a.slice)
	}
	a.nodes.AdvanceUntil(max(steps, a.stride), a.awaited()|sim.AtStuck)
}

func (a *attempt) stuck() int64 {
	if a.nodes == nil {
		return sim.NotYet
	}
	return a.nodes.Stuck()
}

func (a *attempt) failure() *sim.Failure {
	if a.nodes == nil {
		return nil
	}
	return a.nodes.Failure()
}

func (a *attempt) finished() bool {
	hasAll := a.setting.Steps == nil && a.awaited() == 0
	return hasAll || a.failure() != nil || a.stuck() != sim.NotYet || a.lastStep-a.T() < a.stride
}

// read adds to the trace and returns the step of the next reading. The gaps
// grow with t, so that even the longest run has only some hundred.
func (a *attempt) read(n int) (next int64) {
	t := a.T()
	a.trace = append(a.trace, Reading{float64(t), a.Phi()})
	return t + max(1, t/32, int64(n)/8)
}

func (a *attempt) trial(seed uint64, withLambda2 bool) Trial {
	times := a.Times()
	trial := Trial{
		Seed: seed, T1: times.T1, T2: times.T2, T3: times.T3, Perfect: times.Perfect,
		Stuck: a.stuck(), Delta: int64(a.Delta()), Trace: a.trace,
	}
	if a.failure() != nil {
		trial.T1, trial.T2, trial.T3, trial.Perfect = sim.NotYet, sim.NotYet, sim.NotYet, sim.NotYet
		trial.Failed = a.setting.Program.Explain(a.failure())
	}
	if a.setting.ToDiscrepancy != nil && trial.Failed == nil {
		trial.Reached = runs.Reached(a.nodes.TimeOf(sim.AtDiscrepancy))
	}
	if a.setting.Steps != nil && trial.Failed == nil {
		end := runs.SampleOf(a)
		trial.End, trial.Sum = &end, a.setting.M
		if a.setting.Process.Traits().SumMayChange {
			trial.Sum = a.nodes.Sum()
		}
	}
	if withLambda2 {
		trial.Lambda2 = spectrum.Lambda2(a.nodes.Graph())
	}
	return trial
}

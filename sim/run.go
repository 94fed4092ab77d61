package sim

import (
	"fmt"

	"evenout/sim/internal/balance"
)

// Run is a scenario at some step t. Slices that it returns must not be changed,
// and are valid until it goes on.
type Run struct {
	scenario   Scenario
	thresholds balance.Thresholds
	graph      *Graph
	row        *processRow
	process    process
	piles      []*pile
	t, stride  int64
	times      Times
	stuck      int64
	// pending holds the goals that have a time and have not come yet.
	pending Goal
	last    Report
	// unreported tells that last still lacks the exchanges of a lateReporter.
	unreported  bool
	delta       float64
	discrepancy discrepancyGoal
	failure     *Failure
}

// New returns the run at t = 0, with token identities in each given mode.
func New(scenario Scenario, modes ...Mode) (*Run, error) {
	scenario, err := scenario.completed()
	if err == nil {
		err = scenario.checkModes(modes)
	}
	if err != nil {
		return nil, err
	}
	loads := scenario.StartLoads()
	r := &Run{
		scenario:   scenario,
		thresholds: balance.NewThresholds(int64(scenario.N), scenario.M, scenario.C),
		graph:      scenario.builtGraph(),
		row:        scenario.Process.row(),
		stride:     1,
	}
	if r.row.traits.InRounds {
		r.stride = int64(scenario.N / 2)
	}
	for _, mode := range modes {
		r.piles = append(r.piles, newPile(mode, loads, r.thresholds.Rounded, scenario))
	}
	r.process = r.row.start(setup{loads, r.thresholds, r.graph, scenario.C, scenario.Seed, scenario.Rule})
	r.delta = r.Discrepancy()
	goals := milestones
	if r.row.traits.CanGetStuck {
		goals |= AtStuck
	}
	r.awaitAll(goals)
	return r, nil
}

// Step takes one step, or one round, and reports it.
func (r *Run) Step() Report {
	r.AdvanceUntil(r.stride, 0)
	return r.Last()
}

// Advance takes the given number of steps, or as many whole rounds as fit in it.
// For a run at rest, any number of steps takes the time of one.
func (r *Run) Advance(steps int64) { r.AdvanceUntil(steps, 0) }

// AdvanceUntil is Advance that stops right after a step which brings about one
// of the goals, and reports whether it did. Milestones already passed stop nothing.
// Both stop before a step that cannot be taken; see [Run.Failure].
func (r *Run) AdvanceUntil(steps int64, goal Goal) bool {
	if p, ok := r.process.(*ruled); ok {
		return r.advanceByRule(p, steps, goal)
	}
	stride, turner := r.stride, r.process.(turner)
	fast, canFastForward := r.process.(fastForwarder)
	canFastForward = canFastForward && goal&AtTouch == 0
	_, reportsLate := r.process.(lateReporter)
	for ; steps >= stride; steps -= stride {
		// The last turn is always taken for itself, so that it has a report.
		var passed int64
		switch {
		case steps < 2*stride:
		case r.AtRest() && (goal&AtTouch == 0 || r.stuck != NotYet):
			passed = (steps/stride - 1) * stride
		case canFastForward:
			for narrow := fast.narrower(); narrow != nil; narrow = fast.narrower() {
				r.process, fast, turner = narrow, narrow, narrow
			}
			limit := steps - 1
			if r.discrepancy.awaited {
				limit = r.discrepancy.quietSteps(fast.draws(), r.t, limit)
			}
			passed = fast.fastForward(r.t, limit, r.pending)
			for _, p := range r.piles {
				p.catchUp(fast.draws(), r.t, passed, r.Phase())
			}
		}
		r.t, steps = r.t+passed, steps-passed
		r.last.Exchanges, r.unreported = turner.turn(r.t, r.last.Exchanges[:0]), reportsLate
		if r.finishTurn(goal, steps < 2*stride) {
			return true
		}
	}
	return false
}

// Balance takes the next step with the pair (u, v) in place of the random one.
// Later steps keep their own pairs. It needs the trait TakesPicks, and an edge
// between the two nodes. If a rule cannot take the step, the error is a [*Failure].
func (r *Run) Balance(u, v int) (Report, error) {
	if _, ok := r.process.(pairwise); !ok {
		return Report{}, fmt.Errorf("sim: process %q has no pair to choose", r.scenario.Process)
	}
	if n := r.scenario.N; u == v || min(u, v) < 0 || max(u, v) >= n {
		return Report{}, fmt.Errorf("sim: (%d, %d) is not a pair of distinct nodes in 0…%d", u, v, n-1)
	}
	if !r.graph.Adjacent(u, v) {
		return Report{}, fmt.Errorf("sim: no edge joins nodes %d and %d", u, v)
	}
	if p, ok := r.process.(*ruled); ok {
		return r.balanceByRule(p, u, v)
	}
	r.last.Exchanges = append(r.last.Exchanges[:0], r.process.(sharer).balance(u, v))
	r.finishTurn(0, true)
	return r.last, nil
}

// finishTurn brings time, milestones and tokens in line with the loads.
// Token moves are written down only for a turn that the caller will see.
func (r *Run) finishTurn(goal Goal, final bool) (reached bool) {
	began := r.t
	r.last.Phase = r.Phase()
	r.t += r.stride
	if r.pending != 0 {
		reached = r.settle()&goal != 0
	}
	if r.discrepancy.awaited && r.settleDiscrepancy() {
		reached = reached || goal&AtDiscrepancy != 0
	}
	reached = reached || goal&AtTouch != 0 && r.touchesFollowed()
	for _, p := range r.piles {
		p.log.reset(final || reached)
		r.row.moveTokens(p, r.Last(), began, r.t)
	}
	return reached
}

// PairAt returns the random pair that leads from t to t+1, whatever the run's
// own t. ok is false without the trait TakesPicks.
func (r *Run) PairAt(t int64) (u, v int, ok bool) {
	chooser, ok := r.process.(pairwise)
	if ok {
		u, v = chooser.pairAt(t)
	}
	return u, v, ok
}

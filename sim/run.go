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
	process    process
	piles      []*pile
	t          int64
	times      Times
	pending    Goal
	last       Report
	delta      float64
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
		times:      Times{NotYet, NotYet, NotYet, NotYet},
		pending:    milestones,
	}
	for _, mode := range modes {
		r.piles = append(r.piles, newPile(mode, loads, r.thresholds.Rounded, scenario))
	}
	r.process = processes[scenario.Process](setup{loads, r.thresholds, scenario.C, scenario.Seed})
	r.delta = r.Discrepancy()
	r.settle()
	return r, nil
}

// Step takes one step, or one round of Matching, and reports it.
func (r *Run) Step() Report {
	r.AdvanceUntil(r.Stride(), 0)
	return r.last
}

// Advance takes the given number of steps; for Matching, as many whole rounds
// as fit in it.
func (r *Run) Advance(steps int64) { r.AdvanceUntil(steps, 0) }

// AdvanceUntil is Advance that stops right after a step which brings about one
// of the goals, and reports whether it did. Milestones already passed stop nothing.
func (r *Run) AdvanceUntil(steps int64, goal Goal) bool {
	stride := r.Stride()
	fast, canFastForward := r.process.(fastForwarder)
	canFastForward = canFastForward && goal&AtTouch == 0
	for ; steps >= stride; steps -= stride {
		if canFastForward && steps > 1 {
			taken := fast.fastForward(r.t, steps-1, r.pending)
			for _, p := range r.piles {
				p.replay(fast.draws(), r.t, taken, r.Phase())
			}
			r.t += taken
			steps -= taken
		}
		r.last.Exchanges = r.process.turn(r.t, r.last.Exchanges[:0])
		if r.finishTurn(stride, goal, steps < 2*stride) {
			return true
		}
	}
	return false
}

// Balance takes the next step with the pair (u, v) in place of the random one.
// Later steps keep their own pairs. It works for Pairs and Continuous.
func (r *Run) Balance(u, v int) (Report, error) {
	chooser, ok := r.process.(pairwise)
	if !ok {
		return Report{}, fmt.Errorf("sim: process %q has no pair to choose", r.scenario.Process)
	}
	if n := r.scenario.N; u == v || min(u, v) < 0 || max(u, v) >= n {
		return Report{}, fmt.Errorf("sim: (%d, %d) is not a pair of distinct nodes in 0…%d", u, v, n-1)
	}
	r.last.Exchanges = append(r.last.Exchanges[:0], chooser.balance(u, v))
	r.finishTurn(1, 0, true)
	return r.last, nil
}

// finishTurn brings time, milestones and tokens in line with the loads.
// Token moves are written down only for a turn that the caller will see.
func (r *Run) finishTurn(stride int64, goal Goal, final bool) (reached bool) {
	began := r.t
	r.last.Phase = r.Phase()
	r.t += stride
	if r.pending != 0 {
		reached = r.settle()&goal != 0
	}
	reached = reached || goal&AtTouch != 0 && r.touchesFollowed()
	for _, p := range r.piles {
		p.turn(r.last, began, r.t, final || reached)
	}
	return reached
}

// PairAt returns the random pair that leads from t to t+1, whatever the run's
// own t. ok is false for Matching and Local.
func (r *Run) PairAt(t int64) (u, v int, ok bool) {
	chooser, ok := r.process.(pairwise)
	if ok {
		u, v = chooser.pairAt(t)
	}
	return u, v, ok
}

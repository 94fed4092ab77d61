package counts

import (
	"evenout/internal/balance"
	"evenout/internal/random"
	"evenout/sim"
)

// workBudget is the cost after which Work returns, in the units of batchBudget.
const workBudget = 500_000

// Run is the state of a scenario after some steps.
type Run struct {
	yard    balance.Yardstick
	batcher batcher
	// ahead holds the steps that the batcher has taken and the run has not,
	// with the next ones last.
	ahead []span
	t     int64
	tally tally
	times sim.Times
	delta float64
}

// New returns the run of a scenario at t = 0. The process must be the default
// one, and n may be up to [MaxNodes].
func New(s sim.Scenario) (*Run, error) {
	s, err := completed(s)
	if err != nil {
		return nil, err
	}
	return newRun(s, tuningFor(int64(s.N))), nil
}

func newRun(s sim.Scenario, t tuning) *Run {
	r := &Run{
		yard:    balance.NewYardstick(int64(s.N), s.M, s.C),
		batcher: newBatcher(random.NewStream(s.Seed, random.ForCounts).At(0), t),
	}
	for load, count := range startLoads(s, &r.batcher.source) {
		r.batcher.urn.add(load, count)
		r.tally.add(&r.yard, load, count)
	}
	r.times = r.tally.stamped(&r.yard, sim.Times{T1: sim.NotYet, T2: sim.NotYet, T3: sim.NotYet, Perfect: sim.NotYet}, 0)
	low, high := r.Extremes()
	r.delta = high - low
	return r
}

// Work goes towards step until, or T3 if stopAtT3 is set and that comes first.
// It returns after a few milliseconds at most, and reports whether the run is
// there, or was already past it. Call it until it is.
func (r *Run) Work(until int64, stopAtT3 bool) (finished bool) {
	for spent := int64(0); r.t < until && (!stopAtT3 || r.times.T3 == sim.NotYet); {
		if spent >= workBudget {
			return false
		}
		if len(r.ahead) == 0 {
			batch, cost := r.batcher.next()
			r.ahead, spent = append(r.ahead, batch), spent+cost
			if r.pass(until) {
				continue
			}
		}
		if spent < workBudget {
			spent += r.passOrSplit(until)
		}
	}
	return true
}

// pass takes the next span whole, unless until or a milestone could lie inside it.
func (r *Run) pass(until int64) (passed bool) {
	next := &r.ahead[len(r.ahead)-1]
	end := r.t + next.length
	if end > until {
		return false
	}
	tally := r.tally.after(&r.yard, next)
	times := tally.stamped(&r.yard, r.times, end)
	if times != r.times && next.length > 1 {
		return false
	}
	r.t, r.tally, r.times, r.ahead = end, tally, times, r.ahead[:len(r.ahead)-1]
	return true
}

func (r *Run) passOrSplit(until int64) (cost int64) {
	last := len(r.ahead) - 1
	cost = drawCost * r.ahead[last].size()
	if !r.pass(until) {
		early, late := r.ahead[last].split()
		r.ahead = append(r.ahead[:last], late, early)
	}
	return cost
}

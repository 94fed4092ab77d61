package counts

import (
	"evenout/sim"
	"evenout/sim/internal/balance"
	"evenout/sim/internal/random"
)

// workBudget is the cost after which Work returns, in the units of batchBudget.
const workBudget = 500_000

// Run is the state of a scenario after some steps.
type Run struct {
	thresholds balance.Thresholds
	batcher    batcher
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
	r := &Run{thresholds: balance.NewThresholds(int64(s.N), s.M, s.C)}
	r.batcher = newBatcher(&r.thresholds, random.NewStream(s.Seed, random.ForCounts).At(0), t)
	for load, count := range startLoads(s, &r.batcher.source) {
		r.batcher.urn.add(load, count)
	}
	r.tally = r.batcher.urn.tally()
	r.times = r.tally.stamped(&r.thresholds,
		sim.Times{T1: sim.NotYet, T2: sim.NotYet, T3: sim.NotYet, Perfect: sim.NotYet}, 0)
	low, high := r.Extremes()
	r.delta = high - low
	return r
}

// Work goes towards step until, or the first of the goals if that comes sooner.
// It returns after a few milliseconds at most, and reports whether the run is
// there, or was already past it. Call it until it is.
func (r *Run) Work(until int64, goals sim.Goal) (finished bool) {
	for spent := int64(0); r.t < until && !r.times.Reached(goals); {
		if r.tally.squares.Below(1) { // all loads are equal, and stay so
			r.t = until
			break
		}
		if spent >= workBudget {
			return false
		}
		spent += r.advance(until)
	}
	return true
}

// advance draws a batch if none is ahead. Otherwise it takes the next span
// whole, or splits it if until or a milestone could lie inside.
func (r *Run) advance(until int64) (cost int64) {
	last := len(r.ahead) - 1
	if last < 0 {
		batch, cost := r.batcher.next()
		r.ahead = append(r.ahead, batch)
		return cost
	}
	next := &r.ahead[last]
	end := r.t + next.length
	times := next.closing.stamped(&r.thresholds, r.times, end)
	if next.length == 1 || end <= until && times == r.times {
		r.t, r.tally, r.times, r.ahead = end, next.closing, times, r.ahead[:last]
		return 0
	}
	cost = drawCost * next.size()
	early, late := next.split(&r.thresholds, r.tally)
	r.ahead = append(r.ahead[:last], late, early)
	return cost
}

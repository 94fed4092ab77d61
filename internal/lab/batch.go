package lab

import (
	"evenout/internal/lab/tally"
	"evenout/sim"
)

// Batch is the trials of one setting with Count seeds from Seed on. Handing out
// trials in batches keeps the cost of coordination low when they are tiny.
type Batch struct {
	Setting Setting
	Seed    uint64
	Count   int64
	// Traced asks for Φ along the way.
	Traced bool
	// WithLambda2 asks for λ₂ of each trial's own random graph.
	WithLambda2 bool

	attempt *attempt
	pause   int64
}

// Work takes one short slice of steps. It returns the trial that this finished,
// if any, and takes it off the batch. Call it while Count is above 0.
func (b *Batch) Work() (trial Trial, finished bool, err error) {
	if s := &b.Setting; s.Graph == nil && !s.OnCompleteGraph() &&
		s.Family != sim.Regular { // the same graph serves all seeds
		s.Graph, err = s.BuildGraph()
		if err != nil {
			return Trial{}, false, err
		}
	}
	if b.attempt == nil {
		err = b.Setting.compileRule()
		if err != nil {
			return Trial{}, false, err
		}
		b.attempt, err = b.Setting.begin(b.Seed)
		if err != nil {
			return Trial{}, false, err
		}
		b.pause = Forever
		if b.Traced {
			b.pause = b.attempt.read(b.Setting.N)
		}
	}
	a := b.attempt
	if !a.finished() {
		a.advance(b.pause)
		if b.Traced && (a.T() >= b.pause || a.finished()) {
			b.pause = a.read(b.Setting.N)
		}
	}
	if !a.finished() {
		return Trial{}, false, nil
	}
	trial = a.trial(b.Seed, b.WithLambda2)
	if gap := b.Setting.TallyGap; gap != 0 {
		// This needs no slices: within the limit on identities, it takes a tenth of a second or less.
		trial.Tally, err = tally.Watch(a.nodes.Scenario(), gap)
	}
	b.Seed, b.Count, b.attempt = b.Seed+1, b.Count-1, nil
	return trial, err == nil, err
}

// Share guesses how much of the trial under way is done.
func (b *Batch) Share() float64 {
	if b.attempt == nil {
		return 0
	}
	return ShareOf(b.attempt.T(), b.attempt.expected)
}

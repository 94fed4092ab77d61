package sim

import (
	"errors"
	"fmt"

	"evenout/sim/internal/random"
)

// MaxMeeting is the most nodes that meet in one step of a [Rule].
const MaxMeeting = 4

// Rule is a step of the user's own, for the process [ByRule].
//
// The first two nodes that meet are the pair that [Pairs] draws in that step.
// Each further one is uniform among the other nodes; on a graph, among the first
// node's other neighbours. If there is none, the step changes nothing.
//
// The sum of the loads may change. The average, r, Φ and the bands are then those
// of the moment.
type Rule struct {
	// Nodes is how many nodes meet, 1…MaxMeeting.
	Nodes int
	// Meet replaces the meeting's loads by the new ones. An error ends the run before
	// this step. Runs replay and share a rule, so Meet must depend on the meeting alone.
	Meet func(*Meeting) error
	// LoadsOnly promises that Meet reads nothing of the meeting but Loads, and draws nothing.
	// A run may then reuse a result in place of a call, which is faster.
	LoadsOnly bool
}

// Meeting is what a [Rule] gets in one step. Only Loads and Scratch may be changed.
type Meeting struct {
	// Loads and Nodes have an entry for each node that meets.
	Loads [MaxMeeting]int64
	Nodes [MaxMeeting]int
	// N is the number of all nodes, Sum that of all tokens, and T that of the steps taken.
	N      int
	Sum, T int64
	// Scratch lets a rule keep working memory from step to step. It is nil in a new or resumed run.
	Scratch any

	stream random.Stream
	source random.Source
	// sourceStep is the step that source belongs to, counted from 1.
	sourceStep int64
}

// Rounded returns r: the average to the nearest integer, halves up.
func (m *Meeting) Rounded() int64 { return (2*m.Sum + int64(m.N)) / (2 * int64(m.N)) }

// Float draws a uniform number strictly between 0 and 1. Draws depend on the seed and the step alone.
func (m *Meeting) Float() float64 { return m.draws().Float() }

// Between draws a uniform whole number in low…high, which must not be empty.
func (m *Meeting) Between(low, high int64) int64 {
	count := uint64(high-low) + 1
	if count == 0 { // all 2⁶⁴ numbers
		return int64(m.draws().Uint64())
	}
	return low + int64(m.draws().Below(count))
}

func (m *Meeting) draws() *random.Source {
	if m.sourceStep != m.T+1 {
		m.source, m.sourceStep = m.stream.At(m.T), m.T+1
	}
	return &m.source
}

// The causes of a [Failure], besides a rule's own errors.
var (
	ErrNegativeLoad  = errors.New("a load would be negative")
	ErrTooManyTokens = errors.New("there would be more than 10¹² tokens")
)

// Failure is a step of a [Rule] that cannot be taken. The run stays before it.
type Failure struct {
	// Meeting is as the rule got it. Calling the rule on a copy repeats the step, with its draws.
	Meeting Meeting
	Err     error
}

func (f *Failure) Error() string {
	return fmt.Sprintf("sim: step %d cannot be taken: %v", f.Meeting.T+1, f.Err)
}

func (f *Failure) Unwrap() error { return f.Err }

// Failure returns the step that the run has just tried and could not take, or nil.
// Another try fails alike, unless it has another pair; see [Run.Balance].
func (r *Run) Failure() *Failure { return r.failure }

// advanceByRule is AdvanceUntil for the process ByRule.
func (r *Run) advanceByRule(p *ruled, steps int64, goal Goal) (reached bool) {
	for steps > 0 && !reached {
		limit := steps
		if len(r.piles) > 0 {
			limit = 1 // tokens follow the report of every step
		}
		var taken int64
		taken, r.failure = p.take(r.t, limit, p.watchFor(r.pending, &r.discrepancy))
		if taken > 0 {
			r.t, steps = r.t+taken-1, steps-taken
			reached = r.finishMeeting(p, goal, steps == 0)
		}
		if r.failure != nil {
			break
		}
	}
	return reached
}

// balanceByRule is Balance for the process ByRule.
func (r *Run) balanceByRule(p *ruled, u, v int) (Report, error) {
	r.failure = p.meet(r.t, u, v)
	if r.failure != nil {
		return Report{}, r.failure
	}
	p.widenBounds()
	r.finishMeeting(p, 0, true)
	return r.last, nil
}

// finishMeeting reports the latest step of a rule, and follows its sum.
func (r *Run) finishMeeting(p *ruled, goal Goal, final bool) (reached bool) {
	p.report(&r.last)
	for _, pile := range r.piles {
		pile.setBand(r.thresholds.Rounded, r.scenario.C) // a shuffle comes before the sum changes
	}
	grown := p.sum - r.thresholds.M
	if grown != 0 {
		p.followSum()
		r.thresholds = p.thresholds
	}
	if len(r.piles) > 0 && grown > 0 {
		r.makeRoomForTokens(grown)
	}
	return r.finishTurn(goal, final)
}

// makeRoomForTokens prepares the piles for new tokens, or drops them if the numbers run out.
func (r *Run) makeRoomForTokens(count int64) {
	if r.Numbered()+count > MaxIdentities {
		r.piles = nil
	}
	for _, pile := range r.piles {
		pile.stacks.reserve(int(r.thresholds.M))
	}
}

package sim

// Goal is a set of events at which [Run.AdvanceUntil] stops.
type Goal uint8

// The goals. They combine with |.
const (
	AtT1          Goal = 1 << iota // Φ falls below n
	AtT2                           // every load comes within 2c of the average
	AtT3                           // every load comes within 1 of the rounded average
	AtPerfect                      // the discrepancy falls to 1 or less
	AtTouch                        // a step involves the node of the followed token
	AtStuck                        // the run gets stuck; see [Run.Stuck]
	AtDiscrepancy                  // the discrepancy falls to what [Run.AwaitDiscrepancy] was given

	milestones = AtT1 | AtT2 | AtT3 | AtPerfect
)

// NotYet stands for a time that the run has not reached.
const NotYet = -1

// Times holds the first step at which each milestone was true, or NotYet.
// T1 can come before or after T2 and T3.
type Times struct{ T1, T2, T3, Perfect int64 }

// Reached reports whether any of the milestones among the goals has come.
func (t Times) Reached(goals Goal) bool {
	return goals&AtT1 != 0 && t.T1 != NotYet || goals&AtT2 != 0 && t.T2 != NotYet ||
		goals&AtT3 != 0 && t.T3 != NotYet || goals&AtPerfect != 0 && t.Perfect != NotYet
}

// TimeOf returns the first step at which one goal held, or NotYet. AtTouch has no time.
func (r *Run) TimeOf(goal Goal) int64 {
	switch goal {
	case AtT1:
		return r.times.T1
	case AtT2:
		return r.times.T2
	case AtT3:
		return r.times.T3
	case AtPerfect:
		return r.times.Perfect
	case AtStuck:
		return r.stuck
	case AtDiscrepancy:
		return r.discrepancy.time
	default:
		return NotYet
	}
}

// Phase is the part of the paper's proof that covers a state.
type Phase int

// Done follows the phases 1, 2 and 3.
const Done Phase = 4

// Phase is Done from T3 on; otherwise 1 before T1, 2 before T2, and else 3.
func (t Times) Phase() Phase {
	switch {
	case t.T3 != NotYet:
		return Done
	case t.T1 == NotYet:
		return 1
	case t.T2 == NotYet:
		return 2
	default:
		return 3
	}
}

// awaitAll starts the wait for the given goals, and notes those that hold already.
func (r *Run) awaitAll(goals Goal) {
	r.times, r.stuck, r.pending = Times{NotYet, NotYet, NotYet, NotYet}, NotYet, goals
	r.discrepancy = discrepancyGoal{time: NotYet}
	r.settle()
}

// settle records the goals that have just become true and returns them. It asks
// about a narrow band only once all loads are in the wider ones, so that one
// outlier rules out all milestones that are still to come.
func (r *Run) settle() Goal {
	before := r.pending
	r.check(AtT1, &r.times.T1)
	if r.check(AtT2, &r.times.T2) {
		r.check(AtT3, &r.times.T3)
	}
	if r.pending&AtT1 == 0 {
		r.check(AtPerfect, &r.times.Perfect)
	}
	r.check(AtStuck, &r.stuck)
	return before &^ r.pending
}

func (r *Run) check(milestone Goal, time *int64) (reached bool) {
	if r.pending&milestone != 0 && r.process.holds(milestone) {
		r.pending &^= milestone
		*time = r.t
	}
	return r.pending&milestone == 0
}

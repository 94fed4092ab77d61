package sim

// Scenario returns the run's scenario, with N, M and the defaults of Start, C
// and Process filled in.
func (r *Run) Scenario() Scenario { return r.scenario }

// T returns the number of steps taken.
func (r *Run) T() int64 { return r.t }

// Stride returns the steps that one [Run.Step] counts as: ⌊n/2⌋ for a round, else 1.
func (r *Run) Stride() int64 { return r.stride }

// Last returns the report of the latest step.
func (r *Run) Last() Report {
	if r.unreported {
		r.last.Exchanges, r.unreported = r.process.(lateReporter).latestExchanges(r.last.Exchanges[:0]), false
	}
	return r.last
}

// Graph returns the run's graph, or nil for the complete graph.
func (r *Run) Graph() *Graph { return r.graph }

// Stuck returns the step from which no token can move any more, or NotYet. Only
// a process with the trait CanGetStuck has one.
func (r *Run) Stuck() int64 { return r.stuck }

// AtRest reports whether the loads can no longer change: the run is stuck or has
// failed, or all loads are equal in a process without the trait MayLeaveLevel.
func (r *Run) AtRest() bool {
	return r.stuck != NotYet || r.failure != nil || r.pending == 0 && !r.row.traits.MayLeaveLevel && r.process.allEqual()
}

// Sum returns the present number of tokens. It is the scenario's M without the trait SumMayChange.
func (r *Run) Sum() int64 { return r.thresholds.M }

// Numbered returns how many tokens have had a number so far; new ones are numbered on from
// there. It is 0 without modes. A run drops its modes when the numbers pass MaxIdentities.
func (r *Run) Numbered() int64 {
	if len(r.piles) == 0 {
		return 0
	}
	return int64(r.piles[0].log.tokens)
}

// HasIdentities reports whether the run was given modes, and still has them.
func (r *Run) HasIdentities() bool { return len(r.piles) > 0 }

// Times returns the milestones reached so far.
func (r *Run) Times() Times { return r.times }

// Phase returns the phase of the present state.
func (r *Run) Phase() Phase { return r.times.Phase() }

// Phi returns the potential Φ: the sum of squared distances from the average.
func (r *Run) Phi() float64 { return r.process.phi() }

// Average returns m/n.
func (r *Run) Average() float64 { return r.thresholds.Average() }

// Rounded returns r: the average to the nearest integer, halves up.
func (r *Run) Rounded() int64 { return r.thresholds.Rounded }

// Load returns the load of a node: an exact whole number, except in Continuous.
func (r *Run) Load(node int) float64 { return r.process.load(node) }

// Loads returns a copy of all loads.
func (r *Run) Loads() []float64 {
	loads := make([]float64, r.scenario.N)
	for node := range loads {
		loads[node] = r.process.load(node)
	}
	return loads
}

// Extremes returns the least and the greatest load, in amortized constant time.
func (r *Run) Extremes() (low, high float64) { return r.process.extremes() }

// ExtremesOf returns the least and the greatest load of the nodes from ≤ i < to.
func (r *Run) ExtremesOf(from, to int) (low, high float64) { return r.process.span(from, to) }

// Discrepancy returns the greatest load minus the least.
func (r *Run) Discrepancy() float64 {
	low, high := r.Extremes()
	return high - low
}

// Delta returns Δ, the discrepancy at t = 0.
func (r *Run) Delta() float64 { return r.delta }

// Tokens returns the tokens of a node, bottom first. They are numbered at t = 0,
// node by node and bottom up. It is nil for a mode that the run was not given.
func (r *Run) Tokens(mode Mode, node int) []int32 {
	if p := r.pile(mode); p != nil {
		return p.stacks.of(node)
	}
	return nil
}

// Moves returns the tokens that the latest step shuffled or displaced in a mode.
func (r *Run) Moves(mode Mode) []Move {
	if p := r.pile(mode); p != nil {
		return p.log.moves
	}
	return nil
}

func (r *Run) pile(mode Mode) *pile {
	for _, p := range r.piles {
		if p.mode == mode {
			return p
		}
	}
	return nil
}

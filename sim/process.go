package sim

import "evenout/sim/internal/balance"

// Process names the way in which loads change.
type Process string

// The processes.
const (
	// Pairs is the paper's process: one random pair a step.
	Pairs Process = "pairs"
	// Continuous takes the same pairs and splits their load exactly in half.
	Continuous Process = "continuous"
	// Matching balances all pairs of a random matching in one round.
	Matching Process = "matching"
	// Local wakes one token, which moves to a random node if that has less load.
	Local Process = "local"
	// Circuit is dimension exchange: the edges are coloured so that each colour
	// is a matching, and the rounds balance the colours in turn.
	Circuit Process = "circuit"
	// Diffusion sends ⌊(ℓi−ℓj)/(D+1)⌋ down every edge in one round, where D is the
	// greatest degree.
	Diffusion Process = "diffusion"
	// ByRule takes the pairs of Pairs, and leaves the new loads to the scenario's [Rule].
	ByRule Process = "rule"
)

// Traits is what other code may ask about a process, in place of its name.
type Traits struct {
	// InTheorem marks the paper's own process. Only it has a [Run.Mirror].
	InTheorem bool
	// HasTokens tells that loads are whole tokens, which a run can tell apart.
	HasTokens bool
	// HasModes tells that pairs share their tokens evenly, so that a mode decides which move.
	HasModes bool
	// TakesPicks tells that a step is one random pair, which [Run.Balance] can replace.
	TakesPicks bool
	// InRounds tells that [Run.Step] is a round, which counts as ⌊n/2⌋ steps.
	InRounds bool
	// InFixedOrder tells that the pairs of a round are not random, but come round again and again.
	InFixedOrder bool
	// MovesOneToken tells that a step is the move of a single token.
	MovesOneToken bool
	// AllEdgesAtOnce tells that a round uses every edge, so that a node can be in
	// many of its exchanges. Even the complete graph is then kept as a list of edges.
	AllEdgesAtOnce bool
	// CanGetStuck tells that a run may end short of T3; see [Run.Stuck].
	CanGetStuck bool
	// HasUnrounded tells that a run has a [Run.Unrounded].
	HasUnrounded bool
	// SumMayChange tells that tokens may appear and leave; see [Run.Sum].
	SumMayChange bool
	// MaySpread tells that Φ and the greatest load may rise, and the least load fall.
	MaySpread bool
	// MayLeaveLevel tells that a run is not over when all loads are equal.
	MayLeaveLevel bool
	// MayFail tells that a run may end before a step that cannot be taken; see [Run.Failure].
	MayFail bool

	// The rough cost on one core. A round also pays NanosPerEdge for each listed edge.
	NanosPerStep, NanosPerEdge float64
	BytesPerNode               int64
}

// processRow is all that the rest of the package knows of a process.
type processRow struct {
	name  Process
	start func(setup) process
	// moveTokens makes a pile follow the report of the turn from step began to step ended.
	moveTokens func(p *pile, report Report, began, ended int64)
	traits     Traits
}

var processTable = []processRow{
	{Pairs, newPairs, (*pile).sharePairs, Traits{
		InTheorem: true, HasTokens: true, HasModes: true, TakesPicks: true,
		HasUnrounded: true, NanosPerStep: 4, BytesPerNode: 8,
	}},
	{Continuous, newContinuous, nil, Traits{
		TakesPicks: true, NanosPerStep: 30, BytesPerNode: 16,
	}},
	{Matching, newMatching, (*pile).sharePairs, Traits{
		HasTokens: true, HasModes: true, InRounds: true, NanosPerStep: 25, NanosPerEdge: 8, BytesPerNode: 80,
	}},
	{Local, newLocal, (*pile).moveWokenToken, Traits{
		HasTokens: true, MovesOneToken: true, NanosPerStep: 70, BytesPerNode: 16,
	}},
	{Circuit, newCircuit, (*pile).sharePairs, Traits{
		HasTokens: true, HasModes: true, InRounds: true, InFixedOrder: true, HasUnrounded: true,
		NanosPerStep: 15, BytesPerNode: 80,
	}},
	{Diffusion, newDiffusion, (*pile).sendAtOnce, Traits{
		HasTokens: true, InRounds: true, AllEdgesAtOnce: true, CanGetStuck: true,
		HasUnrounded: true, NanosPerEdge: 2, BytesPerNode: 16,
	}},
	{ByRule, newRuled, (*pile).followMeeting, Traits{
		HasTokens: true, HasModes: true, TakesPicks: true,
		SumMayChange: true, MaySpread: true, MayLeaveLevel: true, MayFail: true, NanosPerStep: 40, BytesPerNode: 8,
	}},
}

// Processes lists every process that its name alone defines, the default first. That leaves out ByRule.
func Processes() []Process {
	var names []Process
	for _, row := range processTable {
		if row.name != ByRule {
			names = append(names, row.name)
		}
	}
	return names
}

// Traits returns the traits of a process. An unknown one has none.
func (p Process) Traits() Traits {
	if row := p.row(); row != nil {
		return row.traits
	}
	return Traits{}
}

func (p Process) row() *processRow {
	for i := range processTable {
		if processTable[i].name == p {
			return &processTable[i]
		}
	}
	return nil
}

// setup is what a process starts from. It may keep or overwrite the loads.
type setup struct {
	loads      []int64
	thresholds balance.Thresholds
	// graph is nil for the complete graph.
	graph *Graph
	c     int
	seed  uint64
	rule  *Rule
}

// process is the loads of a run. It gets all methods but the first by embedding
// wholeLoads or realLoads, unless it has the trait SumMayChange or MaySpread:
// their statistics rely on neither happening.
type process interface {
	clone() process

	// holds reports whether the condition of one milestone is true now.
	holds(milestone Goal) bool
	// allEqual reports whether all loads are the same. It is asked only in perfect balance.
	allEqual() bool
	phi() float64
	load(node int) float64
	// extremes is the least and greatest load of all nodes; span, of some.
	extremes() (low, high float64)
	span(from, to int) (low, high float64)
}

// turner is a process without the trait MayFail.
type turner interface {
	// turn changes the loads by the step or round that begins at t, and appends what it did.
	turn(t int64, done []Exchange) []Exchange
}

// pairwise is a process with the trait TakesPicks.
type pairwise interface {
	pairAt(t int64) (u, v int)
}

// sharer is a pairwise process whose pairs share evenly.
type sharer interface {
	balance(u, v int) Exchange
}

// roundable is a process with the trait HasUnrounded.
type roundable interface {
	// unrounded returns the process that takes the same turns on real loads.
	unrounded(loads realLoads) process
}

// lateReporter is a process whose turn appends nothing, because writing down
// its exchanges costs more than making them. It does so when asked.
type lateReporter interface {
	latestExchanges(done []Exchange) []Exchange
}

// fastForwarder is the paper's process, which can take many steps without reports.
type fastForwarder interface {
	process
	turner
	narrower() fastForwarder
	fastForward(t, limit int64, pending Goal) (taken int64)
	draws() pairDraw
}

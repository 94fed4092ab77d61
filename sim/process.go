package sim

import (
	"evenout/sim/internal/balance"
	"evenout/sim/internal/random"
)

// Process names the rule by which loads change.
type Process string

// The processes.
const (
	// Pairs is the paper's process: one random pair a step.
	Pairs Process = "pairs"
	// Continuous takes the same pairs and splits their load exactly in half.
	Continuous Process = "continuous"
	// Matching balances all pairs of a random matching in one round, which
	// counts as ⌊n/2⌋ steps.
	Matching Process = "matching"
	// Local wakes one token, which moves to a random node if that has less load.
	Local Process = "local"
)

// Processes lists every process, the default first.
func Processes() []Process { return []Process{Pairs, Continuous, Matching, Local} }

var processes = map[Process]func(setup) process{
	Pairs:      newPairs,
	Continuous: newContinuous,
	Matching:   newMatching,
	Local:      newLocal,
}

// setup is what a process starts from. It may keep or overwrite the loads.
type setup struct {
	loads      []int64
	thresholds balance.Thresholds
	c          int
	seed       uint64
}

// process is the seam between a run and its rule.
type process interface {
	// stride is the number of steps that one turn counts as.
	stride() int64
	// turn changes the loads from t to t+stride and appends what it did.
	turn(t int64, done []Exchange) []Exchange
	// holds reports whether the condition of one milestone is true now.
	holds(milestone Goal) bool
	phi() float64
	load(node int) float64
	// extremes is the least and greatest load of all nodes; span, of some.
	extremes() (low, high float64)
	span(from, to int) (low, high float64)
	clone() process
}

// pairwise is a process whose steps are single pairs, which a caller may choose.
type pairwise interface {
	pairAt(t int64) (u, v int)
	balance(u, v int) Exchange
}

// fastForwarder is the paper's process, which can take many steps without reports.
type fastForwarder interface {
	fastForward(t, limit int64, pending Goal) (taken int64)
	draws() random.Pairs
}

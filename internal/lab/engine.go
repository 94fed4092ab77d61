package lab

import (
	"evenout/internal/input/settings"
	"evenout/internal/text"
	"evenout/sim"
	"evenout/sim/counts"
)

// Engine names a way to run a scenario. One seed gives a different run in each.
type Engine string

// The engines.
const (
	Auto   Engine = "auto"   // Counts for the default process above CountsAbove nodes, else Nodes
	Nodes  Engine = "nodes"  // package sim, as on the stage
	Counts Engine = "counts" // package counts
)

// CountsAbove is the largest n for which Auto takes the nodes engine.
const CountsAbove = 1_000_000

// MaxNodes is the largest n of any engine.
const MaxNodes = counts.MaxNodes

// Limits are the limits that depend on the front end.
type Limits struct {
	// PairsNodes and RelatedNodes bound n in the nodes engine, for the default
	// process and for the others.
	PairsNodes, RelatedNodes int
	// Values bounds the length of a list, and Trials the trials of one setting.
	Values int
	Trials int64
}

// Terminal keeps one trial within about a gigabyte. Page keeps all results in
// memory, and has one trial under way for every core.
var (
	Terminal = Limits{PairsNodes: sim.MaxNodes, RelatedNodes: 10_000_000, Values: 1000, Trials: 1_000_000_000_000}
	Page     = Limits{PairsNodes: CountsAbove, RelatedNodes: CountsAbove, Values: 20, Trials: 10_000}
)

// ReadEngine reads the name of an engine.
func ReadEngine(value string) (Engine, error) {
	return settings.Choice("engine", value, []Engine{Auto, Nodes, Counts})
}

// For returns the engine that runs the scenario when e is asked for, or why none can.
func (e Engine) For(s sim.Scenario, limits Limits) (Engine, error) {
	related := s.Process != sim.Pairs
	switch {
	case e == Counts && related:
		return "", text.Error("lab.countsProcess", "process", string(s.Process))
	case e == Counts, e == Auto && !related && s.N > CountsAbove:
		return Counts, nil
	case related && s.N > limits.RelatedNodes:
		return "", text.Error("lab.relatedTooLarge", "n", s.N, "process", string(s.Process), "most", limits.RelatedNodes, "max", MaxNodes)
	case s.N > limits.PairsNodes:
		return "", text.Error("lab.nodesTooLarge", "n", s.N, "most", limits.PairsNodes, "max", MaxNodes)
	}
	return Nodes, nil
}

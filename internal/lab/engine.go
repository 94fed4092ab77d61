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
	Auto   Engine = "auto"   // Counts for the paper's process and graph above CountsAbove nodes, else Nodes
	Nodes  Engine = "nodes"  // package sim, as on the stage
	Counts Engine = "counts" // package counts
)

// CountsAbove is the largest n for which Auto takes the nodes engine.
const CountsAbove = 1_000_000

// MaxNodes is the largest n of any engine.
const MaxNodes = counts.MaxNodes

// MaxSteps is the latest step that can be asked for. It is exact as a JSON number.
const MaxSteps = 1_000_000_000_000_000

// Limits are the limits that depend on the front end.
type Limits struct {
	// PairsNodes and RelatedNodes bound n in the nodes engine, for the default
	// process on the complete graph and for all else.
	PairsNodes, RelatedNodes int
	// Edges bounds the edges that a trial keeps in a list.
	Edges int
	// Values bounds the length of a list, and Trials the trials of one setting.
	Values int
	Trials int64
}

// Terminal keeps one trial within about a gigabyte. Page keeps all results in
// memory, and has one trial under way for every core.
var (
	Terminal = Limits{
		PairsNodes: sim.MaxNodes, RelatedNodes: 10_000_000, Edges: sim.MaxEdges, Values: 1000, Trials: 1_000_000_000_000,
	}
	Page = Limits{
		PairsNodes: CountsAbove, RelatedNodes: CountsAbove, Edges: settings.Stage.MaxEdges, Values: 20, Trials: 10_000,
	}
)

// ReadEngine reads the name of an engine.
func ReadEngine(value string) (Engine, error) {
	return settings.Choice("engine", value, []Engine{Auto, Nodes, Counts})
}

// Watching returns the engine to ask for if a run must watch for a goal.
func (e Engine) Watching(goal sim.Goal) (Engine, error) {
	switch {
	case goal != sim.AtDiscrepancy:
		return e, nil
	case e == Counts:
		return e, text.Error("rule.countsHasNoGoal")
	default:
		return Nodes, nil
	}
}

// For returns the engine that runs the scenario when e is asked for, or why none can.
func (e Engine) For(s sim.Scenario, limits Limits) (Engine, error) {
	related := !s.Process.Traits().InTheorem
	switch {
	case e == Counts && related:
		return "", text.Error("lab.countsProcess", "process", string(s.Process))
	case e == Counts && !s.OnCompleteGraph():
		return "", text.Error("lab.countsGraph")
	case e == Counts, e == Auto && !related && s.OnCompleteGraph() && s.N > CountsAbove:
		return Counts, nil
	case !s.OnCompleteGraph() && s.N > limits.RelatedNodes:
		return "", text.Error("lab.graphTooLarge", "n", s.N, "most", limits.RelatedNodes)
	case related && s.N > limits.RelatedNodes:
		return "", text.Error("lab.relatedTooLarge", "n", s.N, "process", string(s.Process),
			"most", limits.RelatedNodes, "max", MaxNodes)
	case s.N > limits.PairsNodes:
		return "", text.Error("lab.nodesTooLarge", "n", s.N, "most", limits.PairsNodes, "max", MaxNodes)
	}
	return Nodes, nil
}

// Package caption puts a run into sentences.
package caption

import (
	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/text"
	"evenout/sim"
)

// Mode says what the chosen mode does, or why modes do not apply.
func Mode(s settings.Settings) string {
	switch {
	case !s.Process.Traits().HasModes:
		return text.Get("mode.none." + string(s.Process))
	case !s.HasIdentities():
		return text.Get("mode.none.many", "max", sim.MaxIdentities)
	default:
		return text.Get("mode." + string(s.Mode))
	}
}

// PhaseName is the number of a phase, or "done".
func PhaseName(phase sim.Phase) string {
	if phase == sim.Done {
		return text.Get("caption.done")
	}
	return text.Count(int64(phase))
}

// Spoken is the picture in words, and then the readouts if they are on show.
func Spoken(shown settings.Settings, run *sim.Run) string {
	low, high := run.Extremes()
	key, readoutsKey := "caption.spoken", "caption.spokenReadouts"
	if !run.Scenario().OnCompleteGraph() {
		key = "caption.spokenOnGraph"
	}
	if !runs.HasPhases(run.Scenario()) {
		readoutsKey = "caption.spokenReadoutsOnGraph"
	}
	words := text.Get(key, "graph", graphName(run.Scenario()), "t", run.T(), "n", run.Scenario().N,
		"low", low, "high", high, "average", run.Average())
	// A page of the tour may ask for the very number, and shows the readouts that it wants.
	if !shown.Shows("readouts") || shown.Tour.IsOpen() {
		return words
	}
	return words + " " + text.Get(readoutsKey, "phi", run.Phi(), "phase", PhaseName(run.Phase()))
}

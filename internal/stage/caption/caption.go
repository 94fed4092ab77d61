// Package caption puts a run into sentences.
package caption

import (
	"strconv"

	"evenout/internal/input/settings"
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

// Spoken is the picture in words.
func Spoken(run *sim.Run) string {
	low, high := run.Extremes()
	key := "caption.spoken"
	if !run.Scenario().OnCompleteGraph() {
		key = "caption.spokenOnGraph"
	}
	return text.Get(key, "graph", graphName(run.Scenario()), "t", run.T(), "n", run.Scenario().N, "low", low, "high", high,
		"average", run.Average(), "phi", run.Phi(), "phase", PhaseName(run.Phase()))
}

// Footer is the two lines under a saved picture: the state, then the settings.
func Footer(shown settings.Settings, run *sim.Run) []string {
	start := string(shown.Start)
	if shown.Loads != nil {
		start = text.Get("caption.ownLoads")
	}
	state, scenario := "caption.slide", "caption.slideScenario"
	if !shown.OnCompleteGraph() {
		state, scenario = "caption.slideOnGraph", "caption.slideScenarioOnGraph"
	}
	return []string{
		text.Get(state, "t", run.T(), "phi", run.Phi(), "discrepancy", run.Discrepancy(), "phase", PhaseName(run.Phase())),
		text.Get(scenario, "graph", graphName(shown.Scenario), "n", shown.N, "m", shown.M, "start", start, "mode", string(shown.Mode), "process", string(shown.Process), "seed", strconv.FormatUint(shown.Seed, 10)),
	}
}

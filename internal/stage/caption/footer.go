package caption

import (
	"cmp"
	"strconv"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/text"
	"evenout/sim"
)

// Footer is the two lines under a saved picture: the state, then the settings.
func Footer(shown settings.Settings, run *sim.Run) []string {
	shown.Show = settings.Parts
	return ShownFooter(shown, run)
}

// ShownFooter is Footer without the items whose parts "show" leaves out. A line may be empty.
func ShownFooter(shown settings.Settings, run *sim.Run) []string {
	var state, scenario []string
	start := string(shown.Start)
	if shown.Loads != nil {
		start = text.Get("caption.ownLoads")
	}
	if shown.Shows("readouts") {
		state = append(state, text.Get("footer.state", "t", run.T(), "phi", run.Phi(), "discrepancy", run.Discrepancy()))
	}
	if shown.Shows("readouts") && runs.HasPhases(shown.Scenario) {
		state = append(state, text.Get("footer.phase", "phase", PhaseName(run.Phase())))
	}
	if shown.Shows("setup") && !shown.OnCompleteGraph() {
		scenario = append(scenario, text.Get("footer.graph", "graph", graphName(shown.Scenario)))
	}
	if shown.Shows("setup") || shown.Shows("sliders") {
		scenario = append(scenario, text.Get("footer.size", "n", shown.N, "m", shown.M))
	}
	if shown.Shows("setup") {
		scenario = append(scenario, text.Get("footer.start", "start", start))
	}
	if shown.Shows("modes") && shown.HasModes() {
		scenario = append(scenario, text.Get("footer.mode", "mode", string(shown.Mode)))
	}
	if shown.Shows("setup") {
		seed := strconv.FormatUint(shown.Seed, 10)
		process := text.Get("footer.process", "process", string(shown.Process), "seed", seed)
		if shown.Program != nil {
			process = text.Get("footer.rule", "rule", cmp.Or(shown.Program.Name, text.Get("footer.ownRule")), "seed", seed)
		}
		scenario = append(scenario, process)
	}
	return []string{strings.Join(state, " · "), strings.Join(scenario, " · ")}
}

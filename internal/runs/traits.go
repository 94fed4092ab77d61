package runs

import (
	"evenout/internal/input/settings"
	"evenout/sim"
)

// HasPhases reports whether the three phases of the paper's proof say anything of a scenario.
func HasPhases(s sim.Scenario) bool { return s.OnCompleteGraph() && !s.Process.Traits().MaySpread }

// Drawn returns the settings as they apply to a picture of the run: under a rule, identities can end.
func Drawn(s settings.Settings, run *sim.Run) settings.Settings {
	s.IdentitiesEnded = s.Process.Traits().SumMayChange && !run.HasIdentities()
	return s
}

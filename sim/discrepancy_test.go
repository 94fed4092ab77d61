package sim_test

import (
	"testing"

	"pgregory.net/rapid"

	"evenout/sim"
)

func TestTheGoalForTheDiscrepancyIsExact(t *testing.T) {
	forEachProcess(t, func(t *rapid.T, process sim.Process) {
		scenario, most := scenarios(30, 3000).Draw(t, "scenario"), rapid.Int64Range(0, 30).Draw(t, "most")
		stepped, advanced := startAny(t, scenario, process), startAny(t, scenario, process)
		want := int64(sim.NotYet)
		for ; want == sim.NotYet && stepped.T() <= 400; stepped.Step() {
			if stepped.Discrepancy() <= float64(most) {
				want = stepped.T()
			}
		}
		advanced.AwaitDiscrepancy(most)
		stopped := advanced.AdvanceUntil(400, sim.AtDiscrepancy)
		expectEqual(t, "time", advanced.TimeOf(sim.AtDiscrepancy), want)
		expectEqual(t, "stopped there", stopped && advanced.T() == want, want > 0)
	})
}

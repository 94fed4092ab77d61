package playback

import (
	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/theory"
	"evenout/sim"
)

// lookaheadSteps is several times the longest T3 of the paper's process on the
// stage. Another process or graph can need more, and then its marks come as it plays.
const lookaheadSteps = 20_000_000

// lookahead runs ahead on the loads alone, to mark the timeline.
type lookahead struct {
	settings settings.Settings
	// simulation is made by the first slice of work, so that a slider need not wait for it.
	simulation     *runs.Simulation
	times          sim.Times
	stuck, reached int64
	// limit is the step at which it gives up.
	limit int64
}

func newLookahead(s settings.Settings) lookahead {
	return lookahead{settings: s, times: sim.Times{T1: sim.NotYet, T2: sim.NotYet, T3: sim.NotYet}, stuck: sim.NotYet, limit: theory.StepsWorth(s.Scenario, lookaheadSteps)}
}

func (s *lookahead) done() bool {
	return s.times.T1 != sim.NotYet && s.times.T3 != sim.NotYet || s.stuck != sim.NotYet || s.reached >= s.limit
}

func (s *lookahead) work(inTime func() bool) {
	for !s.done() && inTime() {
		if s.simulation == nil {
			run, _ := sim.New(s.settings.Scenario) // the simulation on show was made from it too
			s.simulation = &runs.Simulation{Run: run, Picks: s.settings.Picks}
		} else {
			s.simulation.Advance(max(theory.StepsWorth(s.settings.Scenario, chunk), s.simulation.Run.Stride()), sim.AtT1|sim.AtT3|sim.AtStuck)
		}
		s.times, s.stuck, s.reached = s.simulation.Run.Times(), s.simulation.Run.Stuck(), s.simulation.Run.T()
	}
	if s.done() {
		s.simulation = nil
	}
}

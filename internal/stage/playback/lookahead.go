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
	// goal is the time of "until", and failsAfter the last step before one that cannot be taken.
	goal, failsAfter int64
	// limit is the step at which it gives up.
	limit int64
}

func newLookahead(s settings.Settings) lookahead {
	return lookahead{
		settings: s, times: sim.Times{T1: sim.NotYet, T2: sim.NotYet, T3: sim.NotYet},
		stuck: sim.NotYet, goal: sim.NotYet, failsAfter: sim.NotYet, limit: theory.StepsWorth(s.Scenario, lookaheadSteps),
	}
}

func (s *lookahead) done() bool {
	hasMarks := s.times.T1 != sim.NotYet && s.times.T3 != sim.NotYet || s.settings.Process.Traits().MaySpread
	hasGoal := s.goal != sim.NotYet || s.settings.Until.Goal == 0
	return hasMarks && hasGoal || s.stuck != sim.NotYet || s.failsAfter != sim.NotYet || s.reached >= s.limit
}

func (s *lookahead) work(inTime func() bool) {
	for !s.done() && inTime() {
		if s.simulation == nil {
			run, _ := sim.New(s.settings.Scenario) // the simulation on show was made from it too
			s.settings.Until.Await(run)
			s.simulation = &runs.Simulation{Run: run, Picks: s.settings.Picks}
		} else {
			steps := max(theory.StepsWorth(s.settings.Scenario, chunk), s.simulation.Run.Stride())
			s.simulation.Advance(steps, sim.AtT1|sim.AtT3|sim.AtStuck|s.settings.Until.Goal)
		}
		run := s.simulation.Run
		s.times, s.stuck, s.reached, s.goal = run.Times(), run.Stuck(), run.T(), run.TimeOf(s.settings.Until.Goal)
		if run.Failure() != nil {
			s.failsAfter = run.T()
		}
	}
	if s.done() {
		s.simulation = nil
	}
}

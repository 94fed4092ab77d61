package playback

import (
	"evenout/internal/replay"
	"evenout/internal/settings"
	"evenout/sim"
)

// scoutSteps is several times the longest T3 of the paper's process on the
// stage. Only local search can need more, and then its marks come as it plays.
const scoutSteps = 20_000_000

// scout runs ahead on the loads alone, to mark the timeline.
type scout struct {
	settings settings.Settings
	// world is made by the first slice of work, so that a slider need not wait for it.
	world   *replay.World
	times   sim.Times
	reached int64
}

func newScout(s settings.Settings) scout {
	return scout{settings: s, times: sim.Times{T1: sim.NotYet, T2: sim.NotYet, T3: sim.NotYet}}
}

func (s *scout) done() bool {
	return s.times.T1 != sim.NotYet && s.times.T3 != sim.NotYet || s.reached >= scoutSteps
}

func (s *scout) work(inTime func() bool) {
	for !s.done() && inTime() {
		if s.world == nil {
			run, _ := sim.New(s.settings.Scenario) // the world on show was made from it too
			s.world = &replay.World{Run: run, Picks: s.settings.Picks}
		} else {
			s.world.Advance(max(chunk, s.world.Run.Stride()), sim.AtT1|sim.AtT3)
		}
		s.times, s.reached = s.world.Run.Times(), s.world.Run.T()
	}
	if s.done() {
		s.world = nil
	}
}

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
	world   *replay.World // nil once it is done
	times   sim.Times
	reached int64
}

func newScout(s settings.Settings) scout {
	run, _ := sim.New(s.Scenario) // the world on show was made from it too
	return scout{world: &replay.World{Run: run, Picks: s.Picks}, times: run.Times()}
}

func (s *scout) work(inTime func() bool) {
	for more := true; more && s.world != nil; more = inTime() {
		run := s.world.Run
		if s.times.T1 != sim.NotYet && s.times.T3 != sim.NotYet || run.T() >= scoutSteps {
			s.world = nil
			return
		}
		s.world.Advance(max(chunk, run.Stride()), sim.AtT1|sim.AtT3)
		s.times, s.reached = run.Times(), run.T()
	}
}

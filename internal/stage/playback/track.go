package playback

import (
	"math"
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/sim"
)

// chunk is the most steps between two looks at the clock.
const chunk = 1 << 15

// track is a simulation with the settings that made it and the history behind it.
type track struct {
	settings   settings.Settings
	simulation *runs.Simulation
	history    *history
}

// advance goes on to step end, unless a goal comes first or time runs out. It
// always makes some progress.
func (k track) advance(end int64, goal sim.Goal, inTime func() bool) (reached bool) {
	run := k.simulation.Run
	stride := run.Stride()
	for more := true; more && !reached && end-run.T() >= stride; more = inTime() {
		reached = k.simulation.Advance(min(end-run.T(), stepsToSample(run.T(), stride), max(k.chunk(), stride)), goal)
		k.history.record(k.simulation)
	}
	return reached
}

func (k track) chunk() int64 {
	// Until T3 a step can shuffle hundreds of tokens, or shift thousands.
	if k.settings.HasIdentities() && (k.simulation.Run.Phase() != sim.Done || k.settings.Process == sim.Local) {
		return chunk / 32
	}
	return chunk
}

// fork returns a track for other settings, as close before their step as what
// is known allows. The receiver stays as it is, so that a seek can be cancelled.
func (k track) fork(s settings.Settings) (track, error) {
	if k.simulation == nil || !sameSimulation(k.settings, s) {
		simulation, err := runs.New(s)
		if err != nil {
			return k, err
		}
		return track{s, simulation, newHistory(s, simulation)}, nil
	}
	forked := track{settings: s, history: k.history}
	if shared := sharedSteps(k.settings.Picks, s.Picks); shared != math.MaxInt64 {
		forked.history = k.history.upTo(shared)
	}
	from := forked.history.before(s.T)
	if t := k.simulation.Run.T(); k.leadsTo(s) && from.t < t && s.T-t >= k.simulation.Run.Stride() {
		from = checkpointOf(k.simulation)
	}
	forked.simulation = from.resume()
	forked.simulation.Picks = s.Picks
	return forked, nil
}

// leadsTo reports whether the simulation can get to s just by going on.
func (k track) leadsTo(s settings.Settings) bool {
	return k.simulation != nil && sameSimulation(k.settings, s) &&
		k.simulation.Run.T() <= min(s.T, sharedSteps(k.settings.Picks, s.Picks))
}

// continued returns the same simulation under settings that it leads to.
func (k track) continued(s settings.Settings) track {
	if shared := sharedSteps(k.settings.Picks, s.Picks); shared != math.MaxInt64 {
		k.history = k.history.upTo(shared)
	}
	k.settings, k.simulation.Picks = s, s.Picks
	return k
}

func sameScenario(a, b sim.Scenario) bool {
	return a.N == b.N && a.M == b.M && a.Start == b.Start && a.Seed == b.Seed && a.C == b.C &&
		a.Process == b.Process && slices.Equal(a.Loads, b.Loads)
}

func sameRun(a, b settings.Settings) bool {
	return sameScenario(a.Scenario, b.Scenario) && slices.Equal(a.Picks, b.Picks)
}

func sameSimulation(a, b settings.Settings) bool {
	return sameScenario(a.Scenario, b.Scenario) && slices.Equal(a.Modes(), b.Modes()) &&
		a.Follow == b.Follow && twinOf(a) == twinOf(b)
}

func twinOf(s settings.Settings) string {
	if overlay := s.ShownOverlay(); overlay == settings.Mirror || overlay == settings.Continuous {
		return overlay
	}
	return settings.NoOverlay
}

// sharedSteps is the last step up to which two lists of picks give the same run.
func sharedSteps(a, b []settings.Pick) int64 {
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	shared := int64(math.MaxInt64)
	for _, rest := range [][]settings.Pick{a, b} {
		if len(rest) > 0 {
			shared = min(shared, rest[0].Step-1)
		}
	}
	return shared
}

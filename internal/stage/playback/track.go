package playback

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/theory"
	"evenout/sim"
)

// chunk is the most steps between two looks at the clock.
const chunk = 1 << 15

// track is a simulation with the settings that made it and the history behind it.
type track struct {
	settings   settings.Settings
	simulation *runs.Simulation
	history    *history
	// resumedAt is the step of the checkpoint that the simulation came from.
	resumedAt int64
}

// advance goes on to step end, unless a goal or a step that cannot be taken comes
// first, or time runs out. It always makes some progress.
func (k track) advance(end int64, goal sim.Goal, inTime func() bool) (reached bool) {
	run := k.simulation.Run
	stride := run.Stride()
	for more := true; more && !reached && end-run.T() >= stride; more = inTime() {
		reached = k.simulation.Advance(min(end-run.T(), runs.StepsToSample(run.T(), stride), max(k.chunk(), stride)), goal)
		if run.Failure() != nil {
			break
		}
		k.history.record(k.simulation)
	}
	return reached
}

func (k track) chunk() int64 {
	if k.simulation.AtRest() {
		return settings.Stage.MaxT
	}
	if run := k.simulation.Run; k.settings.Process.Traits().MaySpread && run.HasIdentities() {
		// Any step of a rule can move whole piles.
		_, tallest := run.Extremes()
		return min(chunk/32, 1+32*chunk/int64(tallest+1))
	}
	// Until T3 a step can shuffle hundreds of tokens, or shift thousands.
	if k.settings.HasIdentities() && (k.simulation.Run.Phase() != sim.Done || k.settings.Process.Traits().MovesOneToken) {
		return theory.StepsWorth(k.settings.Scenario, chunk/32)
	}
	return theory.StepsWorth(k.settings.Scenario, chunk)
}

// fork returns a track for other settings, as close before their step as what
// is known allows. The receiver stays as it is, so that a seek can be cancelled.
func (k track) fork(s settings.Settings) (track, error) {
	if k.simulation == nil || !runs.Same(k.settings, s) {
		simulation, err := runs.New(s)
		if err != nil {
			return k, err
		}
		return track{settings: s, simulation: simulation, history: newHistory(s, simulation)}, nil
	}
	forked := track{settings: s, history: k.history}
	if shared := sharedSteps(k.settings.Picks, s.Picks); shared != math.MaxInt64 {
		forked.history = k.history.upTo(shared)
	}
	from := forked.history.before(s.T - s.T%k.simulation.Run.Stride())
	if t := k.simulation.Run.T(); k.leadsTo(s) && from.t < t && s.T-t >= k.simulation.Run.Stride() {
		from = checkpointOf(k.simulation)
	}
	forked.simulation, forked.resumedAt = from.resume(), from.t
	forked.simulation.Picks = s.Picks
	return forked, nil
}

// leadsTo reports whether the simulation can get to s just by going on.
func (k track) leadsTo(s settings.Settings) bool {
	if k.simulation == nil || !runs.Same(k.settings, s) {
		return false
	}
	// A checkpoint does not know the step that led to it, so it cannot be shown as it is.
	run := k.simulation.Run
	lacksLastStep := k.resumedAt > 0 && s.T < k.resumedAt+run.Stride()
	return k.tried() <= min(s.T, sharedSteps(k.settings.Picks, s.Picks)) && !lacksLastStep
}

// tried counts the steps taken, and the one that could not be. Going to that step brings its failure about again.
func (k track) tried() int64 {
	if run := k.simulation.Run; run.Failure() != nil {
		return run.T() + 1
	}
	return k.simulation.Run.T()
}

// continued returns the same simulation under settings that it leads to.
func (k track) continued(s settings.Settings) track {
	if shared := sharedSteps(k.settings.Picks, s.Picks); shared != math.MaxInt64 {
		k.history = k.history.upTo(shared)
	}
	k.settings, k.simulation.Picks = s, s.Picks
	return k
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

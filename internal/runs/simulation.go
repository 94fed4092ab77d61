// Package runs turns settings into a run: it plays the picks at their steps
// and keeps the run of an overlay in lockstep. The page and the command line
// both go through it, so they agree to the step.
package runs

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/sim"
)

// Simulation is the run that settings describe, at some step.
type Simulation struct {
	Run *sim.Run
	// OverlayRun is the unrounded, the mirrored or the paper's run, if the overlay needs one.
	OverlayRun *sim.Run
	// Picks may be replaced by any list that has the same past.
	Picks []settings.Pick
	Kept  Kept

	firstDraws firstDraws
}

// New returns the simulation at t = 0, whatever the settings' own T.
func New(s settings.Settings) (*Simulation, error) {
	run, err := sim.New(s.Scenario, s.Modes()...)
	if err != nil {
		return nil, err
	}
	s.Until.Await(run)
	w := &Simulation{Run: run, Picks: s.Picks}
	w.Kept = Kept{step: stepToKeep(s) - stepToKeep(s)%run.Stride(), modes: s.Modes()}
	switch s.ShownOverlay() {
	case settings.Mirror:
		w.OverlayRun = run.Mirror()
	case settings.Continuous:
		w.OverlayRun = run.Unrounded()
	case settings.Paper:
		s.Process = sim.Pairs
		w.OverlayRun, err = sim.New(s.Scenario)
	}
	if err == nil && s.Follow != settings.NoToken {
		err = run.Follow(s.Follow)
	}
	return w, err
}

// Same reports whether two settings make the same simulation at t = 0.
func Same(a, b settings.Settings) bool {
	return settings.Same(a, b, settings.OfScenario) && slices.Equal(a.Modes(), b.Modes()) &&
		a.Follow == b.Follow && overlayRunOf(a) == overlayRunOf(b) && awaitedBy(a) == awaitedBy(b) &&
		stepToKeep(a) == stepToKeep(b)
}

// awaitedBy is the goal of "until" if a run watches for it only when told to.
func awaitedBy(s settings.Settings) settings.Until {
	if s.Until.Goal == sim.AtDiscrepancy {
		return s.Until
	}
	return settings.Until{}
}

// overlayRunOf names the overlay if it has a run of its own.
func overlayRunOf(s settings.Settings) string {
	if overlay := s.ShownOverlay(); overlay == settings.Mirror || overlay == settings.Continuous ||
		overlay == settings.Paper {
		return overlay
	}
	return settings.NoOverlay
}

// Advance is sim.Run.AdvanceUntil with the picks played. It ends early, without a
// goal, before a step that cannot be taken; Run.Failure then tells of it.
func (w *Simulation) Advance(steps int64, goal sim.Goal) (reached bool) {
	for end := w.Run.T() + steps; !reached && end-w.Run.T() >= w.Run.Stride(); {
		t := w.Run.T()
		ahead := w.Picks[len(settings.PicksUpTo(w.Picks, t)):]
		if len(ahead) > 0 && ahead[0].Step == t+1 {
			reached = w.play(ahead[0])&goal != 0
		} else {
			stop := end
			if len(ahead) > 0 {
				stop = min(end, ahead[0].Step-1)
			}
			if w.Kept.step > t {
				stop = min(stop, w.Kept.step)
			}
			reached = w.Run.AdvanceUntil(stop-t, goal)
			if w.OverlayRun != nil {
				w.OverlayRun.Advance(w.Run.T() - t)
			}
		}
		w.Kept.fillIfDue(w.Run)
		if w.Run.Failure() != nil {
			break
		}
	}
	return reached
}

// Coming returns the report of the next step, without taking it.
func (w *Simulation) Coming() sim.Report {
	ahead := Simulation{Run: w.Run.Checkpoint().Resume(), Picks: w.Picks}
	ahead.Advance(w.Run.Stride(), 0)
	return ahead.Run.Last()
}

// play takes one picked step and returns the goals that it brought about.
func (w *Simulation) play(pick settings.Pick) (brought sim.Goal) {
	for _, run := range []*sim.Run{w.Run, w.OverlayRun} {
		if run == nil {
			continue
		}
		_, err := run.Balance(pick.U, pick.V)
		if run.Failure() != nil {
			return 0
		}
		if err != nil {
			panic(err) // settings let no such pick through
		}
	}
	for _, goal := range []sim.Goal{sim.AtT1, sim.AtT2, sim.AtT3, sim.AtPerfect, sim.AtDiscrepancy} {
		if w.Run.TimeOf(goal) == pick.Step {
			brought |= goal
		}
	}
	for _, mode := range sim.Modes() {
		if trail := w.Run.Trail(mode); trail != nil && w.met(int(trail.Place.Node), pick) {
			brought |= sim.AtTouch
		}
	}
	return brought
}

// met reports whether a node took part in the picked step that has just been taken.
func (w *Simulation) met(node int, pick settings.Pick) bool {
	if changes := w.Run.Last().Changes; len(changes) > 0 {
		return slices.ContainsFunc(changes, func(c sim.Change) bool { return c.Node == node })
	}
	return node == pick.U || node == pick.V
}

// AtRest reports whether no load can change any more, so that any number of steps is quick.
func (w *Simulation) AtRest() bool {
	return w.Run.Failure() != nil || w.Run.AtRest() && (w.OverlayRun == nil || w.OverlayRun.AtRest())
}

// Package playback moves a run through time: it plays, pauses and seeks, always
// in slices of work short enough to keep a page responsive. It knows no pixels,
// and gets the time from its caller.
package playback

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/sim"
)

// Watcher is told how the simulation on show changes.
type Watcher interface {
	// Stepped reports one step, with the seconds that showing it may take.
	Stepped(seconds float64)
	// Rushed reports steps that were too many to show.
	Rushed()
	// Jumped reports a state that does not follow on from the last.
	Jumped()
}

// Player holds the simulation on show, and at most one seek towards another.
type Player struct {
	shown     track
	seek      *seek
	lookahead lookahead
	watcher   Watcher
	clock
	// furthest is the latest step that has been on show in this scenario.
	furthest int64
	revision int
}

// NewPlayer returns a paused player of the default settings.
func NewPlayer(watcher Watcher) *Player {
	p := &Player{watcher: watcher}
	p.shown, _ = track{}.fork(settings.Default()) // the defaults are valid
	p.lookahead = newLookahead(p.shown.settings)
	return p
}

// Simulation returns the simulation on show.
func (p *Player) Simulation() *runs.Simulation { return p.shown.simulation }

// Settings returns the settings on show, with the present step as T.
func (p *Player) Settings() settings.Settings {
	s := p.shown.settings
	s.T = p.shown.simulation.Run.T()
	return s
}

// Wanted returns the settings that will be on show once a seek is over.
// Commands build on these, so that they add up in the order given.
func (p *Player) Wanted() settings.Settings {
	if p.seek == nil {
		return p.Reproducing()
	}
	return p.seek.settings
}

// Reproducing returns the settings that lead to what is on show. After a failure, their T is the step that failed.
func (p *Player) Reproducing() settings.Settings {
	s := p.shown.settings
	s.T = p.shown.tried()
	return s
}

// BeforeNextStep is Wanted for a command that replaces the next step, which may be one that has failed.
func (p *Player) BeforeNextStep() settings.Settings {
	if p.seek == nil {
		return p.Settings()
	}
	return p.seek.settings
}

// WantedStride returns the steps that one turn of the wanted run counts as.
func (p *Player) WantedStride() int64 {
	if p.seek == nil {
		return p.shown.simulation.Run.Stride()
	}
	return p.seek.simulation.Run.Stride()
}

// Revision changes whenever the settings on show, other than T, may have changed.
func (p *Player) Revision() int { return p.revision }

// Series returns the run from its start to the present step: every step at
// first, then at intervals of under 1% of t.
func (p *Player) Series() []Sample {
	return seriesOf(p.shown.simulation.Run, p.shown.history.samples)
}

// PaperSeries is Series for the run of the overlay "paper", and nil without it.
func (p *Player) PaperSeries() []Sample {
	if p.shown.settings.ShownOverlay() != settings.Paper {
		return nil
	}
	return seriesOf(p.shown.simulation.OverlayRun, p.shown.history.paperSamples)
}

func seriesOf(run *sim.Run, samples []Sample) []Sample {
	past, _ := slices.BinarySearchFunc(samples, run.T(), func(s Sample, t int64) int { return int(s.T - t) })
	return append(slices.Clip(samples[:past]), runs.SampleOf(run))
}

// Busy reports whether Work has anything to do.
func (p *Player) Busy() bool { return p.seek != nil || !p.lookahead.done() }

// Work goes on with a seek, or else with finding the milestones ahead.
func (p *Player) Work(inTime func() bool) {
	if p.seek != nil {
		p.workOnSeek(inTime)
	}
	if p.seek == nil {
		p.lookahead.work(inTime)
	}
}

// StuckAt returns the step at which the run gets stuck, also if that is ahead, or sim.NotYet.
func (p *Player) StuckAt() int64 { return max(p.lookahead.stuck, p.shown.simulation.Run.Stuck()) }

// GoalAt returns the first step at which "until" holds, also if that is ahead, or sim.NotYet.
func (p *Player) GoalAt() int64 {
	return max(p.lookahead.goal, p.shown.simulation.Run.TimeOf(p.shown.settings.Until.Goal))
}

// FailsAfter returns the step after which the rule cannot go on, also if that is ahead, or sim.NotYet.
func (p *Player) FailsAfter() int64 {
	if run := p.shown.simulation.Run; run.Failure() != nil {
		return run.T()
	}
	return p.lookahead.failsAfter
}

// Timeline returns the milestones, also those ahead, and the last step to offer.
func (p *Player) Timeline() (marks sim.Times, end int64) {
	run := p.shown.simulation.Run
	marks, seen := p.lookahead.times, run.Times()
	marks.T1, marks.T2, marks.T3 = max(marks.T1, seen.T1), max(marks.T2, seen.T2), max(marks.T3, seen.T3)
	latest := max(marks.T1, marks.T3)
	if marks.T3 == sim.NotYet {
		latest = max(p.lookahead.reached, p.StuckAt())
	}
	ruled := p.shown.settings.Process.Traits().MaySpread
	if ruled {
		latest = 0 // its milestones are not shown
	}
	goal, fails := p.GoalAt(), p.FailsAfter()
	latest = max(latest, goal, fails)
	if fails == sim.NotYet && (ruled && goal <= 0 || p.shown.settings.Until.Goal == 0) {
		// With no end in sight, the timeline doubles whenever the run passes its end.
		for end = 10 * int64(run.Scenario().N); end < p.furthest; {
			end *= 2
		}
	}
	end = max(end, latest+latest/8, 10*run.Stride(), p.furthest, p.Wanted().T)
	return marks, min(end, settings.Stage.MaxT)
}

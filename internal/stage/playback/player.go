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
	now := runs.SampleOf(p.shown.simulation.Run)
	past, _ := slices.BinarySearchFunc(p.shown.history.samples, now.T, func(s Sample, t int64) int { return int(s.T - t) })
	return append(slices.Clip(p.shown.history.samples[:past]), now)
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

// Timeline returns the milestones, also those ahead, and the last step to offer.
func (p *Player) Timeline() (marks sim.Times, end int64) {
	run := p.shown.simulation.Run
	marks, seen := p.lookahead.times, run.Times()
	marks.T1, marks.T2, marks.T3 = max(marks.T1, seen.T1), max(marks.T2, seen.T2), max(marks.T3, seen.T3)
	latest := max(marks.T1, marks.T3)
	if marks.T3 == sim.NotYet {
		latest = max(p.lookahead.reached, p.StuckAt())
	}
	end = max(latest+latest/8, 10*run.Stride(), p.furthest, p.Wanted().T)
	return marks, min(end, settings.Stage.MaxT)
}

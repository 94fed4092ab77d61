package playback

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/sim"
)

// shortWay is the most steps that are taken on the simulation on show, at once.
const shortWay = 256

// search is what a seek goes on to look for once it has reached its step.
type search int

const (
	noSearch search = iota
	nextPhase
	nextTouch
)

// seek is a track on its way to its settings' step.
type seek struct {
	track
	from   int64
	search search
}

// goal is asked of the seek's own run, since the one on show may be in another phase.
func (k *seek) goal() sim.Goal {
	switch k.search {
	case nextPhase:
		return phaseEnd(k.simulation.Run)
	case nextTouch:
		if k.simulation.Run.Stuck() != sim.NotYet || !k.followsToken() {
			return 0
		}
		return sim.AtTouch | sim.AtStuck
	default:
		return 0
	}
}

// followsToken is false once the followed token has left the run in every mode, or identities have ended.
func (k *seek) followsToken() bool {
	return slices.ContainsFunc(k.settings.Modes(), func(mode sim.Mode) bool {
		trail := k.simulation.Run.Trail(mode)
		return trail != nil && (trail.Place.Node != sim.Outside || len(trail.Heights) == 0)
	})
}

// Go heads for the state that the settings describe, in place of any earlier
// seek. It arrives within this call if the way is short, and else through Work.
func (p *Player) Go(s settings.Settings) error {
	if run := p.shown.simulation.Run; p.shown.leadsTo(s) && s.T-run.T() <= max(shortWay, run.Stride()) {
		from := run.T()
		next := p.shown.continued(s)
		next.advance(s.T, 0, func() bool { return true })
		p.show(next)
		if taken := run.T() - from; taken == run.Stride() {
			p.watcher.Stepped(p.secondsByHand())
		} else if taken > 0 {
			p.watcher.Jumped()
		}
		return nil
	}
	if p.seek != nil && p.seek.leadsTo(s) {
		p.seek.track, p.seek.search = p.seek.continued(s), noSearch
		return nil
	}
	return p.startSeek(s, noSearch)
}

// GoToNextPhase pauses and heads for the end of the wanted state's phase. After
// the last phase it changes nothing.
func (p *Player) GoToNextPhase() error {
	if p.seek == nil && phaseEnd(p.shown.simulation.Run) == 0 {
		return nil
	}
	return p.search(nextPhase)
}

// GoToNextTouch pauses and heads for the next step that involves the followed token's node.
func (p *Player) GoToNextTouch() error { return p.search(nextTouch) }

func (p *Player) search(what search) error {
	p.Pause()
	if p.seek != nil && p.seek.search == noSearch {
		p.seek.search = what
		return nil
	}
	return p.startSeek(p.Wanted(), what)
}

// Adjust is Go for settings that ask for no step of their own. If they keep the
// run, a search goes on under them.
func (p *Player) Adjust(s settings.Settings) error {
	k := p.seek
	if k == nil || k.search == noSearch || !settings.Same(k.settings, s, settings.OfRun) ||
		k.search == nextTouch && k.settings.Follow != s.Follow {
		return p.Go(s)
	}
	if !runs.Same(k.settings, s) {
		return p.startSeek(s, k.search)
	}
	k.settings = s
	return nil
}

// phaseEnd returns the goals that can end a run's present phase, or 0 at the end
// of the run. Off the complete graph, and under a rule, there is one phase only.
func phaseEnd(run *sim.Run) sim.Goal {
	const end = sim.AtT3 | sim.AtStuck
	switch phase := run.Phase(); {
	case phase == sim.Done || run.Stuck() != sim.NotYet:
		return 0
	case phase == 3 || !runs.HasPhases(run.Scenario()):
		return end
	case phase == 1:
		return sim.AtT1 | end
	default:
		return sim.AtT2 | end
	}
}

func (p *Player) startSeek(s settings.Settings, what search) error {
	next, err := p.shown.fork(s)
	if err != nil {
		return err
	}
	p.seek = &seek{track: next, from: next.simulation.Run.T(), search: what}
	return nil
}

func (p *Player) workOnSeek(inTime func() bool) {
	k := p.seek
	run := k.simulation.Run
	arrived := func(t int64) bool { return t-run.T() < run.Stride() || run.Failure() != nil }
	k.advance(k.settings.T, 0, inTime)
	if !arrived(k.settings.T) {
		return
	}
	if goal := k.goal(); goal != 0 && !k.advance(settings.Stage.MaxT, goal, inTime) && !arrived(settings.Stage.MaxT) {
		return
	}
	if run.Failure() != nil && run.T() == k.resumedAt && k.resumedAt > 0 {
		// A checkpoint does not know the step that led to it.
		from := k.history.before(k.resumedAt)
		k.simulation, k.resumedAt = from.resume(), from.t
		k.simulation.Picks = k.settings.Picks
		return
	}
	restarted := run.T() == 0
	p.show(k.track)
	p.watcher.Jumped()
	if k.search == nextTouch {
		p.watcher.Stepped(p.secondsByHand())
	}
	if restarted {
		p.linger()
	}
}

// show puts a track on show and ends any seek.
func (p *Player) show(next track) {
	was := p.shown.settings
	if !settings.Same(was, next.settings, settings.OfRun) {
		p.lookahead, p.furthest, p.autoPaused = newLookahead(next.settings), 0, false
		p.toPerfect = false
	}
	if was.Until != next.settings.Until {
		p.lookahead = newLookahead(next.settings)
	}
	if next.simulation.Run.T() != p.autoPausedAt {
		p.autoPaused = false
	}
	if was.Speed != next.settings.Speed {
		p.meter = meter{}
	}
	p.shown, p.seek = next, nil
	p.furthest = max(p.furthest, next.simulation.Run.T())
	p.revision++
}

// Cancel gives up the seek. The simulation on show never left its place.
func (p *Player) Cancel() { p.seek = nil }

// Seeking returns how far a seek has come, from 0 to 1; ok is false without one.
func (p *Player) Seeking() (progress float64, ok bool) {
	if p.seek == nil {
		return 0, false
	}
	end := p.seek.settings.T
	if p.seek.search != noSearch {
		_, timelineEnd := p.Timeline()
		end = max(end, timelineEnd)
	}
	done := p.seek.simulation.Run.T() - p.seek.from
	return float64(done) / float64(max(end-p.seek.from, done+1)), true
}

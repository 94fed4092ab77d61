package playback

import (
	"evenout/internal/input/settings"
	"evenout/sim"
)

// shortWay is the most steps that are taken on the simulation on show, at once.
const shortWay = 256

// seek is a track on its way to its settings' step, or to a goal before it.
type seek struct {
	track
	from int64
	goal sim.Goal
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
		p.seek.track, p.seek.goal = p.seek.continued(s), 0
		return nil
	}
	return p.startSeek(s, 0)
}

// GoUntil heads for the next step that brings about one of the goals.
func (p *Player) GoUntil(goal sim.Goal) error { return p.startSeek(p.Wanted(), goal) }

// Adjust is Go for settings that ask for no step of their own. If they keep the
// run, a seek for a goal goes on under them.
func (p *Player) Adjust(s settings.Settings) error {
	k := p.seek
	if k == nil || k.goal == 0 || !sameRun(k.settings, s) || k.goal == sim.AtTouch && k.settings.Follow != s.Follow {
		return p.Go(s)
	}
	if s.T = k.settings.T; !sameSimulation(k.settings, s) {
		return p.startSeek(s, k.goal)
	}
	k.settings = s
	return nil
}

// NextPhase returns the goals that can end the present phase.
func (p *Player) NextPhase() sim.Goal {
	switch p.shown.simulation.Run.Phase() {
	case 1:
		return sim.AtT1 | sim.AtT3
	case 2:
		return sim.AtT2
	case 3:
		return sim.AtT3
	default:
		return 0
	}
}

func (p *Player) startSeek(s settings.Settings, goal sim.Goal) error {
	next, err := p.shown.fork(s)
	if err != nil {
		return err
	}
	p.seek = &seek{next, next.simulation.Run.T(), goal}
	return nil
}

func (p *Player) workOnSeek(inTime func() bool) {
	k := p.seek
	run := k.simulation.Run
	arrived := func(t int64) bool { return t-run.T() < run.Stride() }
	if k.advance(k.settings.T, 0, inTime); !arrived(k.settings.T) {
		return
	}
	if k.goal != 0 && !k.advance(settings.Stage.MaxT, k.goal, inTime) && !arrived(settings.Stage.MaxT) {
		return
	}
	restarted := run.T() == 0
	p.show(k.track)
	p.watcher.Jumped()
	if k.goal == sim.AtTouch {
		p.watcher.Stepped(p.secondsByHand())
	}
	if restarted {
		p.linger()
	}
}

// show puts a track on show and ends any seek.
func (p *Player) show(next track) {
	was := p.shown.settings
	if !sameRun(was, next.settings) {
		p.lookahead, p.furthest, p.autoPaused = newLookahead(next.settings), 0, false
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
	if p.seek.goal != 0 {
		_, end = p.Timeline()
	}
	done := p.seek.simulation.Run.T() - p.seek.from
	return float64(done) / float64(max(end-p.seek.from, done+1)), true
}

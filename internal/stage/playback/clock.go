package playback

import (
	"cmp"

	"evenout/internal/input/settings"
	"evenout/sim"
)

const (
	// MaxShownSpeed is the most steps a second that are shown one by one.
	MaxShownSpeed = 30
	// longestTick keeps a tab that returns from the background from racing.
	longestTick = 0.25
	// Seconds for which a start, and the end of a looping figure, stay on show.
	startSeconds, loopSeconds = 0.7, 2.5
)

// clock is the part of a player that turns seconds into steps.
type clock struct {
	playing bool
	// toPerfect asks for a pause at perfect balance. It lasts until playing pauses by itself, or the run is replaced.
	toPerfect bool
	// lastStep, if not 0, is where playing pauses in place of the milestones.
	lastStep int64
	// autoPaused tells that playing paused by itself, at step autoPausedAt.
	autoPaused   bool
	autoPausedAt int64
	owed         float64 // turns
	wait         float64 // seconds
	meter        meter
}

// Playing reports whether time moves the run.
func (p *Player) Playing() bool { return p.playing }

// Rate returns the turns a second that are being played.
func (p *Player) Rate() float64 {
	if !p.playing {
		return 0
	}
	return p.shown.settings.Speed
}

// AutoPaused reports whether playing has paused by itself at the present step.
func (p *Player) AutoPaused() bool { return p.autoPaused }

// Ticking reports whether Tick has anything to do.
func (p *Player) Ticking() bool { return p.playing || p.looping() }

func (p *Player) looping() bool { return p.autoPaused && p.shown.settings.Loop && p.autoPausedAt > 0 }

// loopsPastEnd reports whether a looping figure is being played from its end or later, where nothing would stop it.
func (p *Player) loopsPastEnd() bool {
	run := p.shown.simulation.Run
	end := max(run.TimeOf(p.shown.settings.Until.Goal), run.Stuck())
	return p.shown.settings.Loop && !p.toPerfect && p.lastStep == 0 && end > 0
}

// Play starts playing, with a step at once.
func (p *Player) Play(toPerfect bool) {
	toPerfect = toPerfect || p.toPerfect
	if !p.playing {
		p.clock = clock{playing: true, owed: 1}
	}
	p.toPerfect = toPerfect
}

// ToPerfect reports whether playing will pause at perfect balance.
func (p *Player) ToPerfect() bool { return p.toPerfect }

// PlayUntil starts playing, and pauses at the given step and nowhere before it.
func (p *Player) PlayUntil(step int64) { p.clock = clock{playing: true, owed: 1, lastStep: step} }

// Autoplay starts playing after a look at the state, unless it is a start that
// is stuck, or at its goal for good.
func (p *Player) Autoplay() {
	p.Play(false)
	p.linger()
}

// ShortenWait counts seconds for which the reader has already looked at the start.
func (p *Player) ShortenWait(seconds float64) { p.wait -= seconds }

// JoinStep takes the next step as if playing had begun it some seconds ago.
func (p *Player) JoinStep(seconds float64) {
	p.take(1, func() bool { return false })
	p.furthest = max(p.furthest, p.shown.simulation.Run.T())
	p.wait, p.owed = 0, min(seconds*p.shown.settings.Speed, 1)
}

// Resume takes up where an earlier player of the wanted state left off.
func (p *Player) Resume(playing, autoPaused, toPerfect bool) {
	p.clock = clock{playing: playing, autoPaused: autoPaused, autoPausedAt: p.Wanted().T, toPerfect: toPerfect}
}

// Pause stops playing.
func (p *Player) Pause() { p.clock = clock{toPerfect: p.toPerfect} }

func (p *Player) linger() {
	p.owed, p.wait = 1, startSeconds
	run, shown := p.shown.simulation.Run, p.shown.settings
	atGoal := run.TimeOf(shown.Until.Goal) == 0 && !shown.Process.Traits().MayLeaveLevel
	if p.playing && p.seek == nil && run.T() == 0 && (atGoal || run.Stuck() == 0) {
		p.autoPause()
	}
}

func (p *Player) autoPause() {
	p.clock = clock{autoPaused: true, autoPausedAt: p.shown.simulation.Run.T(), wait: loopSeconds}
}

// Tick plays the steps that are due after some seconds, while there is time.
// Steps for which there is none are dropped, not owed.
func (p *Player) Tick(seconds float64, inTime func() bool) {
	if !p.Ticking() || p.seek != nil {
		return
	}
	p.wait -= min(seconds, longestTick)
	if p.wait > 0 {
		return
	}
	if p.looping() || p.loopsPastEnd() {
		p.restart()
		return
	}
	run, speed := p.shown.simulation.Run, p.shown.settings.Speed
	p.owed += min(seconds, longestTick) * speed
	due := int64(p.owed)
	p.owed -= float64(due)
	from := run.T()
	reached := p.take(due, inTime)
	if reached || run.Failure() != nil || cmp.Or(p.lastStep, settings.Stage.MaxT)-run.T() < run.Stride() {
		p.autoPause()
	}
	p.furthest = max(p.furthest, run.T())
	p.meter.add(seconds, speed, (run.T()-from)/run.Stride())
}

func (p *Player) take(turns int64, inTime func() bool) (reached bool) {
	run, speed := p.shown.simulation.Run, p.shown.settings.Speed
	goal := p.shown.settings.Until.Goal | sim.AtStuck
	if p.toPerfect {
		goal |= sim.AtPerfect
	}
	if p.lastStep != 0 {
		goal = 0
	}
	end := min(run.T()+turns*run.Stride(), cmp.Or(p.lastStep, settings.Stage.MaxT))
	if speed > MaxShownSpeed && turns > 0 {
		defer p.watcher.Rushed()
		return p.shown.advance(end, goal, inTime)
	}
	for more := true; more && !reached && end-run.T() >= run.Stride(); more = inTime() {
		reached = p.shown.advance(run.T()+run.Stride(), goal, inTime)
		if run.Failure() != nil {
			p.watcher.Rushed()
			break
		}
		p.watcher.Stepped(min(max(0.97/speed, 0.32), 8))
	}
	return reached
}

func (p *Player) restart() {
	s := p.Settings()
	s.T = 0
	if p.Go(s) == nil {
		p.Autoplay()
	}
}

// secondsByHand is how long a step that the reader asked for is shown.
func (p *Player) secondsByHand() float64 { return min(max(1/p.shown.settings.Speed, 1.3), 8) }

// RealSpeed returns the turns a second if they fall short of the speed asked for.
func (p *Player) RealSpeed() (speed float64, short bool) { return p.meter.speed, p.meter.short }

// meter measures the speed over half-second windows.
type meter struct {
	seconds float64
	taken   int64
	speed   float64
	short   bool
}

func (m *meter) add(seconds, asked float64, taken int64) {
	if seconds > 8*longestTick {
		return // the tab was away, which says nothing of its speed
	}
	m.seconds, m.taken = m.seconds+seconds, m.taken+taken
	if m.seconds >= 0.5 {
		*m = meter{speed: float64(m.taken) / m.seconds, short: float64(m.taken+2) < 0.9*asked*m.seconds}
	}
}

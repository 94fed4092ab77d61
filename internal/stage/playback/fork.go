package playback

// Fork returns a paused player of the same run, which can go anywhere without
// disturbing this one. The two share their checkpoints. The new one stands at a
// checkpoint, so it needs a Go before its simulation is shown.
func (p *Player) Fork(watcher Watcher) *Player {
	forked := &Player{watcher: watcher}
	forked.shown, _ = p.shown.fork(p.Settings()) // the same run needs no new simulation, which alone can fail
	forked.lookahead = newLookahead(forked.shown.settings)
	return forked
}

// Arrive works on the seek alone, and reports whether it is over.
func (p *Player) Arrive(inTime func() bool) bool {
	if p.seek != nil {
		p.workOnSeek(inTime)
	}
	return p.seek == nil
}

// Unwatched is the watcher of a player whose steps nobody animates.
type Unwatched struct{}

// Stepped does nothing.
func (Unwatched) Stepped(float64) {}

// Rushed does nothing.
func (Unwatched) Rushed() {}

// Jumped does nothing.
func (Unwatched) Jumped() {}

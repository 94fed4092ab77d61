package bars

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/text"
)

// needsCloseUp reports whether tokens are too picture.Small, and a close-up would enlarge them.
func (s *chart) needsCloseUp(p *panel, unit float64) bool {
	if !s.Settings.HasIdentities() || s.Settings.M == 0 || s.Editing || s.Settings.ShownOverlay() != settings.NoOverlay {
		return false
	}
	const titleAndTags = 48
	enlarged := (p.plot.H - titleAndTags) / motion.CloseUpRows
	return unit < picture.Min(6.5, enlarged/1.4) || (p.frame.W-60)/float64(s.Settings.N) < 8
}

// drawCloseUp shows the tokens of one pair at a readable size.
func (s *chart) drawCloseUp(p *panel) {
	if s.camera.closeUp < 0.02 || p.mirrored || p.mode == "" {
		return
	}
	box, pic, opacity := p.closeUp, s.picture, motion.Ease(s.camera.closeUp, 0.6, 1)
	box.W -= 6
	pic.Box(pic.Snapped(box), 10, s.Colors.Well.Faded(0.6*opacity))
	pic.Label(text.Get("stage.closeUp"), box.MidX(), box.Y+14, picture.Strong, picture.Centre, s.Colors.Ink.Faded(opacity))
	f := s.Motion.CloseUp(s.Simulation, s.Settings)
	if f == nil || opacity < 1 {
		pic.Label(text.Get("stage.noStep"), box.MidX(), box.MidY(), picture.Small, picture.Centre, s.Colors.Muted.Faded(opacity))
		return
	}
	if box.H > 200 {
		pic.Label(text.Get("stage.ofStep", "t", text.Count(f.T)), box.MidX(), box.Y+30, picture.Font{Size: 11, Bold: false}, picture.Centre, s.Colors.Muted)
		box.Y, box.H = box.Y+16, box.H-16
	}
	lane, e := &f.Lanes[p.lane], f.Exchanges[0]
	floor := box.Bottom() - 42
	unit := (floor - box.Y - 28) / (motion.CloseUpRows + 0.6)
	g := &ground{ceiling: box.Y + 24, floor: floor, arch: 14, bar: box.W * 0.3, unit: unit, fades: true}
	g.style = s.chipStyle(g.bar, unit)
	g.x = func(node int) float64 {
		if node == min(e.U, e.V) {
			return box.X + box.W*0.28
		}
		return box.X + box.W*0.72
	}
	g.y = func(node int, height float64) float64 {
		return floor - (height-f.WindowBase(lane, node))*unit
	}
	// The close-up keeps its colours when the bars have lost theirs.
	faded := s.ramp
	s.ramp, s.followed = s.Colors.Ramp, followedAt{}
	s.drawLane(g, f, lane, false)
	s.drawLane(g, f, lane, true)
	s.ramp = faded
	if s.followed.found {
		pic.Outline(s.followed.box.Grown(2), g.style.radius+2, 2.5, s.Colors.Followed)
	}
	s.followed = followedAt{} // or the next panel would ring this box
	for _, side := range lane.Windows {
		name, x := text.Get("stage.u"), g.x(side.Node)
		if side.Node != e.U {
			name = text.Get("stage.v")
		}
		if base := math.Round(f.WindowBase(lane, side.Node)); base > 0 {
			pic.Label(text.Get("stage.below", "count", shortNumber(base)), x, floor+9, picture.Font{Size: 10, Bold: false}, picture.Centre, s.Colors.Muted)
		}
		pic.Pill(name, x, floor+28, s.Colors.Pair, s.Colors.Card)
	}
}

package scene

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/stage/motion"
	"evenout/internal/text"
)

// needsCloseUp reports whether tokens are too small, and a close-up would enlarge them.
func (s *Scene) needsCloseUp(p *panel, unit float64) bool {
	if !s.settings.HasIdentities() || s.settings.M == 0 || s.Editing || s.settings.ShownOverlay() != settings.NoOverlay {
		return false
	}
	const titleAndTags = 48
	enlarged := (p.plot.H - titleAndTags) / motion.CloseUpRows
	return unit < smaller(6.5, enlarged/1.4) || (p.frame.W-60)/float64(s.settings.N) < 8
}

// drawCloseUp shows the tokens of one pair at a readable size.
func (s *Scene) drawCloseUp(p *panel) {
	if s.camera.closeUp < 0.02 || p.mirrored || p.mode == "" {
		return
	}
	box, pic, opacity := p.closeUp, &s.picture, motion.Ease(s.camera.closeUp, 0.6, 1)
	box.W -= 6
	pic.box(pic.snapped(box), 10, s.colors.well.faded(0.6*opacity))
	pic.label(text.Get("stage.closeUp"), box.midX(), box.Y+14, strong, Centre, s.colors.ink.faded(opacity))
	f := s.Motion.CloseUp(s.simulation, s.settings)
	if f == nil || opacity < 1 {
		pic.label(text.Get("stage.noStep"), box.midX(), box.midY(), small, Centre, s.colors.muted.faded(opacity))
		return
	}
	if box.H > 200 {
		pic.label(text.Get("stage.ofStep", "t", text.Count(f.T)), box.midX(), box.Y+30, font{11, false}, Centre, s.colors.muted)
		box.Y, box.H = box.Y+16, box.H-16
	}
	lane, e := &f.Lanes[p.lane], f.Exchanges[0]
	floor := box.bottom() - 42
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
	s.ramp, s.followed = s.colors.ramp, followedAt{}
	s.drawLane(g, f, lane, false)
	s.drawLane(g, f, lane, true)
	s.ramp = faded
	if s.followed.found {
		pic.outline(s.followed.box.grown(2), g.style.radius+2, 2.5, s.colors.followed)
	}
	s.followed = followedAt{} // or the next panel would ring this box
	for _, side := range lane.Windows {
		name, x := text.Get("stage.u"), g.x(side.Node)
		if side.Node != e.U {
			name = text.Get("stage.v")
		}
		if base := math.Round(f.WindowBase(lane, side.Node)); base > 0 {
			pic.label(text.Get("stage.below", "count", shortNumber(base)), x, floor+9, font{10, false}, Centre, s.colors.muted)
		}
		pic.pill(name, x, floor+28, s.colors.pair, s.colors.card)
	}
}

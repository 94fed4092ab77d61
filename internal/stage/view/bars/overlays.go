package bars

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/stage/picture"
)

func (s *chart) drawOverlay(p *panel) {
	switch s.Settings.ShownOverlay() {
	case settings.Continuous:
		s.drawContinuous(p)
	case settings.Squares:
		s.drawSquares(p)
	case settings.Unpicked:
		s.drawUnpicked(p)
	}
}

// drawContinuous outlines the loads that splitting without rounding would give.
func (s *chart) drawContinuous(p *panel) {
	twin, pic := s.Simulation.OverlayRun, s.picture
	if p.slot < 5 {
		s.eachColumn(p, func(x, width float64, from, to int) {
			low, high := twin.ExtremesOf(from, to)
			for _, load := range [2]float64{low, high} {
				pic.Box(picture.Rect{X: x, Y: picture.Clamp(p.y(load), p.plot.Y, p.plot.Bottom()) - 1, W: width, H: 2}, 0, s.Colors.Ink)
			}
		})
		return
	}
	for node := range s.Settings.N {
		box := s.barOf(p, node, 0, twin.Load(node)+s.lag[node])
		margin := picture.Min((p.slot-p.bar)/2, 4)
		pic.Outline(picture.Rect{X: box.X - margin, Y: box.Y - 1, W: box.W + 2*margin, H: box.H + 2}, margin, picture.Clamp(p.slot/12, 1, 2), s.Colors.Ink)
	}
}

// drawSquares puts a square on each distance from the average. Φ is their area.
func (s *chart) drawSquares(p *panel) {
	for node := range s.Settings.N {
		box := p.span(0, 0, s.Run.Average(), s.Run.Load(node)+s.lag[node])
		if box.H < 0.5 {
			continue
		}
		box.W = box.H
		box.X = picture.Clamp(p.x(node)-box.W/2, p.plot.X, p.plot.Right()-box.W)
		s.picture.Box(box, 0, s.Colors.Pair.Faded(0.16))
		s.picture.Outline(box, 0, 1.5, s.Colors.Pair)
	}
}

// drawUnpicked pins a marker on each node that no step has drawn yet.
func (s *chart) drawUnpicked(p *panel) {
	t, lastX := s.Run.T(), math.Inf(-1)
	for node, first := range s.Simulation.FirstDraws() {
		if x := p.x(node); first > t && x-lastX >= 1 {
			y := picture.Clamp(p.y(s.Run.Load(node)), p.plot.Y, p.plot.Bottom())
			s.picture.Box(s.picture.Snapped(picture.Rect{X: x - 0.75, Y: p.plot.Y + 6, W: 1.5, H: y - p.plot.Y - 6}), 0, s.Colors.Followed.Faded(0.45))
			s.picture.Dot(x, p.plot.Y+6, picture.Clamp(p.slot/2, 3.5, 6), s.Colors.Followed)
			lastX = x
		}
	}
}

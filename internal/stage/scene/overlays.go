package scene

import (
	"math"
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
)

func (s *Scene) drawOverlay(p *panel) {
	switch s.settings.ShownOverlay() {
	case settings.Continuous:
		s.drawContinuous(p)
	case settings.Squares:
		s.drawSquares(p)
	case settings.Unpicked:
		s.drawUnpicked(p)
	}
}

// drawContinuous outlines the loads that splitting without rounding would give.
func (s *Scene) drawContinuous(p *panel) {
	twin, pic := s.simulation.OverlayRun, &s.picture
	if p.slot < 5 {
		s.eachColumn(p, func(x, width float64, from, to int) {
			low, high := twin.ExtremesOf(from, to)
			for _, load := range [2]float64{low, high} {
				pic.box(Rect{x, clamp(p.y(load), p.plot.Y, p.plot.bottom()) - 1, width, 2}, 0, s.colors.ink)
			}
		})
		return
	}
	for node := range s.settings.N {
		box := s.barOf(p, node, 0, twin.Load(node)+s.lag[node])
		margin := smaller((p.slot-p.bar)/2, 4)
		pic.outline(Rect{box.X - margin, box.Y - 1, box.W + 2*margin, box.H + 2}, margin, clamp(p.slot/12, 1, 2), s.colors.ink)
	}
}

// drawSquares puts a square on each distance from the average. Φ is their area.
func (s *Scene) drawSquares(p *panel) {
	for node := range s.settings.N {
		box := p.span(0, 0, s.run.Average(), s.run.Load(node)+s.lag[node])
		if box.H < 0.5 {
			continue
		}
		box.W = box.H
		box.X = clamp(p.x(node)-box.W/2, p.plot.X, p.plot.right()-box.W)
		s.picture.box(box, 0, s.colors.pair.faded(0.16))
		s.picture.outline(box, 0, 1.5, s.colors.pair)
	}
}

// drawUnpicked pins a marker on each node that no step has drawn yet.
func (s *Scene) drawUnpicked(p *panel) {
	t, lastX := s.run.T(), math.Inf(-1)
	for node, first := range s.firstPicked {
		if x := p.x(node); first > t && x-lastX >= 1 {
			y := clamp(p.y(s.run.Load(node)), p.plot.Y, p.plot.bottom())
			s.picture.box(s.picture.snapped(Rect{x - 0.75, p.plot.Y + 6, 1.5, y - p.plot.Y - 6}), 0, s.colors.followed.faded(0.45))
			s.picture.dot(x, p.plot.Y+6, clamp(p.slot/2, 3.5, 6), s.colors.followed)
			lastX = x
		}
	}
}

// Unpicked returns how many nodes no step has drawn yet, and the step that draws
// the last of them. It needs that overlay.
func (s *Scene) Unpicked() (count int, lastDrawn int64) {
	t := s.run.T()
	for _, first := range s.firstPicked {
		if first > t {
			count++
		}
	}
	return count, slices.Max(s.firstPicked)
}

func samePairs(a, b settings.Settings) bool {
	return a.N == b.N && a.Seed == b.Seed && slices.Equal(a.Picks, b.Picks)
}

func firstPicked(w *runs.Simulation) []int64 {
	first, picks := make([]int64, w.Run.Scenario().N), w.Picks
	for step, left := int64(1), len(first); left > 0; step++ {
		u, v, _ := w.Run.PairAt(step - 1)
		if len(picks) > 0 && picks[0].Step == step {
			u, v, picks = picks[0].U, picks[0].V, picks[1:]
		}
		for _, node := range [2]int{u, v} {
			if first[node] == 0 {
				first[node] = step
				left--
			}
		}
	}
	return first
}

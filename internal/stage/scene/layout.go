package scene

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/stage/motion"
	"evenout/internal/text"
	"evenout/sim"
)

const (
	// stackBelow is the width in CSS pixels under which panels lie one below another.
	stackBelow = 540
	// Nodes narrower than columnsBelow points are drawn as columns of several.
	columnsBelow = 1
	widestSlot   = 190
)

// panel is one bar chart. All panels of a scene have the same size.
type panel struct {
	// mode is empty where tokens have no identities.
	mode     sim.Mode
	lane     int
	run      *sim.Run
	mirrored bool
	title    string

	frame, plot, closeUp Rect
	// sideLabels tells that the guides are named at their right end.
	sideLabels bool
	// left is the edge of node 0; slot is the width of a node with its gap.
	left, slot, bar float64
	// base is the load at the foot of the axis; unit is the height of a token.
	base, top, unit float64
}

func (p *panel) x(node int) float64 { return p.left + (float64(node)+0.5)*p.slot }
func (p *panel) inColumns() bool    { return p.slot < columnsBelow }

// y places a load. The mirror's loads are negative and hang from the top.
func (p *panel) y(load float64) float64 {
	if p.mirrored {
		return p.plot.Y - (load+p.base)*p.unit
	}
	return p.plot.bottom() - (load-p.base)*p.unit
}

// span is the box between two loads, cut to the plot.
func (p *panel) span(x, width, from, to float64) Rect {
	a, b := clamp(p.y(from), p.plot.Y, p.plot.bottom()), clamp(p.y(to), p.plot.Y, p.plot.bottom())
	return Rect{x, smaller(a, b), width, math.Abs(a - b)}
}

// Rows returns how many panels lie one below another at a width in CSS pixels.
func (s *Scene) Rows(width float64) int {
	if width >= stackBelow {
		return 1
	}
	return len(s.listPanels(nil))
}

func (s *Scene) listPanels(panels []panel) []panel {
	modes := s.settings.Modes()
	if !s.settings.HasModes() {
		modes = modes[:min(len(modes), 1)]
	}
	for lane, mode := range modes {
		panels = append(panels, panel{mode: mode, lane: lane, run: s.run})
		if last := &panels[len(panels)-1]; len(modes) > 1 {
			last.title = text.Get("stage." + string(mode))
		} else if mode == sim.Proof && s.settings.HasModes() {
			last.title = text.Get("stage.proof", "rule", text.Get("stage."+string(s.rule(last))))
		}
	}
	if len(modes) == 0 {
		panels = append(panels, panel{run: s.run})
	}
	if s.settings.ShownOverlay() == settings.Mirror {
		if panels[0].title == "" {
			panels[0].title = text.Get("stage.real")
		}
		panels = append(panels, panel{run: s.simulation.OverlayRun, mirrored: true, title: text.Get("stage.mirror")})
	}
	return panels
}

// rule is the mode by which a panel's tokens move: in the step that is in
// flight, or else in the next.
func (s *Scene) rule(p *panel) sim.Mode {
	if !s.settings.HasModes() || p.mirrored {
		return ""
	}
	if len(s.Motion.Flights) > 0 {
		return p.mode.In(s.run.Last().Phase)
	}
	return p.mode.In(s.run.Phase())
}

func (s *Scene) layOut() {
	s.panels = s.listPanels(s.panels[:0])
	width, height := s.view.Width/s.view.zoom(), s.view.Height/s.view.zoom()
	count := float64(len(s.panels))
	for i := range s.panels {
		frame := Rect{float64(i) * width / count, 0, width / count, height}
		if s.view.Width < stackBelow {
			frame = Rect{0, float64(i) * height / count, width, height / count}
		}
		s.fit(&s.panels[i], frame)
	}
}

func (s *Scene) fit(p *panel, frame Rect) {
	p.frame = frame
	p.sideLabels = frame.W >= 720 && len(s.panels) == 1 && p.title == ""
	top, left, right := 30.0, 34.0, 8.0
	// No load is ever above this, so the axis keeps its width through a run.
	switch tallest := s.run.Average() + s.run.Delta(); {
	case tallest >= 90_000:
		left = 70
	case tallest >= 90:
		left = 54
	}
	if p.sideLabels {
		top, right = 24, 24+larger(strong.width(s.averageLabel(p)), small.width(s.bandLabel(p)))
	} else if p.title != "" && title.width(p.title)+s.legendWidth(p)+24 > frame.W {
		top = 50
	}
	inset := clamp(frame.W*0.24, 88, 170)
	room := (inset + 8) * motion.Ease(s.camera.closeUp, 0, 1)
	p.closeUp = Rect{frame.right() - room, frame.Y + top, inset, frame.H - top - 6}
	p.plot = Rect{frame.X + left, frame.Y + top, larger(frame.W-left-right-room, 8), larger(frame.H-top-28, 8)}

	n := float64(s.settings.N)
	p.slot = smaller(p.plot.W/n, widestSlot)
	p.left = p.plot.midX() - p.slot*n/2
	p.bar = smaller(p.slot*(1-0.26*motion.Ease(p.slot, 3, 9)), 104)
	if (p.slot-p.bar)*s.view.Density*s.view.zoom() < 1 {
		p.bar = p.slot // a gap of under a pixel would show only here and there
	}
	p.base, p.top = larger(0, s.camera.average-s.camera.below), s.camera.average+s.camera.above
	p.unit = p.plot.H / larger(p.top-p.base, 1e-9)
}

// SpotAt returns what lies under a point in CSS pixels. Node is NoNode off the bars.
func (s *Scene) SpotAt(x, y float64) Spot {
	x, y = x/s.view.zoom(), y/s.view.zoom()
	for i := range s.panels {
		p := &s.panels[i]
		at := (x - p.left) / p.slot
		if !p.mirrored && y >= p.frame.Y && y < p.frame.bottom() && at >= 0 && at < float64(s.settings.N) {
			return Spot{i, s.tallestNear(p, int(at)), p.base + (p.plot.bottom()-y)/p.unit}
		}
	}
	return Spot{Node: NoNode}
}

// tallestNear lets a pointer catch an outlier among nodes thinner than itself.
func (s *Scene) tallestNear(p *panel, node int) int {
	best, reach := node, int(2/p.slot)
	for other := max(0, node-reach); other <= min(s.settings.N-1, node+reach); other++ {
		if s.run.Load(other) > s.run.Load(best) {
			best = other
		}
	}
	return best
}

// HeightAt returns the height on a panel's axis at y, also beyond its ends.
func (s *Scene) HeightAt(panel int, y float64) float64 {
	p := &s.panels[min(panel, len(s.panels)-1)]
	return p.base + (p.plot.bottom()-y/s.view.zoom())/p.unit
}

// Locate returns the point in CSS pixels of a height on a node.
func (s *Scene) Locate(spot Spot) (x, y float64) {
	p := &s.panels[min(spot.Panel, len(s.panels)-1)]
	return p.x(spot.Node) * s.view.zoom(), clamp(p.y(spot.Height), p.plot.Y, p.plot.bottom()) * s.view.zoom()
}

// TokenAt returns the token at a spot, if there is one.
func (s *Scene) TokenAt(spot Spot) (token int, ok bool) {
	if spot.Node == NoNode || spot.Panel >= len(s.panels) {
		return 0, false
	}
	p := &s.panels[spot.Panel]
	stack := s.run.Tokens(p.mode, spot.Node)
	// A finger may miss the top of a bar by a few points.
	if len(stack) == 0 || spot.Height < 0 || spot.Height > float64(len(stack))+4/p.unit {
		return 0, false
	}
	return int(stack[min(int(spot.Height), len(stack)-1)]), true
}

package bars

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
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

	frame, plot, closeUp picture.Rect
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
	return p.plot.Bottom() - (load-p.base)*p.unit
}

// span is the box between two loads, cut to the plot.
func (p *panel) span(x, width, from, to float64) picture.Rect {
	a, b := picture.Clamp(p.y(from), p.plot.Y, p.plot.Bottom()), picture.Clamp(p.y(to), p.plot.Y, p.plot.Bottom())
	return picture.Rect{X: x, Y: picture.Min(a, b), W: width, H: math.Abs(a - b)}
}

// Rows returns how many panels lie one below another at a width in CSS pixels.
func (s *chart) Rows() int {
	if s.Viewport.Width >= stackBelow {
		return 1
	}
	return len(s.listPanels(nil))
}

func (s *chart) listPanels(panels []panel) []panel {
	modes := s.Settings.Modes()
	if !s.Settings.HasModes() {
		modes = modes[:min(len(modes), 1)]
	}
	for lane, mode := range modes {
		panels = append(panels, panel{mode: mode, lane: lane, run: s.Run})
		if last := &panels[len(panels)-1]; len(modes) > 1 {
			last.title = text.Get("stage." + string(mode))
		} else if mode == sim.Proof && s.Settings.HasModes() {
			last.title = text.Get("stage.proof", "rule", text.Get("stage."+string(s.rule(last))))
		}
	}
	if len(modes) == 0 {
		panels = append(panels, panel{run: s.Run})
	}
	if s.Settings.ShownOverlay() == settings.Mirror {
		if panels[0].title == "" {
			panels[0].title = text.Get("stage.real")
		}
		panels = append(panels, panel{run: s.Simulation.OverlayRun, mirrored: true, title: text.Get("stage.mirror")})
	}
	return panels
}

// rule is the mode by which a panel's tokens move: in the step that is in
// flight, or else in the next.
func (s *chart) rule(p *panel) sim.Mode {
	if !s.Settings.HasModes() || p.mirrored {
		return ""
	}
	if len(s.Motion.Flights) > 0 {
		return p.mode.In(s.Run.Last().Phase)
	}
	return p.mode.In(s.Run.Phase())
}

func (s *chart) layOut() {
	s.panels = s.listPanels(s.panels[:0])
	width, height := s.Viewport.Width/s.Viewport.Zoom(), s.Viewport.Height/s.Viewport.Zoom()
	count := float64(len(s.panels))
	for i := range s.panels {
		frame := picture.Rect{X: float64(i) * width / count, Y: 0, W: width / count, H: height}
		if s.Viewport.Width < stackBelow {
			frame = picture.Rect{X: 0, Y: float64(i) * height / count, W: width, H: height / count}
		}
		s.fit(&s.panels[i], frame)
	}
}

func (s *chart) fit(p *panel, frame picture.Rect) {
	p.frame = frame
	p.sideLabels = frame.W >= 720 && len(s.panels) == 1 && p.title == ""
	top, left, right := 30.0, 34.0, 8.0
	// No load is ever above this, so the axis keeps its width through a run.
	switch tallest := s.Run.Average() + s.Run.Delta(); {
	case tallest >= 90_000:
		left = 70
	case tallest >= 90:
		left = 54
	}
	if p.sideLabels {
		top, right = 24, 24+picture.Max(picture.Strong.Width(s.averageLabel(p)), picture.Small.Width(s.bandLabel(p)))
	} else if p.title != "" && picture.Title.Width(p.title)+s.legendWidth(p)+24 > frame.W {
		top = 50
	}
	inset := picture.Clamp(frame.W*0.24, 88, 170)
	room := (inset + 8) * motion.Ease(s.camera.closeUp, 0, 1)
	p.closeUp = picture.Rect{X: frame.Right() - room, Y: frame.Y + top, W: inset, H: frame.H - top - 6}
	p.plot = picture.Rect{X: frame.X + left, Y: frame.Y + top, W: picture.Max(frame.W-left-right-room, 8), H: picture.Max(frame.H-top-28, 8)}

	n := float64(s.Settings.N)
	p.slot = picture.Min(p.plot.W/n, widestSlot)
	p.left = p.plot.MidX() - p.slot*n/2
	p.bar = picture.Min(p.slot*(1-0.26*motion.Ease(p.slot, 3, 9)), 104)
	if (p.slot-p.bar)*s.Viewport.Density*s.Viewport.Zoom() < 1 {
		p.bar = p.slot // a gap of under a pixel would show only here and there
	}
	p.base, p.top = picture.Max(0, s.camera.average-s.camera.below), s.camera.average+s.camera.above
	p.unit = p.plot.H / picture.Max(p.top-p.base, 1e-9)
}

// SpotAt returns what lies under a point in CSS pixels. Node is view.NoNode off the bars.
func (s *chart) SpotAt(point picture.Point) view.Spot {
	x, y := point.X, point.Y
	for i := range s.panels {
		p := &s.panels[i]
		at := (x - p.left) / p.slot
		if !p.mirrored && y >= p.frame.Y && y < p.frame.Bottom() && at >= 0 && at < float64(s.Settings.N) {
			return view.Spot{Lane: i, Node: s.tallestNear(p, int(at)), Height: p.base + (p.plot.Bottom()-y)/p.unit}
		}
	}
	return view.Spot{Node: view.NoNode}
}

// tallestNear lets a pointer catch an outlier among nodes thinner than itself.
func (s *chart) tallestNear(p *panel, node int) int {
	best, reach := node, int(2/p.slot)
	for other := max(0, node-reach); other <= min(s.Settings.N-1, node+reach); other++ {
		if s.Run.Load(other) > s.Run.Load(best) {
			best = other
		}
	}
	return best
}

// HeightAt returns the height on a panel's axis at y, also beyond its ends.
func (s *chart) HeightAt(panel int, y float64) float64 {
	p := &s.panels[min(panel, len(s.panels)-1)]
	return p.base + (p.plot.Bottom()-y)/p.unit
}

// Locate returns the point in CSS pixels of a height on a node.
func (s *chart) Locate(spot view.Spot) picture.Point {
	p := &s.panels[min(spot.Lane, len(s.panels)-1)]
	return picture.Point{X: p.x(spot.Node), Y: picture.Clamp(p.y(spot.Height), p.plot.Y, p.plot.Bottom())}
}

package heights

import (
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
)

// The layout, in points.
const (
	margin, titleHeight, titleLine = 8, 20, 14
	// A lane narrower than this has its title in two lines.
	brokenTitleLane = 160
	// barsGap lies between a panel and its bars, and laneGap before the next panel.
	barsGap, laneGap, narrowLaneGap = 10, 24, 10
	// A lane narrower than this has its bars in the empty corner above the diagonal.
	narrowLane = 230
	// cornerShare is the part of such a panel's height that its bars take.
	cornerShare = 0.36
	// barsShare is the part of a lane's width that the bars beside a panel take.
	barsShare = 0.22
	// A panel is at most widest times as wide as high, and tallest times as high as wide.
	widest, tallest = 1.5, 2.3
	// newMargin is the room left of the axis for tokens that came later.
	newMargin = 34
	// edgeMargin keeps the lowest and the highest dots off the edges.
	edgeMargin = 5
)

// panel is where one lane is drawn.
type panel struct {
	box, bars picture.Rect
	// x and y place the heights of dots, and loads those in the bars.
	x, y, loads chart.Scale
}

// layout is made anew only when what it depends on has changed.
type layout struct {
	madeFor layoutInput
	panels  []panel
	// axes has the axes of the first panel, which the others repeat.
	axes      chart.Canvas
	legendBox picture.Rect
	radius    float64
	// breaksTitles tells that titles take two lines.
	breaksTitles bool
}

type layoutInput struct {
	viewport     picture.Viewport
	extent       extent
	xLabel       string
	lanes, n     int
	legendHeight float64
	hasTitles    bool
	hasNewTokens bool
}

func (h *heights) layOut() {
	area, canvas := h.Viewport.Area().Grown(-margin), chart.Canvas{Font: picture.Small}
	in := layoutInput{
		h.Viewport, h.scale.shown, h.xLabel(), len(h.lanes), h.Settings.N, h.legend(true).Height(canvas, area.W),
		h.Settings.HasModes(), h.Settings.Process.Traits().SumMayChange,
	}
	if in == h.layout.madeFor {
		return
	}
	h.layout, h.columns = newLayout(in), h.columns[:0]
	for i := range h.lanes {
		h.lanes[i].cells.counted = false
	}
}

func (h *heights) xLabel() string {
	switch {
	case h.oneStep():
		return text.Get("heights.beforeStep")
	case h.state.compared == 0:
		return text.Get("heights.atStart")
	default:
		return text.Get("heights.atStep", "t", h.state.compared)
	}
}

func newLayout(in layoutInput) layout {
	l := layout{madeFor: in, axes: chart.NewCanvas(in.viewport)}
	area, lanes, e := in.viewport.Area().Grown(-margin), float64(in.lanes), in.extent
	cell := area
	cell.H -= in.legendHeight
	l.breaksTitles = in.lanes > 1 && area.W/lanes < brokenTitleLane
	if in.hasTitles {
		above := float64(titleHeight - margin)
		if l.breaksTitles {
			above += titleLine
		}
		cell.Y, cell.H = cell.Y+above, cell.H-above
	}
	// The label of x is drawn apart, as narrow panels share it.
	plot := chart.Plot{
		X: chart.Axis{Min: e.low, Max: e.earlier, Whole: true},
		Y: chart.Axis{Min: e.low, Max: e.now, Whole: true, Label: text.Get("heights.now")},
	}
	whole := plot.LayOut(l.axes, cell).Box
	gutter, spare := whole.X-cell.X, cell.Right()-whole.Right()
	whole.W += spare

	gap, narrow := float64(laneGap), whole.W/lanes < narrowLane
	if narrow {
		gap = narrowLaneGap
	}
	laneWidth := max((whole.W+gap)/lanes-gap, 2*edgeMargin)
	width := laneWidth
	if !narrow {
		width = min(laneWidth*(1-barsShare)-barsGap, widest*whole.H)
		laneWidth = min(laneWidth, 1.5*width)
	}
	lower := max(0, whole.H-tallest*width)
	cell.X += max(0, whole.W+gap-lanes*(laneWidth+gap)) / 2
	cell.Y, cell.W, cell.H = cell.Y+lower/2, gutter+width+spare, cell.H-lower
	l.legendBox = picture.Rect{X: area.X, Y: cell.Bottom() + margin/2, W: area.W}

	left := float64(edgeMargin)
	if in.hasNewTokens {
		left = min(newMargin, width/2)
	}
	xUnit, yUnit := (width-left)/(e.earlier-e.low), (whole.H-lower-edgeMargin)/(e.now-e.low)
	plot.X.Min, plot.X.FromZero = e.low-spread-left/xUnit, true
	plot.Y.Min, plot.Y.FromZero = e.low-spread-edgeMargin/yUnit, true
	if narrow { // a fitted scale leaves the corner free for the bars
		plot.Y.Max = max(e.now, min(e.earlier, e.low+(e.now-e.low)/(1-cornerShare)))
	}
	frame := plot.Draw(l.axes, cell)
	l.radius = picture.Clamp(0.25*min(xUnit, yUnit)+min(width, whole.H)/170, 1.3, 5)

	for i := range in.lanes {
		p, shift := panel{box: frame.Box, x: frame.X, y: frame.Y, loads: frame.Y}, float64(i)*(laneWidth+gap)
		p.box.X, p.x.From, p.x.To = p.box.X+shift, p.x.From+shift, p.x.To+shift
		p.bars = picture.Rect{X: p.box.Right() + barsGap, Y: p.box.Y, W: laneWidth - width - barsGap, H: p.box.H}
		if narrow {
			p.bars = picture.Rect{X: p.box.X + 3, Y: p.box.Y + 3, W: 0.42 * p.box.W, H: cornerShare*p.box.H - 6}
			p.loads.From, p.loads.To = p.bars.Bottom(), p.bars.Y
		}
		l.panels = append(l.panels, p)
	}
	return l
}

// drawProblem writes in the middle, in as many lines as the width needs.
func (h *heights) drawProblem(pic *picture.Picture) {
	const longestLine, lineHeight = 560, 22
	font, area := picture.Font{Size: 15}, h.Viewport.Area().Grown(-margin)
	lines := font.Wrap(h.problem.Error(), min(area.W, longestLine))
	for i, line := range lines {
		y := area.MidY() + lineHeight*(float64(i)-float64(len(lines)-1)/2)
		pic.Label(line, area.MidX(), y, font, picture.Centre, h.Colors.Muted)
	}
}

package bars

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/stage/view/plot"
	"evenout/internal/text"
	"evenout/sim"
)

// Lengths, in points.
const (
	// On a surface narrower than stackBelow, lanes lie one below another if each gets lowestLane.
	stackBelow, lowestLane = 540, 170
	// From sideLabelsFrom on, a single lane names its guides at their side.
	sideLabelsFrom = 720
	// The room around a plot.
	margin, titleHeight, headHeight, nodeAxisHeight = 8, 22, 14, 28
	// plainAxisHeight is enough for numbers, without the marks of a pair.
	plainAxisHeight = 22
	// A slot is the width of a node with its gap. Below thinSlot outliers get marks,
	// and below columnsBelow several nodes share a column.
	widestSlot, thinSlot, columnsBelow = 190, 5, 1
	widestBar                          = 104
	// The gap is a share of the slot: a small one where chips need the room for their numbers.
	tightGap, looseGap = 0.14, 0.26
)

// lane is one bar chart. All lanes have the same size.
type lane struct {
	plot.Plot
	// mode is empty where tokens have no identities.
	mode  sim.Mode
	run   *sim.Run
	title string
	frame picture.Rect
	// hasAxis is false where the lane shares that of the first.
	hasAxis bool
	// left is the edge of the first slot.
	left, slot float64
}

func (l *lane) inColumns() bool           { return l.slot < columnsBelow }
func (l *lane) placeAt(x float64) float64 { return (x - l.left) / l.slot }

// stacks reports whether the lanes lie one below another. A run always lies above its mirror.
func stacks(in *view.Input) bool {
	area := in.Viewport.Area()
	mirrored := in.Settings.ShownOverlay() == settings.Mirror
	return area.W < stackBelow && (mirrored || area.H >= lowestLane*float64(len(in.Lanes())))
}

// SlotWidth estimates the points that each node would get, for choosing a view.
func SlotWidth(in *view.Input) float64 {
	width, axis := in.Viewport.Area().W, plot.AxisWidth(in)
	if lanes := float64(len(in.Lanes())); width >= stackBelow {
		width /= lanes
	} else if !stacks(in) {
		width, axis = width/lanes, axis/lanes
	}
	if width >= sideLabelsFrom {
		width -= plot.SideWidth(in)
	}
	return (width - axis - margin) / float64(in.Settings.N)
}

// Rows asks for a taller surface only for the mirror: the modes make do with what there is.
func (c *chart) Rows() int {
	if stacks(c.Input) && c.Settings.ShownOverlay() == settings.Mirror {
		return len(c.lanes)
	}
	return 1
}

func (c *chart) listLanes() {
	c.lanes = c.lanes[:0]
	for i, mode := range c.Lanes() {
		c.lanes = append(c.lanes, lane{Plot: plot.Plot{Lane: i}, mode: mode, run: c.Run, title: plot.Title(c.Input, i)})
	}
	if c.Settings.ShownOverlay() == settings.Mirror {
		if c.lanes[0].title == "" {
			c.lanes[0].title = text.Get("stage.real")
		}
		c.lanes = append(c.lanes,
			lane{Plot: plot.Plot{Mirrored: true}, run: c.Simulation.OverlayRun, title: text.Get("stage.mirror")})
	}
}

func (c *chart) layOut() {
	c.listLanes()
	area, right := c.Viewport.Area(), float64(margin)
	twoShades := c.order == nil && SlotWidth(c.Input) < columnsBelow
	c.legendBox = picture.Rect{}
	c.sideLabels = area.W >= sideLabelsFrom && len(c.lanes) == 1 && !twoShades
	if c.sideLabels {
		right = plot.SideWidth(c.Input)
	} else {
		c.legend = plot.NewLegend(c.Input)
		if c.SharedLegend {
			c.legend = nil
		}
		if twoShades {
			c.legend = append(c.legend, plot.Entry{Words: text.Get("stage.columnLow"), Fill: c.Colors.Bar},
				plot.Entry{Words: text.Get("stage.columnHigh"), Fill: c.faint()})
		}
		c.legendBox = picture.Rect{X: margin, Y: 2, W: area.W - 2*margin, H: c.legend.Height(area.W - 2*margin)}
		area.Y, area.H = c.legendBox.Bottom(), area.H-c.legendBox.Bottom()
	}
	count, axis := float64(len(c.lanes)), plot.AxisWidth(c.Input)
	for i := range c.lanes {
		l := &c.lanes[i]
		frame := picture.Rect{X: float64(i) * area.W / count, Y: area.Y, W: area.W / count, H: area.H}
		l.hasAxis = true
		if stacks(c.Input) {
			frame = picture.Rect{Y: area.Y + float64(i)*area.H/count, W: area.W, H: area.H / count}
		} else if area.W < stackBelow {
			// Narrow lanes share one axis.
			frame.W = (area.W - axis) / count
			frame.X, l.hasAxis = axis+float64(i)*frame.W, i == 0
			if l.hasAxis {
				frame.X, frame.W = 0, frame.W+axis
			}
		}
		c.place(l, frame, right)
	}
}

func (c *chart) place(l *lane, frame picture.Rect, right float64) {
	top, left, foot := float64(headHeight), 0.0, float64(nodeAxisHeight)
	if c.Unmarked && len(c.lanes) > 1 {
		foot = plainAxisHeight
	}
	if l.hasAxis {
		left = plot.AxisWidth(c.Input)
	}
	if l.title != "" || c.sideLabels {
		top = titleHeight + 2
	}
	top = plot.HeadWithBadge(c.Input, top, frame.W-left-right, l.title != "")
	l.Input, l.Chips, l.Columns, l.frame = c.Input, &c.chips, l.columnsOf, frame
	l.Box = picture.Rect{
		X: frame.X + left, Y: frame.Y + top, W: picture.Max(frame.W-left-right, margin),
		H: picture.Max(frame.H-top-foot, margin),
	}
	l.TitleBox = picture.Rect{X: frame.X + margin, Y: frame.Y + 1, W: picture.Title.Width(l.title), H: titleHeight}
	if len(c.lanes) > 1 && !stacks(c.Input) {
		l.TitleBox.X = l.Box.X
	}
	if c.sideLabels {
		l.TitleBox.X += picture.Small.Width(text.Get("stage.load")) + 2*margin
	}

	n := float64(c.Settings.N)
	l.slot = picture.Min(l.Box.W/n, widestSlot)
	l.left = l.Box.MidX() - l.slot*n/2
	gap := tightGap*motion.Ease(l.slot, 3, 9) + (looseGap-tightGap)*motion.Ease(l.slot, 30, 60)
	l.Bar = picture.Min(l.slot*(1-gap), widestBar)
	if (l.slot-l.Bar)*c.Viewport.Scale() < 1 {
		l.Bar = l.slot // a gap of under a pixel would show only here and there
	}
	l.X = func(node int) float64 { return l.left + (c.placeOf(node)+0.5)*l.slot }
}

func (c *chart) placeOf(node int) float64 {
	if c.order == nil {
		return float64(node)
	}
	return c.order.Place(node)
}

func (c *chart) nodeAt(place int) int {
	if c.order == nil {
		return place
	}
	return c.order.NodeAt(place)
}

func (c *chart) Beside(node, places int) int {
	return c.nodeAt(min(max(int(math.Round(c.placeOf(node)))+places, 0), c.Settings.N-1))
}

func (c *chart) SpotAt(at picture.Point) view.Spot {
	for i := range c.lanes {
		l := &c.lanes[i]
		if place := l.placeAt(at.X); !l.Mirrored && l.frame.Has(at) && place >= 0 && place < float64(c.Settings.N) {
			return l.SpotAt(c.tallestNear(l, int(place)), at.Y)
		}
	}
	return view.NoSpot
}

// tallestNear lets a pointer catch an outlier among nodes thinner than itself.
func (c *chart) tallestNear(l *lane, place int) int {
	const pointerReach = 2
	best, reach := c.nodeAt(place), int(pointerReach/l.slot)
	for other := max(0, place-reach); other <= min(c.Settings.N-1, place+reach); other++ {
		if node := c.nodeAt(other); c.Run.Load(node) > c.Run.Load(best) {
			best = node
		}
	}
	return best
}

func (c *chart) HeightAt(lane int, y float64) float64 { return c.lanes[lane].LoadAt(y) }

func (c *chart) Locate(spot view.Spot) picture.Point {
	l := &c.lanes[spot.Lane]
	return picture.Point{X: l.X(spot.Node), Y: l.YWithin(spot.Height)}
}

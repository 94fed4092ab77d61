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
	// On a surface narrower than stackBelow, lanes lie one below another.
	stackBelow = 540
	// From sideLabelsFrom on, a single lane names its guides at their side.
	sideLabelsFrom = 720
	// The room around a plot.
	margin, titleHeight, headHeight, nodeAxisHeight = 8, 22, 14, 28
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
	// left is the edge of the first slot.
	left, slot float64
}

func (l *lane) inColumns() bool           { return l.slot < columnsBelow }
func (l *lane) placeAt(x float64) float64 { return (x - l.left) / l.slot }

// SlotWidth estimates the points that each node would get, for choosing a view.
func SlotWidth(in *view.Input) float64 {
	width := in.Viewport.Area().W
	if width >= stackBelow {
		width /= float64(len(in.Lanes()))
	}
	if width >= sideLabelsFrom {
		width -= plot.SideWidth(in)
	}
	return (width - plot.AxisWidth(in) - margin) / float64(in.Settings.N)
}

func (c *chart) Rows() int {
	if c.Viewport.Area().W >= stackBelow {
		return 1
	}
	return len(c.lanes)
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
		c.lanes = append(c.lanes, lane{Plot: plot.Plot{Mirrored: true}, run: c.Simulation.OverlayRun, title: text.Get("stage.mirror")})
	}
}

func (c *chart) layOut() {
	c.listLanes()
	area, right := c.Viewport.Area(), float64(margin)
	twoShades := c.order == nil && SlotWidth(c.Input) < columnsBelow
	c.legendBox = picture.Rect{}
	if area.W >= sideLabelsFrom && len(c.lanes) == 1 && !twoShades {
		right = plot.SideWidth(c.Input)
	} else {
		if c.legend = plot.NewLegend(c.Input); twoShades {
			c.legend = append(c.legend, plot.Entry{Words: text.Get("stage.columnLow"), Fill: c.Colors.Bar}, plot.Entry{Words: text.Get("stage.columnHigh"), Fill: c.faint()})
		}
		c.legendBox = picture.Rect{X: margin, Y: 2, W: area.W - 2*margin, H: c.legend.Height(area.W - 2*margin)}
		area.Y, area.H = c.legendBox.Bottom(), area.H-c.legendBox.Bottom()
	}
	count := float64(len(c.lanes))
	for i := range c.lanes {
		frame := picture.Rect{X: float64(i) * area.W / count, Y: area.Y, W: area.W / count, H: area.H}
		if area.W < stackBelow {
			frame = picture.Rect{Y: area.Y + float64(i)*area.H/count, W: area.W, H: area.H / count}
		}
		c.place(&c.lanes[i], frame, right)
	}
}

func (c *chart) place(l *lane, frame picture.Rect, right float64) {
	top, left := float64(headHeight), plot.AxisWidth(c.Input)
	if l.title != "" || c.legendBox.H == 0 {
		top = titleHeight + 2
	}
	l.Input, l.Chips, l.Columns, l.frame = c.Input, &c.chips, l.columnsOf, frame
	l.Box = picture.Rect{X: frame.X + left, Y: frame.Y + top, W: picture.Max(frame.W-left-right, margin), H: picture.Max(frame.H-top-nodeAxisHeight, margin)}
	l.TitleBox = picture.Rect{X: frame.X + margin, Y: frame.Y + 1, W: picture.Title.Width(l.title), H: titleHeight}
	if c.legendBox.H == 0 {
		l.TitleBox.X += picture.Small.Width(text.Get("stage.load")) + 2*margin
	}

	n := float64(c.Settings.N)
	l.slot = picture.Min(l.Box.W/n, widestSlot)
	l.left = l.Box.MidX() - l.slot*n/2
	gap := tightGap*motion.Ease(l.slot, 3, 9) + (looseGap-tightGap)*motion.Ease(l.slot, 30, 60)
	if l.Bar = picture.Min(l.slot*(1-gap), widestBar); (l.slot-l.Bar)*c.Viewport.Scale() < 1 {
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

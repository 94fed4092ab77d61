package bars

import (
	"math"
	"slices"

	"evenout/internal/stage/picture"
	"evenout/internal/text"
	"evenout/sim"
)

const (
	// columnWidth is in points.
	columnWidth = 2
	// An outlier lies at least outlierReach points from the average. If more than
	// mostOutliers columns reach half as far, none stands out.
	outlierReach, mostOutliers = 40, 6
	outlierWidth, outlierDot   = 4, 4
)

// column is a few neighbouring nodes with their least and greatest resting load.
type column struct {
	x, width  float64
	low, high float64
}

// eachColumn splits the places among the columns.
func (c *chart) eachColumn(l *lane, visit func(x, width float64, from, to int)) {
	n := c.Settings.N
	width := picture.Max(1, math.Round(columnWidth*l.Pic.Scale)) / l.Pic.Scale
	count := max(1, min(n, int(l.Box.W/width)))
	for i := range count {
		x := l.Pic.Snap(l.Box.X + l.Box.W*float64(i)/float64(count))
		visit(x, l.Pic.Snap(l.Box.X+l.Box.W*float64(i+1)/float64(count))-x, i*n/count, (i+1)*n/count)
	}
}

// extremes returns the least and the greatest load of a run at the places from ≤ i < to.
func (c *chart) extremes(run *sim.Run, from, to int) (low, high float64) {
	if c.order == nil {
		return run.ExtremesOf(from, to)
	}
	return c.extremesBy(run.Load, from, to)
}

func (c *chart) extremesBy(load func(node int) float64, from, to int) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for place := from; place < to; place++ {
		next := load(c.nodeAt(place))
		low, high = picture.Min(low, next), picture.Max(high, next)
	}
	return low, high
}

func (c *chart) measureColumns(l *lane) {
	var flying []int
	for node := range c.floors {
		flying = append(flying, int(math.Round(c.placeOf(node))))
	}
	slices.Sort(flying)
	c.columns = c.columns[:0]
	c.eachColumn(l, func(x, width float64, from, to int) {
		var low, high float64
		switch passed, _ := slices.BinarySearch(flying, to); {
		case passed > 0:
			low, high = c.extremesBy(func(node int) float64 { return c.restingLoad(l, node) }, from, to)
			flying = flying[passed:]
		case c.order != nil:
			first, last := l.run.Load(c.nodeAt(from)), l.run.Load(c.nodeAt(to-1))
			low, high = picture.Min(first, last), picture.Max(first, last)
		default:
			low, high = l.run.ExtremesOf(from, to)
		}
		c.columns = append(c.columns, column{x, width, low, high})
	})
}

func (c *chart) faint() picture.Color { return c.Colors.Bar.Towards(c.Colors.Card, 0.55) }

// drawColumns is solid up to a column's least load and faint up to its greatest,
// so that one node among thousands still shows. Sorted nodes need only one shade:
// a column takes the load that is further from the average.
func (c *chart) drawColumns(l *lane) {
	for rest := c.columns; len(rest) > 0; {
		// Equal neighbours are one box, which spares shapes and leaves no seams in a vector file.
		col := rest[0]
		for ; len(rest) > 0 && rest[0].low == col.low && rest[0].high == col.high; rest = rest[1:] {
			col.width = rest[0].x + rest[0].width - col.x
		}
		if l.Mirrored {
			col.low, col.high = col.high, col.low
		}
		if average := l.run.Average(); c.order != nil && math.Abs(col.high-average) > math.Abs(col.low-average) {
			col.low = col.high
		}
		if box := l.Between(col.x, col.width, col.low, col.high); box.H > 0 && c.order == nil {
			l.Pic.Box(l.Pic.Snapped(box), 0, c.faint())
		}
		if box := l.Between(col.x, col.width, 0, col.low); box.H > 0 {
			l.Pic.Box(l.Pic.Snapped(box), 0, c.Colors.Bar)
		}
		l.MarkCutOff(col.x+col.width/2, col.high)
	}
}

// markOutliers thickens and dots the few columns that stand far from the rest,
// which a thin line would not show from the back row. Sorted nodes always have
// their two extremes marked.
func (c *chart) markOutliers(l *lane) {
	if l.slot >= thinSlot || c.order == nil && c.speed.blur > 0.5 {
		return
	}
	low, high := l.run.Extremes()
	if c.order == nil {
		c.markSide(l, text.Get("stage.min", "load", low), low, func(col column) float64 { return col.low })
		c.markSide(l, text.Get("stage.max", "load", high), high, func(col column) float64 { return col.high })
	} else if !c.Motion.Flying() || c.columns[0].high == high {
		c.mark(l, c.columns[0], high)
		c.mark(l, c.columns[len(c.columns)-1], low)
		c.name(l, text.Get("stage.max", "load", high), l.Box.X, high)
		c.name(l, text.Get("stage.min", "load", low), l.Box.Right(), low)
	}
}

// markSide marks the columns that reach more than half as far as the extreme.
func (c *chart) markSide(l *lane, words string, extreme float64, reach func(column) float64) {
	average := l.run.Average()
	if math.Abs(extreme-average)*l.Unit < outlierReach {
		return
	}
	outliers := make([]column, 0, mostOutliers+1)
	for _, col := range c.columns {
		if (reach(col)-average)/(extreme-average) > 0.5 {
			outliers = append(outliers, col)
			if len(outliers) > mostOutliers {
				return
			}
		}
	}
	for _, col := range outliers {
		c.mark(l, col, reach(col))
	}
	if i := slices.IndexFunc(outliers, func(col column) bool { return reach(col) == extreme }); i >= 0 {
		c.name(l, words, outliers[i].x, extreme)
	}
}

// mark widens a tower, or a hole, and puts a dot on its end.
func (c *chart) mark(l *lane, col column, load float64) {
	x, y := col.x+col.width/2, l.YWithin(load)
	if l.inColumns() && load > l.run.Average() {
		l.Pic.Box(l.Pic.Snapped(l.Between(x-outlierWidth/2, outlierWidth, 0, load)), 0, c.Colors.Bar)
	} else if l.inColumns() && col.high > load {
		l.Pic.Box(l.Pic.Snapped(l.Between(x-outlierWidth/2, outlierWidth, load, col.high)), 0, c.Colors.Card)
	}
	l.Pic.Dot(x, y, outlierDot+1.5, c.Colors.Card)
	l.Pic.Dot(x, y, outlierDot, c.Colors.Ink)
}

// name writes an extreme beside its dot, towards the middle of the plot.
func (c *chart) name(l *lane, words string, x, load float64) {
	const aside, above = 9, 13
	side := math.Copysign(picture.PillWidth(words)/2+aside, l.Box.MidX()-x)
	l.Pic.Pill(words, x+side, picture.Max(l.YWithin(load)-above, l.Box.Y+picture.PillHeight/2),
		c.Colors.Card.Faded(0.9), c.Colors.Ink)
}

// Package bars draws each node as a bar of tokens. As things get small or fast,
// chips give way to stripes, to plain bars, and to columns of several nodes.
package bars

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/stage/view/chips"
	"evenout/internal/stage/view/plot"
)

// Order places the nodes from left to right, by falling load.
type Order interface {
	// Advance follows the run, and reports whether any node moved.
	Advance(seconds float64) (moved bool)
	// Place counts from 0. It has a fraction while the node slides to a new one.
	Place(node int) float64
	NodeAt(place int) int
}

// chart is the view. Its scale makes it a view.Scaled.
type chart struct {
	*view.Input
	plot.Scale
	// order is nil where nodes stand in the order of their numbers.
	order Order
	speed speedBlur
	chips chips.Painter

	lanes  []lane
	legend plot.Legend
	// legendBox is empty where the guides are named at their side.
	legendBox  picture.Rect
	sideLabels bool

	// Reused by each lane in turn: see gatherFlights and measureColumns.
	floors, lag map[int]float64
	columns     []column
}

// New returns the view with the nodes in the order of their numbers.
func New(in *view.Input) view.View { return InOrder(in, nil) }

// InOrder returns the view with the nodes in another order.
func InOrder(in *view.Input, order Order) view.View {
	return &chart{Input: in, Scale: plot.NewScale(in), order: order, floors: map[int]float64{}, lag: map[int]float64{}}
}

func (c *chart) Advance(seconds float64) (moved bool) {
	moved = c.order != nil && c.order.Advance(seconds)
	c.layOut()
	moved = c.Scale.Advance(seconds, c.lanes[0].Box.H) || moved
	for i := range c.lanes {
		c.lanes[i].SetRange(c.Range)
	}
	return c.speed.advance(c.Input, seconds, c.order == nil && !c.lanes[0].inColumns()) || moved
}

func (c *chart) Draw(pic *picture.Picture) {
	paleness := 0.0
	if c.Settings.ShownOverlay() == settings.Squares {
		paleness = paleUnderSquares
	}
	hairlines := 1 - motion.Ease(c.lanes[0].slot, columnsBelow, 1.4*columnsBelow)
	c.chips.Begin(c.Input, pic, picture.Max(c.speed.blur, hairlines), paleness)
	for i := range c.lanes {
		c.lanes[i].Pic = pic
		c.drawLane(&c.lanes[i])
	}
	if c.legendBox.H > 0 {
		c.lanes[0].DrawLegend(c.legend, c.legendBox)
	}
}

func (c *chart) drawLane(l *lane) {
	c.gatherFlights(l)
	// Guides pass behind chips and their numbers, but would be lost behind bars without gaps.
	guidesBehind := c.chips.Style(l.Bar, l.Unit).Chips
	l.Pic.Use(picture.Back)
	l.DrawGrid(l.hasAxis)
	l.DrawBands()
	c.lightPair(l)
	if guidesBehind {
		l.DrawGuides()
	}
	c.drawBars(l)
	l.Pic.Use(picture.Front)
	followed, follows := c.followed(l)
	var badges []picture.Rect
	if follows {
		badges = append(badges, l.DrawBracket(followed))
	}
	drawn := c.drawStep(l, badges)
	l.FadeFoot()
	if !guidesBehind {
		l.DrawGuides()
	}
	c.drawOverlay(l)
	c.drawLabels(l)
	if !l.Mirrored {
		c.markOutliers(l)
		l.DrawCursor()
	}
	if follows {
		l.DrawPrevious(followed)
		l.DrawBadge(followed, badges[0])
		l.DrawRing(c.Trail(l.mode).Place, drawn)
	}
}

func (c *chart) followed(l *lane) (_ plot.Followed, ok bool) {
	const widestGap = 8
	trail := c.Trail(l.mode)
	if trail == nil {
		return plot.Followed{}, false
	}
	followed := l.During(c.Motion.Latest(), plot.Followed{
		Place: trail.Place, Previous: trail.Previous, Side: 1, Gap: picture.Clamp((l.slot-l.Bar)/2, 1.5, widestGap),
		Skyline: func(from, to float64) float64 { return c.skyline(l, from, to) },
	})
	if l.Box.Right()-l.X(int(followed.Place.Node)) < picture.Max(l.slot, picture.PillHeight) {
		followed.Side = -1
	}
	return followed, true
}

// tops returns the top of the bars between two Xs.
func (c *chart) tops(l *lane, from, to float64) float64 {
	gap := (l.slot - l.Bar) / 2
	first, end := max(0, int(math.Floor(l.placeAt(from+gap)))), min(c.Settings.N, int(math.Ceil(l.placeAt(to-gap))))
	tallest := 0.0
	if first < end {
		_, tallest = c.extremes(c.Run, first, end)
	}
	return l.YWithin(tallest)
}

// skyline is tops, with the piles as they were before the flights.
func (c *chart) skyline(l *lane, from, to float64) float64 {
	y := c.tops(l, from, to)
	for _, f := range c.Motion.Flights {
		for _, giver := range f.Members {
			if giver.Gain > 0 {
				continue
			}
			piles := l.columnsOf(f, giver.Node)
			for _, pile := range [3]plot.Column{{X: l.X(giver.Node), W: l.Bar}, piles.Before, piles.Mixed} {
				if pile.X+pile.W/2 > from && pile.X-pile.W/2 < to {
					y = picture.Min(y, l.YWithin(giver.Before))
				}
			}
		}
	}
	return y
}

package bars

import (
	"math"
	"slices"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view/plot"
	"evenout/internal/text"
)

const (
	// widestLight is the width of the light behind a node, in bar widths. Its piles keep lightInset from the edge.
	widestLight, lightInset = 1.6, 2
	// Below namedPile points a node, “before” would span too many bars to name one.
	namedPile = 20
	// mixedPileFrom is the least gap between giver and taker that holds a mixed pile, in points.
	mixedPileFrom = 90
	// A name may reach nameOverhang points beyond the plot.
	nameOverhang = 6
	// farthestName is how far above its pile a name may stand, in points.
	farthestName = 44
)

func (l *lane) lightWidth() float64 {
	return picture.Clamp(picture.Max(widestLight*l.Bar, l.Bar+20), 7, picture.Max(l.slot, 7))
}

// columnsOf parts a bar where its ghosts would be covered: they take the half that faces the taker.
func (l *lane) columnsOf(f *motion.Flight, node int) plot.Columns {
	pile, bar := f.Lanes[l.Lane].Piles[node], plot.Column{X: l.X(node), W: picture.Max(l.Bar, 3)}
	away := -1.0
	if pile.Gives {
		away = l.X(pile.Taker) - bar.X
	}
	side, room := math.Copysign(1, away), picture.Max(l.lightWidth()-2*lightInset, bar.W)
	width := room/2 - picture.Min(room/24, 2)
	aside := side * (room - width) / 2
	near, far := plot.Column{X: bar.X + aside, W: width}, plot.Column{X: bar.X - aside, W: width}
	columns := plot.Columns{Before: bar, Mixed: bar, After: bar}
	if pile.Refilled || l.Motion.Still && l.Settings.HasIdentities() {
		columns = plot.Columns{Before: near, Mixed: near, After: far}
	}
	if !pile.Gives || !f.Traced() {
		return columns
	}
	// Lines need room to cross. Close to the taker there is no mixed pile, and the pile before the step draws back.
	switch gap := math.Abs(away) - room/2 - bar.W/2; {
	case pile.Mixed && gap >= picture.Max(1.5*room, mixedPileFrom):
		columns.Before = near
		columns.Mixed = plot.Column{X: bar.X + side*(room/2+picture.Min(gap/2, 2*width+30)), W: width}
	case columns.After == bar && gap < width:
		columns.Before, columns.Mixed = far, far
	}
	return columns
}

// drawStep draws the flights, and returns what DrawFlights does. The names of piles keep clear of what is taken.
func (c *chart) drawStep(l *lane, taken []picture.Rect) (followed picture.Rect) {
	if l.Mirrored || len(c.Motion.Flights) == 0 {
		return followed
	}
	followed = l.DrawFlights(c.Motion.Flights)
	if f := c.Motion.Latest(); f.Traced() && !l.inColumns() {
		c.namePiles(l, f, taken)
	}
	return followed
}

// namePiles writes “mixed”, “before” and “after” above the piles, as far as there is room.
func (c *chart) namePiles(l *lane, f *motion.Flight, taken []picture.Rect) {
	before, mixed, after := text.Get("stage.before"), text.Get("stage.mixed"), text.Get("stage.after")
	name := func(words string, x, load float64, skyline func(l *lane, from, to float64) float64) (fits bool) {
		font, color := picture.Small, c.Colors.Muted.Faded(f.Arrived()*f.Shown())
		if words == mixed {
			font, color = picture.Strong, c.Colors.Shuffle.Faded(f.Shown())
		}
		half := font.Width(words) / 2
		x = picture.Clamp(x, l.Box.X+half-nameOverhang, l.Box.Right()-half+nameOverhang)
		y := picture.Min(skyline(l, x-half, x+half), l.YWithin(load)) - plot.LineHeight/2
		box := picture.Rect{X: x, Y: y}.Resized(2*half, font.Size)
		// High above its pile, a name would seem to belong to a taller neighbour.
		fits = l.YWithin(load)-y < farthestName && !slices.ContainsFunc(taken, box.Overlaps) && !l.TitleBox.Overlaps(box)
		if fits {
			taken = append(taken, box)
			l.Pic.Box(box, 3, c.Colors.Card.Faded(0.85*float64(color.A))) // guides and lines may run here
			l.Pic.Label(words, x, y, font, picture.Centre, color)
		}
		return fits
	}
	// A name wider than the pile after the step juts out, away from the pile before.
	nameAfter := func(words string, columns plot.Columns, load float64) bool {
		width := picture.Font{Size: picture.Small.Size, Bold: words == mixed}.Width(words)
		x := columns.After.X + math.Copysign(picture.Max(width-columns.After.W, 0)/2, columns.After.X-columns.Before.X)
		return math.Abs(x-l.Box.MidX())+width/2 <= l.Box.W/2+2*nameOverhang && name(words, x, load, c.tops)
	}
	for _, gives := range [2]bool{true, false} {
		for _, side := range f.Members {
			if side.Gain < 0 != gives {
				continue
			}
			pile, columns, load := f.Lanes[l.Lane].Piles[side.Node], l.columnsOf(f, side.Node), c.Run.Load(side.Node)
			top, parted := picture.Max(side.Before, load), columns.After.X != l.X(side.Node)
			switch {
			case columns.Mixed != columns.Before:
				name(mixed, columns.Mixed.X, top, c.skyline)
			case pile.Mixed && !(parted && nameAfter(mixed, columns, load)):
				name(mixed, columns.After.X, top, c.skyline)
			}
			if pile.Gives && l.slot >= namedPile && name(before, columns.Before.X, top, c.skyline) && parted {
				nameAfter(after, columns, load)
			}
		}
	}
}

// lightMixedPile widens the giver's light, so that its mixed pile is not taken for that of the node below.
func (c *chart) lightMixedPile(l *lane, f *motion.Flight, giver motion.Member) {
	node, columns := giver.Node, l.columnsOf(f, giver.Node)
	if columns.Mixed == columns.Before {
		return
	}
	side := math.Copysign(1, columns.Mixed.X-l.X(node))
	from, to := l.X(node)+side*l.lightWidth()/2, columns.Mixed.X+side*(columns.Mixed.W/2+3*lightInset)
	top := giver.Before + (plot.LineHeight+2*lightInset)/l.Unit
	box := l.Between(picture.Min(from, to), math.Abs(to-from), c.Run.Load(node)-0.2, top)
	l.Pic.Box(l.Pic.Snapped(box), 0, c.Colors.Pair.Faded(pairLight*f.Opened()))
}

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
	// widestSplit is the most room that a bar takes when it parts into before and after, in bar widths.
	widestSplit = 1.5
	// Below namedPile points a node, “before” would span too many bars to name one.
	namedPile = 20
	// farthestName is how far above its pile a name may stand, in points.
	farthestName = 44
)

// columnsOf parts a bar where its ghosts would be covered: they take the half that faces the taker.
func (l *lane) columnsOf(f *motion.Flight, node int) plot.Columns {
	pile, bar := f.Lanes[l.Lane].Piles[node], plot.Column{X: l.X(node), W: picture.Max(l.Bar, 3)}
	away := -1.0
	if pile.Gives {
		away = l.X(pile.Taker) - bar.X
	}
	side, room := math.Copysign(1, away), picture.Clamp(l.slot, bar.W, widestSplit*bar.W)
	width := room/2 - picture.Min(room/24, 2)
	near, far := plot.Column{X: bar.X + side*room/4, W: width}, plot.Column{X: bar.X - side*room/4, W: width}
	columns := plot.Columns{Before: bar, Mixed: bar, After: bar}
	if pile.Refilled || l.Motion.Still && l.Settings.HasIdentities() {
		columns = plot.Columns{Before: near, Mixed: near, After: far}
	}
	if !pile.Gives || !f.Traced() {
		return columns
	}
	// Lines need room to cross. Where the taker is too close for that, the pile before the step draws back.
	gap, behind := math.Abs(away)-room/2-bar.W/2, plot.Column{X: bar.X - side*(room/2+width), W: width}
	switch {
	case pile.Mixed && gap >= 2*room:
		columns.Before = near
		columns.Mixed = plot.Column{X: bar.X + side*(room/2+picture.Min(gap/2, 3*width+30)), W: width}
	case pile.Mixed && behind.X-width/2 > l.Box.X && behind.X+width/2 < l.Box.Right():
		columns.Before, columns.Mixed = behind, near
	case pile.Mixed && gap >= width:
		columns.Before, columns.Mixed = near, plot.Column{X: bar.X + side*(room+gap)/2, W: picture.Min(width, gap/3)}
	case columns.After == bar && gap < width:
		columns.Before, columns.Mixed = far, far
	}
	return columns
}

// drawStep draws the flights, and returns what DrawFlights does.
func (c *chart) drawStep(l *lane) (followed picture.Rect) {
	if l.Mirrored || len(c.Motion.Flights) == 0 {
		return followed
	}
	followed = l.DrawFlights(c.Motion.Flights)
	if f := c.Motion.Latest(); f.Traced() && !l.inColumns() {
		c.namePiles(l, f)
	}
	return followed
}

// namePiles writes “mixed” and “before” above the bars, as far as there is room.
func (c *chart) namePiles(l *lane, f *motion.Flight) {
	var taken []picture.Rect
	name := func(words string, x, load float64, font picture.Font, color picture.Color) {
		half := font.Width(words) / 2
		x = picture.Clamp(x, l.Box.X+half, l.Box.Right()-half)
		y := picture.Min(c.skyline(l, x-half, x+half), l.YWithin(load)) - plot.LineHeight/2
		box := picture.Rect{X: x, Y: y}.Resized(2*half, font.Size)
		// High above its pile, a name would seem to belong to a taller neighbour.
		if l.YWithin(load)-y < farthestName && !slices.ContainsFunc(taken, box.Overlaps) && !l.TitleBox.Overlaps(box) {
			taken = append(taken, box)
			l.Pic.Label(words, x, y, font, picture.Centre, color)
		}
	}
	for _, gives := range [2]bool{true, false} {
		for _, side := range f.Members {
			if side.Gain < 0 != gives {
				continue
			}
			pile, columns := f.Lanes[l.Lane].Piles[side.Node], l.columnsOf(f, side.Node)
			top := picture.Max(side.Before, c.Run.Load(side.Node))
			if mixed := columns.Mixed; pile.Mixed {
				if mixed == columns.Before {
					mixed = columns.After // no pile of its own shows the mixed order
				}
				name(text.Get("stage.mixed"), mixed.X, top, picture.Strong, c.Colors.Shuffle.Faded(f.Shown()))
			}
			if pile.Gives && l.slot >= namedPile {
				name(text.Get("stage.before"), columns.Before.X, top, picture.Small, c.Colors.Muted.Faded(f.Arrived()))
			}
		}
	}
}

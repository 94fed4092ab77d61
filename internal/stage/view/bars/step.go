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
	// farthestName is how far above its pile a name may stand, in points.
	farthestName = 60
)

// columnsOf parts a bar where its ghosts would be covered: they take the half that
// faces the taker. What is mixed before it leaves stands a little further on.
func (l *lane) columnsOf(f *motion.Flight, node int) plot.Columns {
	pile, bar := f.Lanes[l.Lane].Piles[node], plot.Column{X: l.X(node), W: picture.Max(l.Bar, 3)}
	if !pile.Refilled && !pile.Mixed && (!l.Motion.Still || !l.Settings.HasIdentities()) {
		return plot.Columns{Before: bar, Mixed: bar, After: bar}
	}
	away := -1.0
	if pile.Gives {
		away = l.X(pile.Taker) - bar.X
	}
	side, room := math.Copysign(1, away), picture.Clamp(l.slot, bar.W, widestSplit*bar.W)
	width := room/2 - picture.Min(room/24, 2)
	before := plot.Column{X: bar.X + side*room/4, W: width}
	columns := plot.Columns{Before: before, Mixed: before, After: plot.Column{X: bar.X - side*room/4, W: width}}
	if gap := math.Abs(away) - room/2 - bar.W/2; pile.Mixed && pile.Gives && f.Traced() && gap >= width {
		columns.Mixed = plot.Column{X: bar.X + side*(room/2+picture.Min(gap/2, 3*width+30)), W: picture.Min(width, gap/3)}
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
	for _, e := range f.Exchanges {
		giver, taker := motion.Sides(e)
		for _, side := range [2]motion.Floor{giver, taker} {
			pile, columns := f.Lanes[l.Lane].Piles[side.Node], l.columnsOf(f, side.Node)
			top := picture.Max(side.Height, c.Run.Load(side.Node))
			if pile.Mixed {
				name(text.Get("stage.mixed"), columns.Mixed.X, top, picture.Strong, c.Colors.Shuffle.Faded(f.Shown()))
			}
			if pile.Gives {
				name(text.Get("stage.before"), columns.Before.X, top, picture.Small, c.Colors.Muted.Faded(f.Arrived()))
			}
		}
	}
}

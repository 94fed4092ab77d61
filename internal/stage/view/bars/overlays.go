package bars

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/stage/picture"
)

// paleUnderSquares is how far the bars fade for the squares of Φ to stand out.
const paleUnderSquares = 0.6

func (c *chart) drawOverlay(l *lane) {
	switch c.Settings.ShownOverlay() {
	case settings.Continuous, settings.Paper:
		c.drawOutline(l)
	case settings.Squares:
		c.drawSquares(l)
	case settings.Unpicked:
		c.drawUnpicked(l)
	}
}

// drawOutline outlines the loads of the overlay's run.
func (c *chart) drawOutline(l *lane) {
	other := c.Simulation.OverlayRun
	if l.slot < thinSlot {
		c.eachColumn(l, func(x, width float64, from, to int) {
			low, high := c.extremes(other, from, to)
			for _, load := range [2]float64{low, high} {
				l.Pic.Box(picture.Rect{X: x, Y: l.YWithin(load) - 1, W: width, H: 2}, 0, c.Colors.Ink)
			}
		})
		return
	}
	for node := range c.Settings.N {
		box := l.BarOf(node, 0, other.Load(node)+c.lag[node])
		outset := picture.Min((l.slot-l.Bar)/2, 4)
		l.Pic.Outline(box.Resized(box.W+2*outset, box.H+2), outset, picture.Clamp(l.slot/12, 1, 2), c.Colors.Ink)
	}
}

// drawSquares puts a square on each distance from the average. Φ is their area.
func (c *chart) drawSquares(l *lane) {
	for node := range c.Settings.N {
		box := l.Between(0, 0, c.Run.Average(), c.Run.Load(node)+c.lag[node])
		if box.H < 0.5 {
			continue
		}
		box.W = box.H
		box.X = picture.Clamp(l.X(node)-box.W/2, l.Box.X, l.Box.Right()-box.W)
		l.Pic.Box(box, 0, c.Colors.Pair.Faded(0.16))
		l.Pic.Outline(box, 0, 1.5, c.Colors.Pair)
	}
}

// drawUnpicked pins a marker on each node that no step has drawn yet.
func (c *chart) drawUnpicked(l *lane) {
	first, t, lastX, headY := c.Simulation.FirstDraws(), c.Run.T(), math.Inf(-1), l.Box.Y+6
	for place := range first {
		node := c.nodeAt(place)
		if first[node] <= t || math.Abs(l.X(node)-lastX) < 1 {
			continue
		}
		lastX = l.X(node)
		pin := picture.Rect{X: lastX - 0.75, Y: headY, W: 1.5, H: l.YWithin(c.Run.Load(node)) - headY}
		l.Pic.Box(l.Pic.Snapped(pin), 0, c.Colors.Followed.Faded(0.45))
		l.Pic.Dot(lastX, headY, picture.Clamp(l.slot/2, 3.5, 6), c.Colors.Followed)
	}
}

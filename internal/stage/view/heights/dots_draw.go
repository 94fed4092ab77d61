package heights

import (
	"math"

	"evenout/internal/stage/picture"
	"evenout/sim"
)

func (h *heights) colorOf(token int32) picture.Color {
	if int(token) >= len(h.Tints) || h.inCells() {
		return h.Colors.Bar
	}
	return h.Colors.Ramp[h.Tints[token]]
}

// drawThreads joins the dots of tokens that lie on one another, and were evenly spaced on one node before.
// Those dots lie on a straight line, which the eye loses once a fitted scale has pulled them apart.
func (h *heights) drawThreads(pic *picture.Picture, index int) {
	l := &h.lanes[index]
	for node := 0; node < h.Settings.N && !h.inCells(); node++ {
		stack := h.Run.Tokens(l.mode, node)
		isStraightAt := func(height int) bool {
			if height < 1 || height+1 >= len(stack) {
				return false
			}
			a, b, c := l.was(stack[height-1]), l.was(stack[height]), l.was(stack[height+1])
			return b.Node != sim.Outside && a.Node == b.Node && c.Node == b.Node && a.Height+c.Height == 2*b.Height
		}
		for height := 1; height < len(stack) && !h.dimmed(node); height++ {
			lower, upper := stack[height-1], stack[height]
			from, shown := h.placeOf(index, lower, &l.dots[lower])
			to, _ := h.placeOf(index, upper, &l.dots[upper])
			apart := math.Hypot(to.X-from.X, to.Y-from.Y) > 3*h.layout.radius
			if shown && apart && (isStraightAt(height-1) || isStraightAt(height)) {
				pic.Line(from, to, 0.6*h.layout.radius, h.colorOf(upper).Towards(h.Colors.Ink, 0.2))
			}
		}
	}
}

// drawDots draws in passes, so that dots which overlap join into one line with one rim.
func (h *heights) drawDots(pic *picture.Picture, index int) {
	const rim = 0.8
	p, radius := &h.layout.panels[index], h.layout.radius
	pass := func(draw func(d *dot, centre picture.Point, color picture.Color)) {
		h.eachDot(index, func(token int32, d *dot) {
			if centre, ok := h.placeOf(index, token, d); ok {
				draw(d, centre, h.colorOf(token))
			}
		})
	}
	pass(func(d *dot, centre picture.Point, color picture.Color) {
		switch {
		case d.dimmed:
			pic.Dot(centre.X, centre.Y, 0.8*radius, color.Towards(h.Colors.Card, dimness))
		case d.trail > 0 && d.from != d.height && !h.inCells():
			start := picture.Point{X: centre.X, Y: centre.Y + p.y.At(d.from) - p.y.At(d.height)}
			pic.Line(start, centre, 0.45*radius, color.Faded(trailOpacity*d.trail))
		}
	})
	h.drawThreads(pic, index)
	// The light end of the ramp needs a rim to stand out on white, and the dark end on black.
	pass(func(d *dot, centre picture.Point, color picture.Color) {
		if !d.dimmed {
			pic.Dot(centre.X, centre.Y, radius+rim, color.Towards(h.Colors.Ink, 0.45))
		}
	})
	pass(func(d *dot, centre picture.Point, color picture.Color) {
		if d.height > p.y.Max { // it is above a fixed axis, and stays hollow at its end
			color = h.Colors.Card
		}
		if !d.dimmed {
			pic.Dot(centre.X, centre.Y, radius, color)
		}
	})
}

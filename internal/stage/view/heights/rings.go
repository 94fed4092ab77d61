package heights

import (
	"strconv"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
	"evenout/sim"
)

// drawRings marks the followed token and the one under the cursor.
func (h *heights) drawRings(pic *picture.Picture, index int) {
	l := &h.lanes[index]
	ring := func(token int32, place sim.Place, color picture.Color) (box picture.Rect) {
		d := restingAt(place)
		if !h.inCells() {
			d = l.dots[token]
		}
		centre, _ := h.placeOf(index, token, &d)
		box = picture.Rect{X: centre.X, Y: centre.Y}.Grown(h.layout.radius + 4.5)
		pic.Outline(box.Grown(1), box.W/2+1, 4.5, h.Colors.Card)
		pic.Outline(box, box.W/2, 2.5, color)
		return box
	}
	if trail := h.Run.Trail(l.mode); trail != nil && trail.Place.Node != sim.Outside {
		h.drawBadge(pic, index, trail, ring(trail.Token, trail.Place, h.Colors.Followed))
	}
	if h.Cursor.Lane != index || !h.OnTokens {
		return
	}
	if token, ok := h.TokenAt(h.Cursor); ok {
		ring(int32(token), sim.Place{Node: int32(h.Cursor.Node), Height: int32(h.Cursor.Height)}, h.Colors.Accent)
	}
}

// drawBadge names the followed token above the diagonal, with a line down to its ring.
func (h *heights) drawBadge(pic *picture.Picture, index int, trail *sim.Trail, ring picture.Rect) {
	p, words := &h.layout.panels[index], text.Get("stage.token", "token", strconv.Itoa(int(trail.Token)))
	half := picture.PillWidth(words) / 2
	// Left of the diagonal there are no dots but those of the band.
	corner := picture.Point{X: ring.MidX(), Y: min(ring.Y, p.y.At(float64(h.lanes[index].was(trail.Token).Height)))}
	at := picture.Point{X: max(corner.X-half-ring.W, p.box.X+half), Y: max(corner.Y-picture.PillHeight, p.box.Y)}
	way := []picture.Point{at, {X: ring.MidX(), Y: min(at.Y, ring.Y)}, {X: ring.MidX(), Y: ring.Y}}
	h.canvas(pic).Stroke(chart.Pen{Hue: chart.Followed, Width: 1.2}, way...)
	pic.Pill(words, at.X, at.Y, h.Colors.Followed, h.Colors.Card)
}

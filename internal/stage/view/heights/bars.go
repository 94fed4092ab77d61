package heights

import (
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
)

// thinnestBar is the least width, in points, of a column in the small picture of the bars.
const thinnestBar = 2

func (h *heights) barX(p *panel, node float64) float64 {
	return p.bars.X + p.bars.W*(node+0.5)/float64(h.Settings.N)
}

// drawBars draws the small picture of the bars. Beside a panel, each token lies as high as its dot.
func (h *heights) drawBars(pic *picture.Picture, index int) {
	p := &h.layout.panels[index]
	slot := p.bars.W / float64(h.Settings.N)
	if p.bars.Overlaps(p.box) {
		pic.Box(p.bars.Grown(2), 3, h.Colors.Card)
	}
	light := func(node int, color picture.Color) {
		box := picture.Rect{X: h.barX(p, float64(node)), Y: p.bars.MidY()}.Resized(max(slot, 3), p.bars.H)
		pic.Box(pic.Snapped(box), 0, color.Faded(0.14))
	}
	for _, m := range h.NamedNodes() {
		light(m.Node, h.Colors.Pair)
	}
	for _, node := range [2]int{h.Cursor.Node, h.Picked} {
		if node != view.NoNode {
			light(node, h.Colors.Accent)
		}
	}
	if h.inCells() || slot < thinnestBar {
		h.drawPlainBars(pic, p)
	} else {
		h.drawTokens(pic, index, 0.78*slot)
	}
	pic.Box(pic.Snapped(picture.Rect{X: p.bars.X, Y: p.bars.Bottom() - 0.5, W: p.bars.W, H: 1}), 0, h.Colors.Edge)
}

func (h *heights) drawTokens(pic *picture.Picture, index int, width float64) {
	p := &h.layout.panels[index]
	h.eachDot(index, func(token int32, d *dot) {
		top, foot := p.loads.At(d.height+1), p.loads.At(d.height)
		if !d.shown || top == foot {
			return
		}
		color := h.colorOf(token)
		switch {
		case int(token) == h.Settings.Follow:
			color = h.Colors.Followed
		case d.dimmed:
			color = color.Towards(h.Colors.Card, dimness)
		}
		if foot-top > 6 {
			top++
		}
		pic.Box(pic.Snapped(picture.Rect{X: h.barX(p, d.node) - width/2, Y: top, W: width, H: foot - top}), 0, color)
	})
}

// drawPlainBars gives a column that stands for several nodes their greatest load, so that an outlier shows.
func (h *heights) drawPlainBars(pic *picture.Picture, p *panel) {
	n := h.Settings.N
	count := max(1, min(n, int(p.bars.W/thinnestBar)))
	for column := len(h.columns); column < count; column++ {
		_, most := h.Run.ExtremesOf(column*n/count, (column+1)*n/count)
		h.columns = append(h.columns, most)
	}
	slot, f := p.bars.W/float64(count), h.travelling()
	width := slot
	if slot > 2*thinnestBar {
		width = 0.78 * slot
	}
	for column, load := range h.columns {
		for i := 0; f != nil && count == n && f.OneMeeting && i < len(f.Members); i++ {
			if m := f.Members[i]; m.Node == column {
				load += (m.Before - load) * (1 - f.Arrived())
			}
		}
		if top, foot := p.loads.At(load), p.loads.At(0); top < foot {
			box := picture.Rect{X: p.bars.X + (float64(column)+0.5)*slot - width/2, Y: top, W: width, H: foot - top}
			pic.Box(pic.Snapped(box), 0, h.Colors.Bar)
		}
	}
}

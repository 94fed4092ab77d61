package heights

import (
	"math"

	"evenout/internal/stage/picture"
	"evenout/sim"
)

const (
	// A cell is at least smallestCell points wide and high. Alone it grows to smallestMark, to stay visible.
	smallestCell, smallestMark = 2, 3
	// shades is the number of colours from one token to the most in a cell.
	shades = 16
)

// cells count the tokens of a lane on a grid, and keep what they look like until the state changes.
type cells struct {
	counted bool
	// inFlight tells that the tokens of the latest step were left out, as they are under way.
	inFlight bool
	x, y     cellAxis
	// lit and dim are by column, and then by row. Column 0 has the tokens that came later.
	lit, dim []int32
	runs     []cellRun
	texels   []uint32
}

// cellAxis gives each cell size heights, from the height low on.
type cellAxis struct {
	low, size, count int
	perHeight        float64
}

// cellRun is cells that lie on one another, with a texel for each.
type cellRun struct {
	box        picture.Rect
	from, size int
}

func newCellAxis(low, top, points float64) cellAxis {
	size := int(math.Ceil(smallestCell * (top - low) / points))
	return cellAxis{int(low), size, int(top-low)/size + 1, 1 / float64(size)}
}

// cellOf keeps a height beyond the axis at its end.
func (a *cellAxis) cellOf(height int) int {
	return max(0, min(int((float64(height-a.low)+0.5)*a.perHeight), a.count-1))
}

// edge is the height at which a cell begins.
func (a *cellAxis) edge(cell int) float64 { return float64(a.low+cell*a.size) - 0.5 }

func (h *heights) countCells(index int) {
	l, p, e := &h.lanes[index], &h.layout.panels[index], h.scale.shown
	c := &l.cells
	c.x, c.y = newCellAxis(e.low, e.earlier, p.box.W), newCellAxis(e.low, e.now, p.box.H)
	size := (c.x.count + 1) * c.y.count
	c.lit, c.dim = append(c.lit[:0], make([]int32, size)...), append(c.dim[:0], make([]int32, size)...)
	x, y, earlier := c.x, c.y, l.earlier
	add := func(counts []int32, token int32, height int, amount int32) {
		column := 0
		if int(token) < len(earlier) && earlier[token].Node != sim.Outside {
			column = 1 + x.cellOf(int(earlier[token].Height))
		}
		if height >= y.low {
			counts[column*y.count+y.cellOf(height)] += amount
		}
	}
	for node := range h.Settings.N {
		counts := c.lit
		if h.dimmed(node) {
			counts = c.dim
		}
		for height, token := range h.Run.Tokens(l.mode, node) {
			add(counts, token, height, 1)
		}
	}
	if c.inFlight {
		for _, move := range h.Run.Moves(l.mode) {
			if move.To.Node != sim.Outside {
				add(c.lit, move.Token, int(move.To.Height), -1)
			}
		}
	}
}

// shadeCells colours by the logarithm of the count, on a scale that is the same in every lane and at every step.
func (h *heights) shadeCells(index int) {
	c, p := &h.lanes[index].cells, &h.layout.panels[index]
	var lit, dim [shades]uint32
	for i := range shades {
		share := float64(i) / (shades - 1)
		color := h.Colors.Bar.Towards(h.Colors.Ink, share*share)
		lit[i], dim[i] = color.Texel(), color.Towards(h.Colors.Card, dimness+0.1).Texel()
	}
	// A cell holds at most one token of each node for each of its heights.
	most := min(float64(h.Settings.N)*float64(min(c.x.size, c.y.size)), float64(h.Run.Sum()))
	shade := func(count int32) int { return min(int(shades*math.Log(float64(count))/math.Log(most)), shades-1) }
	c.runs, c.texels = c.runs[:0], c.texels[:0]
	for column := range c.x.count + 1 {
		left, right := p.x.At(c.x.edge(column-1)), p.x.At(c.x.edge(column))
		if column == 0 {
			left, right = p.box.X+newMargin/4, p.box.X+newMargin/2
		}
		length := 0
		for row := 0; row <= c.y.count; row++ {
			switch at := column*c.y.count + row; {
			case row < c.y.count && c.lit[at] > 0:
				c.texels, length = append(c.texels, lit[shade(c.lit[at])]), length+1
			case row < c.y.count && c.dim[at] > 0:
				c.texels, length = append(c.texels, dim[shade(c.dim[at])]), length+1
			case length > 0:
				top, foot := p.y.At(c.y.edge(row)), p.y.At(c.y.edge(row-length))
				box := picture.Rect{X: left, Y: top, W: right - left, H: foot - top}.AtLeast(smallestMark)
				c.runs, length = append(c.runs, cellRun{box, len(c.texels) - length, length}), 0
			}
		}
	}
}

func (h *heights) drawCells(pic *picture.Picture, index int) {
	c := &h.lanes[index].cells
	if inFlight := h.travelling() != nil; !c.counted || c.inFlight != inFlight {
		c.counted, c.inFlight = true, inFlight
		h.countCells(index)
		h.shadeCells(index)
	}
	const row = picture.TexelRow
	for _, run := range c.runs {
		if used := len(pic.Texels) % row; used+run.size > row {
			pic.Texels = append(pic.Texels, make([]uint32, row-used)...)
		}
		at := len(pic.Texels)
		pic.Texels = append(pic.Texels, c.texels[run.from:][:run.size]...)
		from := float64(at % row)
		pic.Strip(picture.Strip{Rect: pic.Snapped(run.box), Row: at / row, From: from, To: from + float64(run.size)})
	}
}

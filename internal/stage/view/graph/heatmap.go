package graph

import (
	"math"
	"slices"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
)

// cells is the grid of a heat map. Nodes fill it row by row.
type cells struct {
	picture.Rect
	columns, rows int
}

func (a *arrangement) arrangeCells(plot picture.Rect, columns int) {
	rows := a.n / columns
	a.style, a.spacing = heatMap, picture.Min(plot.W/float64(columns), plot.H/float64(rows))
	a.cells = cells{plot.Resized(a.spacing*float64(columns), a.spacing*float64(rows)), columns, rows}
	a.points = make([]picture.Point, a.n)
	for node := range a.points {
		a.points[node] = picture.Point{
			X: a.cells.X + (float64(node%columns)+0.5)*a.spacing, Y: a.cells.Y + (float64(node/columns)+0.5)*a.spacing,
		}
	}
}

// drawHeatMap draws each column of cells as a strip of texels.
func (g *network) drawHeatMap(l *lane) {
	c, pic := g.cells, g.pic
	perRow := picture.TexelRow / c.rows
	firstRow := (len(pic.Texels) + picture.TexelRow - 1) / picture.TexelRow
	end := (firstRow + (c.columns+perRow-1)/perRow) * picture.TexelRow
	pic.Texels = slices.Grow(pic.Texels, end-len(pic.Texels))[:end]

	// bottoms holds the texel of each column's lowest cell: a strip runs upwards.
	bottoms := make([]int, c.columns)
	for column := range bottoms {
		row, from := firstRow+column/perRow, column%perRow*c.rows
		bottoms[column] = row*picture.TexelRow + from
		// A column reaches under the next, or seams would show between them.
		x := l.X + c.X + float64(column)*g.spacing
		width := picture.Min(g.spacing+1/pic.Scale, l.X+c.Right()-x)
		pic.Strip(picture.Strip{
			Rect: picture.Rect{X: x, Y: l.Y + c.Y, W: width, H: c.H}, Row: row, From: float64(from), To: float64(from + c.rows),
		})
	}
	g.fillTexels(l, bottoms)
	if !l.unrounded && g.Rate <= readableRounds && g.spacing >= 6 {
		g.lightCells(l)
	}
}

func (g *network) fillTexels(l *lane, bottoms []int) {
	var ramp [256]uint32
	for shade := range ramp {
		// Fewer shades than the eye tells apart keep an exported picture small.
		ramp[shade] = g.Colors.Ramp[shade|3].Texel()
	}
	run := g.Run
	if l.unrounded {
		run = g.Simulation.OverlayRun
	}
	// Many nodes have the same load, so colours are cached, at the load modulo 256.
	var known [256]struct {
		load  float64
		texel uint32
	}
	for i := range known {
		known[i].load = math.NaN()
	}
	texels, node := g.pic.Texels, 0
	for up := g.cells.rows - 1; up >= 0; up-- {
		for _, bottom := range bottoms {
			load := run.Load(node)
			color := &known[uint8(int64(load))]
			if color.load != load {
				color.load, color.texel = load, ramp[g.shades.shade(load)]
			}
			texels[bottom+up] = color.texel
			node++
		}
	}
}

// lightCells joins the cells that the latest step has paired, where they lie side by side.
func (g *network) lightCells(l *lane) {
	for _, e := range motion.Links(g.Run.Last()) {
		if from, to := g.at(l, e.U), g.at(l, e.V); distance(from, to) < 1.5*g.spacing {
			g.pic.Line(between(from, to, 0.15), between(from, to, 0.85),
				picture.Clamp(g.spacing/8, 1, 2), g.Colors.Card.Faded(0.6))
		}
	}
}

// Package plot is what the views with a load axis share: the scale, the guides
// and their legend, the flights of tokens, and the followed token.
package plot

import (
	"math"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/stage/view/chips"
)

// Plot places one lane of a run in a box.
type Plot struct {
	*view.Input
	Pic   *picture.Picture
	Chips *chips.Painter
	Lane  int
	// Mirrored plots show negated loads, which hang from the top.
	Mirrored bool

	// TitleBox is where the lane is named. It has no width without a name.
	TitleBox picture.Rect

	Box picture.Rect
	Range
	// Unit is the height of a token, and Bar the width of a bar.
	Unit, Bar float64
	// X is the middle of a node's bar.
	X func(node int) float64
	// Columns places a node's pile before, in and after a readable step.
	Columns func(f *motion.Flight, node int) Columns
	// Apart tells that the columns stand apart and no bars lie between them. Piles
	// before the step are then whole, lines are straight, and all chips are numbered.
	Apart bool

	// opened is valid for one frame, as a Plot is.
	opened [2]openedColumns
}

// tallestUnit keeps a handful of tokens from growing into blocks.
const tallestUnit = 60

// SetRange fills the box with a range of loads.
func (p *Plot) SetRange(r Range) {
	p.Range = r
	if p.Settings.Axis == 0 {
		p.Top = picture.Max(r.Top, r.Base+p.Box.H/tallestUnit)
	}
	p.Unit = p.Box.H / p.span()
}

// Y places a load.
func (p *Plot) Y(load float64) float64 {
	if p.Mirrored {
		return p.Box.Y - (load+p.Base)*p.Unit
	}
	return p.Box.Bottom() - (load-p.Base)*p.Unit
}

// YWithin is Y, kept inside the box.
func (p *Plot) YWithin(load float64) float64 {
	return picture.Clamp(p.Y(load), p.Box.Y, p.Box.Bottom())
}

// LoadAt is the inverse of Y, also beyond the ends of the axis.
func (p *Plot) LoadAt(y float64) float64 { return p.Base + (p.Box.Bottom()-y)/p.Unit }

// SpotAt returns the spot of a node at y. A finger may miss the top of a bar by a few points.
func (p *Plot) SpotAt(node int, y float64) view.Spot {
	const slack = 4
	height, load := p.LoadAt(y), p.Run.Load(node)
	if load > 0 && height >= load && height < load+slack/p.Unit {
		height = math.Nextafter(load, 0)
	}
	return view.Spot{Lane: p.Lane, Node: node, Height: height}
}

// Between is the box between two loads, cut to the plot.
func (p *Plot) Between(x, width, from, to float64) picture.Rect {
	a, b := p.YWithin(from), p.YWithin(to)
	return picture.Rect{X: x, Y: picture.Min(a, b), W: width, H: math.Abs(a - b)}
}

// BarOf is the box of a node between two loads, with its sides on the pixel grid.
func (p *Plot) BarOf(node int, from, to float64) picture.Rect {
	// Wide bars must all look equally wide; thin ones must leave no gaps.
	const wide = 6
	left, width := p.Pic.Snap(p.X(node)-p.Bar/2), p.Pic.Snap(p.Bar)
	if p.Bar < wide {
		width = p.Pic.Snap(p.X(node)+p.Bar/2) - left
	}
	return p.Between(left, width, from, to)
}

// signed negates a load of the run for a mirrored plot.
func (p *Plot) signed(load float64) float64 {
	if p.Mirrored {
		return -load
	}
	return load
}

// DrawCursor outlines the node or the token under the pointer or the keyboard.
func (p *Plot) DrawCursor() {
	c := p.Cursor
	if c.Node == view.NoNode || c.Lane != p.Lane {
		return
	}
	box := p.BarOf(c.Node, 0, p.Run.Load(c.Node))
	if _, ok := p.TokenAt(c); ok && p.OnTokens {
		box = p.BarOf(c.Node, math.Floor(c.Height), math.Floor(c.Height)+1)
	}
	p.Pic.Outline(box.AtLeast(4).Grown(2.5), 5, 2, p.Colors.Accent)
}

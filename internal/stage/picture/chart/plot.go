// Package chart draws plots on a picture. A plot is a list of marks over two shared scales, with axes and a legend.
// The page's charts, the lab's plots and their files are all drawn here.
package chart

import "evenout/internal/stage/picture"

// The layout of a plot, in points.
const (
	titleHeight = 22
	// topMargin and rightMargin leave room for half a number, and for a line's width.
	topMargin, rightMargin = 8, 10
	// numberGap lies between an axis and its numbers.
	numberGap = 6
	// lineHeight is that of a line of text, as a share of its size.
	lineHeight = 1.4
)

// Plot is a pair of axes with marks, in the units of its data.
type Plot struct {
	Title  string
	Legend Legend
	X, Y   Axis
	// Marks are drawn in their order.
	Marks []Mark
	// Gutter is the least room left of the marks, so that stacked plots line up.
	Gutter float64
}

// Add draws a mark over those before it, and names it in the legend.
func (p *Plot) Add(label string, mark Mark) {
	p.Marks, p.Legend = append(p.Marks, mark), append(p.Legend, Key{label, mark})
}

// Frame is a plot laid out on a canvas: Box is where its marks go.
type Frame struct {
	Canvas
	Box  picture.Rect
	X, Y Scale

	cell           picture.Rect
	xTicks, yTicks []tick
}

// At returns the place of a point of the data.
func (f *Frame) At(data picture.Point) picture.Point {
	return picture.Point{X: f.X.At(data.X), Y: f.Y.At(data.Y)}
}

// Margins returns the room that a plot of some width needs above and below its marks.
func (p Plot) Margins(c Canvas, width float64) (above, below float64) {
	above, below = topMargin+p.Legend.Height(c, width), topMargin
	if p.Title != "" {
		above += titleHeight
	}
	if !p.X.Bare {
		below = numberGap/2 + 2*c.Font.Size*lineHeight
	}
	return above, below
}

// LayOut fits the axes to the marks, and the plot into a cell. It draws nothing.
func (p Plot) LayOut(c Canvas, cell picture.Rect) *Frame {
	xs, ys := emptySpan(), emptySpan()
	for _, mark := range p.Marks {
		mark.Extent(func(x, y float64) {
			xs.include(x)
			ys.include(y)
		})
	}
	above, below := p.Margins(c, cell.W)
	f := &Frame{Canvas: c, cell: cell}
	// However low the cell, two numbers fit beside the marks.
	f.Box.Y, f.Box.H = cell.Y+above, max(cell.H-above-below, 3*c.Font.Size)
	f.Y = Scale{p.Y.fittedTo(ys), f.Box.Bottom(), f.Box.Y}
	f.yTicks = f.Y.ticks(picture.Clamp(f.Box.H/10, 8, 24), func(string) float64 { return 0.8 * c.Font.Size })
	gutter := 0.0
	for _, tick := range f.yTicks {
		gutter = max(gutter, c.Font.Width(tick.label)+1.5*numberGap)
	}
	if p.Y.Label != "" {
		gutter += c.Font.Size*lineHeight + numberGap
	}
	f.Box.X = cell.X + max(gutter, p.Gutter)
	f.Box.W = max(cell.Right()-rightMargin-f.Box.X, 1)
	f.X = Scale{p.X.fittedTo(xs), f.Box.X, f.Box.Right()}
	f.xTicks = f.X.ticks(picture.Clamp(f.Box.W/14, 12, 36), func(label string) float64 {
		// A long number at the edge of the cell is pushed inwards.
		return c.Font.Width(label) + max(0, c.Font.Width(label)/2-rightMargin)
	})
	return f
}

// Draw fills a cell with the plot. A caller may draw more in the frame that it returns.
func (p Plot) Draw(c Canvas, cell picture.Rect) *Frame {
	f, top := p.LayOut(c, cell), cell.Y
	if p.Title != "" {
		font := picture.Font{Size: c.Font.Size, Bold: true}
		c.Pic.Label(p.Title, cell.X, top+titleHeight/2, font, picture.Left, c.Colors.Ink)
		top += titleHeight
	}
	p.Legend.Draw(c, picture.Rect{X: cell.X, Y: top, W: cell.W})
	f.drawYAxis()
	f.drawXAxis()
	for _, mark := range p.Marks {
		mark.Draw(f)
	}
	return f
}

func (f *Frame) drawYAxis() {
	for _, tick := range f.yTicks {
		y := f.Y.At(tick.value)
		f.Pic.Guide(picture.Rect{X: f.Box.X, Y: y - 0.5, W: f.Box.W, H: 1}, f.Colors.Line)
		f.Pic.Label(tick.label, f.Box.X-numberGap, y, f.Font, picture.Right, f.Colors.Muted)
	}
	foot := f.Y.From
	if f.Y.FromZero {
		foot = f.Y.At(0)
	}
	if f.Y.Label != "" {
		f.Pic.TurnedLabel(f.Y.Label, f.cell.X+f.Font.Size*lineHeight/2, (foot+f.Y.To)/2, f.Font, f.Colors.Muted)
	}
}

func (f *Frame) drawXAxis() {
	for _, tick := range f.xTicks {
		f.Pic.Guide(picture.Rect{X: f.X.At(tick.value) - 0.5, Y: f.Box.Y, W: 1, H: f.Box.H}, f.Colors.Line)
	}
	if f.X.Bare {
		return
	}
	f.Pic.Guide(picture.Rect{X: f.Box.X, Y: f.Box.Bottom() - 0.5, W: f.Box.W, H: 1}, f.Colors.Edge)
	write := func(words string, x, line float64) {
		half := f.Font.Width(words) / 2
		x = picture.Clamp(x, f.cell.X+half, f.cell.Right()-half)
		y := f.Box.Bottom() + numberGap/2 + (line+0.5)*f.Font.Size*lineHeight
		f.Pic.Label(words, x, y, f.Font, picture.Centre, f.Colors.Muted)
	}
	for _, tick := range f.xTicks {
		write(tick.label, f.X.At(tick.value), 0)
	}
	write(f.X.Label, f.Box.MidX(), 1)
}

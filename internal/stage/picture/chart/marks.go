package chart

import (
	"math"

	"evenout/internal/stage/picture"
)

// Mark is something that a plot shows.
type Mark interface {
	// Extent names the values that the axes must hold. NaN stands for none.
	Extent(include func(x, y float64))
	Draw(f *Frame)
	// Swatch draws a sample of the mark, for a legend.
	Swatch(c Canvas, box picture.Rect)
}

// Swatch draws a stroke of the pen across a box.
func (p Pen) Swatch(c Canvas, box picture.Rect) {
	c.Stroke(p, picture.Point{X: box.X, Y: box.MidY()}, picture.Point{X: box.Right(), Y: box.MidY()})
}

// Line joins points. A single point shows as a dot.
type Line struct {
	Pen
	Points []picture.Point
}

// Extent is that of the points.
func (l Line) Extent(include func(x, y float64)) {
	for _, point := range l.Points {
		include(point.X, point.Y)
	}
}

// Draw passes over points that lie too close to the one before to be seen.
func (l Line) Draw(f *Frame) {
	const closest = 1
	path := make([]picture.Point, 0, len(l.Points))
	for i, point := range l.Points {
		at, last := f.At(point), len(path)-1
		if i == 0 || i == len(l.Points)-1 || math.Abs(at.X-path[last].X)+math.Abs(at.Y-path[last].Y) >= closest {
			path = append(path, at)
		}
	}
	if len(path) == 1 {
		f.Pic.Dot(path[0].X, path[0].Y, 1.25*l.Width, f.Color(l.Hue).Faded(1-l.Fade))
	}
	f.Stroke(l.Pen, path...)
}

// Guide is a line across the whole plot, at a value of y, or of x if it is Upright.
type Guide struct {
	Pen
	At      float64
	Upright bool
}

// Extent is the guide's value.
func (g Guide) Extent(include func(x, y float64)) {
	if g.Upright {
		include(g.At, math.NaN())
	} else {
		include(math.NaN(), g.At)
	}
}

// Draw draws the guide.
func (g Guide) Draw(f *Frame) {
	from, to := picture.Point{X: f.X.Min, Y: g.At}, picture.Point{X: f.X.Max, Y: g.At}
	if g.Upright {
		from, to = picture.Point{X: g.At, Y: f.Y.Min}, picture.Point{X: g.At, Y: f.Y.Max}
	}
	f.Stroke(g.Pen, f.At(from), f.At(to))
}

// Band tints the values of y from Low to High, across the whole plot.
type Band struct {
	Hue       Hue
	Low, High float64
}

// Extent is that of the band's edges.
func (b Band) Extent(include func(x, y float64)) {
	include(math.NaN(), b.Low)
	include(math.NaN(), b.High)
}

// Draw draws the band.
func (b Band) Draw(f *Frame) {
	top := f.Y.At(b.High)
	b.Swatch(f.Canvas, picture.Rect{X: f.Box.X, Y: top, W: f.Box.W, H: f.Y.At(b.Low) - top})
}

// Swatch draws the edges too, which still show when the band is thin.
func (b Band) Swatch(c Canvas, box picture.Rect) {
	c.Pic.Guide(box, c.Color(b.Hue).Faded(0.16))
	for _, y := range [2]float64{box.Y, box.Bottom()} {
		c.Pic.Guide(picture.Rect{X: box.X, Y: y - 0.5, W: box.W, H: 1}, c.Color(b.Hue).Faded(0.7))
	}
}

// Bars is a histogram: Counts[i] belongs to the values of x from From + i·Width to the next bar.
type Bars struct {
	Hue         Hue
	From, Width float64
	Counts      []int
}

// Extent is that of all bars, the empty ones too.
func (b Bars) Extent(include func(x, y float64)) {
	include(b.From, 0)
	for i, count := range b.Counts {
		include(b.From+float64(i+1)*b.Width, float64(count))
	}
}

// Draw makes a bar at least a point high, so that a single outlier shows.
func (b Bars) Draw(f *Frame) {
	width, foot := f.X.At(b.From+b.Width)-f.X.At(b.From), f.Y.At(0)
	for i, count := range b.Counts {
		if count > 0 {
			top := min(f.Y.At(float64(count)), foot-1)
			bar := picture.Rect{X: f.X.At(b.From + float64(i)*b.Width), Y: top, W: width, H: foot - top}
			b.Swatch(f.Canvas, bar.Resized(max(0.88*width, 1), bar.H))
		}
	}
}

// Swatch is one bar.
func (b Bars) Swatch(c Canvas, box picture.Rect) { c.Pic.Box(box, 0, c.Color(b.Hue)) }

// Dot is one point of the data. Nudge moves it on the picture, off others that share its place.
type Dot struct {
	picture.Point
	Hue   Hue
	Nudge picture.Point
}

// Place returns where the dot is drawn.
func (d Dot) Place(f *Frame) picture.Point {
	return picture.Point{X: f.X.At(d.X) + d.Nudge.X, Y: f.Y.At(d.Y) + d.Nudge.Y}
}

// Dots are faint, so that a crowd of them shows as darker.
type Dots []Dot

// DotRadius is in points.
const DotRadius = 2.2

// Extent is that of the dots.
func (d Dots) Extent(include func(x, y float64)) {
	for _, dot := range d {
		include(dot.X, dot.Y)
	}
}

// Draw draws the dots.
func (d Dots) Draw(f *Frame) {
	for _, dot := range d {
		at := dot.Place(f)
		f.Pic.Dot(at.X, at.Y, DotRadius, f.Color(dot.Hue).Faded(0.3))
	}
}

// Swatch is the first dot.
func (d Dots) Swatch(c Canvas, box picture.Rect) {
	c.Pic.Dot(box.Right()-2*DotRadius, box.MidY(), DotRadius, c.Color(d[0].Hue).Faded(0.8))
}

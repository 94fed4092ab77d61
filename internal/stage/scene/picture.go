// Package scene lays out the stage: it turns a run and its flights into a list
// of shapes. It draws nothing itself, so it is tested without a browser.
package scene

import (
	"math"
	"unicode/utf8"
)

// Rect is in points: CSS pixels divided by the scene's zoom.
type Rect struct{ X, Y, W, H float64 }

func (r Rect) right() float64  { return r.X + r.W }
func (r Rect) bottom() float64 { return r.Y + r.H }
func (r Rect) midX() float64   { return r.X + r.W/2 }
func (r Rect) midY() float64   { return r.Y + r.H/2 }

func (r Rect) grown(by float64) Rect { return Rect{r.X - by, r.Y - by, r.W + 2*by, r.H + 2*by} }

// Align says which point of a label its X names.
type Align float64

// The alignments, as shares of the label's width.
const (
	Left   Align = 0
	Centre Align = 0.5
	Right  Align = 1
)

// Shape is a rounded box, or a label if it has Text. A label is centred on Y.
type Shape struct {
	Rect
	Color Color
	// Stroke is the width of an outline; 0 fills the box.
	Radius, Stroke float64
	Text           string
	Size           float64
	Align          Align
	Bold           bool
}

// Strip is a bar of thin tokens: texels From…To of one row, bottom to top.
type Strip struct {
	Rect
	Row      int
	From, To float64
}

// TexelRow is the number of texels in a row.
const TexelRow = 2048

// Layer is drawn in this order: rules, strips, shapes.
type Layer struct {
	// Rules are plain rectangles on the pixel grid: guides and bands.
	Rules  []Shape
	Strips []Strip
	Shapes []Shape
}

// The layers, back to front.
const (
	barLayer = iota
	guideLayer
	layers
)

// Picture is one frame. Its memory is reused for the next.
type Picture struct {
	// Scale is device pixels a point.
	Scale      float64
	Background Color
	Layers     [layers]Layer
	// Texels are whole rows of RGBA, red in the lowest byte.
	Texels []uint32

	layer *Layer
}

func (p *Picture) reset(scale float64, background Color) {
	p.Scale, p.Background, p.Texels = scale, background, p.Texels[:0]
	for i := range p.Layers {
		l := &p.Layers[i]
		l.Rules, l.Strips, l.Shapes = l.Rules[:0], l.Strips[:0], l.Shapes[:0]
	}
}

func (p *Picture) use(layer int) { p.layer = &p.Layers[layer] }

func (p *Picture) snap(x float64) float64 { return math.Floor(x*p.Scale+0.5) / p.Scale }

// snapped puts a box on the pixel grid, at least one pixel wide and high.
func (p *Picture) snapped(r Rect) Rect {
	x, y := p.snap(r.X), p.snap(r.Y)
	return Rect{x, y, larger(p.snap(r.right())-x, 1/p.Scale), larger(p.snap(r.bottom())-y, 1/p.Scale)}
}

func (p *Picture) rule(r Rect, color Color) {
	p.layer.Rules = append(p.layer.Rules, Shape{Rect: p.snapped(r), Color: color})
}

func (p *Picture) box(r Rect, radius float64, color Color) { p.outline(r, radius, 0, color) }

func (p *Picture) outline(r Rect, radius, stroke float64, color Color) {
	if color.A > 0.004 {
		p.layer.Shapes = append(p.layer.Shapes, Shape{Rect: r, Radius: radius, Stroke: stroke, Color: color})
	}
}

func (p *Picture) dot(x, y, radius float64, color Color) {
	p.box(Rect{x, y, 0, 0}.grown(radius), radius, color)
}

// font is how a label is set.
type font struct {
	size float64
	bold bool
}

var (
	small  = font{12, false}
	strong = font{13, true}
	title  = font{16, true}
)

// width estimates generously; only the browser knows the real one.
func (f font) width(text string) float64 {
	return float64(utf8.RuneCountInString(text)) * f.size * 0.6
}

func (p *Picture) label(text string, x, y float64, f font, align Align, color Color) {
	if color.A > 0.004 {
		p.layer.Shapes = append(p.layer.Shapes, Shape{Rect: Rect{X: x, Y: y}, Text: text, Size: f.size, Bold: f.bold, Align: align, Color: color})
	}
}

func (p *Picture) pill(text string, x, y float64, fill, ink Color) {
	p.box(p.snapped(Rect{x - pillWidth(text)/2, y - 10, pillWidth(text), 20}), 10, fill)
	p.label(text, x, y, strong, Centre, ink)
}

func pillWidth(text string) float64 { return larger(20, strong.width(text)*1.06+11.5) }

// The built-in min and max are calls in WebAssembly, as they must handle NaN.

func larger(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}

func smaller(a, b float64) float64 { return -larger(-a, -b) }

func clamp(x, low, high float64) float64 { return larger(low, smaller(x, high)) }

// Package picture is a list of shapes, which a view fills and a painter or a
// writer turns into pixels or a file. Lengths are in points: CSS pixels divided
// by the picture's zoom.
package picture

import "math"

// Kind tells which fields of a shape count.
type Kind uint8

// The kinds of shape.
const (
	// Box fills its Rect, or outlines it on the inside if it has a Stroke.
	Box Kind = iota
	// Label is Text whose digits are centred on Y. Align says which point X names.
	Label
	// Line runs from (X, Y) to (X+W, Y+H). With a Bend it is an arc of a parabola.
	Line
	// Polyline runs through the points of its Path, of which (X, Y) is the first.
	Polyline
)

// Shape is one thing to draw.
type Shape struct {
	Kind Kind
	Rect
	Color Color
	// Radius rounds the corners of a box. Stroke is the width of an outline or a line.
	Radius, Stroke float64
	// Bend is how far the middle of an arc lies from the middle of the straight line.
	Bend Point
	Text string
	Font
	Align Align
	// Dashed breaks a filled box into dashes from left to right.
	Dashed bool
	// Turned makes a label read upwards: it is turned about (X, Y).
	Turned bool
	Path   *Path
}

// The length of a dash, and the distance from its start to that of the next.
const (
	DashLength = 7
	DashPeriod = 12
)

// At returns the point of a line that lies a share of the way along it.
func (s *Shape) At(share float64) Point {
	bulge := 4 * share * (1 - share)
	return Point{s.X + s.W*share + s.Bend.X*bulge, s.Y + s.H*share + s.Bend.Y*bulge}
}

// Strip is a bar of thin tokens: texels From…To of one row, bottom to top.
type Strip struct {
	Rect
	Row      int
	From, To float64
}

// TexelRow is the number of texels in a row.
const TexelRow = 2048

// Layer is drawn in this order: guides, strips, shapes.
type Layer struct {
	// Guides are plain boxes on the pixel grid, such as grid lines and bands.
	Guides []Shape
	Strips []Strip
	Shapes []Shape
}

// The layers.
const (
	Back = iota
	Front
	layers
)

// Picture is one frame. Its memory is reused for the next.
type Picture struct {
	Width, Height float64
	// Zoom is CSS pixels a point, and Scale is device pixels a point.
	Zoom, Scale float64
	Background  Color
	Layers      [layers]Layer
	// Texels are rows of RGBA, red in the lowest byte.
	Texels []uint32

	layer *Layer
}

// Reset empties the picture for a viewport. Shapes then go to the layer Back.
func (p *Picture) Reset(v Viewport, background Color) {
	p.Width, p.Height, p.Zoom, p.Scale = v.Area().W, v.Area().H, v.Zoom(), v.Scale()
	p.Background, p.Texels = background, p.Texels[:0]
	for i := range p.Layers {
		l := &p.Layers[i]
		l.Guides, l.Strips, l.Shapes = l.Guides[:0], l.Strips[:0], l.Shapes[:0]
	}
	p.Use(Back)
}

// Use chooses the layer that the next shapes go to.
func (p *Picture) Use(layer int) { p.layer = &p.Layers[layer] }

// Snap rounds a length to whole device pixels.
func (p *Picture) Snap(x float64) float64 { return math.Floor(x*p.Scale+0.5) / p.Scale }

// Snapped puts a box on the pixel grid, at least one pixel wide and high.
func (p *Picture) Snapped(r Rect) Rect {
	x, y := p.Snap(r.X), p.Snap(r.Y)
	return Rect{x, y, Max(p.Snap(r.Right())-x, 1/p.Scale), Max(p.Snap(r.Bottom())-y, 1/p.Scale)}
}

// Guide adds a plain box behind the other shapes of the layer.
func (p *Picture) Guide(r Rect, color Color) {
	p.layer.Guides = append(p.layer.Guides, Shape{Rect: p.Snapped(r), Color: color})
}

// Strip adds a bar whose colours are among the Texels.
func (p *Picture) Strip(strip Strip) { p.layer.Strips = append(p.layer.Strips, strip) }

// Box adds a filled box.
func (p *Picture) Box(r Rect, radius float64, color Color) { p.Outline(r, radius, 0, color) }

// Dashes adds a dashed horizontal line that fills a box.
func (p *Picture) Dashes(r Rect, color Color) {
	if color.visible() {
		p.layer.Shapes = append(p.layer.Shapes, Shape{Rect: p.Snapped(r), Color: color, Dashed: true})
	}
}

// Outline adds the edge of a box.
func (p *Picture) Outline(r Rect, radius, stroke float64, color Color) {
	if color.visible() {
		p.layer.Shapes = append(p.layer.Shapes, Shape{Rect: r, Radius: radius, Stroke: stroke, Color: color})
	}
}

// Dot adds a filled circle.
func (p *Picture) Dot(x, y, radius float64, color Color) {
	p.Box(Rect{x, y, 0, 0}.Grown(radius), radius, color)
}

// Line adds a straight line with round ends.
func (p *Picture) Line(from, to Point, stroke float64, color Color) {
	p.Arc(from, to, Point{}, stroke, color)
}

// Arc adds a line whose middle is moved by bend.
func (p *Picture) Arc(from, to, bend Point, stroke float64, color Color) {
	if color.visible() {
		path := Rect{from.X, from.Y, to.X - from.X, to.Y - from.Y}
		p.layer.Shapes = append(p.layer.Shapes, Shape{Kind: Line, Rect: path, Bend: bend, Stroke: stroke, Color: color})
	}
}

// Label adds a line of text.
func (p *Picture) Label(text string, x, y float64, font Font, align Align, color Color) {
	if color.visible() {
		label := Shape{Kind: Label, Rect: Rect{X: x, Y: y}, Text: text, Font: font, Align: align, Color: color}
		p.layer.Shapes = append(p.layer.Shapes, label)
	}
}

// TurnedLabel adds a line of text that reads upwards, centred on (x, y).
func (p *Picture) TurnedLabel(text string, x, y float64, font Font, color Color) {
	if color.visible() {
		p.Label(text, x, y, font, Centre, color)
		p.layer.Shapes[len(p.layer.Shapes)-1].Turned = true
	}
}

// Pill adds a label on a rounded box, centred on (x, y).
func (p *Picture) Pill(text string, x, y float64, fill, ink Color) {
	p.Box(p.Snapped(PillAt(text, x, y)), PillHeight/2, fill)
	p.Label(text, x, y, Strong, Centre, ink)
}

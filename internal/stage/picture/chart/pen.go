package chart

import "evenout/internal/stage/picture"

// Hue names a colour of the palette, so that a plot can be made before its theme is known.
type Hue int

// The hues. Those before Muted are given to series, in this order.
const (
	Accent Hue = iota
	Pair
	Goal
	Shuffle
	Bar
	Followed
	Muted
	Ink
)

// Pen is how a line is drawn. Without a Gap it is solid, and without Fade it is opaque.
type Pen struct {
	Hue                    Hue
	Width, Dash, Gap, Fade float64
}

// seriesPens differ in their dashes too, which tell lines apart where colour cannot.
var seriesPens = [...]Pen{
	{Hue: Accent, Width: 2},
	{Hue: Pair, Width: 2, Dash: 5, Gap: 5},
	{Hue: Goal, Width: 2, Dash: 0.5, Gap: 4.5},
	{Hue: Shuffle, Width: 2, Dash: 11, Gap: 5},
	{Hue: Bar, Width: 2, Dash: 2.5, Gap: 5},
	{Hue: Followed, Width: 2, Dash: 18, Gap: 5},
}

// SeriesCount is the number of series after which the hues repeat.
const SeriesCount = len(seriesPens)

// SeriesPen returns the pen of a plot's first, second, … series, counted from 0.
// A hue that comes again has other dashes.
func SeriesPen(series int) Pen {
	pen := seriesPens[(series+series/SeriesCount)%SeriesCount]
	pen.Hue = seriesPens[series%SeriesCount].Hue
	return pen
}

// Canvas is a picture with what plots are drawn in.
type Canvas struct {
	Pic    *picture.Picture
	Colors *picture.Palette
	Font   picture.Font
}

// NewCanvas returns an empty picture for a viewport.
func NewCanvas(v picture.Viewport) Canvas {
	c := Canvas{new(picture.Picture), v.Colors(), picture.Small}
	c.Pic.Reset(v, c.Colors.Card)
	return c
}

// Color returns the colour of a hue in the canvas's theme.
func (c Canvas) Color(hue Hue) picture.Color {
	p := c.Colors
	return [...]picture.Color{p.Accent, p.Pair, p.Band, p.Shuffle, p.Bar, p.Followed, p.Muted, p.Ink}[hue]
}

// Stroke draws a line through points of the picture.
func (c Canvas) Stroke(pen Pen, points ...picture.Point) {
	path := picture.Path{Points: points, Dash: pen.Dash, Gap: pen.Gap}
	c.Pic.Polyline(path, pen.Width, c.Color(pen.Hue).Faded(1-pen.Fade))
}

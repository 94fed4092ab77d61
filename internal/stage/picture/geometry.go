package picture

// Point is a place in a picture, or the way from one place to another.
type Point struct{ X, Y float64 }

// Rect is a box with its top left corner at (X, Y).
type Rect struct{ X, Y, W, H float64 }

// Right is the X of the right edge.
func (r Rect) Right() float64 { return r.X + r.W }

// Bottom is the Y of the lower edge.
func (r Rect) Bottom() float64 { return r.Y + r.H }

// MidX is the X of the centre.
func (r Rect) MidX() float64 { return r.X + r.W/2 }

// MidY is the Y of the centre.
func (r Rect) MidY() float64 { return r.Y + r.H/2 }

// Grown moves every edge outwards.
func (r Rect) Grown(by float64) Rect { return Rect{r.X - by, r.Y - by, r.W + 2*by, r.H + 2*by} }

// Resized keeps the centre.
func (r Rect) Resized(w, h float64) Rect { return Rect{r.MidX() - w/2, r.MidY() - h/2, w, h} }

// AtLeast grows each side that is shorter than size.
func (r Rect) AtLeast(size float64) Rect { return r.Resized(Max(r.W, size), Max(r.H, size)) }

// Has reports whether the point lies in the box.
func (r Rect) Has(p Point) bool {
	return p.X >= r.X && p.X < r.Right() && p.Y >= r.Y && p.Y < r.Bottom()
}

// Overlaps reports whether two boxes share any area.
func (r Rect) Overlaps(o Rect) bool {
	return r.X < o.Right() && o.X < r.Right() && r.Y < o.Bottom() && o.Y < r.Bottom()
}

// Max is the built-in max without its care for NaN, which costs a call in WebAssembly.
func Max(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}

// Min is the counterpart of Max.
func Min(a, b float64) float64 { return -Max(-a, -b) }

// Clamp keeps x between low and high. If they cross, low wins.
func Clamp(x, low, high float64) float64 { return Max(low, Min(x, high)) }

// Viewport is the surface to fill.
type Viewport struct {
	// Width and Height are CSS pixels; Density is device pixels for each.
	Width   float64 `json:"width"`
	Height  float64 `json:"height"`
	Density float64 `json:"density"`
	Dark    bool    `json:"dark"`
	// Fullscreen makes a smaller surface zoom too, such as that beside the text of a lesson.
	Fullscreen bool `json:"-"`
}

// A surface larger than this in both directions is zoomed, for the back row of a lecture hall.
const (
	UnzoomedWidth  = 1180
	UnzoomedHeight = 420
	GreatestZoom   = 2.4
	// unzoomedFullscreenWidth stands in for UnzoomedWidth.
	unzoomedFullscreenWidth = 620
)

// Zoom is CSS pixels a point.
func (v Viewport) Zoom() float64 {
	width := float64(UnzoomedWidth)
	if v.Fullscreen {
		width = unzoomedFullscreenWidth
	}
	return Clamp(Min(v.Width/width, v.Height/UnzoomedHeight), 1, GreatestZoom)
}

// Scale is device pixels a point.
func (v Viewport) Scale() float64 { return v.Density * v.Zoom() }

// Area is the whole surface, in points.
func (v Viewport) Area() Rect { return Rect{0, 0, v.Width / v.Zoom(), v.Height / v.Zoom()} }

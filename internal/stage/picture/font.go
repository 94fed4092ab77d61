package picture

import "unicode/utf8"

// Font is how a label is set. The typeface is the reader's own sans-serif.
type Font struct {
	Size float64
	Bold bool
}

// The usual fonts.
var (
	Small  = Font{12, false}
	Strong = Font{13, true}
	Title  = Font{16, true}
)

// letterWidth is the mean width of a letter in a wide typeface, as a share of its size.
const letterWidth = 0.6

// Width estimates generously; only the browser knows the real one.
func (f Font) Width(text string) float64 {
	return float64(utf8.RuneCountInString(text)) * f.Size * letterWidth
}

// halfDigit is half the height of a digit, as a share of the font's size.
const halfDigit = 0.36

// Baseline is the Y of the line that a label stands on.
func (s *Shape) Baseline() float64 { return s.Y + halfDigit*s.Size }

// Align says which point of a label its X names.
type Align float64

// The alignments, as shares of the label's width.
const (
	Left   Align = 0
	Centre Align = 0.5
	Right  Align = 1
)

// PillHeight is the height of a pill, and the width of one that holds a single letter.
const PillHeight = 20

// PillWidth is the width of the pill that holds a text.
func PillWidth(text string) float64 {
	const boldness, padding = 1.06, 11.5
	return Max(PillHeight, Strong.Width(text)*boldness+padding)
}

// PillAt is the box of a pill centred on (x, y).
func PillAt(text string, x, y float64) Rect {
	return Rect{X: x, Y: y}.Resized(PillWidth(text), PillHeight)
}

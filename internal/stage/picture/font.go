package picture

import (
	"strings"
	"unicode"
)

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
	letters, squares := 0, 0
	for _, sign := range text {
		switch {
		case sign <= unicode.MaxLatin1:
			letters++
		case unicode.Is(square, sign):
			squares++
		case !unicode.Is(unicode.Mn, sign): // an accent that follows its letter takes no room
			letters++
		}
	}
	return float64(letters)*f.Size*letterWidth + float64(squares)*f.Size
}

// square holds the signs that are as wide as the font's size: Chinese, Japanese
// and Korean with their punctuation, and the full-width forms.
var square = &unicode.RangeTable{
	R16: []unicode.Range16{
		{Lo: 0x2e80, Hi: 0xa4cf, Stride: 1}, {Lo: 0xac00, Hi: 0xd7a3, Stride: 1}, {Lo: 0xf900, Hi: 0xfaff, Stride: 1},
		{Lo: 0xfe30, Hi: 0xfe6f, Stride: 1}, {Lo: 0xff01, Hi: 0xff60, Stride: 1}, {Lo: 0xffe0, Hi: 0xffe6, Stride: 1},
	},
	R32: []unicode.Range32{{Lo: 0x20000, Hi: 0x3fffd, Stride: 1}},
}

// halfDigit is half the height of a digit, as a share of the font's size.
const halfDigit = 0.36

// Wrap breaks words into lines of at most some width: at spaces, or anywhere in a script that has none.
func (f Font) Wrap(words string, width float64) (lines []string) {
	start := 0
	for at := range words {
		if f.Width(words[start:at])+f.Size <= width {
			continue
		}
		end := at
		if space := strings.LastIndexByte(words[start:at], ' '); space > (at-start)/2 {
			end = start + space + 1
		}
		lines, start = append(lines, strings.TrimSpace(words[start:end])), end
	}
	return append(lines, words[start:])
}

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

package chart

import (
	"strings"

	"evenout/internal/stage/picture"
)

// The layout of a legend, in points.
const (
	swatchWidth, swatchHeight = 22, 10
	swatchGap, keyGap         = 6, 12
	// keyHeight is that of a line of keys, as a share of the font's size.
	keyHeight = 1.55
)

// Key names the marks that look like its own.
type Key struct {
	Label string
	Mark  Mark
}

// Legend is a list of keys, set in as many lines as its width needs.
type Legend []Key

// Height is the room that the legend needs at some width.
func (l Legend) Height(c Canvas, width float64) float64 {
	return l.layOut(c, width, func(Key, float64, float64) {})
}

// Draw begins at the top left corner of a box, whose height does not count.
func (l Legend) Draw(c Canvas, box picture.Rect) {
	l.layOut(c, box.W, func(key Key, x, y float64) {
		x, y = box.X+x, box.Y+y
		key.Mark.Swatch(c, picture.Rect{X: x + 1, Y: y - swatchHeight/2, W: swatchWidth - 1, H: swatchHeight})
		c.Pic.Label(key.Label, x+swatchWidth+swatchGap, y, c.Font, picture.Left, c.Colors.Muted)
	})
}

// layOut tells where the left end of each key lies.
func (l Legend) layOut(c Canvas, width float64, place func(key Key, x, y float64)) (height float64) {
	x := 0.0
	for i, key := range l {
		// A space is half as wide as a letter, which would show as uneven gaps.
		spaces := float64(strings.Count(key.Label, " "))
		needed := swatchWidth + swatchGap + c.Font.Width(key.Label) - spaces*c.Font.Width(" ")/2
		if i == 0 || x+needed > width {
			x, height = 0, height+c.Font.Size*keyHeight
		}
		place(key, x, height-c.Font.Size*keyHeight/2)
		x += needed + keyGap
	}
	return height
}

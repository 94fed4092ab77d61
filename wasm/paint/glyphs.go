//go:build js && wasm

package paint

import (
	"image"

	"github.com/hajimehoshi/ebiten/v2"
)

const (
	atlasSize = 1024
	// padding is the blank margin, in pixels, at each end of a bitmap.
	padding = 2
)

// Bitmap is a piece of text as RGBA, centred vertically, with padding at its ends.
type Bitmap struct {
	Width, Height int
	Advance       float64
	Pixels        []byte
}

// Rasterizer has the browser draw text, which spares the download a font.
type Rasterizer func(text string, size int, bold bool) Bitmap

type glyphKey struct {
	text string
	size int
	bold bool
}

type glyph struct {
	at      image.Rectangle
	advance float64
}

// glyphs is an atlas of single digits and of the whole words between them, so
// that numbers cost nothing new and words keep their kerning and shaping.
type glyphs struct {
	rasterize Rasterizer
	atlas     *ebiten.Image
	known     map[glyphKey]*glyph
	// digits is a fast path past the map, for the size and weight in digitsOf.
	digits   [10]*glyph
	digitsOf glyphKey
	pen      image.Point
	shelf    int // the lower edge of the row being filled
	line     []*glyph
}

func newGlyphs(rasterize Rasterizer) *glyphs {
	atlas := ebiten.NewImageWithOptions(image.Rect(0, 0, atlasSize, atlasSize), &ebiten.NewImageOptions{Unmanaged: true})
	return &glyphs{rasterize: rasterize, atlas: atlas, known: map[glyphKey]*glyph{}}
}

// makeRoom starts afresh between frames, well before the atlas is full.
func (g *glyphs) makeRoom() {
	if g.shelf > atlasSize*2/3 {
		clear(g.known)
		g.digits, g.pen, g.shelf = [10]*glyph{}, image.Point{}, 0
	}
}

// set returns the glyphs of a text, valid until the next call, and their width.
func (g *glyphs) set(text string, size int, bold bool) (line []*glyph, width float64) {
	if style := (glyphKey{"", size, bold}); g.digitsOf != style {
		g.digits, g.digitsOf = [10]*glyph{}, style
	}
	g.line = g.line[:0]
	for text != "" {
		var next *glyph
		end := 1
		if digit := text[0] - '0'; digit < 10 {
			if g.digits[digit] == nil {
				g.digits[digit] = g.get(glyphKey{text[:1], size, bold})
			}
			next = g.digits[digit]
		} else {
			for end < len(text) && text[end]-'0' >= 10 {
				end++
			}
			next = g.get(glyphKey{text[:end], size, bold})
		}
		g.line, width, text = append(g.line, next), width+next.advance, text[end:]
	}
	return g.line, width
}

func (g *glyphs) get(key glyphKey) *glyph {
	if known, ok := g.known[key]; ok {
		return known
	}
	bitmap := g.rasterize(key.text, key.size, key.bold)
	if g.pen.X+bitmap.Width > atlasSize {
		g.pen = image.Pt(0, g.shelf)
	}
	made := &glyph{image.Rectangle{g.pen, g.pen.Add(image.Pt(bitmap.Width, bitmap.Height))}, bitmap.Advance}
	if made.at.In(g.atlas.Bounds()) {
		g.atlas.SubImage(made.at).(*ebiten.Image).WritePixels(bitmap.Pixels)
		g.pen.X, g.shelf = made.at.Max.X, max(g.shelf, made.at.Max.Y)
	} else {
		made.at = image.Rectangle{}
	}
	g.known[key] = made
	return made
}

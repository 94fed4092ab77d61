package picture

import (
	"strconv"
	"strings"
	"sync"

	"evenout/assets"
)

// Color is not premultiplied; its parts go from 0 to 1.
type Color struct{ R, G, B, A float32 }

func (c Color) visible() bool { return c.A > 1.0/255 }

// Faded multiplies the opacity.
func (c Color) Faded(by float64) Color {
	c.A *= float32(by)
	return c
}

// Towards mixes in a share of another colour.
func (c Color) Towards(other Color, share float64) Color {
	s := float32(share)
	return Color{c.R + (other.R-c.R)*s, c.G + (other.G-c.G)*s, c.B + (other.B-c.B)*s, c.A + (other.A-c.A)*s}
}

// Texel packs an opaque colour for Picture.Texels.
func (c Color) Texel() uint32 {
	return uint32(c.R*255+0.5) | uint32(c.G*255+0.5)<<8 | uint32(c.B*255+0.5)<<16 | 255<<24
}

// ColorOf unpacks a texel.
func ColorOf(texel uint32) Color {
	return Color{float32(texel&255) / 255, float32(texel>>8&255) / 255, float32(texel>>16&255) / 255, 1}
}

// ReadableInk is black or white, whichever has more contrast on c.
func (c Color) ReadableInk() Color {
	if 0.2126*c.R*c.R+0.7152*c.G*c.G+0.0722*c.B*c.B > 0.215 {
		return Color{0.03, 0.05, 0.08, 1}
	}
	return Color{1, 1, 1, 1}
}

// Palette holds the colours of one theme, named as in assets/palette.json.
type Palette struct {
	Card, Well, Line, Edge, Ink, Muted, Accent, Pair, Band, Shuffle, Followed, Bar Color
	// Ramp rises in lightness, so that it reads with any colour vision.
	Ramp [256]Color
}

var palettes = sync.OnceValue(func() map[bool]*Palette {
	return map[bool]*Palette{false: newPalette("light"), true: newPalette("dark")}
})

// Colors returns the palette of the viewport's theme. It must not be changed.
func (v Viewport) Colors() *Palette { return palettes()[v.Dark] }

// newPalette finds its colours by hand, as encoding/json would add a sixth to the lab's download.
func newPalette(theme string) *Palette {
	_, entries, _ := strings.Cut(string(assets.Palette), `"`+theme+`"`)
	get := func(name string) Color {
		_, digits, _ := strings.Cut(entries, `"`+name+`": "#`)
		rgb, _ := strconv.ParseUint(digits[:6], 16, 32)
		return Color{float32(rgb>>16) / 255, float32(rgb>>8&255) / 255, float32(rgb&255) / 255, 1}
	}
	p := &Palette{
		Card: get("card"), Well: get("well"), Line: get("line"), Edge: get("edge"), Ink: get("ink"),
		Muted: get("muted"), Accent: get("accent"), Pair: get("pair"),
		Band: get("band"), Shuffle: get("shuffle"), Followed: get("followed"), Bar: get("bar"),
	}
	const stops = 5
	for i := range p.Ramp {
		at := float64(i) / float64(len(p.Ramp)) * (stops - 1)
		p.Ramp[i] = get("ramp"+strconv.Itoa(int(at))).Towards(get("ramp"+strconv.Itoa(int(at)+1)), at-float64(int(at)))
	}
	return p
}

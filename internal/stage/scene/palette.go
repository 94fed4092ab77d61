package scene

import (
	"encoding/json"
	"slices"
	"strconv"

	"evenout/assets"
	"evenout/internal/input/settings"
)

// Color is not premultiplied; its parts go from 0 to 1.
type Color struct{ R, G, B, A float32 }

func (c Color) faded(by float64) Color {
	c.A *= float32(by)
	return c
}

func (c Color) towards(other Color, share float64) Color {
	s := float32(share)
	return Color{c.R + (other.R-c.R)*s, c.G + (other.G-c.G)*s, c.B + (other.B-c.B)*s, c.A + (other.A-c.A)*s}
}

func (c Color) texel() uint32 {
	return uint32(c.R*255+0.5) | uint32(c.G*255+0.5)<<8 | uint32(c.B*255+0.5)<<16 | 255<<24
}

// readableInk is black or white, whichever has more contrast on c.
func (c Color) readableInk() Color {
	if 0.2126*c.R*c.R+0.7152*c.G*c.G+0.0722*c.B*c.B > 0.215 {
		return Color{0.03, 0.05, 0.08, 1}
	}
	return Color{1, 1, 1, 1}
}

type palette struct {
	card, well, line, edge, ink, muted, accent, pair, band, shuffle, followed, bar Color
	// ramp rises in lightness, so that it reads with any colour vision.
	ramp [256]Color
}

func loadPalette(theme string) *palette {
	var themes map[string]map[string]string
	if err := json.Unmarshal(assets.Palette, &themes); err != nil {
		panic(err)
	}
	get := func(name string) Color {
		rgb, _ := strconv.ParseUint(themes[theme][name][1:], 16, 32)
		return Color{float32(rgb>>16) / 255, float32(rgb>>8&255) / 255, float32(rgb&255) / 255, 1}
	}
	p := &palette{
		card: get("card"), well: get("well"), line: get("line"), edge: get("edge"), ink: get("ink"), muted: get("muted"), accent: get("accent"),
		pair: get("pair"), band: get("band"), shuffle: get("shuffle"), followed: get("followed"), bar: get("bar"),
	}
	const stops = 5
	for i := range p.ramp {
		at := float64(i) / float64(len(p.ramp)) * (stops - 1)
		p.ramp[i] = get("ramp"+strconv.Itoa(int(at))).towards(get("ramp"+strconv.Itoa(int(at)+1)), at-float64(int(at)))
	}
	return p
}

// tints returns each token's place on the ramp.
func tints(s settings.Settings) []uint8 {
	if !s.HasIdentities() {
		return nil
	}
	loads := s.StartLoads()
	tallest := slices.Max(loads)
	byToken := make([]uint8, 0, s.M)
	for node, load := range loads {
		for height := range load {
			tint := 255 * height / max(tallest-1, 1)
			if s.Color == settings.ByHome {
				tint = int64(255 * node / (s.N - 1))
			}
			byToken = append(byToken, uint8(tint))
		}
	}
	return byToken
}

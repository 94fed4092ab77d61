package export

import (
	"math"

	"evenout/internal/stage/picture"
)

// toGrey keeps each colour's lightness, along which the tokens' ramp rises. Marks that
// stand out by their hue would sink into the tokens' greys, so they become ink.
func toGrey(p *picture.Picture, colors *picture.Palette) {
	marks := map[uint32]bool{colors.Pair.Texel(): true, colors.Followed.Texel(): true, colors.Accent.Texel(): true}
	grey := func(c picture.Color) picture.Color {
		opacity := c.A
		if marks[c.Texel()] {
			c = colors.Ink
		}
		level := float32(math.Sqrt(float64(0.2126*c.R*c.R + 0.7152*c.G*c.G + 0.0722*c.B*c.B)))
		return picture.Color{R: level, G: level, B: level, A: opacity}
	}
	p.Background = grey(p.Background)
	for _, layer := range p.Layers {
		for _, shapes := range [][]picture.Shape{layer.Guides, layer.Shapes} {
			for i := range shapes {
				shapes[i].Color = grey(shapes[i].Color)
			}
		}
	}
}

// coarsen gives neighbouring thin tokens their mean colour, so that all strips
// together make about the given number of boxes at most. Their heights stay exact.
func coarsen(p *picture.Picture, mostBoxes int) {
	var strips []picture.Strip
	texels := 0.0
	for _, layer := range p.Layers {
		for _, strip := range layer.Strips {
			strips, texels = append(strips, strip), texels+strip.To-strip.From
		}
	}
	group := int(math.Ceil(texels / float64(max(mostBoxes-len(strips), 1))))
	if group <= 1 {
		return
	}
	for _, strip := range strips {
		row := p.Texels[strip.Row*picture.TexelRow:][int(strip.From):int(math.Ceil(strip.To))]
		for ; len(row) > 0; row = row[min(group, len(row)):] {
			blend(row[:min(group, len(row))])
		}
	}
}

func blend(texels []uint32) {
	var mean picture.Color
	for i, texel := range texels {
		mean = mean.Towards(picture.ColorOf(texel), 1/float64(i+1))
	}
	for i := range texels {
		texels[i] = mean.Texel()
	}
}

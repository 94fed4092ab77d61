package picture

import (
	"iter"
	"math"
)

// Boxes returns a strip as plain boxes, one for each run of equal texels, bottom
// first. It is for formats that have no textures.
func (p *Picture) Boxes(strip Strip) iter.Seq[Shape] {
	return func(yield func(Shape) bool) {
		row := p.Texels[strip.Row*TexelRow:]
		y := func(texel float64) float64 {
			return strip.Bottom() - strip.H*(texel-strip.From)/(strip.To-strip.From)
		}
		for from := strip.From; from < strip.To; {
			texel, to := row[int(from)], math.Floor(from)+1
			for to < strip.To && row[int(to)] == texel {
				to++
			}
			// Each box reaches a pixel under the next, or seams would show between them.
			top := Max(y(to)-1/p.Scale, strip.Y)
			if !yield(Shape{Rect: Rect{strip.X, top, strip.W, y(from) - top}, Color: ColorOf(texel)}) {
				return
			}
			from = to
		}
	}
}

// Shapes returns everything in the picture in the order of drawing, with strips as boxes.
func (p *Picture) Shapes() []Shape {
	var all []Shape
	for _, layer := range p.Layers {
		all = append(all, layer.Guides...)
		for _, strip := range layer.Strips {
			for box := range p.Boxes(strip) {
				all = append(all, box)
			}
		}
		all = append(all, layer.Shapes...)
	}
	return all
}

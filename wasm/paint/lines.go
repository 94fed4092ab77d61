//go:build js && wasm

package paint

import (
	"math"

	"evenout/internal/stage/picture"
)

// addLine draws an arc as enough straight pieces to stay within a quarter of a pixel of it.
func (p *Painter) addLine(s *picture.Shape, scale float64) {
	pieces := 1 + int(2*math.Sqrt(math.Hypot(s.Bend.X, s.Bend.Y)*scale))
	from := s.At(0)
	for i := range pieces {
		to := s.At(float64(i+1) / float64(pieces))
		p.addSegment(s, from, to, scale, pieces == 1)
		from = to
	}
}

// addSegment draws a thin box along the way. Only a whole line gets round ends:
// between the pieces of an arc they would overlap and show as beads.
func (p *Painter) addSegment(s *picture.Shape, from, to picture.Point, scale float64, round bool) {
	length := math.Hypot(to.X-from.X, to.Y-from.Y)
	if length == 0 {
		return
	}
	cos, sin := (to.X-from.X)/length, (to.Y-from.Y)/length
	halfW, halfH, radius := length/2*scale, s.Stroke/2*scale, 0.0
	if round {
		halfW, radius = halfW+halfH, halfH
	}
	x, y := (from.X+to.X)/2*scale, (from.Y+to.Y)/2*scale
	corners := p.quad(0, 0, 0, 0, s.Color)
	setSource(corners, float32(-halfW-0.5), float32(-halfH-0.5), float32(halfW+0.5), float32(halfH+0.5))
	for i := range corners {
		c := &corners[i]
		along, across := float64(c.SrcX), float64(c.SrcY)
		c.DstX, c.DstY = float32(x+along*cos-across*sin), float32(y+along*sin+across*cos)
		c.Custom0, c.Custom1, c.Custom2, c.Custom3 = float32(halfW), float32(halfH), float32(radius), 0
	}
}

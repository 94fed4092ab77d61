package graph

import (
	"math"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/view/plot"
)

// shades turns loads into colours. The average is the middle of the palette's ramp.
type shades struct {
	base, average, top float64
	// below and above are the shades for each doubling of the distance from the average.
	below, above float64
}

func newShades(loads plot.Range, average float64) shades {
	return shades{
		base: loads.Base, average: average, top: loads.Top,
		below: middleShade / doublings(picture.Max(average-loads.Base, 1)),
		above: middleShade / doublings(picture.Max(loads.Top-average, 1)),
	}
}

// middleShade is the place of the average on the palette's ramp.
const middleShade = 127.5

// doublings is about log₂(1 + distance/3): linear for the last few tokens, and
// logarithmic beyond, so that one scale shows both a tower and a ripple. It reads
// the logarithm off the bits of the number, as a frame needs it for every node.
func doublings(distance float64) float64 {
	return float64(int64(math.Float64bits(1+distance/3))-1023<<52) / (1 << 52)
}

// shade returns the place of a load on the palette's ramp.
func (s *shades) shade(load float64) uint8 {
	if load < s.average {
		return uint8(picture.Max(middleShade-s.below*doublings(s.average-load), 0))
	}
	return uint8(picture.Min(middleShade+s.above*doublings(load-s.average), 255))
}

// loadAt undoes shade, for the key.
func (s *shades) loadAt(shade float64) float64 {
	distance := func(doubled float64) float64 { return 3 * (math.Float64frombits(uint64(doubled*(1<<52))+1023<<52) - 1) }
	if shade < middleShade {
		return s.average - distance((middleShade-shade)/s.below)
	}
	return s.average + distance((shade-middleShade)/s.above)
}

// strength is how large a flow is, from 0 to 1.
func (s *shades) strength(flow float64) float64 {
	return picture.Min(doublings(3*flow)/doublings(1.5*s.top), 1)
}

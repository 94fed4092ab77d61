package bars

import (
	"math"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/playback"
	"evenout/internal/stage/view"
)

const (
	// Colours fade out as each bar changes between these many times a second.
	blurFrom, blurTo = 5, 14
	// The blur, and the smoothed loads, cover 63% of their way in these seconds.
	blurSeconds, smoothSeconds = 0.22, 0.12
)

// speedBlur takes detail away from bars that change too often to be read.
type speedBlur struct {
	// blur goes from 0 to 1, where bars are plain.
	blur float64
	// smoothed holds the loads, averaged over a few frames, while single frames would only flicker.
	smoothed []float64
	jumps    int
}

func (s *speedBlur) advance(in *view.Input, seconds float64, maySmooth bool) (moved bool) {
	wanted := motion.Ease(2*in.Rate*float64(in.Run.Stride())/float64(in.Settings.N), blurFrom, blurTo)
	if in.Rate <= playback.MaxShownSpeed {
		wanted = 0
	}
	jumped := s.jumps != in.Jumps
	moved, s.jumps = s.blur != wanted, in.Jumps
	s.blur += (wanted - s.blur) * (1 - math.Exp(-seconds/blurSeconds))
	if jumped || in.Motion.Still || math.Abs(wanted-s.blur) < 0.002 {
		s.blur = wanted
	}
	switch {
	case s.blur < 0.9 || wanted == 0 || !maySmooth:
		s.smoothed = nil
	case jumped || s.smoothed == nil:
		s.smoothed = in.Run.Loads()
	case seconds > 0:
		share := 1 - math.Exp(-seconds/smoothSeconds)
		for node, shown := range s.smoothed {
			s.smoothed[node] += (in.Run.Load(node) - shown) * share
		}
	}
	return moved
}

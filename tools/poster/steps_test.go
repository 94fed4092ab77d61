package main

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/session"
)

// played does what web/host/poster-steps.ts does, up to one of the last step's moments.
func played(steps []step, homes []picture.Shape, frame int) []picture.Shape {
	chips, extent := slices.Clone(homes), extentOf(homes)
	for k, s := range steps {
		for _, w := range s.Ways {
			place := w.Places[framesPerStep]
			if k == len(steps)-1 {
				place = w.Places[frame]
			}
			chips[w.Token].X = homes[w.Token].X + float64(place[0])*extent.X/1000
			chips[w.Token].Y = homes[w.Token].Y + float64(place[1])*extent.Y/1000
		}
	}
	return chips
}

// furthestJump is how far any of the poster's chips lies from one of its colour on the stage.
func furthestJump(poster, stage []picture.Shape) (furthest float64) {
	for _, chip := range poster {
		nearest := math.Inf(1)
		for _, other := range stage {
			if other.Color.Texel() == chip.Color.Texel() {
				nearest = min(nearest, distance(chip, other))
			}
		}
		furthest = max(furthest, nearest)
	}
	return furthest
}

func TestTheStageTakesOverWithItsChipsWhereThePosterHasThem(t *testing.T) {
	steps, random := firstSteps(), rand.New(rand.NewPCG(1, 2))
	for try := range 200 {
		at := sizes[try%2].at(random.Float64(), 0.1+0.9*random.Float64())
		// The arch of a way does not grow with the picture. A chip in the air covers as much in a frame or two.
		count, frame, allowed := 1+try%stepCount, random.IntN(framesPerStep), float64(max(at[0], at[1]))/28
		if try%3 == 0 {
			frame, allowed = framesPerStep, 1.5
		}
		seen := session.Previewed{Steps: count, Seconds: steps[0].Seconds * float64(frame) / framesPerStep}
		chips := played(steps[:count], chipsOf(takenOver(session.Previewed{}, at)), frame)
		if jump := furthestJump(chips, chipsOf(takenOver(seen, at))); jump > allowed || len(chips) != 120 {
			t.Errorf("at %v after %+v, one of %d chips jumps by %.1f points", at, seen, len(chips), jump)
		}
	}
}

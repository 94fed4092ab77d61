package scene

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/sim"
)

var desktop = picture.Viewport{Width: 1180, Height: 420, Density: 1}

func staged(t *testing.T, change func(*settings.Settings)) *Scene {
	shown := settings.Default()
	change(&shown)
	simulation, err := runs.New(shown)
	if err != nil {
		t.Fatal(err)
	}
	return New(simulation, shown, desktop)
}

// chips returns where each token's number is drawn. That of a ghost follows its outline, and is left out.
func chips(t *testing.T, s *Scene) map[int]picture.Rect {
	found := map[int]picture.Rect{}
	for _, layer := range s.Draw().Layers {
		for i, shape := range layer.Shapes {
			if token, err := strconv.Atoi(shape.Text); err == nil && shape.Bold && layer.Shapes[i-1].Stroke == 0 {
				if _, twice := found[token]; twice {
					t.Fatalf("token %d is drawn twice", token)
				}
				found[token] = shape.Rect
			}
		}
	}
	return found
}

func TestEveryTokenIsDrawnOnceAndNeverJumps(t *testing.T) {
	for _, mode := range []sim.Mode{sim.Stack, sim.Skip, sim.Shuffle} {
		// With a step every 30 frames of 200, flights overlap and turn in mid-air.
		for _, framesApart := range []int{200, 30} {
			s := staged(t, func(s *settings.Settings) { s.N, s.M, s.Mode = 5, 40, mode })
			last := chips(t, s)
			for frame := range 12 * framesApart {
				if frame%framesApart == 0 {
					s.Simulation.Advance(1, 0)
					s.Motion.Add(s.Simulation, s.Settings, 1)
				}
				s.Advance(1.0 / 200)
				now := chips(t, s)
				if len(now) != 40 {
					t.Fatalf("%s: %d tokens in frame %d", mode, len(now), frame)
				}
				for token, at := range now {
					if jump := math.Hypot(at.X-last[token].X, at.Y-last[token].Y); jump > 45 {
						t.Fatalf("%s: token %d jumps %.0f points in frame %d", mode, token, jump, frame)
					}
				}
				last = now
			}
		}
	}
}

func TestASpotFindsTheTokenThatIsDrawnThere(t *testing.T) {
	s := staged(t, func(s *settings.Settings) { s.M = 40 })
	drawn := chips(t, s)
	for token, at := range drawn {
		if got, ok := s.TokenAt(s.SpotAt(at.X, at.Y)); !ok || got != token {
			t.Errorf("token %d is found as %d", token, got)
		}
	}
	if len(drawn) != 40 {
		t.Errorf("%d tokens are numbered", len(drawn))
	}
}

func TestFastRoundsOfManyPairsDoNotFly(t *testing.T) {
	for speed, flights := range map[float64]int{1: 1, 30: 0} {
		s := staged(t, func(s *settings.Settings) { s.N, s.M, s.Process, s.Speed = 400, 4000, sim.Matching, speed })
		s.Simulation.Advance(s.Run.Stride(), 0)
		s.Motion.Add(s.Simulation, s.Settings, max(0.97/speed, 0.32))
		if len(s.Motion.Flights) != flights {
			t.Errorf("speed %v: %d flights", speed, len(s.Motion.Flights))
		}
	}
}

func TestOneOutlierAmongAHundredThousandShows(t *testing.T) {
	for _, outlier := range []int64{0, 900} {
		loads := slices.Repeat([]int64{300}, 100_000)
		loads[54_321] = outlier
		s := staged(t, func(s *settings.Settings) { *s = s.WithLoads(loads) })
		shapes := s.Draw().Shapes()
		x, y := s.Locate(view.Spot{Node: 54_321, Height: float64(outlier)})
		marks := func(shape picture.Shape) bool {
			return math.Hypot(shape.MidX()-x, shape.MidY()-y) < 4 && shape.W >= 8 && shape.Color == s.Colors.Ink
		}
		if !slices.ContainsFunc(shapes, marks) || len(shapes) > 1500 {
			t.Errorf("load %d does not show among %d shapes", outlier, len(shapes))
		}
	}
}

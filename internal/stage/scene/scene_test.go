package scene

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/sim"
)

var desktop = Viewport{Width: 1180, Height: 420, Density: 1}

func staged(t *testing.T, change func(*settings.Settings)) *Scene {
	shown := settings.Default()
	change(&shown)
	simulation, err := runs.New(shown)
	if err != nil {
		t.Fatal(err)
	}
	s := New()
	s.Show(simulation, shown)
	return s
}

// chips returns where each token's number is drawn.
func chips(t *testing.T, s *Scene) map[int]Rect {
	found := map[int]Rect{}
	for _, layer := range s.Draw(desktop).Layers {
		for _, shape := range layer.Shapes {
			if token, err := strconv.Atoi(shape.Text); err == nil && shape.Bold {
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
					s.simulation.Advance(1, 0)
					s.Motion.Add(s.simulation, s.settings, 1)
				}
				s.Advance(1.0/200, desktop)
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
	s := staged(t, func(*settings.Settings) {})
	drawn := chips(t, s)
	for token, at := range drawn {
		if got, ok := s.TokenAt(s.SpotAt(at.X, at.Y)); !ok || got != token {
			t.Errorf("token %d is found as %d", token, got)
		}
	}
	if len(drawn) != 120 {
		t.Errorf("%d tokens are numbered", len(drawn))
	}
}

func TestOneOutlierAmongAHundredThousandShows(t *testing.T) {
	for _, outlier := range []int64{0, 900} {
		loads := slices.Repeat([]int64{300}, 100_000)
		loads[54_321] = outlier
		s := staged(t, func(s *settings.Settings) { *s = s.WithLoads(loads) })
		shapes := s.Draw(desktop).Layers[barLayer].Shapes
		x, y := s.Locate(Spot{Node: 54_321, Height: float64(outlier+300) / 2})
		covers := func(shape Shape) bool {
			return math.Abs(shape.midX()-x) < 3 && shape.Y < y && y < shape.bottom() && shape.Color != s.colors.bar
		}
		if !slices.ContainsFunc(shapes, covers) || len(shapes) > 1500 {
			t.Errorf("load %d does not show among %d shapes", outlier, len(shapes))
		}
	}
}

func TestACloseUpShowsOnlyWhereItEnlarges(t *testing.T) {
	phone := Viewport{Width: 360, Height: 600, Density: 2}
	for _, c := range []struct {
		n    int
		m    int64
		view Viewport
		want float64
	}{{12, 120, desktop, 0}, {12, 120, phone, 0}, {12, 3000, desktop, 1}, {600, 6000, desktop, 1}, {600, 6000, phone, 1}} {
		s := staged(t, func(s *settings.Settings) { s.N, s.M, s.Mode = c.n, c.m, settings.All })
		if s.Draw(c.view); s.camera.closeUp != c.want {
			t.Errorf("n = %d, m = %d, width %v: close-up = %v", c.n, c.m, c.view.Width, s.camera.closeUp)
		}
	}
}

func TestUnpickedNodesFollowEveryChangeOfThePairs(t *testing.T) {
	s := staged(t, func(s *settings.Settings) { s.Overlay = settings.Unpicked })
	for _, change := range []func(*settings.Settings){
		func(s *settings.Settings) { s.Seed = 7 },
		func(s *settings.Settings) { s.N = 30 },
		func(s *settings.Settings) { s.Picks = []settings.Pick{{Step: 1, U: 28, V: 29}} },
		func(s *settings.Settings) { s.M = 7 },
	} {
		fresh := staged(t, func(next *settings.Settings) { *next = s.settings; change(next) })
		if s.Show(fresh.simulation, fresh.settings); !slices.Equal(s.firstPicked, fresh.firstPicked) {
			t.Errorf("got %v; want %v", s.firstPicked, fresh.firstPicked)
		}
	}
}

func TestFastRoundsOfManyPairsDoNotFly(t *testing.T) {
	for speed, flights := range map[float64]int{1: 1, 30: 0} {
		s := staged(t, func(s *settings.Settings) { s.N, s.M, s.Process, s.Speed = 400, 4000, sim.Matching, speed })
		s.simulation.Advance(s.run.Stride(), 0)
		if s.Motion.Add(s.simulation, s.settings, max(0.97/speed, 0.32)); len(s.Motion.Flights) != flights {
			t.Errorf("speed %v: %d flights", speed, len(s.Motion.Flights))
		}
	}
}

package scene

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/playback"
	"evenout/internal/stage/view"
)

// tallTower has 96 tokens on node 0, so a token's number is its first height. Its first step meets an empty node.
const tallTower = "n=8&m=96&start=one&picks=1:0-1&"

var narrowStage = picture.Viewport{Width: 360, Height: 230, Density: 2}

func heightsSettings(t testing.TB, query string) settings.Settings {
	var fields []settings.Field
	for field := range strings.SplitSeq("view=heights&"+query, "&") {
		name, value, _ := strings.Cut(field, "=")
		fields = append(fields, settings.Field{Name: name, Value: value})
	}
	shown, problems := settings.Default().With(fields, settings.Stage)
	if problems != nil {
		t.Fatal(problems)
	}
	return shown
}

func heightsScene(t testing.TB, query string, viewport picture.Viewport) *Scene {
	s, err := Of(heightsSettings(t, query), viewport)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// dotsOf returns the centres of the dots that have a full colour of the ramp, in the order of lanes and tokens.
func dotsOf(s *Scene) (centres []picture.Point) {
	for _, shape := range s.Draw().Shapes() {
		round := shape.Kind == picture.Box && shape.Radius > 0 && math.Abs(shape.W-2*shape.Radius) < 1e-6
		if round && slices.Contains(s.Colors.Ramp[:], shape.Color) {
			centres = append(centres, picture.Point{X: shape.MidX(), Y: shape.MidY()})
		}
	}
	return centres
}

// shownHeights reads the heights of the tower's tokens off the picture, with the diagonal of step 0 as the ruler.
func shownHeights(t *testing.T, s *Scene, query string) (heights []float64) {
	diagonal, dots := dotsOf(heightsScene(t, query+"&t=0", s.Viewport)), dotsOf(s)
	if len(dots) != 96 {
		t.Fatalf("%s: %d dots", query, len(dots))
	}
	for token, dot := range dots {
		if math.Abs(dot.X-diagonal[token].X) > 1e-6 {
			t.Fatalf("%s: token %d has moved sideways", query, token)
		}
		heights = append(heights, 95*(dot.Y-diagonal[0].Y)/(diagonal[95].Y-diagonal[0].Y))
	}
	return heights
}

func TestStackFoldsSkipHalvesAndShuffleScatters(t *testing.T) {
	folded := func(token int) float64 { return float64(min(token, 95-token)) }
	for mode, want := range map[string]func(int) float64{
		"stack": folded, "shuffle": folded, "skip": func(token int) float64 { return float64(token / 2) },
	} {
		query, scattered := tallTower+"mode="+mode, 0
		for token, got := range shownHeights(t, heightsScene(t, query+"&t=1", desktop), query) {
			inBand := mode == "shuffle" && token >= 14 && token <= 32
			switch {
			case math.Abs(got-want(token)) < 0.01:
			case inBand && got > 13.9 && got < 32.1:
				scattered++
			default:
				t.Errorf("%s: token %d is drawn at %.2f; want %v", mode, token, got, want(token))
			}
		}
		if mode == "shuffle" && scattered < 12 {
			t.Errorf("only %d tokens of the band have left the diagonal", scattered)
		}
	}
}

func TestDotsTravelWithoutAJump(t *testing.T) {
	for _, framesApart := range []int{200, 40} {
		query := tallTower + "seed=376&mode=shuffle"
		s := heightsScene(t, query, desktop)
		last := dotsOf(s)
		for frame := range 4*framesApart + 200 {
			if frame%framesApart == 0 && s.Run.T() < 4 {
				s.Simulation.Advance(1, 0)
				s.Motion.Add(s.Simulation, s.Settings, 1)
			}
			s.Advance(1.0 / 200)
			now := dotsOf(s)
			for token := range now {
				if jump := math.Hypot(now[token].X-last[token].X, now[token].Y-last[token].Y); jump > 15 {
					t.Fatalf("token %d jumps %.0f points in frame %d", token, jump, frame)
				}
			}
			last = now
		}
		for token, want := range dotsOf(heightsScene(t, query+"&t=4", desktop)) {
			if math.Abs(last[token].Y-want.Y) > 1e-6 {
				t.Fatalf("token %d lands at %v; want %v", token, last[token], want)
			}
		}
	}
}

func TestOneStepDimsTheOthersAndDrawsTheLuckyLine(t *testing.T) {
	lineOf := func(s *Scene) (ends []picture.Point) {
		for _, shape := range s.Draw().Layers[picture.Front].Shapes {
			if shape.Kind == picture.Polyline && shape.Color == s.Colors.Pair {
				ends = shape.Path.Points
			}
		}
		return ends
	}
	// r is 11. Stack leaves the heights 32…48 alone, and folds 49…51 to above 17/20 of their ĥ.
	for mode, want := range map[string]int{"stack": 20, "skip": 0} {
		s := heightsScene(t, "loads=96,2,2,2,2,2,2,2,2,2,2&picks=1:0-1&t=1&since=last&mode="+mode, desktop)
		dots, line, above := dotsOf(s), lineOf(s), 0
		if len(dots) != 98 || line == nil {
			t.Fatalf("%s: %d dots are lit, and the line is %v", mode, len(dots), line)
		}
		for _, dot := range dots {
			limit := line[0].Y + (line[1].Y-line[0].Y)*(dot.X-line[0].X)/(line[1].X-line[0].X)
			if dot.X >= line[0].X && dot.Y < limit {
				above++
			}
		}
		note, _ := s.Advice()
		if above != want || !strings.Contains(note, fmt.Sprintf("17/20 line: %d in %s", want, mode)) {
			t.Errorf("%s: %d dots lie above the line, want %d; the note is %q", mode, above, want, note)
		}
	}
	// r is 20, so the partner may have 30, and the giver needs a token at height 41.
	for loads, lucky := range map[string]bool{"42,30,8,0": true, "42,31,7,0": false, "41,30,9,0": false} {
		if s := heightsScene(t, "picks=1:1-0&t=1&since=last&loads="+loads, desktop); (lineOf(s) != nil) != lucky {
			t.Errorf("loads %s: want a line: %v", loads, lucky)
		}
	}
}

func TestTheEarlierHeightsAreAFunctionOfSettingsAndStep(t *testing.T) {
	player := playback.NewPlayer(playback.Unwatched{})
	for _, query := range []string{
		"since=7&t=40000", "since=7&t=20000", "since=7&t=3", "since=7&t=9", "since=7&t=9&picks=5:0-11", "since=7&t=30",
		"since=20001&t=40000", "since=20001&t=35000", "since=20001&t=17000", "since=20001&t=20002", "since=last&t=20",
		"since=20&t=60&process=matching", "since=0&t=5", "since=9&t=40&rule=arrivals", "since=last&t=40&rule=arrivals",
	} {
		wanted := heightsSettings(t, "mode=shuffle&"+query)
		if err := player.Go(wanted); err != nil {
			t.Fatal(err)
		}
		player.Arrive(func() bool { return true })
		got := player.Simulation().PlacesSince(wanted, wanted.Mode, nil)
		step := min(wanted.Since, wanted.T)
		if wanted.Since == settings.SinceLast {
			step = wanted.T - 1
		}
		wanted.Since = 0
		then, _ := runs.New(wanted)
		then.Advance(step, 0)
		for node := range wanted.N {
			for height, token := range then.Run.Tokens(wanted.Mode, node) {
				if int(got[token].Node) != node || int(got[token].Height) != height {
					t.Fatalf("%s: token %d was at %v; want node %d, height %d", query, token, got[token], node, height)
				}
			}
		}
	}
}

func TestThreePanelsFitAPhoneAndEachDotCanBeChosen(t *testing.T) {
	s := heightsScene(t, tallTower+"mode=all&t=1", narrowStage)
	dots := dotsOf(s)
	if len(dots) != 3*96 {
		t.Fatalf("%d dots", len(dots))
	}
	for i, dot := range dots {
		spot := s.SpotAt(dot.X, dot.Y)
		token, ok := s.TokenAt(spot)
		if !ok || token != i%96 || spot.Lane != i/96 || !s.Viewport.Area().Has(dot) {
			t.Errorf("dot %d at %v is found as token %d in lane %d", i, dot, token, spot.Lane)
		}
	}
	// Token 95 folds down to height 0 in stack and in shuffle, and token 0 stays there in all.
	if dots[0].Y != dots[96].Y || dots[95].Y != dots[287].Y ||
		math.Abs(dots[95].X-dots[0].X-dots[191].X+dots[96].X) > 1e-6 {
		t.Error("the panels differ in scale")
	}
}

func TestManyTokensAreCountedInCellsAndOneOutlierShows(t *testing.T) {
	// The top token of 99,000 lies alone on node 1 after the step.
	s := heightsScene(t, "loads=99000,98,902&picks=1:0-1&t=1", desktop)
	x, y := s.Locate(view.Spot{Node: 1, Height: 98})
	shapes := s.Draw().Shapes()
	covers := func(strip picture.Strip) bool { return strip.Grown(1).Has(picture.Point{X: x, Y: y}) }
	if !slices.ContainsFunc(s.Draw().Layers[picture.Front].Strips, covers) || len(shapes) > 1500 {
		t.Errorf("no cell at (%.0f, %.0f) among %d shapes", x, y, len(shapes))
	}
}

func TestWithoutIdentitiesThePictureSaysWhy(t *testing.T) {
	for query, want := range map[string]string{
		"m=100001": "this run has 100,001", "process=continuous": "no single tokens",
	} {
		var words []string
		s := heightsScene(t, query, narrowStage)
		for _, shape := range s.Draw().Shapes() {
			words = append(words, shape.Text)
		}
		if all := strings.Join(words, " "); !strings.Contains(all, want) || s.SpotAt(100, 100) != view.NoSpot {
			t.Errorf("%s: the picture says %q", query, all)
		}
	}
}

func TestEveryKindOfRunIsDrawnInsideThePicture(t *testing.T) {
	for _, query := range []string{
		"m=0", "m=1&n=2", "rule=two-choices&m=0", "rule=arrivals&m=990",
		"rule=rumour&mode=all", "process=diffusion&graph=ring",
		"process=local", "process=matching&mode=proof", "axis=3", "axis=1e12&m=5000",
		"loads=1000,1004,1010&axis=5", "n=2000&m=700",
	} {
		for _, viewport := range []picture.Viewport{desktop, narrowStage, {Width: 200, Height: 150, Density: 1}} {
			for _, since := range []string{"0", "last", "12"} {
				s := heightsScene(t, query+"&since="+since, viewport)
				for range 25 {
					s.Simulation.Advance(s.Run.Stride(), 0)
					for _, shape := range s.Draw().Layers[picture.Front].Shapes {
						if !s.Viewport.Area().Has(picture.Point{X: shape.X, Y: shape.Y}) {
							t.Fatalf("%s, since %s, %v: %+v lies outside", query, since, viewport, shape.Rect)
						}
					}
				}
			}
		}
	}
}

// BenchmarkHeights draws a second of play at 100,000 tokens and five steps a second, beside the same in bars.
func BenchmarkHeights(b *testing.B) {
	for _, query := range []string{"n=12&start=one", "n=1000", "n=1000&mode=all", "n=1000&since=last", "n=100000"} {
		for _, name := range []string{settings.BarsView, settings.HeightsView} {
			b.Run(query+"/"+name, func(b *testing.B) {
				s := heightsScene(b, "m=100000&speed=5&view="+name+"&"+query, desktop)
				s.Rate = 5
				for b.Loop() {
					for frame := range 60 {
						if frame%12 == 0 {
							s.Simulation.Advance(1, 0)
							s.Motion.Add(s.Simulation, s.Settings, 0.32)
						}
						s.Advance(1.0 / 60)
						s.Draw()
					}
				}
			})
		}
	}
}

func TestTheScaleOfHeightsFitsAtTheEndButNotBetweenStepsByHand(t *testing.T) {
	spanOf := func(s *Scene) float64 {
		top, foot := math.Inf(1), 0.0
		for _, dot := range dotsOf(s) {
			top, foot = min(top, dot.Y), max(foot, dot.Y)
		}
		return foot - top
	}
	const query = "n=16&m=96&start=one&mode=skip"
	s := heightsScene(t, query, desktop)
	whole := spanOf(s)
	for s.Run.Times().T3 < 0 {
		if s.Run.Discrepancy() < 6 && (!s.CanFit() || spanOf(s) > whole/5) {
			t.Fatalf("the scale has moved at step %d", s.Run.T())
		}
		s.Simulation.Advance(1, 0)
		s.Motion.Add(s.Simulation, s.Settings, 1)
		s.Advance(0.99)
	}
	inFlight := spanOf(s)
	for range 20 {
		s.Advance(0.1)
	}
	still := heightsScene(t, fmt.Sprint(query, "&t=", s.Run.T()), desktop)
	if inFlight > whole/5 || spanOf(s) < whole/2 || math.Abs(spanOf(still)-spanOf(s)) > 1e-6 || s.Rescaling() {
		t.Errorf("the dots span %.0f of %.0f in the last flight, then %.0f, and %.0f in a still",
			inFlight, whole, spanOf(s), spanOf(still))
	}
}

func TestThreadsShowTheFoldsAndTheHalvingAtTheEndOfARun(t *testing.T) {
	slopes := func(mode string) (rising, falling int) {
		for _, shape := range heightsScene(t, "start=one&seed=3&t=200&mode="+mode, desktop).Draw().Shapes() {
			switch {
			case shape.Kind != picture.Line:
			case shape.W > 0:
				rising++
			case shape.W < 0:
				falling++
			}
		}
		return rising, falling
	}
	if rising, falling := slopes("stack"); rising < 20 || falling < 20 {
		t.Errorf("in stack %d threads rise and %d fall", rising, falling)
	}
	if rising, falling := slopes("skip"); rising < 30 || falling > 2 {
		t.Errorf("in skip %d threads rise and %d fall", rising, falling)
	}
}

package scene

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/sim"
)

// These tests read one step from the picture's shapes, as a reader would from the screen.

// tower gives 10 of its 22 tokens to node 3. Those from height 9 up lie in the shuffle band.
const tower = "loads=22,2,2,2&picks=1:0-3&t=1"

var phone = picture.Viewport{Width: 370, Height: 330, Density: 2}

func sceneOf(t *testing.T, query string, viewport picture.Viewport) *Scene {
	t.Helper()
	var fields []settings.Field
	for part := range strings.SplitSeq(query, "&") {
		name, value, _ := strings.Cut(part, "=")
		fields = append(fields, settings.Field{Name: name, Value: value})
	}
	shown, problems := settings.Default().With(fields, settings.Stage)
	s, err := Of(shown, viewport)
	if err != nil || len(problems) > 0 {
		t.Fatal(err, problems)
	}
	return s
}

func where(s *Scene, wanted func(picture.Shape) bool) []picture.Shape {
	return slices.DeleteFunc(s.Draw().Shapes(), func(shape picture.Shape) bool { return !wanted(shape) })
}

// ways returns the lines of a colour that lead from pile to pile, without their level ends and arrowheads.
func ways(s *Scene, color picture.Color) []picture.Shape {
	lines := where(s, func(shape picture.Shape) bool { return shape.Kind == picture.Line && shape.Color == color })
	sloped := slices.IndexFunc(lines, func(line picture.Shape) bool { return math.Abs(line.H) > 5 })
	if sloped < 0 {
		return nil
	}
	first := lines[sloped]
	return slices.DeleteFunc(lines, func(line picture.Shape) bool { return line.X != first.X || line.W != first.W })
}

// linesInto returns the longest lines of mixing that end left of x, which lead into the mixed pile.
func linesInto(s *Scene, x float64) []picture.Shape {
	lines := where(s, func(shape picture.Shape) bool {
		return shape.Kind == picture.Line && shape.Color == s.Colors.Shuffle && shape.W > 0 && shape.Right() < x
	})
	longest := slices.MaxFunc(lines, func(a, b picture.Shape) int { return int(a.W - b.W) })
	return slices.DeleteFunc(lines, func(line picture.Shape) bool { return line.W != longest.W })
}

func crossings(lines []picture.Shape) (count int) {
	for i, a := range lines {
		for _, b := range lines[:i] {
			if (a.At(0.001).Y < b.At(0.001).Y) != (a.At(0.999).Y < b.At(0.999).Y) {
				count++
			}
		}
	}
	return count
}

// ghosts returns the outlines that have a number, by token and from left to right.
func ghosts(s *Scene) map[int][]picture.Shape {
	found, shapes := map[int][]picture.Shape{}, s.Draw().Shapes()
	for i, shape := range shapes {
		if token, err := strconv.Atoi(shape.Text); err == nil && shape.Bold && shapes[i-1].Stroke > 0 {
			found[token] = append(found[token], shapes[i-1])
			slices.SortFunc(found[token], func(a, b picture.Shape) int { return int(a.X - b.X) })
		}
	}
	return found
}

var stepViews = []string{"view=bars", "view=bars&still=1", "view=pair", "view=pair&still=1"}

func TestLinesCrossInStackKeepTheirOrderInSkipAndTangleInShuffle(t *testing.T) {
	const moved, allPairs = 10, 10 * 9 / 2
	for _, viewport := range []picture.Viewport{desktop, phone} {
		for _, shown := range stepViews {
			for mode, want := range map[string]int{"stack": allPairs, "skip": 0, "shuffle": allPairs} {
				s := sceneOf(t, tower+"&mode="+mode+"&"+shown, viewport)
				name := fmt.Sprintf("%s, %s, %v wide", mode, shown, viewport.Width)
				s.Draw()
				if lines := ways(s, s.Colors.Pair); len(lines) != moved || crossings(lines) != want {
					t.Errorf("%s: %d lines cross %d times", name, len(lines), crossings(lines))
				}
				mixing := ways(s, s.Colors.Shuffle)
				if len(mixing) > 0 && strings.Contains(shown, "pair") {
					mixing = linesInto(s, ways(s, s.Colors.Pair)[0].X)
				}
				named := where(s, func(shape picture.Shape) bool { return shape.Text == "mixed" })
				tangled := len(mixing) == moved && crossings(mixing) > 0 && crossings(mixing) < allPairs
				if shuffles := mode == "shuffle"; tangled != shuffles || (len(named) == 1) != shuffles {
					t.Errorf("%s: %d lines of mixing cross %d times, and %d labels name it",
						name, len(mixing), crossings(mixing), len(named))
				}
			}
		}
	}
}

func TestABandThatWasNotMixedIsNotMarked(t *testing.T) {
	// Only one token lies in the band.
	s := sceneOf(t, "loads=7,1&picks=1:0-1&t=1&mode=shuffle&view=pair", desktop)
	marks := where(s, func(shape picture.Shape) bool {
		return shape.Text == "mixed" || shape.Color == s.Colors.Shuffle && shape.Stroke > 0
	})
	if len(marks) > 0 {
		t.Errorf("got %v", marks)
	}
}

func TestEveryMovedTokenLeavesAGhostThatNothingCovers(t *testing.T) {
	for _, shown := range stepViews {
		for _, mode := range []sim.Mode{sim.Stack, sim.Skip, sim.Shuffle} {
			for _, pick := range []string{"0-3", "0-1"} {
				s := sceneOf(t, "loads=22,2,2,2&t=1&picks=1:"+pick+"&mode="+string(mode)+"&"+shown, desktop)
				left, solid := ghosts(s), chips(t, s)
				for _, move := range s.Run.Moves(mode) {
					if move.From == move.To {
						continue
					}
					_, y := s.Locate(view.Spot{Height: float64(move.From.Height) + 0.5})
					ghost := left[int(move.Token)]
					if len(ghost) == 0 || math.Abs(ghost[0].MidY()-y) > 2 {
						t.Fatalf("%s, %s, %s: token %d lay at y = %v, and its ghosts are %v",
							mode, shown, pick, move.Token, y, ghost)
					}
					for token, at := range solid {
						if ghost[0].Has(picture.Point{X: at.X, Y: at.Y}) {
							t.Errorf("%s, %s, %s: token %d covers the ghost of %d",
								mode, shown, pick, token, move.Token)
						}
					}
				}
				// Stills and the pair show the whole pile before the step, and every chip of the pair keeps its number.
				if whole := shown != "view=bars"; (len(left) == 22) != whole || len(solid) < 24 {
					t.Errorf("%s, %s, %s: %d ghosts and %d numbered chips", mode, shown, pick, len(left), len(solid))
				}
			}
		}
	}
}

func TestEachLineJoinsAGhostToItsOwnToken(t *testing.T) {
	// Between neighbours, a mixed pile has no room.
	for _, pick := range []string{"0-1", "0-2", "0-3", "3-2"} {
		for _, shown := range stepViews {
			for _, mode := range []string{"stack", "skip", "shuffle"} {
				s := sceneOf(t, "loads=22,2,2,16,2,2,2,2&t=1&picks=1:"+pick+"&mode="+mode+"&"+shown, desktop)
				left, solid, lines := ghosts(s), chips(t, s), ways(s, s.Colors.Pair)
				moved, joined := 0, 0
				for _, move := range s.Run.Moves(sim.Mode(mode)) {
					if move.From.Node == move.To.Node {
						continue
					}
					piles, end := left[int(move.Token)], solid[int(move.Token)]
					from := slices.MinFunc(piles, func(a, b picture.Shape) int {
						return int(math.Abs(a.X-end.X) - math.Abs(b.X-end.X))
					})
					joins := func(line picture.Shape) bool {
						return math.Abs(line.Y-from.MidY()) < 2 && math.Abs(line.Bottom()-end.Y) < 2
					}
					moved++
					if slices.ContainsFunc(lines, joins) {
						joined++
					}
				}
				// Neighbouring bars have room for only some of the lines.
				tight := strings.Contains(shown, "bars") && (pick == "0-1" || pick == "3-2")
				if joined != len(lines) || joined < 3 || !tight && joined != moved {
					t.Errorf("%s, %s, %s: %d tokens, %d lines, %d right", mode, shown, pick, moved, len(lines), joined)
				}
			}
		}
	}
}

func TestTokensFlyAlongTheLinesThatAreDrawn(t *testing.T) {
	for _, shown := range []string{"view=bars", "view=pair"} {
		for _, mode := range []sim.Mode{sim.Stack, sim.Skip, sim.Shuffle} {
			s := sceneOf(t, "loads=22,2,2,2&picks=1:0-3&t=0&mode="+string(mode)+"&"+shown, desktop)
			s.Simulation.Advance(1, 0)
			s.Motion.Add(s.Simulation, s.Settings, 1)
			checked := 0
			for range 100 {
				s.Advance(0.01)
				lines, at := slices.Concat(ways(s, s.Colors.Pair), ways(s, s.Colors.Shuffle)), chips(t, s)
				for _, token := range s.Run.Tokens(mode, 3)[2:] {
					// A chip lies up to a point and a half below the middle of its slot.
					between, miss := false, math.Inf(1)
					for _, line := range lines {
						if share := (at[int(token)].X - line.X) / line.W; share > 0 && share < 1 {
							between, miss = true, min(miss, math.Abs(line.At(share).Y-at[int(token)].Y))
						}
					}
					if between && miss > 1.5 {
						t.Fatalf("%s, %s: token %d misses the lines by %.1f points", mode, shown, token, miss)
					} else if between {
						checked++
					}
				}
			}
			if checked < 50 {
				t.Errorf("%s, %s: tokens were on their way only %d times", mode, shown, checked)
			}
		}
	}
}

// contrast is that of WCAG 2, for a colour drawn on an opaque one.
func contrast(color, ground picture.Color) float64 {
	luminance := func(c picture.Color) (sum float64) {
		for i, part := range [3]float32{c.R, c.G, c.B} {
			linear := math.Pow((float64(part)+0.055)/1.055, 2.4)
			if part <= 0.04045 {
				linear = float64(part) / 12.92
			}
			sum += [3]float64{0.2126, 0.7152, 0.0722}[i] * linear
		}
		return sum + 0.05
	}
	a, b := luminance(ground.Towards(color, float64(color.A))), luminance(ground)
	return max(a/b, b/a)
}

func TestLinesAndGhostsStandOutAlsoAtHalfSizeAndHalfContrast(t *testing.T) {
	for _, dark := range []bool{false, true} {
		for _, query := range []string{"view=bars&mode=skip", "view=bars&mode=shuffle", "view=pair&mode=all"} {
			viewport := desktop
			viewport.Dark = dark
			s := sceneOf(t, "t=1&picks=1:1-9&"+query, viewport)
			shapes, checked := s.Draw().Shapes(), 0
			for i, mark := range shapes {
				// The legend lies above the plot, and the outlines of chips lie on the chips.
				if mark.Stroke == 0 || mark.Y < 24 || mark.Color == s.Colors.Ink {
					continue
				}
				at, ground := mark.At(0.5), s.Colors.Card
				if mark.Kind == picture.Box {
					at.X = mark.X - 1
				}
				for _, below := range shapes[:i] {
					if below.Kind == picture.Box && below.Stroke == 0 && below.H > 2 && below.Has(at) {
						ground = ground.Towards(below.Color, float64(below.Color.A))
					}
				}
				// At half the size a line covers only a share of a pixel, and half the contrast halves that again.
				// What tells the mode must then keep half of 3:1; the grey of those that stay may be fainter.
				washed, least := contrast(mark.Color.Faded(min(mark.Stroke/2, 1)/2), ground), 1.35
				if mark.Color == s.Colors.Pair || mark.Color == s.Colors.Shuffle {
					least = 1.5
				}
				checked++
				if contrast(mark.Color, ground) < 3 || washed < least {
					t.Fatalf("%s, dark = %v: %v at %v, %v wide, has a contrast of %.2f, and %.2f washed out",
						query, dark, mark.Color, at, mark.Stroke, contrast(mark.Color, ground), washed)
				}
			}
			if checked < 30 {
				t.Errorf("%s: only %d marks", query, checked)
			}
		}
	}
}

func TestOnlyThePairAndTheNodeUnderThePointerAreLitAndNumbered(t *testing.T) {
	lowestColor := func(s *Scene, node int) picture.Color {
		x, y := s.Locate(view.Spot{Node: node, Height: 0.5})
		boxes := where(s, func(shape picture.Shape) bool {
			return shape.Stroke == 0 && shape.Has(picture.Point{X: x, Y: y})
		})
		return boxes[len(boxes)-1].Color
	}
	start, s := sceneOf(t, "t=0", desktop), sceneOf(t, "t=1&picks=1:1-9", desktop)
	if got := len(chips(t, start)); got != 0 {
		t.Errorf("%d chips of the start are numbered", got)
	}
	full := lowestColor(start, 0)
	if got := len(chips(t, s)); got != 22 || lowestColor(s, 1) != full || lowestColor(s, 0) == full {
		t.Errorf("%d chips are numbered, and the colours are %v and %v", got, lowestColor(s, 1), lowestColor(s, 0))
	}
	s.Cursor = view.Spot{Node: 0}
	if got := len(chips(t, s)); got != 42 || lowestColor(s, 0) != full {
		t.Errorf("with the pointer on node 0, %d chips are numbered", got)
	}
	end := sceneOf(t, "t=26", desktop)
	for node := range 12 {
		if end.Run.Times().T3 != 26 || !slices.Contains(end.Viewport.Colors().Ramp[:], lowestColor(end, node)) {
			t.Errorf("node %d is dimmed in the balanced state", node)
		}
	}
}

func labelled(s *Scene, words string) []picture.Shape {
	return where(s, func(shape picture.Shape) bool { return shape.Text == words })
}

func TestDetailGivesWayBetweenCloseBars(t *testing.T) {
	s := sceneOf(t, "loads=4,5,3,19,2,4&picks=1:3-4&t=1&mode=shuffle&view=bars", phone)
	for token, copies := range ghosts(s) {
		if len(copies) > 1 {
			t.Errorf("token %d has %d ghosts", token, len(copies))
		}
	}
	if lines := ways(s, s.Colors.Pair); len(lines) != 3 {
		t.Errorf("%d lines", len(lines))
	}
}

func TestTheGiversPilesAreNamedAndLieInItsLight(t *testing.T) {
	for _, mode := range []string{"stack", "skip", "shuffle"} {
		s := sceneOf(t, "loads=22,2,2,2,2,2,2,2&picks=1:0-5&t=1&view=bars&still=1&mode="+mode, desktop)
		lights := where(s, func(shape picture.Shape) bool { return shape.Color == s.Colors.Pair.Faded(0.11) })
		for token, copies := range ghosts(s) {
			for _, ghost := range copies {
				for _, x := range []float64{ghost.X, ghost.Right()} {
					edge := picture.Point{X: x, Y: ghost.MidY()}
					if !slices.ContainsFunc(lights, func(light picture.Shape) bool { return light.Has(edge) }) {
						t.Errorf("%s: the ghost of %d lies outside the light", mode, token)
					}
				}
			}
		}
		if len(labelled(s, "before")) != 1 || len(labelled(s, "after")) != 1 {
			t.Errorf("%s: got %v and %v", mode, labelled(s, "before"), labelled(s, "after"))
		}
	}
}

func TestOnlyTokensThatLeavePassThroughTheMixedPile(t *testing.T) {
	s := sceneOf(t, tower+"&mode=shuffle&view=pair", desktop)
	left := ghosts(s)
	for _, move := range s.Run.Moves(sim.Shuffle) {
		if copies := len(left[int(move.Token)]); (copies == 2) != (move.From.Node != move.To.Node) {
			t.Errorf("%v has %d ghosts", move, copies)
		}
	}
}

func TestAMixedTakerIsNamed(t *testing.T) {
	for _, shown := range stepViews {
		s := sceneOf(t, "loads=22,1,1,15,1,1&picks=1:0-3&t=1&mode=shuffle&"+shown, desktop)
		if got := len(labelled(s, "mixed")); got != 2 {
			t.Errorf("%s: %d piles are called mixed", shown, got)
		}
	}
}

func TestThePileBeforeARoundKeepsTheTokensThatWentElsewhere(t *testing.T) {
	s := sceneOf(t, "loads=20,2,3,5,2,4&graph=ring&process=diffusion&t=3&view=pair", desktop)
	left := ghosts(s)
	for token := range 20 {
		if len(left[token]) != 1 {
			t.Errorf("token %d has %d ghosts", token, len(left[token]))
		}
	}
}

func TestTheGraphDimsThePilesThatTakeNoPart(t *testing.T) {
	s := sceneOf(t, "loads=4,14,2,3,5,2&graph=ring&picks=1:1-2&t=1&view=graph", desktop)
	for node := range 6 {
		x, y := s.Locate(view.Spot{Node: node, Height: 0.5})
		boxes := where(s, func(shape picture.Shape) bool {
			return shape.Kind == picture.Box && shape.Stroke == 0 && shape.Has(picture.Point{X: x, Y: y})
		})
		if full := slices.Contains(s.Colors.Ramp[:], boxes[len(boxes)-1].Color); full != (node == 1 || node == 2) {
			t.Errorf("node %d has its full colour: %v", node, full)
		}
	}
}

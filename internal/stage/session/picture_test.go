package session

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
)

// These tests read the picture's shapes, as a reader would read the screen.

const tower = "loads=22,2,2,2&picks=1:0-1&t=0"

type chip struct {
	picture.Rect
	token int
}

func (r *rig) shapes() []picture.Shape {
	r.frame(0)
	return r.scene.Draw().Shapes()
}

// chips returns the numbered chips in full colour, bottom first. A chip is the box before its number.
func (r *rig) chips() (found []chip) {
	shapes := r.shapes()
	for i, shape := range shapes {
		if token, err := strconv.Atoi(shape.Text); err == nil && shape.Bold && shapes[i-1].Color.A == 1 &&
			shapes[i-1].Stroke == 0 {
			found = append(found, chip{shapes[i-1].Rect, token})
		}
	}
	slices.SortStableFunc(found, func(a, b chip) int { return int(b.Y - a.Y) })
	return found
}

func (r *rig) chip(token int) picture.Rect {
	r.t.Helper()
	chips := r.chips()
	i := slices.IndexFunc(chips, func(c chip) bool { return c.token == token })
	if i < 0 {
		r.t.Fatalf("token %d is not drawn", token)
	}
	return chips[i].Rect
}

func (r *rig) labels(part string) (found []picture.Shape) {
	return slices.DeleteFunc(r.shapes(), func(s picture.Shape) bool {
		return s.Text == "" || !strings.Contains(s.Text, part)
	})
}

// unit is the height on screen of ten tokens.
func (r *rig) unit() float64 {
	r.frame(0)
	_, low := r.scene.Locate(view.Spot{})
	_, high := r.scene.Locate(view.Spot{Height: 10})
	return low - high
}

func TestStepsByHandLeaveTheScaleAloneUntilFit(t *testing.T) {
	for _, name := range []string{"bars", "sorted", "pair"} {
		r := newRig(t, tower+"&mode=skip&view="+name)
		unit, halved, untouched := r.unit(), r.chip(20), r.chip(1)
		r.do(Step{K: "1"})
		for range 60 {
			r.frame(0.05)
			if r.unit() != unit {
				t.Fatalf("%s: the scale went from %v to %v", name, unit, r.unit())
			}
		}
		if fell := r.chip(20).Y - halved.Y; math.Abs(fell-0.9*unit) > 1 || r.chip(1).Y != untouched.Y {
			t.Errorf("%s: the token fell %v points, and ten tokens are %v high", name, fell, unit)
		}
		if !r.info.CanFit {
			t.Fatalf("%s: Fit is not offered", name)
		}
		r.call("fit")
		r.play(1)
		if r.unit() < 1.6*unit || r.info.CanFit {
			t.Errorf("%s: Fit took the scale from %v to %v", name, unit, r.unit())
		}
		r.call("back")
		r.play(1)
		if r.unit() != unit {
			t.Errorf("%s: the tower does not fit again", name)
		}
	}
}

func TestALinkToALaterStepOfASmallRunHasTheScaleOfItsStart(t *testing.T) {
	if start, end := newRig(t, "m=40&t=0"), newRig(t, "m=40&t=26"); start.chip(0) != end.chip(0) {
		t.Errorf("got %v and %v", start.chip(0), end.chip(0))
	}
}

func TestPlayChangesTheScaleSeldomAndOnlyBetweenFlights(t *testing.T) {
	for _, speed := range []string{"2", "20"} {
		r := newRig(t, "n=12&m=120&start=one&speed="+speed)
		r.frame(0)
		moves, unit, moving := 0, r.unit(), false
		for r.player.Playing() || r.WantsFrames() {
			r.frame(0.05)
			now := r.unit()
			changed := now != unit
			// A step may begin in the frame in which the scale arrives.
			if changed && r.scene.Motion.Flying() && r.scene.Motion.Flights[0].Progress > 0.05 {
				t.Fatalf("speed %s: the scale moves during step %d", speed, r.scene.Run.T())
			}
			if changed && !moving {
				moves++
			}
			unit, moving = now, changed
		}
		if moves != 1 {
			t.Errorf("speed %s: the scale moved %d times", speed, moves)
		}
	}
}

func TestAxisFixesTheScale(t *testing.T) {
	for _, name := range []string{"bars", "sorted", "pair"} {
		r := newRig(t, "n=12&m=1200&start=one&axis=150&t=0&view="+name)
		unit := r.unit()
		r.do(Seek{T: "200"})
		r.play(1)
		if r.unit() != unit || r.info.CanFit || len(r.labels("140")) == 0 {
			t.Errorf("%s: %v, then %v", name, unit, r.unit())
		}
	}
}

func TestTheOrderOfLandedTokensShowsInTheirWidths(t *testing.T) {
	for _, width := range []float64{1180, 374} {
		for _, name := range []string{"bars", "pair"} {
			for mode, want := range map[string][2]bool{
				"stack": {true, false}, "skip": {false, true}, "shuffle": {false, false},
			} {
				r := newRig(t, "loads=18,2,2,2&picks=1:0-1&t=1&mode="+mode+"&view="+name)
				r.width = width
				var widths []float64
				for _, token := range r.state().Tokens[r.state().Mode][1][2:] {
					widths = append(widths, r.chip(int(token)).W)
				}
				widen := slices.IsSorted(widths)
				slices.Reverse(widths)
				if got := [2]bool{widen, slices.IsSorted(widths)}; got != want {
					t.Errorf("%s, %s, %v wide: widths from the top are %v", mode, name, width, widths)
				}
			}
		}
	}
}

func TestStillShowsBeforeAndAfterAtOnce(t *testing.T) {
	r := newRig(t, tower+"&still=1")
	r.do(Step{K: "1"})
	if got := len(r.labels("21")); got != 2 || r.scene.Motion.Flying() {
		t.Errorf("the top token is drawn %d times", got)
	}
	r.do(SetAppearance{Appearance{Visible: true, Still: true}})
	r.set("still=0")
	r.do(Step{K: "1"})
	if !r.scene.Motion.Flying() {
		t.Error("still=0 does not override the reader's preference")
	}
}

func TestNoLabelCoversAToken(t *testing.T) {
	for _, width := range []float64{1180, 374} {
		for _, name := range []string{"bars", "sorted", "pair"} {
			for token := 0; token < 120; token += 7 {
				r := newRig(t, "mode=shuffle&t=10&view="+name+"&follow="+strconv.Itoa(token))
				r.width = width
				// Most chips have no number, but all are as high as those that have.
				height := r.chips()[0].H
				chips := slices.DeleteFunc(r.shapes(), func(s picture.Shape) bool {
					return s.Kind != picture.Box || s.Stroke > 0 || s.Color.A < 1 || math.Abs(s.H-height) > 1.1
				})
				for _, label := range slices.Concat(r.labels("ĥ"), r.labels("band"),
					r.labels("mixed"), r.labels("before"), r.labels("average")) {
					box := picture.Rect{
						X: label.X + label.Width(label.Text)*float64(0.5-label.Align), Y: label.Y,
					}.Resized(label.Width(label.Text), label.Size)
					if i := slices.IndexFunc(chips, func(c picture.Shape) bool { return c.Overlaps(box) }); i >= 0 {
						t.Errorf("%s, %v wide, following %d: %q covers %v", name, width, token, label.Text, chips[i].Rect)
					}
				}
			}
		}
	}
}

func TestGuidesPassBehindTheChips(t *testing.T) {
	r := newRig(t, "n=4&m=38&t=0")
	shapes := r.shapes()
	isGuide := func(s picture.Shape) bool {
		return s.Text == "" && s.H <= 2 &&
			(s.Color == r.scene.Colors.Ink.Faded(0.8) || s.Color == r.scene.Colors.Band.Faded(0.6))
	}
	firstChip := slices.IndexFunc(shapes, func(s picture.Shape) bool { return s.Bold && s.Text == "0" })
	if !slices.ContainsFunc(shapes[:firstChip], isGuide) || slices.ContainsFunc(shapes[firstChip:], isGuide) {
		t.Error("a guide is drawn over the chips, or not at all")
	}
}

func TestAFollowedTokenIsMeasuredFromR(t *testing.T) {
	for _, name := range []string{"bars", "pair"} {
		r := newRig(t, tower+"&mode=skip&follow=20&view="+name)
		r.do(Step{K: "1"})
		r.play(0.3)
		if len(r.labels("ĥ = 13")) != 1 {
			t.Errorf("%s: the token is not measured where it is", name)
		}
		r.play(2)
		_, rY := r.scene.Locate(view.Spot{Height: 7})
		isBracket := func(s picture.Shape) bool {
			return s.Kind == picture.Line && s.W == 0 && s.Y == rY && math.Abs(s.Bottom()-r.chip(20).Bottom()) < 1
		}
		if len(r.labels("ĥ = 4")) != 1 || len(r.labels("was 13")) != 1 || !slices.ContainsFunc(r.shapes(), isBracket) {
			t.Errorf("%s: no bracket from r, or its labels are missing", name)
		}
	}
}

func TestThePairViewIsNeverEmptyAndNamesTheCaptionsPair(t *testing.T) {
	for _, run := range []string{
		"n=12", "n=1e5&m=1e5&start=random", "n=50&m=1e12", "process=local", "process=continuous",
	} {
		r := newRig(t, "view=pair&t=0&"+run)
		coming := r.labels("node ")
		r.do(Step{K: "1"})
		last := r.state().Last
		for _, labels := range [][]picture.Shape{coming, r.labels("node ")} {
			if len(labels) != 2 || labels[0].Text != "node "+strconv.Itoa(last.U)+" (u)" ||
				labels[1].Text != "node "+strconv.Itoa(last.V)+" (v)" {
				t.Errorf("%s: the pair is %+v, and the labels are %v", run, last, labels)
			}
		}
	}
	if r := newRig(t, "view=pair&t=0&follow=119&picks=1:0-1"); r.chip(119).W == 0 || len(r.labels("node 10")) != 1 {
		t.Error("the followed token's node is not shown")
	}
}

func TestThreeModesStandSideBySideOnAPhone(t *testing.T) {
	for _, name := range []string{"pair", "bars"} {
		r := newRig(t, tower+"&mode=all&t=1&view="+name)
		r.width = 356
		stack, skip, shuffle := r.labels("stack")[0], r.labels("skip")[0], r.labels("shuffle")[0]
		if r.info.Rows != 1 || stack.Y != shuffle.Y || stack.X >= skip.X || skip.X >= shuffle.X {
			t.Errorf("%s: got %v, %v, %v", name, stack.Rect, skip.Rect, shuffle.Rect)
		}
	}
}

func TestSortedNodesFallFromLeftToRight(t *testing.T) {
	for query, want := range map[string]string{
		"n=30&m=300&view=sorted": "sorted", "n=5000&m=5e4": "sorted", "n=500&m=5000": "bars",
	} {
		r := newRig(t, "start=random&t=200&"+query)
		r.frame(0)
		if r.info.View != want {
			t.Errorf("%s: the view is %s", query, r.info.View)
		}
		loads, byX := r.state().Loads, map[float64]float64{}
		var xs []float64
		for node, load := range loads {
			x, _ := r.scene.Locate(view.Spot{Node: node})
			byX[x], xs = load, append(xs, x)
		}
		slices.Sort(xs)
		falls := slices.IsSortedFunc(xs, func(a, b float64) int { return int(byX[b] - byX[a]) })
		if len(byX) != len(loads) || falls != (want == "sorted") {
			t.Errorf("%s: %d places, falling = %v", query, len(byX), falls)
		}
	}
}

func TestShowMePlaysAStepInWhichTheModeDiffersFromBothOthers(t *testing.T) {
	for _, run := range []string{"n=12", "n=2000&m=20000&start=one"} {
		for _, mode := range []string{"stack", "skip", "shuffle"} {
			r := newRig(t, run+"&mode="+mode)
			r.call("showMe")
			r.play(3)
			if r.info.View != "pair" || !r.scene.Motion.Flying() || r.state().Playing {
				t.Fatalf("%s, %s: no slow step in view %s", run, mode, r.info.View)
			}
			r.set("mode=all")
			paths := map[string]bool{}
			for _, f := range r.scene.Motion.Flights {
				for _, lane := range f.Lanes {
					path := ""
					for _, piece := range lane.Pieces {
						if piece.Flies() {
							path += strconv.Itoa(int(piece.From)) + " "
						}
					}
					paths[path] = true
				}
			}
			if len(paths) != 3 || r.info.View != "pair" {
				t.Errorf("%s, %s: the tokens that fly come from the heights %v", run, mode, paths)
			}
			r.set("mode=stack")
			if r.do(Step{K: "1"}) != nil && r.info.View == "pair" {
				t.Errorf("%s, %s: the close-up outlives its step", run, mode)
			}
		}
	}
}

func TestShowMeSaysWhenThereIsNothingToShow(t *testing.T) {
	r := newRig(t, "loads=3,1,2&t=2")
	r.call("showMe")
	if !strings.Contains(r.info.Notes[0], "never differ") || r.state().T != 2 {
		t.Errorf("got %q at step %d", r.info.Notes, r.state().T)
	}
	if refused := newRig(t, "process=local").try(ShowMe{}).Error; !strings.Contains(refused, "Modes do not apply") {
		t.Errorf("got %q", refused)
	}
}

func TestTheCaptionSaysWhenABandIsTooEmptyToShuffle(t *testing.T) {
	for query, want := range map[string]string{"loads=6,2&t=1": "too empty to shuffle", "t=3": "are shuffled"} {
		if got := newRig(t, "mode=shuffle&"+query).info.Step; !strings.Contains(got, want) {
			t.Errorf("%s: %q", query, got)
		}
	}
}

package session

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/sim"
)

// footOf returns the middle of the label with a node's name, which is where its edges meet.
func (r *rig) footOf(node int) picture.Point {
	r.t.Helper()
	r.frame(0)
	for _, shape := range r.scene.Draw().Shapes() {
		if shape.Kind == picture.Label && !shape.Bold && shape.Text == strconv.Itoa(node) {
			return picture.Point{X: shape.X, Y: shape.Y}
		}
	}
	r.t.Fatalf("node %d has no label", node)
	return picture.Point{}
}

func (r *rig) pressAndRelease(from, to picture.Point) answer {
	r.do(Point{"down", from.X, from.Y})
	r.do(Point{"move", to.X, to.Y})
	return r.try(Point{"up", to.X, to.Y})
}

func (r *rig) edges() string {
	edges, _, _ := strings.Cut(r.settings.Values["edges"], ";")
	return edges
}

func TestEdgesAreEditedByPointerAndKeyboard(t *testing.T) {
	r := newRig(t, "graph=ring&n=5&m=50&t=9")
	r.do(UseTool{ToolEdges})
	before := r.footOf(3)
	r.pressAndRelease(r.footOf(0), r.footOf(2))
	if after := r.footOf(3); r.edges() != "0-1,0-2,0-4,1-2,2-3,3-4" || r.state().T != 0 ||
		math.Hypot(after.X-before.X, after.Y-before.Y) > 2 {
		t.Errorf("after a drag: %s, and node 3 went from %v to %v", r.edges(), before, after)
	}
	u, v := r.footOf(3), r.footOf(4)
	middle := picture.Point{X: (u.X + v.X) / 2, Y: (u.Y + v.Y) / 2}
	r.pressAndRelease(middle, middle)
	if r.edges() != "0-1,0-2,0-4,1-2,2-3" {
		t.Errorf("after a click on an edge: %s", r.edges())
	}
	r.pressAndRelease(r.footOf(2), r.footOf(2))
	if a := r.pressAndRelease(r.footOf(3), r.footOf(3)); !strings.HasPrefix(a.Error, "The edge between 2 and 3 stays") ||
		r.edges() != "0-1,0-2,0-4,1-2,2-3" {
		t.Errorf("a bridge: %q, %s", a.Error, r.edges())
	}
	for _, key := range []string{"Home", "Enter", "Right", "Enter"} {
		r.do(PressKey{key})
	}
	if r.edges() != "0-2,0-4,1-2,2-3" {
		t.Errorf("after the keys: %s", r.edges())
	}
}

func TestCaptionsCallNodesWhatThePictureDoes(t *testing.T) {
	r := newRig(t, "edges=0-1;names:Ada,Bo&picks=1:0-1&t=1")
	for view, want := range map[string]string{"graph": "node Ada has", "bars": "node 0 has"} {
		r.set("view=" + view)
		if !strings.Contains(r.info.Step, want) {
			t.Errorf("view %s: %s", view, r.info.Step)
		}
	}
}

func TestNodesArePickedAlongEdgesOnly(t *testing.T) {
	r := newRig(t, "graph=ring&t=0")
	r.do(UseTool{ToolPick})
	pick := func(u, v int) answer {
		r.pressAndRelease(r.footOf(u), r.footOf(u))
		return r.pressAndRelease(r.footOf(v), r.footOf(v))
	}
	if a := pick(0, 5); a.Error == "" {
		t.Error("two nodes without an edge were balanced")
	}
	pick(11, 0)
	if r.state().Last == nil || r.state().Last.Moved != 10 {
		t.Errorf("the last step is %+v", r.state().Last)
	}
}

func TestTokensTravelAlongTheirEdge(t *testing.T) {
	for _, mode := range []string{"stack", "skip", "shuffle"} {
		r := newRig(t, "graph=path&n=3&loads=3,1,1&t=0&follow=2&mode="+mode)
		from, to := r.footOf(0), r.footOf(1)
		r.do(Balance{U: "0", V: "1"})
		nearest := math.Inf(1)
		for range 100 {
			r.frame(0.02)
			for _, ring := range r.scene.Draw().Shapes() {
				if ring.Stroke > 0 && ring.Color == r.scene.Colors.Followed &&
					math.Abs(ring.MidX()-(from.X+to.X)/2) < (to.X-from.X)/6 {
					nearest = min(nearest, math.Abs(ring.Bottom()-from.Y))
				}
			}
		}
		if nearest > 5 {
			t.Errorf("%s: halfway, the token is %v from the edge", mode, nearest)
		}
	}
}

func TestTheMatchingOfARoundLightsUp(t *testing.T) {
	r := newRig(t, "graph=hypercube&n=8&m=8&start=half&process=circuit&t=4")
	r.play(1)
	lit := slices.DeleteFunc(r.scene.Draw().Shapes(), func(s picture.Shape) bool {
		return s.Kind != picture.Line || s.Color != r.scene.Colors.Pair
	})
	if len(lit) != 4 || slices.ContainsFunc(lit, func(s picture.Shape) bool { return math.Abs(s.H) > 0.01 }) {
		t.Errorf("the first dimension is four level edges, not %+v", lit)
	}
}

func TestAHeatMapShowsEachNodeInItsPlace(t *testing.T) {
	r := newRig(t, "graph=torus&n=2500&m=25000&start=one&process=diffusion&t=1250")
	r.checkHeatMap(map[int]bool{0: true, 1: true, 49: true, 50: true, 2450: true, 2: false, 51: false, 1275: false})
}

func TestAHeatMapTellsApartLoadsThatAreEqualModulo256(t *testing.T) {
	newRig(t, "graph=torus&n=2500&m=25600&start=one&t=0").checkHeatMap(map[int]bool{0: true, 1: false, 1275: false})
}

// checkHeatMap checks which nodes of a 50×50 torus have the colour of a high load.
func (r *rig) checkHeatMap(want map[int]bool) {
	r.t.Helper()
	r.frame(0)
	shapes := r.scene.Draw().Shapes()
	for node, loaded := range want {
		x, y := r.scene.Locate(view.Spot{Node: node})
		y += 0.7 * 396 / 50 // Locate returns a point above the node.
		var top picture.Shape
		for _, shape := range shapes {
			if shape.Kind == picture.Box && shape.Has(picture.Point{X: x, Y: y}) {
				top = shape
			}
		}
		if bright := top.Color.R > 0.6; bright != loaded || r.scene.SpotAt(x, y).Node != node {
			r.t.Fatalf("node %d has the colour %v, and %d is found there", node, top.Color, r.scene.SpotAt(x, y).Node)
		}
	}
}

func TestEveryGraphStaysInsideThePictureAndWithinItsBudgetOfShapes(t *testing.T) {
	for _, family := range sim.Families() {
		for _, about := range []int{2, 12, 36, 100, 1000, 8000} {
			if family == sim.Regular && about > 1000 || family == sim.Barbell && about > 1000 {
				continue
			}
			_, n := family.Nearest(about, sim.DefaultDegree)
			r := newRig(t, "view=graph&t=20&graph="+string(family)+"&n="+strconv.Itoa(n)+"&m="+strconv.Itoa(10*n))
			for _, r.width = range []float64{1180, 350} {
				r.frame(0)
				pic := r.scene.Draw()
				shapes, area := slices.Concat(pic.Layers[0].Shapes, pic.Layers[1].Shapes), r.scene.Viewport.Area().Grown(1)
				outside := slices.IndexFunc(shapes, func(s picture.Shape) bool {
					return !area.Has(s.At(0)) || !area.Has(s.At(0.5)) || !area.Has(s.At(1))
				})
				if outside >= 0 {
					t.Errorf("%s, n = %d, width %v: %+v", family, n, r.width, shapes[outside])
				}
				if len(shapes) > 25_000 {
					t.Errorf("%s, n = %d: %d shapes", family, n, len(shapes))
				}
			}
		}
	}
}

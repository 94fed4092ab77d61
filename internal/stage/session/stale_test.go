package session

import (
	"reflect"
	"strconv"
	"testing"
	"time"

	"evenout/internal/stage/view"
)

// Each test here begins something in one state and finishes it in another.

func (r *rig) pointAt(action string, spot view.Spot, down float64) Point {
	x, y := r.scene.Locate(spot)
	return Point{action, x, y + down}
}

// begin sends a command whose seek is still under way afterwards.
func (r *rig) begin(c any) {
	r.t.Helper()
	usual := r.tick
	r.tick = time.Second
	r.start(c)
	r.tick = usual
	if _, seeking := r.player.Seeking(); !seeking {
		r.t.Fatalf("%+v was over at once", c)
	}
}

func TestAGestureEndsWithItsScenario(t *testing.T) {
	for _, tool := range []string{"follow", "pick", "edit"} {
		for _, change := range []string{"n=3", "m=5", "loads=4,4", "n=3&t=1e6"} {
			r := newRig(t, "t=0&mode=all")
			r.frame(0)
			r.do(UseTool{Tool(tool)})
			spot := view.Spot{Lane: 2, Node: 10, Height: 0.5}
			move, up := r.pointAt("move", spot, -100), r.pointAt("up", spot, 0)
			r.do(r.pointAt("down", spot, 0))
			r.start(setTo(change + "&mode=skip"))
			r.start(move)
			r.do(up)
			want := newRig(t, "t=0&mode=skip&"+change).state()
			if got := r.state(); !reflect.DeepEqual(got, want) || r.scene.Picked != view.NoNode {
				t.Errorf("%s, %s: got %+v; want %+v", tool, change, got.Brief, want.Brief)
			}
		}
	}
}

func TestNodesOnShowCannotBeUsedWhileASeekLeadsToAnotherScenario(t *testing.T) {
	r := newRig(t, "t=0")
	r.do(UseTool{ToolEdit})
	r.do(PressKey{"End"})
	r.begin(setTo("n=3&t=1e6"))
	r.start(PressKey{"Up"})
	r.finish()
	if r.state().N != 3 || r.state().M != 120 || r.state().T != 1e6 {
		t.Errorf("got %+v", r.state().Brief)
	}
}

func TestTheNextPhaseIsThatOfTheStepSought(t *testing.T) {
	const run = "n=4000&m=40056&start=spike"
	t3 := *newRig(t, run+"&t=1e6").state().T3
	for from, want := range map[string]int64{"2e6": 2e6, strconv.FormatInt(t3-1, 10): t3} {
		r := newRig(t, "t=0")
		r.begin(setTo(run + "&t=" + from))
		r.call("nextPhase")
		if r.state().T != want {
			t.Errorf("from %s: t = %d, want %d", from, r.state().T, want)
		}
	}
}

func TestAStepDuringASeekIsATurnOfTheRunSought(t *testing.T) {
	r := newRig(t, "t=0")
	r.begin(setTo("process=matching&t=60000"))
	r.do(Step{K: "1"})
	if r.state().T != 60006 {
		t.Errorf("t = %d", r.state().T)
	}
}

func TestASeekToACheckpointKnowsItsLastStep(t *testing.T) {
	const run = "process=matching&n=2e4&m=1e6"
	r := newRig(t, run+"&t=60000")
	r.do(Seek{T: "40001"})
	if got, want := r.state(), newRig(t, run+"&t=40000").state(); got.Last == nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v; want %+v", got.Brief, want.Brief)
	}
}

func TestUndrawnNodesFollowEveryChangeOfThePairs(t *testing.T) {
	r, query := newRig(t, "overlay=unpicked&t=0"), "overlay=unpicked&t=0"
	for _, change := range []string{"seed=7", "n=30", "picks=1:28-29,2:0-1,3:2-3,4:4-5,5:6-7", "m=7&picks="} {
		query += "&" + change
		r.set(change)
		if want := newRig(t, query).info.Unpicked; *r.info.Unpicked != *want {
			t.Errorf("%s: got %v; want %v", change, r.info.Unpicked, want)
		}
	}
}

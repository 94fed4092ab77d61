package session

import "testing"

func TestTheStageGoesOnFromThePostersStep(t *testing.T) {
	open := func(still bool) *rig {
		r := unopenedRig(t, false)
		r.do(Open{Appearance: Appearance{Visible: true, Still: still}, Previewed: Previewed{Steps: 2, Seconds: 0.6}})
		return r
	}
	r, linked := open(false), newRig(t, "t=2")
	if r.info.State.T != 2 || r.info.Step != linked.info.Step || !r.scene.Motion.Flying() {
		t.Fatalf("it opens at step %d with “%s”", r.info.State.T, r.info.Step)
	}
	r.play(0.3)
	before := r.state().T
	r.play(0.2)
	if after := r.state().T; before != 2 || after != 3 {
		t.Errorf("0.9 s into step 2 it is at %d, and 0.2 s later at %d", before, after)
	}
	r = open(true)
	r.play(2)
	if state := r.state(); state.T != 2 || state.Playing {
		t.Errorf("for a reader who has since asked for less motion: step %d, playing %v", state.T, state.Playing)
	}
}

package session

import (
	"fmt"
	"strings"
	"testing"
)

// This run is stuck after 47 rounds of 6 steps, with loads from 94 to 106.
const stuckRing = "graph=ring&m=1200&start=one&process=diffusion"

func TestPlayingEndsWhereTheRunGetsStuck(t *testing.T) {
	for _, speed := range []string{"25", "1e8"} {
		r := newRig(t, stuckRing+"&speed="+speed)
		r.play(4)
		s, summary := r.state(), r.info.Summary
		if s.Playing || s.T != 282 || *s.Stuck != 282 || s.T3 != nil || summary.CanGoOn {
			t.Fatalf("speed %s: %+v, %+v", speed, s.Brief, summary)
		}
		if summary.Title != "Stuck after 47 rounds" || !strings.Contains(summary.Body, "from 94 to 106") ||
			!strings.Contains(r.info.Notes[0], "Stuck since step 282") {
			t.Errorf("%+v, %q", summary, r.info.Notes)
		}
	}
	if r := newRig(t, "graph=path&loads=6,4,2,0&process=diffusion"); r.state().Playing ||
		r.info.Summary.Title != "This start is already stuck" {
		t.Errorf("%+v", r.info.Summary)
	}
}

func TestSearchesAndTheTimelineEndWhereTheRunGetsStuck(t *testing.T) {
	r := newRig(t, stuckRing+"&t=0&follow=0")
	r.finish()
	r.frame(0)
	if r.info.Timeline.End > 400 {
		t.Errorf("the timeline ends at %d", r.info.Timeline.End)
	}
	for _, search := range []string{"nextPhase", "nextPhase", "nextTouch"} {
		r.call(search)
		if r.state().T != 282 {
			t.Fatalf("%s went to step %d", search, r.state().T)
		}
	}
	r.do(Seek{T: "276"})
	if r.state().Stuck != nil {
		t.Error("stuck a round early")
	}
	r.do(Seek{T: "1e9"})
	if *r.state().Stuck != 282 || !strings.HasSuffix(r.info.Step, "no token moves.") {
		t.Errorf("%+v, %s", r.state().Brief, r.info.Step)
	}
}

func TestOnlyTheCompleteGraphSpeaksOfPhases(t *testing.T) {
	for _, step := range []string{"0", "5", "100", "5000"} {
		r := newRig(t, "graph=ring&t="+step)
		if said := fmt.Sprint(r.info.Step, r.info.Notes, r.info.Spoken); strings.Contains(strings.ToLower(said), "phase") {
			t.Errorf("t = %s: %s", step, said)
		}
	}
}

func TestALongRunSaysItsCostAtItsStart(t *testing.T) {
	for query, want := range map[string]string{
		"n=1e5&m=1e6&speed=1e8": " days at this speed. The timeline ends", "n=12": "12 edges and λ₂ = 0.268",
	} {
		if r := newRig(t, "graph=ring&start=one&view=bars&t=0&"+query); !strings.Contains(fmt.Sprint(r.info.Notes), want) {
			t.Errorf("%s: %q", query, r.info.Notes)
		}
	}
}

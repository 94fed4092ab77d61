package session

import (
	"runtime"
	"strings"
	"testing"
	"time"
)

func TestPlayingPausesOnceAtT3AndCanGoOnToPerfectBalance(t *testing.T) {
	for _, speed := range []string{"20", "1e8"} {
		r := newRig(t, "speed="+speed)
		r.play(4)
		if s := r.state(); s.Playing || s.T != 26 || *s.T3 != 26 || !r.info.Summary.CanGoOn {
			t.Fatalf("at T3: %+v", s.Brief)
		}
		// 12 ln 12 + 12 ln 20 = 65.8
		if want := "n ln n + n ln Δ ≈ 66, and this run took 0.4 times"; !strings.Contains(r.info.Summary.Body, want) {
			t.Errorf("summary %q lacks %q", r.info.Summary.Body, want)
		}
		r.do(Play{Perfect: true})
		r.play(5)
		if s := r.state(); s.Playing || s.T != 79 || s.Discrepancy != 0 ||
			r.info.Summary.Title != "Perfect balance after 79 steps" {
			t.Fatalf("at perfect balance: %+v", s.Brief)
		}
		r.call("play")
		r.play(0.5)
		if s := r.state(); !s.Playing || s.T <= 79 {
			t.Fatalf("after it: %+v", s.Brief)
		}
	}
}

func TestAutoplay(t *testing.T) {
	for query, want := range map[string]bool{
		"": true, "t=0": false, "t=3&autoplay=1": true, "autoplay=0": false, "t=x": true, "m=0": false,
	} {
		if got := newRig(t, query).state().Playing; got != want {
			t.Errorf("%q: playing = %v", query, got)
		}
	}
}

func TestABalancedStartSaysSoAndAControlPlaysOn(t *testing.T) {
	r := newRig(t, "loads=4,5,4")
	if r.info.Summary.Title != "This start is already balanced" {
		t.Errorf("got %+v", r.info.Summary)
	}
	r.do(byHand{setTo("m=100")})
	if !r.state().Playing {
		t.Error("stayed paused")
	}
}

func TestAReturningTabDoesNotCatchUp(t *testing.T) {
	r := newRig(t, "n=1000&m=1e6&speed=100")
	r.play(1)
	before := r.state().T
	r.frame(3600)
	if gained := r.state().T - before; gained < 1 || gained > 26 {
		t.Errorf("gained %d steps", gained)
	}
}

func TestTheRealSpeedIsShownWhenTheAskedOneIsOutOfReach(t *testing.T) {
	for speed, want := range map[string]string{"1000": "Playing 1,000 steps", "1e8": "Really playing about"} {
		r := newRig(t, "m=121&t=100&autoplay=1&speed="+speed)
		r.play(2)
		if !strings.HasPrefix(r.info.Step, want) {
			t.Errorf("%s: %q", speed, r.info.Step)
		}
	}
}

func TestALoopStartsAgain(t *testing.T) {
	r := newRig(t, "loop=1&speed=30")
	r.play(2.5)
	atEnd := r.state().T
	r.play(2)
	if again := r.state(); atEnd != 26 || again.T >= 26 || !again.Playing {
		t.Errorf("t = %d, then %d", atEnd, again.T)
	}
}

func TestASettledStageWantsNoFrames(t *testing.T) {
	r := newRig(t, "n=600&m=6000&start=one&autoplay=0")
	r.do(Balance{U: "0", V: "1"})
	if r.frame(0.05) == nil || !r.WantsFrames() {
		t.Fatal("a step draws nothing")
	}
	r.play(5)
	if r.WantsFrames() || r.frame(0.05) != nil {
		t.Error("still drawing")
	}
}

func TestCancellingASeekChangesNothing(t *testing.T) {
	r := newRig(t, "m=121&t=5")
	before := string(r.call("state"))
	id := r.start(setTo("mode=skip&t=1e9"))
	r.Work()
	if r.info.Seeking == nil || r.info.State.T != 5 {
		t.Fatalf("got %+v", r.info)
	}
	r.call("cancel")
	if !strings.Contains(r.answers[id].Error, "cancelled") || string(r.call("state")) != before {
		t.Errorf("got %+v", r.answers[id])
	}
}

func TestABadArgumentChangesNothing(t *testing.T) {
	r := newRig(t, "m=121&t=5")
	before := string(r.call("state"))
	for _, c := range []any{
		setTo("mode=skip&n=1"), Step{K: "-1"}, Step{K: "1e9"}, Seek{T: "1.5"}, Balance{U: "3", V: "3"},
		Balance{U: "0", V: "undefined"}, fileOf("1\n-2\n"), NextTouch{}, named("nope"),
	} {
		if r.try(c).Error == "" || string(r.call("state")) != before {
			t.Errorf("%+v went through", c)
		}
	}
}

func TestJumpingByPhaseAndProofsSchedule(t *testing.T) {
	r := newRig(t, "n=4000&m=40056&start=spike&mode=proof&t=0")
	for _, want := range []struct {
		phase any
		note  string
	}{{2.0, "switched to skip mode at step 0"}, {3.0, "switched to shuffle mode"}, {"done", "switched to shuffle mode"}} {
		s := r.state()
		if s.Phase != want.phase || !strings.Contains(r.info.Notes[0], want.note) ||
			s.T != max(*s.T1, deref(s.T2), deref(s.T3)) {
			t.Fatalf("got %+v, %q", s.Brief, r.info.Notes)
		}
		r.call("nextPhase")
	}
	if note := newRig(t, "t=22").info.Notes[0]; !strings.HasPrefix(note, "Phase 2 was empty") {
		t.Errorf("got %q", note)
	}
}

func deref(time *int64) int64 {
	if time == nil {
		return 0
	}
	return *time
}

func TestMatchingStepsByRounds(t *testing.T) {
	r := newRig(t, "process=matching&n=13&t=0")
	for _, c := range []struct {
		move any
		want int64
	}{{Step{K: "1"}, 6}, {Step{K: "12"}, 18}, {Back{}, 12}, {Seek{T: "29"}, 24}} {
		r.do(c.move)
		if r.state().T != c.want {
			t.Errorf("%#v: t = %d", c.move, r.state().T)
		}
	}
}

func TestPlayingAllocatesNothingPerToken(t *testing.T) {
	mallocs := func(m string) uint64 {
		r := newRig(t, "n=100&speed=10&mode=all&m="+m)
		r.play(5)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		r.play(5)
		runtime.ReadMemStats(&after)
		return after.Mallocs - before.Mallocs
	}
	if few, many := mallocs("2000"), mallocs("100000"); many > 2*few {
		t.Errorf("%d allocations with 2,000 tokens, %d with 100,000", few, many)
	}
}

func TestOnlyANewStepOrRunEndsTheSearchForAGoal(t *testing.T) {
	const query = "n=3000&m=30000&start=one&follow=5&t=0"
	for _, op := range []string{"nextPhase", "nextTouch"} {
		undisturbed := newRig(t, query)
		undisturbed.call(op)
		for change, goesOn := range map[string]bool{
			"speed=50": true, "theme=dark": true, "mode=all": true, "overlay=mirror": true, "follow=6": op == "nextPhase",
			"t=0": false, "n=3000": false, "seed=2": false, "picks=9:0-1": false,
		} {
			r := newRig(t, query)
			usual := r.tick
			r.tick = time.Second // so that the first slice ends at once
			r.start(named(op))
			r.tick = usual
			if _, seeking := r.player.Seeking(); !seeking {
				t.Fatalf("%s was over at once", op)
			}
			r.set(change)
			want := int64(0)
			if goesOn {
				want = undisturbed.state().T
			}
			name, value, _ := strings.Cut(change, "=")
			if got := r.state().T; got != want || r.player.Settings().Values()[name] != value {
				t.Errorf("%s, then %s: t = %d, want %d; settings %v", op, change, got, want, r.player.Settings().Fields())
			}
		}
	}
}

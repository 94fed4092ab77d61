package session

import (
	"encoding/json"
	"maps"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"evenout/internal/input/settings"
	"evenout/internal/stage/view"
	"evenout/internal/tour"
)

// onShow is all that a reader could tell two states apart by, short of their history.
func (r *rig) onShow() string {
	r.finish()
	state := r.state()
	encoded, _ := json.Marshal([]any{
		r.settings.Values, r.info.Summary, r.info.Tool, r.info.AddressStep, r.info.Ticking, r.scene.CloseUp, state,
	})
	return string(encoded)
}

func (r *rig) expectOnShow(want, after string) {
	r.t.Helper()
	if got := r.onShow(); got != want {
		r.t.Fatalf("after %s\ngot  %.1500s\nwant %.1500s", after, got, want)
	}
}

func (r *rig) setByHand(query string) { r.do(byHand{setTo(query)}) }

func TestAnyStateSurvivesAReloadBackAndUndoWithRedo(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := openRig(t, "autoplay=0&"+oneOf(t, "loads", "", "9,0,4,4")+"&"+oneOf(t, "tour", "0", "0", "2"), true)
		choices := []any{
			Undo{}, Undo{}, Redo{}, EnterTour{}, Leave{}, Leave{Keep: true}, ShowMe{}, Play{Perfect: true}, Pause{},
			Step{K: "1"}, Seek{T: "26"}, Seek{T: "79"}, Balance{U: "0", V: "1"}, UseTool{ToolPick}, UseTool{ToolEdit},
			PressKey{"Up"}, setTo("n=7"), setTo("seed=5"), setTo("loads=1,8,30"), setTo("edges=0-1,1-2,2-3"),
			setTo("mode=skip&follow=2"), setTo("speed=500"), setTo("tour=3"), setTo("process=diffusion"),
			OpenTrial{Fields: fields("n=16&m=160&seed=3"), Play: true},
		}
		for _, choice := range rapid.SliceOfN(rapid.IntRange(0, len(choices)-1), 1, 20).Draw(t, "commands") {
			r.try(byHand{choices[choice]})
			r.frame(0.2)
		}
		want, history, saved := r.onShow(), r.info.History, maps.Clone(r.saved)

		r = r.reloaded()
		r.expectOnShow(want, "a reload")
		if r.info.History != history {
			t.Fatalf("after a reload the history offers %+v, want %+v", r.info.History, history)
		}
		if history.CanUndo {
			r.do(Undo{})
			r = r.reloaded()
			r.do(Redo{})
			r.expectOnShow(want, "Undo, a restart and Redo")
		}
		r.setByHand("tour=4")
		r.do(named("revisit", "saved", saved))
		r.expectOnShow(want, "Back")
	})
}

func TestUndoTakesBackEachChangeOfTheRunAndNamesWhatWasLost(t *testing.T) {
	r := newRig(t, "edges=0-1,1-2,2-3&loads=9,0,4,4&picks=1:0-1&t=3&mode=skip")
	var earlier []string
	for _, c := range []struct{ change, notice string }{
		{"seed=2", "Your picked pairs were dropped."},
		{"m=50", "Your own loads were replaced."},
		{"graph=ring", "Your own graph was replaced."},
		{"n=9", ""},
	} {
		earlier = append(earlier, r.onShow())
		r.setByHand(c.change)
		if want := (HistoryInfo{CanUndo: true, Notice: c.notice}); r.info.History != want {
			t.Errorf("after %s: %+v", c.change, r.info.History)
		}
	}
	for i := range earlier {
		r.do(Undo{})
		r.expectOnShow(earlier[len(earlier)-1-i], "Undo")
	}
	if r.info.History != (HistoryInfo{CanRedo: true}) {
		t.Errorf("with all undone: %+v", r.info.History)
	}
	r.setByHand("seed=3")
	r.do(Step{K: "1"})
	if r.info.History.Notice != "" {
		t.Error("the notice outlasts a step")
	}
	if r.info.History.CanRedo {
		t.Error("Redo outlasts a new change")
	}
}

func TestNothingIsToUndoUntilTheReaderReplacesTheRun(t *testing.T) {
	r := newRig(t, "t=0")
	r.set("n=9")
	r.setByHand("mode=skip&speed=3&theme=dark&t=5")
	r.try(byHand{setTo("n=1")})
	r.start(byHand{setTo("n=100000&m=1e12&t=1e9")})
	r.do(Cancel{})
	if r.info.History != (HistoryInfo{}) {
		t.Errorf("%+v", r.info.History)
	}
	r.setByHand("loads=5,1")
	made := r.onShow()
	r.set("n=4")
	r.do(Undo{})
	r.expectOnShow(made, "Undo of a script's change")
}

func TestOneUndoTakesBackAWholeDrag(t *testing.T) {
	r := newRig(t, "picks=1:0-1&t=0")
	r.frame(0.1)
	start, top := r.onShow(), view.Spot{Node: 5, Height: 2}
	r.do(byHand{r.pointAt("down", top, 0)})
	for _, by := range []float64{-20, -90, -160} {
		r.do(byHand{r.pointAt("move", top, by)})
	}
	r.do(byHand{r.pointAt("up", top, -160)})
	dragged := r.onShow()
	for i, n := range []string{"n=13", "n=20", "n=30"} {
		r.do(byHand{Set{Changes: Changes{Fields: fields(n)}, Continues: i > 0}})
	}
	r.do(Undo{})
	r.expectOnShow(dragged, "Undo of a slider's drag")
	r.do(Undo{})
	r.expectOnShow(start, "Undo of a bar's drag")
}

func TestAHistoryIsBoundedButKeepsItsLatest(t *testing.T) {
	var list []Snapshot
	for i := range 3 * mostSnapshots {
		list = pushed(list, Snapshot{Fields: fields("seed=" + strconv.Itoa(i))})
	}
	if len(list) != mostSnapshots || list[0].Fields[0].Value != "200" {
		t.Errorf("%d snapshots, from %v", len(list), list[0])
	}
	list = pushed(list, Snapshot{Fields: fields("loads=" + strings.Repeat("1,", mostHistoryBytes))})
	if len(list) != 1 {
		t.Errorf("%d snapshots beside a huge one", len(list))
	}
}

func TestTheTourGivesTheRunBackAndIsEnteredWhereItWasLeft(t *testing.T) {
	r := newRig(t, "n=7&m=91&mode=skip&t=5")
	own := r.onShow()
	r.do(EnterTour{})
	r.setByHand("tour=2")
	r.do(Step{K: "1"})
	page := r.onShow()
	r = r.reloaded()
	r.do(Leave{})
	r.expectOnShow(own, "Back to my run")
	if r.info.History != (HistoryInfo{}) {
		t.Errorf("the tour has left %+v", r.info.History)
	}
	r.do(EnterTour{})
	r.expectOnShow(page, "entering again")
	kept := r.state()
	r.do(Leave{Keep: true, Finished: true})
	if now := r.state(); now.N != kept.N || now.T != kept.T || r.settings.Values["tour"] != "0" {
		t.Errorf("Keep this run gives %+v", now.Brief)
	}
	r.do(Undo{})
	r.expectOnShow(own, "Undo of Keep this run")
	r.do(EnterTour{})
	if r.settings.Values["tour"] != "1" {
		t.Errorf("a finished tour opens at %s", r.settings.Values["tour"])
	}
}

func TestTrialsInheritNothingAndGiveTheRunBack(t *testing.T) {
	r := newRig(t, "loads=9,0,4&view=sorted&axis=12&t=2&theme=dark")
	own := r.onShow()
	for _, seed := range []string{"3", "4"} {
		r.do(OpenTrial{Fields: fields("n=16&t=0&seed=" + seed)})
		if got := r.settings.Query; got != "n=16&seed="+seed+"&theme=dark" || !r.info.History.Trial {
			t.Errorf("the trial is %s, with %+v", got, r.info.History)
		}
	}
	r.do(Leave{})
	r.expectOnShow(own, "Back to my run")
}

func TestALinkAndTheAddressOpenWhatIsOnShow(t *testing.T) {
	for name, reach := range map[string]func(*rig){
		"the paused start": func(r *rig) { r.do(Pause{}) },
		"the close-up":     func(r *rig) { r.do(ShowMe{}) },
		"perfect balance": func(r *rig) {
			r.do(Seek{T: "26"})
			r.do(Play{Perfect: true})
			r.play(1)
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, "speed=500")
			reach(r)
			want := r.onShow()
			var link Link
			_ = json.Unmarshal(r.call("link"), &link)
			newRig(t, link.Query).expectOnShow(want, "the link "+link.Query)
			newRig(t, r.settings.Query+"&"+r.info.AddressStep).expectOnShow(want, "the address")
			if r.scene.CloseUp != (name == "the close-up") || (r.info.Summary != nil) != (name == "perfect balance") {
				t.Errorf("close-up: %v, summary: %v", r.scene.CloseUp, r.info.Summary)
			}
		})
	}
}

func TestACloseUpFromALinkEndsWithItsStep(t *testing.T) {
	r := newRig(t, "t=3&closeup=1")
	r.do(Step{K: "1"})
	if link := settings.Query(r.shared().Shared()); r.scene.CloseUp || link != "v=1&t=4" {
		t.Errorf("the link is %s", link)
	}
}

func TestAGuessKeepsItsVerdictOverASliderAndAReload(t *testing.T) {
	r := readNamed(t, "phase-2/skip")
	r.set("tour=4.4")
	work := tour.Work{Place: "4.4", Guess: 2, ActionsEnded: 1}
	if e := r.pressButton().judge(r.script(), work); e.Verdict != "right" || e.Outcome != 2 {
		t.Fatalf("%+v", e.Judgement)
	}
	r.rig = r.reloaded()
	r.inputs["height"] = 47
	if e := r.judge(r.script(), work); e.Verdict != "right" || e.Outcome == 2 || e.Next != "turn" {
		t.Errorf("with another token marked: %+v", e.Judgement)
	}
}

package session

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"evenout/internal/lab/experiment"
	"evenout/internal/rule"
	"evenout/internal/stage/motion"
)

func TestUntilDecidesWherePlayStops(t *testing.T) {
	const playsOn = -1
	for query, title := range map[string]string{
		"until=perfect":       "Perfect balance after",
		"until=discrepancy:6": "steps, the loads differ by at most 6",
		"rule=three":          "steps, every load is within 1 of the rounded average",
		"rule=rumour&m=1&start=one&until=discrepancy:0": "steps, all loads are equal",
		"until=never":               "",
		"rule=two-choices&m=0":      "",
		"rule=give-one&loads=4,4,4": "",
	} {
		r := newRig(t, query+"&speed=2000")
		r.play(3)
		state, stopped := r.state(), int64(playsOn)
		if !state.Playing {
			stopped = state.T
		}
		switch {
		case title == "" && (stopped != playsOn || state.T < 1000):
			t.Errorf("%s stands at step %d", query, state.T)
		case title == "":
		case state.Reached == nil || stopped != *state.Reached || !strings.Contains(r.info.Summary.Title, title):
			t.Errorf("%s stopped at %d with %+v", query, stopped, r.info.Summary)
		}
	}
}

func TestAStepThatCannotBeTakenEndsPlayAndCanBeReplaced(t *testing.T) {
	r := newRig(t, "loads=1,1,9&picks=1:0-1,2:0-2&rule=def f(u, v):\n  return u - 1, v + 1&until=never&speed=5")
	r.play(3)
	const message = "Step 2 cannot be taken. With 0 and 9, line 2 returns the negative load -1."
	if s := r.info.Summary; r.state().Playing || r.state().T != 1 || s == nil ||
		strings.ReplaceAll(s.Body, "−", "-") != message {
		t.Fatalf("at step %d: %+v", r.state().T, s)
	}
	r.set("mode=all")
	if r.state().Failed == nil || r.reloaded().state().Failed == nil {
		t.Error("the failure is forgotten")
	}
	r.do(Balance{U: "2", V: "0"})
	if state := r.state(); state.Failed != nil || !slices.Equal(state.Loads, []float64{1, 2, 8}) {
		t.Errorf("after another pick: %+v", state)
	}
}

func TestCaptionsTellWhatARuleDid(t *testing.T) {
	const first = "loads=9,4,1&picks=1:0-1&t=1&rule="
	for text, want := range map[string]string{
		"three":      "Step 1: nodes 0, 1 and 2 meet, with the loads 9, 4 and 1. The rule moves 4 tokens. Now: 5, 5 and 4.",
		"one-choice": "Step 1: node 0 is drawn, with the load 9. The rule adds a new token. Now: 10.",
		"def f(u, v): return 5, 5": "Step 1: nodes 0 and 1 meet, with the loads 9 and 4. The rule moves one token. " +
			"The rule removes 3 tokens. Now: 5 and 5.",
		"three&graph=path": "Step 1: node 0 has too few neighbours for a meeting of 3, so nothing changes.",
	} {
		r := newRig(t, first+text)
		if r.info.Step != want {
			t.Errorf("%s: %s", text, r.info.Step)
		}
		said, _ := json.Marshal([]any{r.info.Notes, r.info.Spoken, r.info.Timeline})
		if r.settings.HasPhases || strings.Contains(string(said), "Phase") {
			t.Errorf("%s has phases: %s", text, said)
		}
	}
}

// What a flight draws on each node must be its load before the step, and then its load after it.
func TestFlightsCarryEveryTokenOfARule(t *testing.T) {
	texts := append(rule.Names(), "def f(a, b, c, d): return d // 2, a, b + 3, c // 3")
	for _, text := range texts {
		for _, m := range []string{"60", "3e6"} {
			r := newRig(t, "n=5&mode=all&t=0&m="+m+"&rule="+text)
			for range 12 {
				r.do(Step{K: "1"})
				checkFlight(t, r, r.scene.Motion.Latest())
				r.play(2)
			}
		}
	}
}

func checkFlight(t *testing.T, r *rig, f *motion.Flight) {
	t.Helper()
	for _, lane := range f.Lanes {
		before, after := map[int]float64{}, map[int]float64{}
		for _, floor := range lane.Floors {
			before[floor.Node], after[floor.Node] = floor.Height, floor.Height
		}
		for _, piece := range lane.Pieces {
			if !piece.Appears {
				before[piece.FromNode] += piece.Span
			}
			if !piece.Leaves {
				after[piece.ToNode] += piece.Span
			}
		}
		for _, m := range f.Members {
			if _, drawn := after[m.Node]; (drawn || m.Gain != 0) &&
				(before[m.Node] != m.Before || after[m.Node] != r.scene.Run.Load(m.Node)) {
				t.Fatalf("%s, step %d: %+v is drawn with %v, then %v", r.settings.Query, f.T, m, before[m.Node], after[m.Node])
			}
		}
	}
}

func TestOnlyLoadsAreShownOnceIdentitiesEnd(t *testing.T) {
	r := newRig(t, "n=3&m=9&mode=all&follow=2&t=0&rule=def f(u): return u + 60000")
	for step, lanes := range []int{3, 1, 1} {
		r.do(Step{K: "1"})
		r.play(0.5)
		ended := strings.Contains(strings.Join(r.info.Notes, " "), "only loads are shown")
		if len(r.scene.Lanes()) != lanes || ended != (lanes == 1) {
			t.Errorf("step %d has the lanes %v and the notes %q", step+1, r.scene.Lanes(), r.info.Notes)
		}
	}
	r.do(Seek{T: "1"})
	if len(r.scene.Lanes()) != 3 {
		t.Error("rewinding does not bring the tokens back")
	}
}

func TestTheEditorTriesATextAndEveryNamedRuleCanRace(t *testing.T) {
	r := newRig(t, "t=0")
	for text, want := range map[string]string{
		rule.All()[0].Text:                "9 and 4 become 7 and 6",
		"def f(u, v):\n  return u / 2, v": "line 2, column 12: “/” gives a fraction",
	} {
		var tried TriedRule
		_ = json.Unmarshal(r.do(TryRule{text}), &tried)
		if !strings.HasPrefix(tried.Sentence, want) || tried.Works != (tried.Mistake == nil) {
			t.Errorf("%q: %+v", text, tried)
		}
	}
	for _, named := range append(rule.All(), rule.Named{Name: "three", Start: "edges=0-1,1-2,2-0,2-3"}) {
		r.set("rule=" + named.Name + "&" + named.Start)
		var params map[string]string
		_ = json.Unmarshal(r.call("race"), &params)
		values := map[string]string{}
		for name, value := range params {
			if field, ok := strings.CutPrefix(name, "lab-"); ok {
				values[field] = value
			}
		}
		if _, problems := experiment.Open(params["lab"], values); problems != nil || values["rule"] != named.Name {
			t.Errorf("%v: %v", params, problems)
		}
	}
}

func TestFiguresAndClipsOfARuleEndAtItsFailure(t *testing.T) {
	for _, view := range []string{"bars", "sorted", "pair", "graph", "heights"} {
		r := newRig(t,
			"n=6&m=30&t=3&follow=31&overlay=paper&rule=def f(u, v, w): return v + 1, u + 0 // (5 - t), w&view="+view)
		if printed := string(r.call("printout")); !strings.Contains(printed, "rule: own text") {
			t.Errorf("%s: the printout does not name the rule: %.200s", view, printed)
		}
		var frame Frame
		last, clip := "", AskFrame{Export{Name: view, Options: fields("from=3&to=9&seconds=1&footer=1")}}
		for frames := 0; frame.Name == ""; frames++ {
			if frames == 500 {
				t.Fatalf("%s: the clip does not end", view)
			}
			_ = json.Unmarshal(r.do(clip), &frame)
			last = cmp.Or(frame.SVG, last)
		}
		if !strings.Contains(last, "t = 5") {
			t.Errorf("%s: the clip ends with %s", view, last[max(0, len(last)-400):])
		}
	}
}

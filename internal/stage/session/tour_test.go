package session

import (
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"evenout/internal/tour"
	"evenout/internal/tour/chapter"
	"evenout/sim"
)

// reader is on one page of the tour.
type reader struct {
	*rig
	page *chapter.Page
	// inputs are those of the page's illustration.
	inputs map[string]float64
}

func chapters(t *testing.T) []chapter.Chapter {
	all, err := chapter.Load(os.DirFS("../../../assets/tour"), os.DirFS("../../../assets/text/en/tour"))
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func readPage(t *testing.T, page *chapter.Page) reader {
	r := reader{newRig(t, "n=30&m=77&mode=skip&c=2&overlay=mirror&follow=3&picks=1:2-3&t=5"), page, map[string]float64{}}
	r.carryOut(slices.Concat(page.Scene, page.Begin))
	return r
}

// readTitled finds a page by its title, so that chapters can be added and moved.
func readTitled(t *testing.T, title string) reader {
	for _, c := range chapters(t) {
		if i := slices.IndexFunc(c.Pages, func(p *chapter.Page) bool { return p.Title == title }); i >= 0 {
			return readPage(t, c.Pages[i])
		}
	}
	t.Fatalf("no page is called %q", title)
	return reader{}
}

// readNamed finds a page by the names of its chapter and itself, as in "rule/share".
func readNamed(t *testing.T, name string) reader {
	for _, c := range chapters(t) {
		if i := slices.IndexFunc(c.Pages, func(p *chapter.Page) bool { return c.Name+"/"+p.ID == name }); i >= 0 {
			return readPage(t, c.Pages[i])
		}
	}
	t.Fatalf("no page is named %q", name)
	return reader{}
}

func (r reader) carryOut(commands []chapter.Command) {
	for _, c := range commands {
		switch c.Op {
		case "input", "sweep", "wait", "lab":
			maps.Copy(r.inputs, c.Inputs)
		case "newSeed":
			r.set("seed=" + strconv.FormatUint(r.player.Settings().Seed+1, 10))
		default:
			message := named(c.Op)
			maps.Copy(message, c.With)
			r.do(byHand{message})
			r.playOut()
		}
	}
}

func (r reader) playOut() {
	if r.player.Playing() {
		r.set("speed=1e6")
	}
	for r.player.Playing() {
		r.frame(0.2)
	}
}

// pressButton carries out the page's actions, as Next does.
func (r reader) pressButton() reader {
	for _, action := range r.page.ItemsOf("action") {
		r.carryOut(action.Commands)
	}
	return r
}

func (r reader) ask() Evidence { return r.judge(tour.Script{}, tour.Work{}) }

// judge fills in the page's illustration and its inputs.
func (r reader) judge(script tour.Script, work tour.Work) (e Evidence) {
	if r.page.Illustration != nil {
		script.Illustration, work.Inputs = r.page.Illustration.Name, r.inputs
	}
	_ = json.Unmarshal(r.do(AskEvidence{Relies: r.page.Relies, Script: script, Work: work}), &e)
	return e
}

func (r reader) holds(condition string) bool {
	return r.judge(tour.Script{Done: condition}, tour.Work{}).Done
}

// script is what the shell tells of the page.
func (r reader) script() tour.Script {
	script := tour.Script{Done: r.page.Done, Actions: len(r.page.ItemsOf("action"))}
	for _, option := range r.page.ItemsOf("option") {
		script.Options = append(script.Options, option.When)
	}
	for _, answer := range r.page.ItemsOf("answer") {
		script.Answers = append(script.Answers, tour.Answer{When: answer.When})
	}
	return script
}

func (r reader) holding(kind string) []chapter.Item {
	return slices.DeleteFunc(r.page.ItemsOf(kind), func(item chapter.Item) bool { return !r.holds(item.When) })
}

func (r reader) answers() []chapter.Item { return r.holding("answer") }

func (r reader) fact(name string) float64 {
	r.t.Helper()
	value, err := strconv.ParseFloat(strings.NewReplacer(",", "", "−", "-").Replace(r.ask().Facts[name]), 64)
	if err != nil {
		r.t.Fatalf("%s: %v", name, err)
	}
	return value
}

// expect compares facts with what the test has worked out, to the two decimals shown.
func (r reader) expect(wanted map[string]float64) {
	r.t.Helper()
	for name, want := range wanted {
		if got := r.fact(name); math.Abs(got-want) > 0.0051 {
			r.t.Fatalf("%s is %v, want %v", name, got, want)
		}
	}
}

// isDone tells whether the page's conclusion shows, once its actions have ended.
func (r reader) isDone() bool {
	script := r.script()
	return r.judge(script, tour.Work{ActionsEnded: script.Actions}).Done
}

func TestTourPagesConcludeOnceTheirActionsAreDone(t *testing.T) {
	for _, c := range chapters(t) {
		for _, page := range c.Pages {
			t.Run(c.Name+"/"+page.ID, func(t *testing.T) {
				r := readPage(t, page)
				asks := len(page.ItemsOf("action")) > 0 && (page.Done != "" || len(page.ItemsOf("answer")) > 0)
				if !r.ask().OnScene || asks && r.isDone() {
					t.Fatal("the page must open on its scene, and without its conclusion")
				}
				if !r.pressButton().isDone() {
					t.Fatalf("Next does not lead to the conclusion: %v", r.ask().Facts)
				}
				if right := r.holding("option"); len(right) != min(1, len(page.ItemsOf("option"))) {
					t.Errorf("the right guesses are %v, want one", right)
				}
				r.expectQuotedFactsKnown()
			})
		}
	}
}

func (r reader) expectQuotedFactsKnown() {
	facts, answers := r.ask().Facts, r.answers()
	for _, block := range r.page.Blocks {
		shown := block.Kind != "answer" || slices.ContainsFunc(answers, func(a chapter.Item) bool { return a.ID == block.ID })
		for _, name := range block.Facts {
			if shown && facts[name] == "" {
				r.t.Fatalf("the block at line %d quotes %s, which is not known", block.Line, name)
			}
		}
	}
}

func TestTourPageOpensPausedOnItsSceneHoweverItIsAskedFor(t *testing.T) {
	for i, c := range chapters(t) {
		for j, page := range c.Pages {
			place := strings.TrimSuffix(fmt.Sprintf("%d.%d", i+1, j+1), ".1")
			byLink, bySet := newRig(t, "n=99&t=7&tour="+place), newRig(t, "n=99&autoplay=1")
			bySet.set("tour=" + place)
			want := readPage(t, &chapter.Page{Script: chapter.Script{Scene: page.Scene}}).state()
			for _, r := range []*rig{byLink, bySet} {
				state, written := r.state(), r.player.Settings().Values()["tour"]
				if state.Playing || state.T != want.T || !slices.Equal(state.Loads, want.Loads) || written != place {
					t.Errorf("tour=%s opens as tour=%s, at %+v", place, written, state.Brief)
				}
			}
		}
	}
}

func TestTourLeftOrRestartedKeepsTheRun(t *testing.T) {
	r := newRig(t, "tour=4")
	r.do(Step{K: "200"})
	r.set("mode=skip")
	before := r.state()
	restarted := r.reloaded()
	r.set("tour=0")
	for _, after := range []*rig{r, restarted} {
		if state := after.state(); state.T != 200 || state.Mode != sim.Skip || !slices.Equal(state.Loads, before.Loads) {
			t.Errorf("the run became %+v", state.Brief)
		}
	}
}

func towerPage(t *testing.T) *chapter.Page {
	all, err := chapter.Load(fstest.MapFS{
		"1-a.tour": {
			Data: []byte("page a\nscene n=4000 m=40056 start=spike follow=35\naction go: nextTouch\nanswer a: t > 0"),
		},
	}, fstest.MapFS{"1-a.md": {Data: []byte("# A\n## A {#a}\n@action go: Go\n@answer a\nYes.")}})
	if err != nil {
		t.Fatal(err)
	}
	return all[0].Pages[0]
}

func TestTourHasNoAnswerForAnotherRun(t *testing.T) {
	for change, onScene := range map[string]bool{
		"n=4001": false, "seed=9": false, "mode=skip": false, "follow=3": false,
		"picks=1:0-1": false, "speed=9&color=home": true,
	} {
		r := readPage(t, towerPage(t)).pressButton()
		r.set(change)
		if r.ask().OnScene != onScene || (len(r.answers()) > 0) != onScene {
			t.Errorf("after %s: %+v", change, r.ask())
		}
	}
}

package session

import (
	"encoding/json"
	"io/fs"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"evenout/assets"
	"evenout/internal/tour/chapter"
	"evenout/sim"
)

// reader is on one page of the tour.
type reader struct {
	*rig
	page *chapter.Page
}

func chapters(t *testing.T) []chapter.Chapter {
	folder, _ := fs.Sub(assets.Tour, "tour")
	all, err := chapter.Load(folder)
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func readPage(t *testing.T, page *chapter.Page) reader {
	r := reader{newRig(t, "n=30&m=77&mode=skip&c=2&overlay=mirror&follow=3&picks=1:2-3&t=5"), page}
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

func (r reader) carryOut(commands []chapter.Command) {
	for _, c := range commands {
		r.do(Command{Op: c.Op, Args: c.Args, Fields: c.Fields, ByHand: true})
	}
	if r.player.Playing() {
		r.set("speed=1e6")
	}
	for r.player.Playing() {
		r.frame(0.2)
	}
}

func (r reader) blocks(kind string) []chapter.Block {
	return slices.DeleteFunc(slices.Clone(r.page.Blocks), func(b chapter.Block) bool { return b.Kind != kind })
}

func (r reader) pressButton() reader {
	r.carryOut(r.blocks("button")[0].Commands)
	return r
}

func (r reader) ask(conditions ...string) (e Evidence) {
	_ = json.Unmarshal(r.do(Command{Op: "evidence", Fields: r.page.Relies, Args: conditions}), &e)
	return e
}

func (r reader) holds(condition string) bool { return r.ask(condition).Holds[condition] }

func (r reader) answers() []chapter.Block {
	return slices.DeleteFunc(r.blocks("answer"), func(b chapter.Block) bool { return !r.holds(b.When) })
}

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

// heightOf finds a token in the public state, and returns its ĥ.
func (r reader) heightOf(mode sim.Mode, token int32) float64 {
	state := r.state()
	for _, stack := range state.Tokens[mode] {
		if height := slices.Index(stack, token); height >= 0 {
			return float64(height) - math.Round(float64(state.M)/float64(state.N))
		}
	}
	return math.NaN()
}

func TestTourPagesAnswerOnceTheirButtonIsPressed(t *testing.T) {
	for _, c := range chapters(t) {
		for _, page := range c.Pages {
			t.Run(page.Title, func(t *testing.T) {
				r := readPage(t, page)
				if len(r.blocks("answer")) == 0 || len(r.blocks("button")) == 0 {
					return
				}
				if !r.ask().OnScene || len(r.answers()) > 0 {
					t.Fatal("the page must open on its scene, and without an answer")
				}
				if len(r.pressButton().answers()) == 0 {
					t.Fatalf("the run bears out no answer: %v", r.ask().Facts)
				}
				facts := r.ask().Facts
				for _, block := range slices.Concat(r.answers(), r.blocks("text"), r.blocks("note"), r.blocks("guess")) {
					for _, span := range block.Spans {
						if span.Kind == "fact" && facts[span.Text] == "" {
							t.Errorf("line %d quotes %s, which is not known", span.Line, span.Text)
						}
					}
				}
				for _, guess := range r.blocks("guess") {
					if right := slices.DeleteFunc(slices.Clone(guess.Options), func(o chapter.Option) bool { return !r.holds(o.When) }); len(right) != 1 {
						t.Errorf("the right guesses are %v, want one", right)
					}
				}
			})
		}
	}
}

func TestTourChapterOpensPausedOnItsSceneHoweverItIsAskedFor(t *testing.T) {
	for i, c := range chapters(t) {
		query := "tour=" + strconv.Itoa(i+1)
		byLink, bySet := newRig(t, "n=99&t=7&"+query), newRig(t, "n=99&autoplay=1")
		bySet.set(query)
		for _, r := range []reader{{byLink, c.Pages[0]}, {bySet, c.Pages[0]}} {
			if state := r.state(); !r.ask().OnScene || state.Playing || state.T != 0 {
				t.Errorf("%s opens at %+v", query, state.Brief)
			}
		}
	}
}

func TestTourLeftOrRestartedKeepsTheRun(t *testing.T) {
	r := newRig(t, "tour=4")
	r.call("step", "200")
	r.set("mode=skip")
	before := r.state()
	restarted := newRig(t, "")
	restarted.do(Command{Op: "open", Fields: r.player.Settings().Fields(), Resume: &Resume{}})
	r.set("tour=0")
	for _, after := range []*rig{r, restarted} {
		if state := after.state(); state.T != 200 || state.Mode != sim.Skip || !slices.Equal(state.Loads, before.Loads) {
			t.Errorf("the run became %+v", state.Brief)
		}
	}
}

func TestTourHasNoAnswerForAnotherRun(t *testing.T) {
	for change, onScene := range map[string]bool{
		"n=4001": false, "seed=9": false, "mode=skip": false, "follow=3": false, "picks=1:0-1": false, "speed=9&color=home": true,
	} {
		r := readTitled(t, "A small Φ can hide a tower").pressButton()
		r.set(change)
		if r.ask().OnScene != onScene || (len(r.answers()) > 0) != onScene {
			t.Errorf("after %s: %+v", change, r.ask())
		}
	}
}

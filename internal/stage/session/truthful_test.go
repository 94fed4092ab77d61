package session

import (
	"encoding/json"
	"strings"
	"testing"
)

func (r *rig) printout() (p Printout) {
	_ = json.Unmarshal(r.do(AskPrintout{}), &p)
	return p
}

func TestTheSummaryGivesTheLoadsAsTheyAre(t *testing.T) {
	for query, want := range map[string]string{
		"n=2&m=120&t=1":   "Every load is 60.",
		"n=2&m=121&t=1":   "The loads range from 60 to 61.",
		"loads=5,5,6&t=0": "The loads range from 5 to 6.",
	} {
		if body := newRig(t, query).info.Summary.Body; !strings.HasPrefix(body, want) {
			t.Errorf("%s: got %q, want %q", query, body, want)
		}
	}
}

func TestTheSummaryHidesNeitherTheStepNorThePrompt(t *testing.T) {
	r := newRig(t, "n=2&m=120&t=1")
	r.do(named("tool", "tool", ToolPick))
	for _, want := range []string{r.info.Step, r.info.Summary.Body, r.info.Notes[0]} {
		if !strings.Contains(r.info.Announcement, want) {
			t.Errorf("%q lacks %q", r.info.Announcement, want)
		}
	}
	if printed := r.printout().Caption; !strings.HasPrefix(printed, r.info.Step) {
		t.Errorf("printed %q", printed)
	}
}

func TestAnAxisThatCountsFromRGivesR(t *testing.T) {
	for _, loads := range []string{"70000,70004,70008", "70000,70004,70009"} {
		if picture := newRig(t, "t=0&loads="+loads).printout().Picture; !strings.Contains(picture, "r = 70,004") {
			t.Errorf("%s: r is not named in\n%s", loads, picture)
		}
	}
}

func TestTheFooterNamesAModeOnlyWhereThereIsOne(t *testing.T) {
	for query, want := range map[string]bool{
		"t=0": true, "t=0&process=diffusion": false, "t=0&process=continuous": false, "t=0&m=1000000000": false,
	} {
		if footer := newRig(t, query).printout().Footer[1]; strings.Contains(footer, "mode") != want {
			t.Errorf("%s: %q", query, footer)
		}
	}
}

func TestWhatShowLeavesOutIsNeitherPrintedNorSpoken(t *testing.T) {
	const query = "t=3&mode=skip&show="
	step := newRig(t, query+"all").info.Step
	secrets := map[string][]string{
		"readouts": {"Φ", "Potential"}, "caption": {step}, "modes": {"mode: skip"}, "setup": {"seed"},
	}
	for show := range secrets {
		r := newRig(t, query+show)
		p := r.printout()
		told := strings.Join(append(p.Footer, p.Picture, p.Caption, r.info.Spoken, r.info.Announcement), " ")
		for part, words := range secrets {
			for _, word := range words {
				if strings.Contains(told, word) != (part == show) {
					t.Errorf("show=%s is wrong about %q", show, word)
				}
			}
		}
	}
}

func TestGoingOnToPerfectBalanceOutlastsAPauseAndARestart(t *testing.T) {
	r := newRig(t, "t=26&speed=20")
	r.do(Play{Perfect: true})
	r.play(0.5)
	r.do(Pause{})
	r = r.reloaded()
	r.do(Play{})
	r.play(5)
	if s := r.state(); s.Playing || s.T != 79 {
		t.Errorf("at step %d, playing: %v", s.T, s.Playing)
	}
	r.set("t=30")
	r.do(Play{Perfect: true})
	r.set("seed=2")
	if r.player.ToPerfect() {
		t.Error("another run goes on to perfect balance")
	}
}

func TestAFigureThatOpensAtItsEndLoops(t *testing.T) {
	for _, step := range []string{"26", "79"} {
		r := newRig(t, "loop=1&autoplay=1&t="+step)
		r.play(3)
		if s := r.state(); !s.Playing || s.T > 3 {
			t.Errorf("opened at step %s, it is at %d, playing: %v", step, s.T, s.Playing)
		}
	}
}

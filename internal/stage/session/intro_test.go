package session

import (
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"evenout/internal/lesson"
	"evenout/internal/runs"
	"evenout/sim"
)

func intro(t *testing.T) lesson.Lesson {
	source, err := os.ReadFile("../../../assets/text/en/intro.md")
	if err != nil {
		t.Fatal(err)
	}
	return lesson.Read(string(source))
}

// introRun returns the start of a page's run in all modes, and checks that the page makes these claims.
func introRun(t *testing.T, page int, claims ...string) *runs.Simulation {
	t.Helper()
	p := intro(t).Pages[page-1]
	for _, claim := range claims {
		if !strings.Contains(p.Prose, claim) {
			t.Errorf("page %d no longer says %q", page, claim)
		}
	}
	s := p.Settings()
	s.Mode = "all"
	simulation, err := runs.New(s)
	if err != nil {
		t.Fatal(err)
	}
	return simulation
}

func stepped(simulation *runs.Simulation) *sim.Run {
	simulation.Advance(1, sim.AtPerfect)
	return simulation.Run
}

func TestIntroIsShortAndHasNoMistake(t *testing.T) {
	l := intro(t)
	words := len(strings.Fields(l.Title))
	for _, page := range l.Pages {
		words += len(strings.Fields(page.Title + " " + page.Prose))
		if !strings.Contains(page.Prose, "Press **") && !strings.Contains(page.Query, "practice=") {
			t.Errorf("%q gives the reader nothing to do", page.Title)
		}
	}
	if len(l.Pages) == 0 || len(l.Pages) > 12 || words > 900 || len(l.Problems()) > 0 {
		t.Errorf("%d pages, %d words, problems %v", len(l.Pages), words, l.Problems())
	}
}

func TestIntroOnTheStep(t *testing.T) {
	run := stepped(introRun(t, 1, "9 and 0 become 5 and 4"))
	if e := run.Last().Exchanges[0]; e.LoadU != 9 || e.LoadV != 0 || run.Load(e.U) != 5 || run.Load(e.V) != 4 {
		t.Errorf("%+v leads to %v", e, run.Loads())
	}
	tower := introRun(t, 2, "$n = 8$ nodes has all 80", "balance comes soon")
	if loads := tower.Run.Loads(); len(loads) != 8 || loads[0] != 80 || !tower.Advance(60, sim.AtT3) {
		t.Errorf("%v is not balanced after 60 steps", loads)
	}
}

func TestIntroOnTheModes(t *testing.T) {
	stack := stepped(introRun(t, 4, "12 and 2 become 7 and 7", "number 11")).Tokens(sim.Stack, 1)
	skip := stepped(introRun(t, 5, "11, 9, 7, 5 and 3")).Tokens(sim.Skip, 1)
	if !slices.Equal(stack[2:], []int32{11, 10, 9, 8, 7}) || !slices.Equal(skip[2:], []int32{3, 5, 7, 9, 11}) {
		t.Errorf("stack gives %v, and skip %v", stack, skip)
	}
	mixed := stepped(introRun(t, 6, "lie differently", "7 and 7 in each")).Tokens(sim.Shuffle, 1)
	if len(mixed) != 7 || slices.Equal(mixed, stack) || slices.Equal(mixed, skip) {
		t.Errorf("shuffle gives %v", mixed)
	}

	run, scattered := stepped(introRun(t, 7, "Stack folds", "Skip halves", "Shuffle scatters")), 0
	for node := range 2 {
		for height := range 36 {
			// On the tower, a token's number is the height at which it began.
			from := func(mode sim.Mode) int { return int(run.Tokens(mode, node)[height]) }
			if min(from(sim.Stack), 71-from(sim.Stack)) != height || from(sim.Skip)/2 != height {
				t.Errorf("height %d has token %d in stack, and %d in skip", height, from(sim.Stack), from(sim.Skip))
			}
			if from(sim.Shuffle) != from(sim.Stack) {
				scattered++
			}
		}
	}
	if scattered < 10 || scattered >= 2*sim.DefaultC {
		t.Errorf("shuffle scatters %d tokens", scattered)
	}
}

// followedHeights returns the ĥ of the marked token in stack, skip and shuffle.
func followedHeights(simulation *runs.Simulation, token int32) (heights [3]int64) {
	run := simulation.Run
	for i, mode := range []sim.Mode{sim.Stack, sim.Skip, sim.Shuffle} {
		place := max(slices.Index(run.Tokens(mode, 0), token), slices.Index(run.Tokens(mode, 1), token))
		heights[i] = int64(place) - run.Rounded()
	}
	return heights
}

func TestIntroOnTheProof(t *testing.T) {
	squares := introRun(t, 9, "15 and 7 meet", "two squares of 16 vanish")
	before := squares.Run.Phi()
	e := stepped(squares).Last().Exchanges[0]
	if e.LoadU != 15 || e.LoadV != 7 || squares.Run.Average() != 11 || before-squares.Run.Phi() != 32 {
		t.Errorf("%+v takes Φ from %v to %v", e, before, squares.Run.Phi())
	}

	for _, claim := range []struct {
		page, phase   int
		words         []string
		before, after [3]int64
	}{
		{10, 2, []string{`stays at $\hat h = 23$`, "falls to 11"}, [3]int64{23, 23, 23}, [3]int64{23, 11, 23}},
		{11, 3, []string{"lands lowest", "neither gets it there"}, [3]int64{5, 5, 5}, [3]int64{5, 2, 0}},
	} {
		simulation := introRun(t, claim.page, claim.words...)
		token := int32(intro(t).Pages[claim.page-1].Settings().Follow)
		phase, before := int(simulation.Run.Phase()), followedHeights(simulation, token)
		stepped(simulation)
		after := followedHeights(simulation, token)
		if phase != claim.phase || before != claim.before || after != claim.after {
			t.Errorf("page %d: in phase %d, ĥ goes from %v to %v", claim.page, phase, before, after)
		}
	}

	whole := introRun(t, 12, "all three phases on 10,000 nodes")
	whole.Advance(math.MaxInt32, sim.AtT3)
	if times := whole.Run.Times(); whole.Run.Scenario().N != 10_000 || times.T1 >= times.T2 || times.T2 >= times.T3 {
		t.Errorf("the goals are met at %+v", times)
	}
}

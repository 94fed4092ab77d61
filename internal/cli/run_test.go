package cli

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func TestRunStopsAtTheFirstStepInTheBand(t *testing.T) {
	const scenario = "run --n 300 --m 3000 --start one --seed 4"
	inBand := func(s state) bool { return slices.Min(s.Loads) >= 9 && slices.Max(s.Loads) <= 11 }
	end := stateOf(t, evenout(t, scenario))
	before := stateOf(t, evenout(t, scenario, "--steps", fmt.Sprint(end.T-1)))
	after := stateOf(t, evenout(t, scenario, "--t", fmt.Sprint(end.T+200_000)))
	if !inBand(end) || *end.T3 != end.T || end.Phase != "done" || end.Engine != "nodes" || end.Delta != 3000 {
		t.Errorf("at the end: %+v", end)
	}
	if inBand(before) || before.T3 != nil {
		t.Errorf("a step before: %+v", before)
	}
	if after.T != end.T+200_000 || *after.T3 != end.T {
		t.Errorf("past the end: t = %d, t3 = %d", after.T, *after.T3)
	}
	counted := map[int64]int64{}
	for _, load := range end.Loads {
		counted[int64(load)]++
	}
	if !maps.Equal(counted, end.Histogram) {
		t.Errorf("histogram %v of loads %v", end.Histogram, counted)
	}
}

func TestRunTakesNoStepWhenNoneIsAskedForOrNeeded(t *testing.T) {
	for _, line := range []string{
		"run --steps 0", "run --t=0", "run --loads 5,5,6", "run --m 0 --process local", "run --m 0 --engine counts",
	} {
		if s := stateOf(t, evenout(t, line)); s.T != 0 || s.Last != nil {
			t.Errorf("%s: %+v", line, s)
		}
	}
}

func TestRunPlaysPicksAndShowsTokens(t *testing.T) {
	s := stateOf(t, evenout(t, "run --loads 5,0,9 --picks 1:0-1 --mode all --follow 4 --steps 1"))
	if want := [][]int{{0, 1, 2}, {4, 3}}; len(s.Tokens) != 3 || !reflect.DeepEqual(s.Tokens["stack"][:2], want) ||
		s.Last.Moved != 2 || s.Follow.Token != 4 {
		t.Errorf("got %+v", s)
	}
}

func TestRunOrdersTheHistogramByLoad(t *testing.T) {
	if out := succeed(t, evenout(t, "run --loads 10,9,100,9 --steps 0")); !strings.Contains(out,
		`"histogram":{"9":2,"10":1,"100":1}`) {
		t.Error(out)
	}
}

func TestRunOfRelatedProcesses(t *testing.T) {
	if s := stateOf(t, evenout(t, "run --n 10 --process matching --steps 14")); s.T != 10 {
		t.Errorf("14 steps hold two rounds of 5, but t = %d", s.T)
	}
	s := stateOf(t, evenout(t, "run --loads 5,0 --process continuous --steps 1"))
	if !slices.Equal(s.Loads, []float64{2.5, 2.5}) || s.Histogram[3] != 2 || s.Tokens != nil {
		t.Errorf("got %+v", s)
	}
}

func TestRunChoosesAndNamesItsEngine(t *testing.T) {
	for flags, engine := range map[string]string{
		"--n 100001":                     "nodes",
		"--n 1e6":                        "nodes",
		"--n 1000001":                    "counts",
		"--n 1e9":                        "counts",
		"--n 1000001 --engine nodes":     "nodes",
		"--n 1000001 --process local":    "nodes",
		"--n 1000001 --picks 1:0-1":      "nodes",
		"--n 1000 --engine counts --c 3": "counts",
	} {
		s := stateOf(t, evenout(t, "run --avg 2.5 --start half --steps 1000 "+flags))
		var nodes, tokens int64
		for load, count := range s.Histogram {
			nodes, tokens = nodes+count, tokens+load*count
		}
		if s.Engine != engine || s.T != 1000 || s.Loads != nil || nodes != s.N || tokens != s.M || s.M != (5*s.N+1)/2 {
			t.Errorf("%s: %+v", flags, s)
		}
	}
}

func TestEverySpellingGivesTheSameRun(t *testing.T) {
	want := succeed(t, evenout(t, "run --loads 1000,0,0,0 --seed 7"))
	piped := evenout(t, "run --loads-file - --seed 7")
	piped.Stdin = strings.NewReader("[1000, 0, 0, 0]\n")
	for _, got := range []string{
		succeed(t, evenout(t, "run --n=4 --m=1e3 --start=ONE -seed 7")),
		succeed(t, evenout(t, "run --n 4 --m 1,000 --start one --seed 1 --seed 7")),
		succeed(t, evenout(t, "run --n 4 --avg 250 --start one --seed 7 --out -")),
		succeed(t, piped),
		succeed(t, place(t, evenout(t, "run --loads-file a.csv --seed 7"),
			"a.csv", "\ufeffnode;load\r\n0;1000\r\n1;0\r\n2;0\r\n3;0\r\n")),
		succeed(t, place(t, evenout(t, "run --scenario a.txt --seed 7"),
			"a.txt", "# Evenout scenario\nv=1\nn=4\nm=1000\nstart=one\nspeed=5\nt=0\n")),
	} {
		if got != want {
			t.Errorf("got %.200s\nwant %.200s", got, want)
		}
	}
}

func TestScenarioFileOpensAtItsStep(t *testing.T) {
	if s := stateOf(t, place(t, evenout(t, "run --scenario a.txt"), "a.txt", "# Evenout scenario\nv=1\nt=9\n")); s.T != 9 {
		t.Errorf("t = %d", s.T)
	}
}

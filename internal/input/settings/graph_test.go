package settings_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/sim"
)

// after applies links one after another, and returns the problems of the last.
func after(links ...string) (s settings.Settings, problems string) {
	s = settings.Default()
	for _, link := range links {
		var found []error
		s, found = s.With(fieldsOfLink(link), settings.Stage)
		problems = fmt.Sprint(errors.Join(found...))
	}
	return s, problems
}

func TestTheGraphAndItsSizeAreJudgedTogether(t *testing.T) {
	for _, c := range []struct{ first, then, query, problem string }{
		{"", "graph=torus&n=10&m=7", "n=10&m=7", "9 and 16"},
		{"", "graph=torus&n=4", "n=4", "9 and 16. That rules out the setting “graph”."},
		{"", "graph=hypercube&n=1e5", "n=100000", "32,768 and 65,536"},
		{"", "graph=regular&degree=3&n=7", "n=7&degree=3", "6 and 8"},
		{"", "graph=barbell&n=3000", "n=3000", "n up to 2,829"},
		{"", "process=diffusion&n=2001", "n=2001", "n up to 2,000"},
		{"graph=torus&n=9", "n=10&seed=2", "n=9&graph=torus&seed=2", "9 and 16"},
		{"graph=torus&n=9", "loads=1,2,3", "n=9&graph=torus", "9 and 16"},
		{"graph=torus&n=9", "n=10&graph=ring", "n=10&graph=ring", "<nil>"},
		{"graph=ring&loads=1,2,3,4", "edges=2-1,0-1", "m=10&edges=0-1,1-2", "<nil>"},
		{"edges=0-1,1-2", "m=5&start=one", "m=5&start=one&edges=0-1,1-2", "<nil>"},
		{"edges=0-1,1-2", "loads=1,2", "edges=0-1,1-2", "2 loads, but the graph has 3"},
		{"edges=0-1,1-2", "n=5", "n=5", "<nil>"},
		{"edges=0-1,1-2", "graph=ring", "n=3&graph=ring", "<nil>"},
		{"graph=ring", "edges=0-1,2-3", "graph=ring", "connected"},
		{"graph=ring", "picks=1:0-2", "graph=ring", "its neighbours, 1, 11"},
		{"graph=ring&picks=1:0-11&t=4", "graph=path", "graph=path", "<nil>"},
	} {
		s, problems := after(c.first, c.then)
		if query := settings.Query(s.Fields()); query != c.query || !strings.Contains(problems, c.problem) {
			t.Errorf("%s, then %s: got %s and %s", c.first, c.then, query, problems)
		}
		edges := edgesRun(t, s)
		if fresh, _ := after(c.query); fmt.Sprint(edges) != fmt.Sprint(edgesRun(t, fresh)) {
			t.Errorf("%s, then %s: the graph is not that of %s", c.first, c.then, c.query)
		}
	}
}

func edgesRun(t *testing.T, s settings.Settings) [][2]int32 {
	run, err := sim.New(s.Scenario)
	if err != nil {
		t.Fatal(err)
	}
	if run.Graph() == nil {
		return nil
	}
	return run.Graph().Edges()
}

func TestLambda2BelongsToOneGraph(t *testing.T) {
	s, _ := after("graph=regular&n=400")
	unknown := s.Lambda2()
	s.SetLambda2(0.5)
	same, _ := s.With(fieldsOfLink("m=9&process=circuit"), settings.Stage)
	other, _ := s.With(fieldsOfLink("seed=2"), settings.Stage)
	small, _ := after("edges=0-1,1-2")
	if got := fmt.Sprint(unknown, same.Lambda2(), other.Lambda2(), small.Lambda2(), same.Graph == s.Graph,
		other.Graph == s.Graph); got != "0 0.5 0 1 true false" {
		t.Error(got)
	}
}

func TestSnapNTakesTheNearestThatIsAllowed(t *testing.T) {
	for link, snaps := range map[string]map[int]int{
		"graph=torus&n=9":     {2: 9, 12: 9, 13: 16, 16: 16, 100_000: 99_856},
		"graph=hypercube&n=8": {2: 2, 100_000: 65_536},
		"graph=barbell":       {2: 4, 50: 50, 100_000: 2829},
		"":                    {2: 2, 77: 77, 100_000: 100_000},
	} {
		s, _ := after(link)
		for n, want := range snaps {
			if got := s.SnapN(n, settings.Stage); got != want {
				t.Errorf("%s: %d snaps to %d; want %d", link, n, got, want)
			}
		}
	}
}

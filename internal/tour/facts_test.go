package tour

import (
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
)

func factsOf(t *testing.T, scene string) Facts {
	s, problems := settings.Default().With(Scene(scene), settings.Stage)
	simulation, err := runs.New(s)
	if err != nil || len(problems) > 0 {
		t.Fatal(scene, err, problems)
	}
	simulation.Advance(s.T, 0)
	return Gather(Source{Settings: s, Simulation: simulation})
}

func TestConditions(t *testing.T) {
	facts := factsOf(t, "loads=9,2,4 picks=1:1-0 t=1")
	for condition, want := range map[string]bool{
		"t = 1": true, "t != 1": false, "u.after > v.after": true, "max < 6": false, "max <= 6": true, "min >= 4.5": false,
		"t3": true, "perfect": false, "perfect < 5": false, "0 = perfect": false,
		"t = 1 and u = 1": true, "u = 0 and t = 1": false,
	} {
		if got, err := facts.Holds(condition); got != want || err != nil {
			t.Errorf("%s: got %v, %v", condition, got, err)
		}
	}
}

func TestFactsThatNoChapterQuotes(t *testing.T) {
	// Φ starts at 26 and the band is 4…6; the step leaves 9, 3, 3.
	s, _ := settings.Default().With(Scene("loads=9,2,4 picks=1:1-2"), settings.Stage)
	simulation, _ := runs.New(s)
	simulation.Advance(1, 0)
	got := Gather(Source{Settings: s, Simulation: simulation, StartPhi: 26}).Texts()
	for name, want := range map[string]string{
		"outside": "3", "delta": "7", "discrepancy": "6", "phi.bound": "17.83", "u.before": "2", "v.before": "4",
	} {
		if got[name] != want {
			t.Errorf("%s is %q, want %q", name, got[name], want)
		}
	}
}

func TestTheManualListsTheFactsOfEveryKindOfRun(t *testing.T) {
	manual, err := os.ReadFile("../../docs/tour-facts.md")
	if err != nil {
		t.Fatal(err)
	}
	_, table, _ := strings.Cut(string(manual), "| Facts |")
	var listed []string
	for _, row := range regexp.MustCompile("(?m)^\\| (`.*?`) \\|").FindAllStringSubmatch(table, -1) {
		listed = append(listed, strings.Fields(strings.ReplaceAll(row[1], "`", ""))...)
	}
	slices.Sort(listed)
	for _, scene := range []string{
		"", "m=0 t=3", "m=1e12 t=9", "mode=all follow=5 overlay=mirror t=40", "overlay=unpicked t=2",
		"process=continuous t=5", "process=matching follow=1 t=12",
		"process=local follow=1 mode=all t=30", "process=local m=0 t=1",
	} {
		facts := factsOf(t, scene)
		if names := slices.Sorted(maps.Keys(facts)); !slices.Equal(names, listed) {
			t.Fatalf("%q has %v; the manual lists %v", scene, names, listed)
		}
		for name, text := range facts.Texts() {
			if strings.ContainsAny(text, "NI") {
				t.Errorf("%q: %s is %s", scene, name, text)
			}
		}
	}
}

package experiment

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"evenout/internal/lab"
)

func FuzzAFormOpensAnExperimentOrNamesItsProblems(f *testing.F) {
	for _, e := range All() {
		var form []string
		for _, field := range e.Fields {
			form = append(form, field.Name+"="+field.Default)
		}
		f.Add(e.Name, strings.Join(form, "&"))
	}
	for _, given := range everyDesign() {
		var form []string
		for _, name := range slices.Sorted(maps.Keys(given)) {
			form = append(form, name+"="+given[name])
		}
		f.Add(freeName, strings.Join(form, "&"))
	}
	f.Add(freeName, "vary=c&loads=1,5,0&edges=a-b,b-c&rule=def f(u): return u # it's&measure=gap&steps=2.5n")
	f.Fuzz(func(t *testing.T, name, form string) {
		given := map[string]string{}
		for part := range strings.FieldsFuncSeq(form, func(r rune) bool { return r == '&' }) {
			field, value, _ := strings.Cut(part, "=")
			given[field] = value
		}
		opened, problems := Open(name, given)
		for _, problem := range problems {
			if problem.Err.Error() == "" {
				t.Fatalf("the problem of %q has no message", problem.Name)
			}
		}
		if problems != nil {
			return
		}
		if opened.Next() == nil || len(opened.Settings()) == 0 || opened.caption() == "" {
			t.Fatalf("nothing to run: %s", opened.Command())
		}
		// Only the terminal's own code reads loads and edges from flags.
		if opened.own == nil && opened.sweep.Settings[0].Loads == nil {
			if got, want := rowsOf(sweepOf(t, opened.Command())), rowsOf(opened.sweep); got != want {
				t.Fatalf("%s runs\n%s\nin place of\n%s", opened.Command(), got, want)
			}
		}
	})
}

// rowsOf spells what a sweep runs, without running it.
func rowsOf(sweep lab.Sweep) string {
	rows := []byte(sweep.Columns.Header())
	for _, s := range sweep.Settings {
		rows = sweep.Columns.AppendRow(rows, s, lab.Trial{Seed: sweep.Seed, T1: s.LastStep(), T2: sweep.Trials})
	}
	return string(rows)
}

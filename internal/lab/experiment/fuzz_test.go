package experiment

import (
	"strings"
	"testing"
)

func FuzzAFormOpensAnExperimentOrNamesItsProblems(f *testing.F) {
	for _, e := range All() {
		var form []string
		for _, field := range e.Fields {
			form = append(form, field.Name+"="+field.Default)
		}
		f.Add(e.Name, strings.Join(form, "&"))
	}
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
		if problems == nil && (opened.Next() == nil || len(opened.Settings()) == 0 ||
			!strings.HasPrefix(opened.Command(), "evenout sweep --n ")) {
			t.Fatalf("nothing to run: %s", opened.Command())
		}
	})
}

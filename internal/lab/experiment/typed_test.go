package experiment

import (
	"strings"
	"testing"

	"evenout/internal/text"
)

func TestTheFormDoubtsWhatALinkReadsOtherwise(t *testing.T) {
	defer text.Use(text.Use(text.Wording{Group: ".", Point: ",", Ungrouped: 3}))
	for _, c := range []struct {
		method, name, value string
		ambiguous           bool
	}{
		{"check", "avg", "2.000", true},
		{"check", "avg", "1,500", true},
		{"open", "avg", "2.000", false},
		{"check", "max-steps", "2.000n", true},
		{"check", "n", "１６，３２", false},
	} {
		answer, _ := new(Worker).Answer(Call{Method: c.method, Experiment: freeName, Values: values{c.name: c.value}})
		plan, _ := answer.(Plan)
		if refused := len(plan.Problems) > 0; refused != c.ambiguous ||
			refused && !strings.Contains(plan.Problems[0].Text, "ambiguous") {
			t.Errorf("%s of %s = %s: %v", c.method, c.name, c.value, plan.Problems)
		}
	}
}

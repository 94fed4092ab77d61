package text_test

import (
	"slices"
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/lab/experiment"
	"evenout/internal/text"
)

func isMissing(key string) bool { return text.Catalogue()[key] == "" }

// The shell builds these keys from Go's lists, where its type check cannot follow.
func TestEveryChoiceAndExperimentHasItsName(t *testing.T) {
	var keys []string
	for _, param := range settings.Params(settings.Stage) {
		var names []string
		for _, choice := range param.Choices {
			names = append(names, "ui."+param.Name+"."+choice)
		}
		// A switch has no names for its values. Any other setting needs them all.
		if slices.ContainsFunc(names, func(key string) bool { return !isMissing(key) }) {
			keys = append(keys, names...)
		}
	}
	for _, e := range experiment.All() {
		keys = append(keys, "lab.title."+e.Name, "lab.question."+e.Name)
		for _, field := range e.Fields {
			keys = append(keys, "lab.field."+field.Name)
		}
	}
	for _, key := range keys {
		if isMissing(key) {
			t.Errorf("%s is not in the catalogue", key)
		}
	}
}

package illustration

import (
	"encoding/json"
	"maps"
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
)

type inputs = map[string]float64

func computed[T any](t *testing.T, name string, given inputs) (T, Numbers) {
	t.Helper()
	data, numbers, err := Compute(name, given)
	if err != nil {
		t.Fatal(err)
	}
	return data.(T), numbers
}

func near(a, b, margin float64) bool { return math.Abs(a-b) <= margin }

// corners returns every way to put each input at one of its ends.
func corners(list []input) []inputs {
	all := []inputs{{}}
	for _, input := range list {
		var longer []inputs
		for _, given := range all {
			for _, end := range []int{input.min, input.max} {
				longer = append(longer, maps.Clone(given))
				longer[len(longer)-1][input.name] = float64(end)
			}
		}
		all = longer
	}
	return all
}

func TestEveryIllustrationSendsItsDeclaredTypeAndDocumentedFacts(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/tour-illustrations.md")
	if err != nil {
		t.Fatal(err)
	}
	declared := reflect.TypeFor[Data]()
	if declared.NumField() != len(definitions) {
		t.Fatalf("Data has %d fields for %d illustrations", declared.NumField(), len(definitions))
	}
	for i := range declared.NumField() {
		name := declared.Field(i).Tag.Get("json")
		_, row, _ := strings.Cut(string(manual), "\n| `"+name+"` |")
		row, _, _ = strings.Cut(row, "\n")
		for _, given := range corners(definitions[name].inputs) {
			data, numbers := computed[any](t, name, given)
			encoded, err := json.Marshal(data)
			if reflect.TypeOf(data) != declared.Field(i).Type || err != nil {
				t.Fatalf("%s %v: %T, %v", name, given, data, err)
			}
			if strings.Contains(strings.ReplaceAll(string(encoded), `"followed":null`, ""), "null") {
				t.Errorf("%s %v: a list is null, which its TypeScript type does not allow", name, given)
			}
			var listed []string
			for i, part := range strings.Split(row, "`") {
				if i%2 == 1 {
					listed = append(listed, part)
				}
			}
			slices.Sort(listed)
			if !slices.Equal(listed, slices.Sorted(maps.Keys(numbers))) {
				t.Fatalf("%s has %v; the manual lists %v", name, slices.Sorted(maps.Keys(numbers)), listed)
			}
		}
	}
}

func TestBadNamesAndInputsAreRefused(t *testing.T) {
	for _, c := range []struct {
		name  string
		given inputs
		want  string
	}{
		{"towr", nil, "no illustration “towr”; these are budget, chain"},
		{"tower", inputs{"hight": 3}, "no input “hight”; it has height"},
		{"tower", inputs{"height": 61}, "height is 61; it must be a whole number from 1 to 60"},
		{"tower", inputs{"height": 2.5}, "height is 2.5;"},
		{"tower", inputs{"height": math.NaN()}, "height is NaN;"},
	} {
		if _, _, err := Compute(c.name, c.given); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s %v: got %v, want %q", c.name, c.given, err, c.want)
		}
	}
}

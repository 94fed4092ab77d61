// Package manual_test checks the manual against the code.
package manual_test

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/text"
	"evenout/sim"
)

func read(t *testing.T, path string) string {
	content, err := os.ReadFile(filepath.Join("../..", path))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func section(t *testing.T, title string) string {
	_, rest, _ := strings.Cut(read(t, "docs/reference.md"), "\n## "+title+"\n")
	body, _, _ := strings.Cut(rest, "\n## ")
	return body
}

func matches(pattern, content string) (found []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(content, -1) {
		found = append(found, match[1])
	}
	return found
}

func expectSame(t *testing.T, what string, documented, actual []string) {
	t.Helper()
	slices.Sort(documented)
	if !slices.Equal(documented, slices.Sorted(slices.Values(actual))) {
		t.Errorf("%s: got %v; the code has %v", what, documented, actual)
	}
}

// firstColumn returns the names that a table's rows begin with.
func firstColumn(table string) []string {
	return matches("`(\\w[\\w-]*)", strings.Join(matches(`(?m)^\| ([^|]*)`, table), " "))
}

func TestSettingsAreDocumented(t *testing.T) {
	table := section(t, "Settings")
	var names []string
	for _, p := range settings.Params(settings.Stage) {
		names = append(names, p.Name)
		row := strings.Join(matches("(?m)^\\| `"+p.Name+"` (.*)", table), "")
		values := "`" + strings.Join(p.Choices, "`, `") + "`"
		if p.Choices == nil {
			values = text.Real(p.Min) + "…" + text.Real(p.Max)
		}
		inWords := slices.Contains([]string{
			"edges", "loads", "rule", "picks", "follow", "until", "lang", "tour", "practice", "student", "answers", "lesson",
		}, p.Name)
		if p.Name == "since" {
			values += " or `last`"
		}
		if p.Name == "seed" {
			values = "0…" + text.Count(settings.MaxSeed)
		}
		if want := fmt.Sprintf("| %s | `%s` |", values, p.Default); !inWords && !strings.HasPrefix(row, want) {
			t.Errorf("%s: the row is %q; want %q", p.Name, row, want)
		}
	}
	expectSame(t, "settings in the reference", firstColumn(table), names)
}

func TestMethodsAndStateAreDocumented(t *testing.T) {
	methods := matches(`(?s)interface Evenout \{(.*?)\n\}`, read(t, "web/types.ts"))[0]
	expectSame(t, "methods", firstColumn(section(t, "Methods")), matches(`(?m)^  (?:readonly )?(\w+)`, methods))

	encoded, _ := json.Marshal(runs.State{})
	encoded = regexp.MustCompile(`:\{[^}]*\}`).ReplaceAll(encoded, []byte(":")) // only the outer fields have rows
	expectSame(t, "state", firstColumn(section(t, "State")), matches(`"(\w+)":`, string(encoded)))
}

func TestLimitsAndFormatsAreDocumented(t *testing.T) {
	var limits []string
	for _, limit := range []int64{sim.MaxIdentities, settings.MaxPicks, settings.MaxQuery, settings.MaxSquares} {
		limits = append(limits, text.Count(limit))
	}
	if got := matches(`\| ([\d,]+) \|`, section(t, "Limits")); !slices.Equal(got, limits) {
		t.Errorf("got %v; want %v", got, limits)
	}
	formats := section(t, "Formats")
	example := matches("(?s)```\n(.*?)```", formats)[0]
	if s, err := settings.Default().WithFile(example, settings.Stage); err != nil || s.File() != example {
		t.Errorf("the example file opens as %q, %v", s.File(), err)
	}
}

func TestLinksBetweenPagesLeadSomewhere(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md")
	for _, page := range append(pages, "../../README.md") {
		page = strings.TrimPrefix(page, "../../")
		for _, target := range matches(`\]\(([\w./-]+)[?#)]`, read(t, page)) {
			if _, err := os.Stat(filepath.Join("../..", filepath.Dir(page), target)); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
		if page != "README.md" && !strings.Contains(read(t, "README.md"), page) {
			t.Errorf("the README does not lead to %s", page)
		}
	}
}

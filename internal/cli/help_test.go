package cli

import (
	"encoding/json"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestVersionIsThatOfThePackage(t *testing.T) {
	content, err := os.ReadFile("../../package.json")
	must(t, err)
	var manifest struct{ Version string }
	must(t, json.Unmarshal(content, &manifest))
	if got := succeed(t, evenout(t, "--version")); got != "evenout "+manifest.Version+"\n" {
		t.Errorf("--version says %q, and package.json %q", got, manifest.Version)
	}
}

func submatches(pattern, content string) (found []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(content, -1) {
		found = append(found, match[1])
	}
	return found
}

func TestHelpAndManualListExactlyTheFlags(t *testing.T) {
	manual, err := os.ReadFile("../../docs/command-line.md")
	must(t, err)
	for _, c := range commands {
		want := strings.Split(c.flagNames(), ", ")
		if got := submatches(`(?m)^  (--[a-z-]+) (?:[A-Z]| {2})`, succeed(t, evenout(t, "help "+c.name))); !slices.Equal(got,
			want) {
			t.Errorf("the help of %s lists %v, want %v", c.name, got, want)
		}
		_, section, _ := strings.Cut(string(manual), "\n## evenout "+c.name+"\n")
		section, _, _ = strings.Cut(section, "\n## ")
		if c.name == drawCommand.name { // its section points to the flags of run
			want = slices.DeleteFunc(want, func(name string) bool {
				return slices.Contains(strings.Split(runCommand.flagNames(), ", "), name)
			})
		}
		// A flag has a row, or stands in a sentence such as "`--a` and `--b` are as for …".
		listed := submatches("(?m)^(\\| [^|]*|`--.*?` are )", section)
		got := submatches("`(--[a-z-]+)", strings.Join(listed, " "))
		slices.Sort(got)
		slices.Sort(want)
		if !slices.Equal(got, want) {
			t.Errorf("the manual of %s lists %v, want %v", c.name, got, want)
		}
	}
}

func TestTheExamplesInTheHelpWork(t *testing.T) {
	for _, name := range []string{"run", "draw", "sweep"} {
		examples := submatches(`(?m)^  evenout (.*)$`, succeed(t, evenout(t, name+" --help")))
		if len(examples) == 0 {
			t.Errorf("%s has no examples", name)
		}
		for _, example := range examples {
			succeed(t, evenout(t, example))
		}
	}
}

func TestTheHelpListsEveryChoiceOfASetting(t *testing.T) {
	for _, c := range commands {
		for _, f := range c.flags {
			choices, _ := c.choicesOf(f.name)
			meaning := c.meaning(f.name)
			if !strings.Contains(meaning, strings.Join(choices, ", ")) && f.placeholder != "" && f.name != "theme" {
				t.Errorf("%s --%s: %q does not list %v", c.name, f.name, meaning, choices)
			}
		}
	}
}

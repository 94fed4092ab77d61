package session

import (
	"net/url"
	"os"
	"regexp"
	"strings"
	"testing"

	"evenout/internal/tour/chapter"
)

// columnFacts names the fact behind each column of the answers in docs/exercises.md.
var columnFacts = map[string]string{
	"Φ before": "phi.before", "Φ": "phi", "Load of u": "u.after", "Load of v": "v.after",
	"ĥ before": "token.before", "ĥ": "token.now",
	"T1": "t1", "T2": "t2", "T3": "t3", "Last node drawn": "lastDrawn", "Perfect balance": "perfect",
	"Last step": "t", "Discrepancy": "discrepancy",
}

var exerciseLink = regexp.MustCompile(`\(\.\./index\.html\?([^)]+)\)`)

func TestExercisesHaveTheEnginesAnswers(t *testing.T) {
	content, err := os.ReadFile("../../../docs/exercises.md")
	if err != nil {
		t.Fatal(err)
	}
	exercises := strings.Split(string(content), "\n## ")[1:]
	if len(exercises) != 9 {
		t.Errorf("found %d exercises", len(exercises))
	}
	for _, exercise := range exercises {
		for _, link := range exerciseLink.FindAllStringSubmatch(exercise, -1) {
			if problems := newRig(t, unescaped(link[1])).state().Problems; len(problems) > 0 {
				t.Errorf("%s: %v", link[1], problems)
			}
		}
		rows := regexp.MustCompile(`(?m)^\| (.*) \|$`).FindAllStringSubmatch(exercise, -1)
		if len(rows) < 2 {
			t.Fatalf("no table of answers in %.30q", exercise)
		}
		columns := strings.Split(rows[0][1], " | ")
		for _, row := range rows[1:] {
			cells := strings.Split(row[1], " | ")
			facts := factsAtTheEndOf(t, exerciseLink.FindStringSubmatch(cells[0])[1])
			for i := 1; i < len(columns); i++ {
				if got := facts[columnFacts[columns[i]]]; got != cells[i] {
					t.Errorf("%s: %s is %q, and the table says %q", cells[0], columns[i], got, cells[i])
				}
			}
		}
	}
}

func unescaped(query string) string {
	plain, _ := url.PathUnescape(query)
	return plain
}

// factsAtTheEndOf opens a link. One that plays is followed to T3, and on to perfect balance if it marks undrawn nodes.
func factsAtTheEndOf(t *testing.T, query string) map[string]string {
	r := reader{rig: newRig(t, unescaped(query)), page: &chapter.Page{}}
	r.playOut()
	if strings.Contains(query, "overlay=unpicked") {
		r.carryOut([]chapter.Command{{Op: "play", With: map[string]any{"perfect": true}}})
	}
	return r.ask().Facts
}

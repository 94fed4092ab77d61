package settings_test

import (
	"maps"
	"net/url"
	"strings"
	"testing"
	"unicode/utf8"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
)

// smallStage keeps the runs that the fuzzer makes short.
var smallStage = settings.Limits{MaxNodes: 200, MaxEdges: 3000, MaxT: 1000}

func fieldsOfLink(query string) (fields []settings.Field) {
	for part := range strings.FieldsFuncSeq(query, func(r rune) bool { return r == '&' }) {
		name, value, _ := strings.Cut(part, "=")
		if plain, err := url.QueryUnescape(value); err == nil {
			value = plain
		}
		reset := value == "null" && name != "student" && name != "answers" && name != "lesson" // these take any text
		fields = append(fields, settings.Field{Name: name, Value: value, Reset: reset})
	}
	return fields
}

// seedQueries names every setting with each of its choices, so that new ones join.
func seedQueries() []string {
	queries := []string{
		"loads=9,0,4&mode=all&picks=2:0-1,4:2-1&t=5&follow=3", "N=1e2&amp;m=1,000&speed=0,5&loop&colour=home",
		"edges=0-1,1-2,0-2&picks=1:2-0", "n=16&graph=torus&process=diffusion",
	}
	for _, param := range settings.Params(smallStage) {
		for _, value := range append([]string{param.Default, "null"}, param.Choices...) {
			queries = append(queries, "t=9&"+param.Name+"="+value)
		}
	}
	return queries
}

func checkMessage(t *testing.T, problem error) {
	if message := problem.Error(); message == "" || len(message) > 1000 || !utf8.ValidString(message) {
		t.Fatalf("a reader cannot use the message %q", message)
	}
}

// checkAccepted holds accepted settings to two promises: they run, and their link and file give them back.
func checkAccepted(t *testing.T, s settings.Settings) {
	simulation, err := runs.New(s)
	if err != nil {
		t.Fatalf("%v was accepted, but does not run: %v", s.Fields(), err)
	}
	simulation.Advance(s.T, 0)
	query := settings.Query(s.Fields())
	if again, problems := settings.Default().With(fieldsOfLink(query), smallStage); problems != nil ||
		settings.Query(again.Fields()) != query {
		t.Fatalf("?%s opens as %v, %v", query, again.Fields(), problems)
	}
	if again, err := settings.Default().WithFile(s.File(), smallStage); err != nil || again.File() != s.File() {
		t.Fatalf("%q opens as %q, %v", s.File(), again.File(), err)
	}
}

func FuzzALinkAndAChangeGiveSettingsThatRun(f *testing.F) {
	queries := seedQueries()
	for _, query := range queries {
		f.Add(queries[0], query)
	}
	f.Fuzz(func(t *testing.T, link, change string) {
		s := settings.Default()
		for _, fields := range [][]settings.Field{settings.KnownFields(fieldsOfLink(link)), fieldsOfLink(change)} {
			var problems []error
			s, problems = s.With(fields, smallStage)
			for _, problem := range problems {
				checkMessage(t, problem)
			}
			checkAccepted(t, s)
		}
	})
}

func FuzzAScenarioFileOpensWholeOrNotAtAll(f *testing.F) {
	for _, query := range seedQueries() {
		f.Add("# Evenout scenario\r\nv=1\n" + strings.ReplaceAll(query, "&", "\n"))
	}
	before, _ := settings.Default().With(fieldsOfLink("n=5&t=3&theme=dark"), smallStage)
	f.Fuzz(func(t *testing.T, content string) {
		s, err := before.WithFile(content, smallStage)
		if err == nil {
			checkAccepted(t, s)
			return
		}
		checkMessage(t, err)
		if !maps.Equal(s.Values(), before.Values()) {
			t.Fatalf("a refused file left %v", s.Fields())
		}
	})
}

package draft

import (
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"testing"

	"evenout/internal/input/settings"
)

func reply(t *testing.T, call Call) (result Result) {
	t.Helper()
	encoded, _ := json.Marshal(call)
	err := json.Unmarshal([]byte(Reply(string(encoded))), &result)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func fields(pairs ...string) (all []settings.Field) {
	for pair := range slices.Chunk(pairs, 2) {
		all = append(all, settings.Field{Name: pair[0], Value: pair[1]})
	}
	return all
}

func TestEachPageGivesBackItsRunAfterAnyOther(t *testing.T) {
	var runs []settings.Settings
	for _, given := range [][]settings.Field{
		nil,
		fields("n", "8", "m", "80", "start", "one", "t", "5", "mode", "all", "view", "heights", "speed", "1e7"),
		fields("loads", "1,5,9", "follow", "2", "until", "discrepancy:1"),
		fields("edges", "0-1,1-2,2-3", "process", "diffusion"),
		fields("graph", "ring", "n", "9"),
		fields("rule", "def f(a, b):\n    # 50% & more\n    return (a + b) // 2, (a + b + 1) // 2\n", "t", "3"),
	} {
		run, problems := settings.Default().With(given, settings.Stage)
		if problems != nil {
			t.Fatal(problems)
		}
		runs = append(runs, run)
	}
	var made Result
	for _, run := range runs {
		made = reply(t, Call{Task: "add", Text: made.Text, Shown: Shown{Run: run.Shared(), Tour: "0"}})
	}
	for i, run := range runs {
		for _, before := range runs {
			got, problems := before.With(slices.Concat(made.Resets, made.Pages[i].Page.Fields), settings.Stage)
			if problems != nil || !reflect.DeepEqual(got.Shared(), run.Shared()) {
				t.Errorf("%v after %v gives %v, %v", run.Shared(), before.Shared(), got.Shared(), problems)
			}
		}
	}
}

func TestAPageKeepsWhatIsOnTop(t *testing.T) {
	run, work := fields("v", "1", "n", "8"), fields("practice", "move", "student", "Ann", "answers", "a")
	for query, shown := range map[string]Shown{
		"?tour=4.2":                 {Run: run, Tour: "4.2"},
		"?practice=move":            {Run: run, Practice: work},
		"?lab=growth&lab-n=8,%2016": {Run: run, Tour: "2", Practice: work, Lab: fields("lab", "growth", "lab-n", "8, 16")},
	} {
		made := reply(t, Call{Task: "update", Text: "## A\n?n=3\n\nWords", Shown: shown})
		if want := "## A\n" + query + "\n\nWords\n\n"; made.Text != want {
			t.Errorf("got %q, want %q", made.Text, want)
		}
	}
}

func TestAnUpdateKeepsWhatOnlyTheAuthorCanWrite(t *testing.T) {
	const file = "## A\n?show=play,modes&n=3&autoplay=0&loop=1"
	made := reply(t, Call{Task: "update", Text: file, Shown: Shown{Run: fields("n", "8")}})
	if got, want := made.Pages[0].Page.Query, "?n=8&show=play,modes&autoplay=0&loop=1"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTypedSettings(t *testing.T) {
	for _, typed := range []string{"n=8", " ?n=8", "https://a.example/?v=1&n=8"} {
		page := reply(t, Call{Task: "write", Text: "## A", Query: typed}).Pages[0].Page
		if page.Settings().N != 8 || page.Prose != "" {
			t.Errorf("%q gives %+v", typed, page)
		}
	}
}

func TestOpen(t *testing.T) {
	const file = "\ufeff# Woche 3: Türme\r\n## A\r\n?n=0\r\n"
	opened := reply(t, Call{Task: "open", File: []byte(file), Size: len(file)})
	if opened.Text != file || opened.FileName != "woche-3-türme.md" || opened.TooLong {
		t.Errorf("opened %+v", opened)
	}
	if problems := opened.Pages[0].Page.Problems; len(problems) != 1 || problems[0].Line != 3 {
		t.Errorf("problems: %v", problems)
	}
	for _, call := range []Call{{File: []byte("1,2,3")}, {File: []byte("%PDF-")}, {Size: settings.MaxLessonBytes + 1}} {
		call.Task = "open"
		if reply(t, call).Refusal == "" {
			t.Errorf("%+v was opened", call)
		}
	}
	if !reply(t, Call{Task: "read", Text: "## A\n" + strings.Repeat("ü", settings.MaxQuery/6)}).TooLong {
		t.Error("a link may pass the limit")
	}
}

package chapter

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"evenout/internal/input/settings"
)

const (
	scriptStart = "page a\nscene n=5 m=20\n"
	proseStart  = "# Title\n\n## Page {#a}\nWords\n"
)

func parse(script, prose string) (*Page, error) {
	all, err := Load(fstest.MapFS{"1-a.tour": {Data: []byte(script)}}, fstest.MapFS{"1-a.md": {Data: []byte(prose)}})
	if err != nil {
		return nil, err
	}
	return all[0].Pages[0], nil
}

func expectMistake(t *testing.T, script, prose, place, cause string) {
	t.Helper()
	if _, err := parse(script, prose); err == nil || !strings.HasPrefix(err.Error(), place+": ") ||
		!strings.Contains(err.Error(), cause) {
		t.Errorf("%q with %q: got %v, want %s and %s", script, prose, err, place, cause)
	}
}

func TestAMistakeInAScriptNamesItsLine(t *testing.T) {
	for _, c := range []struct {
		script string
		line   int
		cause  string
	}{
		{"", 1, "needs a page"},
		{"# Comment\nscene\n", 2, "page NAME"},
		{"page a\nshow t\n", 1, "needs a scene"},
		{"page a\nscene n=1\n", 2, "“1”"},
		{"page a\nscene theme=dark\n", 2, "“theme”"},
		{"page a\nbegin play\nscene\n", 3, "comes before"},
		{"page a\nillustration nonsense\n", 2, "“nonsense”"},
		{scriptStart + "page a\n", 3, "no other page"},
		{scriptStart + "scene n=6\n", 3, "one “scene”"},
		{scriptStart + "show t clock\n", 3, "“clock”"},
		{scriptStart + "buton go: play\n", 3, "“buton”"},
		{scriptStart + "button play\n", 3, "NAME: "},
		{scriptStart + "action go: restart; jump\n", 3, "“jump”"},
		{scriptStart + "action go: play;\n", 3, "missing"},
		{scriptStart + "action go: play\naction go: play\n", 4, "already"},
		{scriptStart + "action go: balance 0 5\n", 3, "“5”"},
		{scriptStart + "action go: step many\n", 3, "“many”"},
		{scriptStart + "action go: set mode=heap\n", 3, "“heap”"},
		{scriptStart + "action go: wait NaN\n", 3, "“NaN”"},
		{scriptStart + "action go: sweep a=3 1\n", 3, "has inputs"},
		{scriptStart + "begin nextTouch\n", 3, "follow="},
		{scriptStart + "chart pie\n", 3, "“pie”"},
		{scriptStart + "answer a: t == 1\n", 3, "“t == 1”"},
		{scriptStart + "done t > 0 and time > 1\n", 3, "“time”"},
		{scriptStart + "option a: t3\n", 1, "two options"},
		{scriptStart + "option a: t3\noption b: t2\n", 1, "settles"},
	} {
		expectMistake(t, c.script, proseStart, fmt.Sprint("1-a.tour:", c.line), c.cause)
	}
}

func TestAMistakeInProseNamesItsLine(t *testing.T) {
	for _, c := range []struct {
		script, prose string
		line          int
		cause         string
	}{
		{"", "Words\n", 1, "# Title"},
		{"", "# Title\n## Page\n", 2, "{#a}"},
		{"", "# Title\n## Page {#b}\n", 2, "{#a}"},
		{"", "# Title\n## Page {#a}\n\n", 2, "no text"},
		{"", proseStart + "## More {#b}\n", 5, "no more pages"},
		{"page b\nscene\n", proseStart, 5, "{#b}"},
		{"", proseStart + "$$a\n{b}$$\nIt is {phy}.\n", 7, "“phy”"},
		{"", proseStart + "\n$\\fact{phy}$\n", 6, "“phy”"},
		{"", proseStart + "@buton go: Go\n", 5, "“@buton”"},
		{"", proseStart + "@action go: Go\n", 5, "no action “go”"},
		{"", proseStart + "@guess Which?\n", 5, "options"},
		{"", proseStart + "@conclusion proved\n", 5, "no text"},
		{"action go: play\n", proseStart, 3, "“@action go”"},
		{"action go: play\n", proseStart + "@action go: Go\n\nMore\n", 5, "@text"},
		{"option a: t3\noption b: t2\ndone t3\n", proseStart + "@option a: A\n@option b: B\n", 3, "no @guess"},
	} {
		expectMistake(t, scriptStart+c.script, c.prose, fmt.Sprint("1-a.md:", c.line), c.cause)
	}
}

func TestFilesFromAWindowsEditor(t *testing.T) {
	windows := func(content string) string { return "\ufeff" + strings.ReplaceAll(content, "\n", "\r\n") }
	page, err := parse(windows(scriptStart), windows(proseStart+"@teachers Why\n$x^{2}$ is `{code}`\n\n- {phi}\n"))
	want := []Block{
		{Kind: "text", Markdown: "\nWords", Line: 3},
		{Kind: "teachers", Summary: "Why", Markdown: "\n$x^{2}$ is `{code}`\n\n- {phi}", Line: 5, Facts: []string{"phi"}},
	}
	if err != nil || !reflect.DeepEqual(page.Blocks, want) {
		t.Errorf("got %+v, %v", page, err)
	}
}

func TestAPageDoesNotRelyOnWhatItChanges(t *testing.T) {
	for action, name := range map[string]string{
		"newSeed": "seed", "pick": "picks", "balance 0 1": "picks", "set mode=skip": "mode",
	} {
		relies := func(action string) bool {
			page, err := parse(scriptStart+"begin "+action, proseStart)
			return err != nil || slices.ContainsFunc(page.Relies, func(f settings.Field) bool { return f.Name == name })
		}
		if relies(action) || !relies("play") {
			t.Errorf("only a page with %q may let %s change", action, name)
		}
	}
}

func TestChaptersAreNumberedWithoutGaps(t *testing.T) {
	script := &fstest.MapFile{Data: []byte(scriptStart)}
	folder, prose := fstest.MapFS{"README.md": {}}, fstest.MapFS{}
	for number := 1; number <= 10; number++ {
		folder[fmt.Sprint(number, "-a.tour")] = script
		prose[fmt.Sprint(number, "-a.md")] = &fstest.MapFile{Data: []byte(proseStart)}
	}
	if chapters, err := Load(folder, prose); err != nil || chapters[9].ProseFile != "10-a.md" {
		t.Errorf("got %v, %v", chapters, err)
	}
	for _, stray := range []string{"12-a.tour", "2-b.tour", "2-a.tour~", "11-without-prose.tour"} {
		folder[stray] = script
		if _, err := Load(folder, prose); err == nil || !strings.HasPrefix(err.Error(), stray+":1: ") {
			t.Errorf("%s: got %v", stray, err)
		}
		delete(folder, stray)
	}
}

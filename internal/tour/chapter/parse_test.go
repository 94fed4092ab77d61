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

const opening = "# Title\n\n## Page\n@scene n=5 m=20\n"

func TestAMistakeNamesItsLine(t *testing.T) {
	for _, c := range []struct {
		content string
		line    int
		cause   string
	}{
		{"", 1, "needs a page"},
		{"Words\n", 1, "# Title"},
		{"# Title\nWords\n", 2, "## Title"},
		{"# Title\n## Page\nWords\n", 3, "@scene"},
		{"# Title\n## Page\n@scene n=1\n", 3, "“1”"},
		{"# Title\n## Page\n@scene theme=dark\n", 3, "“theme”"},
		{opening + "@scene n=6\n", 5, "one @scene"},
		{opening + "\n## Next\n", 3, "empty"},
		{opening + "Fine.\nIt is {phy}.\n", 6, "“phy”"},
		{opening + "It costs $5.\n", 5, "same line"},
		{opening + "**Node {u}**\n", 5, "bold"},
		{opening + "@buton Go | play\n", 5, "“@buton”"},
		{opening + "@button play\n", 5, "Label | action"},
		{opening + "@button Go | restart; jump\n", 5, "“jump”"},
		{opening + "@button Go | play;\n", 5, "missing"},
		{opening + "@button Go | balance 0 5\n", 5, "“5”"},
		{opening + "@button Go | step many\n", 5, "“many”"},
		{opening + "@button Go | set mode=heap\n", 5, "“heap”"},
		{opening + "@begin nextTouch\n", 5, "follow="},
		{opening + "@chart pie\n", 5, "“pie”"},
		{opening + "@answer t == 1\nYes.\n", 5, "“t == 1”"},
		{opening + "@answer t > 0 and time > 1\nYes.\n", 5, "“time”"},
		{opening + "@answer t > 0\n\nYes.\n", 3, "unfinished answer"},
		{opening + "Words\n- One | t3\n", 6, "below a @guess"},
		{opening + "@guess Which?\n- One | t3\n- Two | t4\n", 7, "“t4”"},
		{opening + "@guess Which?\n- One | t3\n", 3, "two options"},
		{opening + "@guess Which?\n- One | t3\n- Two | t2\n", 3, "no @answer"},
	} {
		_, err := Parse("1-a.md", c.content)
		if err == nil || !strings.HasPrefix(err.Error(), fmt.Sprintf("1-a.md:%d: ", c.line)) || !strings.Contains(err.Error(), c.cause) {
			t.Errorf("%q: got %v, want line %d and %s", c.content, err, c.line, c.cause)
		}
	}
}

func TestAParagraphFromAWindowsEditor(t *testing.T) {
	c, err := Parse("1-a.md", "\ufeff"+strings.ReplaceAll(opening+"**Now** $x^{2}$ is\n{phi}$$y$$\n", "\n", "\r\n"))
	want := []Span{{"strong", "Now", 5}, {"text", " ", 5}, {"math", "x^{2}", 5}, {"text", " is", 5}, {"text", " ", 6}, {"fact", "phi", 6}, {"display", "y", 6}}
	if err != nil || !reflect.DeepEqual(c.Pages[0].Blocks, []Block{{Kind: "text", Spans: want}}) {
		t.Errorf("got %+v, %v", c.Pages[0].Blocks, err)
	}
}

func TestAPageDoesNotRelyOnWhatItChanges(t *testing.T) {
	for action, name := range map[string]string{"newSeed": "seed", "pick": "picks", "balance 0 1": "picks", "set mode=skip": "mode"} {
		relies := func(action string) bool {
			c, err := Parse("1-a.md", opening+"@button Go | "+action)
			return err != nil || slices.ContainsFunc(c.Pages[0].Relies, func(f settings.Field) bool { return f.Name == name })
		}
		if relies(action) || !relies("play") {
			t.Errorf("only a page with %q may let %s change", action, name)
		}
	}
}

func TestChaptersAreNumberedWithoutGaps(t *testing.T) {
	good := &fstest.MapFile{Data: []byte(opening + "Words")}
	folder := fstest.MapFS{"README.md": {}}
	for number := 1; number <= 10; number++ {
		folder[fmt.Sprint(number, "-a.md")] = good
	}
	if chapters, err := Load(folder); err != nil || chapters[9].File != "10-a.md" {
		t.Errorf("got %v, %v", chapters, err)
	}
	for _, stray := range []string{"12-a.md", "2-b.md", "2-a.md~"} {
		folder[stray] = good
		if _, err := Load(folder); err == nil || !strings.HasPrefix(err.Error(), stray+":1: ") {
			t.Errorf("%s: got %v", stray, err)
		}
		delete(folder, stray)
	}
}

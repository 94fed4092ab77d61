package cli

import (
	"strings"
	"testing"
)

func TestLessonPutsThePlayerTogetherFromAnUnpackedRelease(t *testing.T) {
	cmd := place(t, evenout(t, "lesson a.md --out a.html --dir ."), "a.md", "## Only page\n")
	place(t, cmd, "player-0123456789.js",
		`x.delivery="<head></head>\"handed-out\"<script id=\"stage-program\"></script>"})()`)
	succeed(t, place(t, cmd, "packed-stage-0123456789.js", `x.delivery="0abcde"})()`))
	got := filesOf(t, cmd)["a.html"]
	if !strings.Contains(got, "## Only page") || !strings.HasSuffix(got, `id="stage-program">0abcde</script>`) {
		t.Errorf("got %s", got)
	}
}

func TestLessonRefusesBeforeItWrites(t *testing.T) {
	for line, want := range map[string]string{
		"a.md":                            "the file to write",
		"a.md --out a.pdf":                "html, scorm, beamer",
		"a.md --out a.zip":                "“dist”",
		"a.md --format beamer --out a.md": "overwrite the lesson",
		"b.md --out a.tex":                "b.md",
	} {
		cmd := place(t, place(t, evenout(t, "lesson "+line), "a.md", "## Page\n"), "b.md", "No page\n")
		got := finish(cmd)
		if got.status != exitBadInput || !strings.Contains(got.stderr, want) || len(filesOf(t, cmd)) != 2 {
			t.Errorf("%s gave %+v", line, got)
		}
	}
}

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

func TestLessonReadsAFileHoweverItWasSaved(t *testing.T) {
	const source = "## Zoë\n?n=3\n\n“One”\n\n- two\n"
	wide := "\xff\xfe"
	for _, sign := range source {
		wide += string([]byte{byte(sign), byte(sign >> 8)})
	}
	for name, content := range map[string]string{
		"as it is": source, "UTF-16": wide, "Windows-1252": strings.NewReplacer("ë", "\xeb", "“", "\x93", "”", "\x94").Replace(source),
		"with a BOM and CRLF": "\ufeff" + strings.ReplaceAll(source, "\n", "\r\n"), "with CR": strings.ReplaceAll(source, "\n", "\r"),
		"decomposed": strings.ReplaceAll(source, "ë", "e\u0308"),
	} {
		got := finish(place(t, evenout(t, "lesson a.md --format beamer --out -"), "a.md", content))
		if got.stderr != "" || !strings.Contains(got.stdout, "Zoë}") || !strings.Contains(got.stdout, "{``One''\\par}") {
			t.Errorf("%s: got %q and %s", name, got.stderr, got.stdout[max(0, len(got.stdout)-300):])
		}
	}
}

func TestLessonRefusesBeforeItWrites(t *testing.T) {
	for line, want := range map[string]string{
		"a.md":                            "the file to write",
		"a.md --out a.pdf":                "html, scorm, beamer",
		"a.md --out a.zip":                "“dist”",
		"a.md --format beamer --out a.md": "overwrite the lesson",
		"c.docx --out a.tex":              "A lesson is Markdown; save",
		"b.md --out a.tex":                "b.md",
	} {
		cmd := place(t, place(t, evenout(t, "lesson "+line), "a.md", "## Page\n"), "b.md", "No page\n")
		got := finish(place(t, cmd, "c.docx", "PK\x03\x04"))
		if got.status != exitBadInput || !strings.Contains(got.stderr, want) || len(filesOf(t, cmd)) != 3 {
			t.Errorf("%s gave %+v", line, got)
		}
	}
}

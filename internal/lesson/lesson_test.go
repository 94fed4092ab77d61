package lesson

import (
	"strings"
	"testing"

	"evenout/internal/input/settings"
)

const week = "\ufeff# Week 3\r\nRead this first.\r\n\r\n## A tower ##\r\n?n=8&m=80&start=one\r\n\r\nAll {m}.\r\n" +
	"## Still C#\n```\n## code\n?n=3\n```\n## Wrong\n?n=0&seed=5\n?n=4\n~~~\n## Lab\n?lab=scaling&lab-trials=5"

func titles(l Lesson) (all string) {
	for _, page := range l.Pages {
		all += page.Title + ";"
	}
	return all
}

func TestRead(t *testing.T) {
	l := Read(week)
	if l.Title != "Week 3" || l.Preface.Prose != "Read this first." || titles(l) != "A tower;Still C#;Wrong;Lab;" {
		t.Fatalf("read %+v", l)
	}
	if l.Text() != week {
		t.Errorf("written back as %q", l.Text())
	}
	tower, still, wrong := l.Pages[0], l.Pages[1], l.Pages[2]
	if tower.Line != 4 || tower.Prose != "All {m}." || tower.ProseLine != 7 || tower.Inherited {
		t.Errorf("first page: %+v", tower)
	}
	if !still.Inherited || still.Settings().N != 8 || wrong.Settings().N != 12 || wrong.Settings().Seed != 5 {
		t.Errorf("runs: %+v, %+v", still, wrong)
	}
	problems := l.Problems()
	if len(problems) != 3 || len(l.Pages[3].Lab) != 2 {
		t.Fatalf("problems %v, lab %v", problems, l.Pages[3].Lab)
	}
	for i, start := range []string{"Line 14: ", "Line 15: ", "Line 16: "} {
		if !strings.HasPrefix(problems[i].Message, start) {
			t.Errorf("%q does not begin with %q", problems[i].Message, start)
		}
	}
}

func TestWhichLinesGiveSettings(t *testing.T) {
	for line, gives := range map[string]bool{
		"?n=8": true, "https://a.example/e/?v=1&n=8": true, "<https://a.example/?id=3#v=1&amp;n=8>": true,
		`[run](evenout.html?v=1&n=8 "a")`: true, "[![a](a.svg)](https://a.example/?v=1&n=8)": true,
		"https://a.example/?n=8": false, "https://a.example/?v=12&n=8": false, "See ?n=8": false, "? n=8": false,
		"[a](b) or [run](?v=1&n=8)": false, "    ?n=8": false, "![a](a.svg?v=1&n=8)": false,
	} {
		page := Read("## A\n" + line).Pages[0]
		if (page.Settings().N == 8) != gives || (page.Prose == "") != gives || len(page.Problems) > 0 {
			t.Errorf("%s: %+v", line, page)
		}
	}
}

func TestLimits(t *testing.T) {
	for source, reason := range map[string]string{
		"# Only a title": "##",
		"## A\n" + strings.Repeat("a", settings.MaxLessonBytes): "200,000",
		strings.Repeat("## A\n", settings.MaxLessonPages+1):     "201",
	} {
		l := Read(source)
		if len(l.Pages) > 0 || !strings.Contains(l.Refusal, reason) || l.Text() != source {
			t.Errorf("%.20q: refusal %q", source, l.Refusal)
		}
	}
}

func TestEdits(t *testing.T) {
	must := func(l Lesson, err error) Lesson {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return l
	}
	l := must(must(Read(week).Move(3, 0)).Delete(3))
	l = must(must(l.Add(1, Page{Title: "New"})).Update(1, Page{Title: "Newer", Query: "?n=5", Prose: "Five."}))
	l = must(l.UpdatePreface("Week 4", "Welcome."))
	if l.Title != "Week 4" || l.Preface.Prose != "Welcome." {
		t.Errorf("the preface is %+v", l.Preface)
	}
	if titles(l) != "Lab;Newer;A tower;Still C#;" || l.Pages[1].Settings().N != 5 {
		t.Errorf("edited: %q", l.Text())
	}
	if !strings.Contains(l.Text(), "## A tower ##\r\n") {
		t.Error("an untouched page was rewritten")
	}
	if _, err := l.Update(0, Page{Prose: "## Another"}); err == nil {
		t.Error("prose started a page")
	}
	if _, err := l.Move(0, 4); err == nil {
		t.Error("a page moved past the end")
	}
}

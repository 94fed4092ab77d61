package beamer

import (
	"os"
	"strings"
	"testing"

	"evenout/internal/lesson"
	"evenout/internal/lesson/supplement"
	"evenout/internal/stage/export"
	"evenout/internal/tour"
	"evenout/internal/tour/chapter"
)

func TestAFormulaIsWrittenAnewOrRefused(t *testing.T) {
	for source, want := range map[string]string{
		`\frac1n`: `\frac {1}{n}`, `x_i^{2}`: `x_{i}^{{2}}`, `\Delta=\fact{m}`: `\Delta =\text{80}`,
		`\text{5%}`: `\text {5\%}`, `\left(a\right]`: `\left ( a\right] `,
		`\input{a}`: "", `\def\a{}`: "", `^^5cinput`: "", `\frac{1}`: "", `x^2^3`: "", `a}`: "", `{a`: "", `5%`: "",
		`\left(a`: "", `a&b`: "", `\begin{document}\end{document}`: "", `\begin{cases}a&b&c\end{cases}`: "",
		`\text{\input{a}}`: "", `a\`: "", strings.Repeat("{", 300) + strings.Repeat("}", 300): "",
	} {
		got, ok := formula(source, map[string]string{"m": "80"})
		if ok != (want != "") || ok && got != want {
			t.Errorf("%s gave %q and %v, want %q", source, got, ok, want)
		}
	}
}

func tourStills(t testing.TB) map[string]tour.Stills {
	all, err := chapter.English()
	if err != nil {
		t.Fatal(err)
	}
	return all
}

// slidesOf works in the smallest slices.
func slidesOf(t *testing.T, source string, supplies Supplies) (file *export.File) {
	t.Helper()
	l := lesson.Read(source)
	supplies.Pages, supplies.Tour = supplement.Of(l, func() bool { return true }), tourStills(t)
	deck, err := NewDeck(l, supplies)
	for file == nil && err == nil {
		file, err = deck.Work(func() bool { return false })
	}
	if err != nil {
		t.Fatal(err)
	}
	file.Content = strings.Join(strings.Fields(file.Content), " ")
	return file
}

func expectParts(t *testing.T, whole string, counts map[string]int) {
	t.Helper()
	for part, want := range counts {
		if got := strings.Count(whole, part); got != want {
			t.Errorf("%s comes %d times, want %d", part, got, want)
		}
	}
}

func sample(t *testing.T, name string) string {
	source, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(source)
}

func TestADeckHasItsFramesAndSaysWhatItLacks(t *testing.T) {
	file := slidesOf(t, sample(t, "lesson.md"), Supplies{})
	expectParts(t, file.Content, map[string]int{`\begin{frame}`: 6, `\begin{tikzpicture}`: 5, `\input`: 0, "All 80": 1})
	expectParts(t, file.Warning, map[string]int{"Page 2: the formula “x^2^3”": 1, "lacks 北": 1})
}

func TestPicksThatLieAheadGetASlideOfTheirOutcome(t *testing.T) {
	file := slidesOf(t, "## A\n?loads=9,1&picks=1:0-1&t=0\nGap {discrepancy} ~~a~~\n## B\nStill {t}", Supplies{})
	expectParts(t, file.Content, map[string]int{`\begin{frame}`: 3, "Gap 8": 1, "Gap 0": 1, "Still 0": 1})
	expectParts(t, file.Warning, map[string]int{"~~a~~": 1})
}

func TestPagesOfTheTourPracticeAndTheLabShowWhatTheyStandFor(t *testing.T) {
	file := slidesOf(t, sample(t, "kinds.md"), Supplies{Address: "https://a.org/"})
	expectParts(t, file.Content, map[string]int{
		`=\text{22}`: 1, "So phase 2 uses skip": 1, `\strut Which tokens move?`: 2,
		" of 9}": 9, "The loads are 15, 12, 13, 11.": 1, "After the step": 1, `\note{`: 9,
		`\stacked{%`: 2, "30 of 30 trials": 2, `\href{https://a.org/?lab=n\&lab-n=1000000\&lab-trials=1000}`: 1,
	})
	expectParts(t, file.Warning, map[string]int{
		"Page ": 3, "Page 1: the slides lack the tour’s illustration": 1, "Page 4: the slide only points": 1,
		"Page 6: the slide only points to Evenout. The experiment is too long": 1,
	})
}

func TestEveryPageOfTheTourComesToItsOutcome(t *testing.T) {
	for place, page := range tourStills(t) {
		deck, _ := NewDeck(lesson.Read("##\n?tour="+place), Supplies{
			Pages: []lesson.Supplement{{Tour: place}}, Tour: map[string]tour.Stills{place: page},
		})
		file, err := deck.Work(func() bool { return true })
		if err != nil || strings.Count(file.Warning, "Page") != strings.Count(file.Warning, "illustration") {
			t.Fatalf("%s: got %v and %+v", place, err, file.Warning)
		}
		last, p := page.Stills[1], prose{}
		facts := p.useFacts(last, deck.facts())
		for _, passage := range last.Passages {
			holds, _ := facts.Holds(passage.When)
			if passage.When != "" && !holds {
				t.Errorf("%s: the last slide lacks the answer for %s", place, passage.When)
			}
			for name, fact := range facts {
				if fact.Text == "" && strings.Contains(passage.Markdown, "{"+name+"}") {
					t.Errorf("%s: the last slide does not know %s", place, name)
				}
			}
		}
	}
}

package beamer

import (
	"strings"
	"testing"
	"unicode/utf8"

	"evenout/internal/lesson"
	"evenout/internal/lesson/supplement"
)

func FuzzALessonGivesSlidesThatOnlyPrintIt(f *testing.F) {
	f.Add("# T\n## \\input{a}\n?n=4&t=2\n- *a **b*** $\\frac{1}{\\fact{m}}$ `}`  \n  > &amp; [c](https://d/{)")
	f.Add("## A\n?practice=mode&questions=1\n| a | $$b$$ |\n|-|-:|\n| \\def | { |\n## B\n?tour=4.4\n```\n}\n```")
	f.Add("\ufeff## A\r\n?lab=n\r\n![a](b)\r\n===\r\n1. ~~c~~")
	stills := tourStills(f)
	f.Fuzz(func(t *testing.T, source string) {
		l := lesson.Read(source)
		for _, page := range l.Pages {
			if shown := page.Settings(); shown.N > 100 || shown.T > 1000 {
				t.Skip("a large run only takes longer")
			}
		}
		deck, err := NewDeck(l, Supplies{Pages: supplement.Of(l, func() bool { return false }), Tour: stills})
		if err != nil {
			return
		}
		file, err := deck.Work(func() bool { return true })
		if err != nil {
			return
		}
		body := strings.NewReplacer(`\\`, "", `\{`, "", `\}`, "", `\$`, "").Replace(strings.TrimPrefix(file.Content, opening))
		count := func(part string) int { return strings.Count(body, part) }
		if count("{") != count("}") || count("$")%2 != 0 || count(`\begin{`)+1 != count(`\end{`) {
			t.Errorf("something stays open in %s", body)
		}
		if count(`\input`)+count(`\def\`)+count(`\write`)+count("^^") > 0 || !utf8.ValidString(body) {
			t.Errorf("the lesson's text acts in %s", body)
		}
	})
}

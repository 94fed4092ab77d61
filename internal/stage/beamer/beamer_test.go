package beamer

import (
	"os"
	"strings"
	"testing"

	"evenout/internal/stage/export"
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

func TestMarksBecomeTeXAndTheRestStaysText(t *testing.T) {
	for source, want := range map[string]string{
		"**a** *b* c_d_e":          `\textbf{{a}} \emph{{b}} c\_d\_e`,
		"{m} {t3} {no} `{m}`":      `80 -- $\{$no$\}$ \texttt{$\{$m$\}$}`,
		`$5 or $6 \*`:              `{\char36}5 or {\char36}6 *`,
		`[a](https://b.org/%7}\x)`: `\href{https://b.org/\%7\%7D\%5Cx}{\structure{a}}`,
		"[a](run:b)":               "[a](run:b)",
	} {
		p := prose{facts: map[string]string{"m": "80", "t3": ""}}
		if got := p.inline(source); got != want {
			t.Errorf("%s gave %s, want %s", source, got, want)
		}
	}
}

func TestADeckHasItsFramesAndSaysWhatItLacks(t *testing.T) {
	source, err := os.ReadFile("testdata/lesson.md")
	if err != nil {
		t.Fatal(err)
	}
	deck, err := NewDeck(string(source))
	var file *export.File
	for file == nil && err == nil {
		file, err = deck.Work(func() bool { return false })
	}
	if err != nil {
		t.Fatal(err)
	}
	for part, want := range map[string]int{`\begin{frame}`: 8, `\begin{tikzpicture}`: 5, `\input`: 0, "All 80": 1} {
		if got := strings.Count(file.Content, part); got != want {
			t.Errorf("%s comes %d times, want %d", part, got, want)
		}
	}
	for _, want := range []string{"Page 2: the formula “x^2^3”", "lacks 北", "Page 5: the slide has the text alone"} {
		if !strings.Contains(file.Warning, want) {
			t.Errorf("%s is missing from %s", want, file.Warning)
		}
	}
}

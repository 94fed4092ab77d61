package beamer

import (
	"strings"
	"testing"
)

func TestMarksBecomeTeXAndTheRestStaysText(t *testing.T) {
	for source, want := range map[string]string{
		"**a** *b* c_d_e":          `\textbf{a} \emph{b} c\_d\_e`,
		"*a **b** c* ***d** e*":    `\emph{a \textbf{b} c} \emph{\textbf{d} e}`,
		"***a*** 2 * 3 _b_c_":      `\textbf{\emph{a}} 2 * 3 \emph{b\_c}`,
		"*$a*b$ `*`*":              `\emph{\formula{$a*b$} \texttt{*}}`,
		"{m} {t3} {no} `{m}`":      `80 -- $\{$no$\}$ \texttt{$\{$m$\}$}`,
		`$5 or $6 \*`:              `{\char36}5 or {\char36}6 *`,
		"&lt;&#65;&#x42; a & b;":   `$<$AB a \& b;`,
		`[a](https://b.org/%7}\x)`: `\href{https://b.org/\%7\%7D\%5Cx}{\structure{a}}`,
		"[a[1]](https://b/(c))":    `\href{https://b/\%28c\%29}{\structure{a[1]}}`,
	} {
		p := prose{facts: map[string]string{"m": "80", "t3": ""}}
		if got := p.inline(source); got != want || p.warnings != nil {
			t.Errorf("%s gave %s and %q, want %s", source, got, p.warnings, want)
		}
	}
}

func texOf(p *prose, markdown string) (tex string) {
	for _, b := range p.blocks(markdown) {
		tex += b.tex
	}
	return strings.NewReplacer("\n", "", `\par}`, "}", `\point{$\bullet$}`, "•", `\indented`, "→").Replace(tex)
}

func TestBlocksAreThoseOfCommonMark(t *testing.T) {
	const code = `{\parskip=0pt\ttfamily\strut`
	for source, want := range map[string]string{
		"a\nb\n\nc":                  "{a b}{c}",
		"a  \nb\\\nc":                `{a\leavevmode\newline{}b\leavevmode\newline{}c}`,
		"- a\n  - b\n    - c\n- d":   "{→{1}•a}{→{2}•b}{→{3}•c}{→{1}•d}",
		"3. a\n3. b\n\n   c\n\nd":    `{→{1}\point{3.}a}{→{1}\point{4.}b}{→{1}c}{d}`,
		"in\n2019. it":               "{in 2019. it}",
		"> a\nb\n> - c\n\nd":         `{→{1}\itshape a b}{→{2}\itshape •c}{d}`,
		"### a ##\nb\n===\n\n* * *":  `{\bfseries a}{\bfseries b}\medskip\hrule\medskip`,
		"    *a*\n\nb":               code + "{}*a*}{b}",
		"````\n```\n  - a\n````\nb":  `\smallskip` + code + "{}{}'{}'{}'}" + code + "~~{}-{} a}{b}",
		"a | b\n:-:|--:\n1 | \\| |3": `\within{\linewidth}{\begin{tabular}{@{}cr@{}}{\bfseries a}&{\bfseries b}\\\hline{1}&{$|$}\\\end{tabular}}\par`,
	} {
		var p prose
		if got := texOf(&p, source); got != want || p.warnings != nil {
			t.Errorf("%q gave %s and %q, want %s", source, got, p.warnings, want)
		}
	}
}

func TestWhatASlideShowsOtherwiseThanThePageGetsAWarning(t *testing.T) {
	for source, want := range map[string]string{
		"~~a~~": "“~~a~~”", "&copy;": "“&copy;”", "[a][b]\n\n[b]: https://c.org": "“[b]: https://c.org”",
		"[a](run:b)": "“run:b”", "![a](b.png)": "“b.png”", "- # a": "“# a”", "- > a": "“> a”",
		"![a](data:image/png;base64," + strings.Repeat("A", 5000) + ")": "the image “data:image/png",
		"| a |\n|-|\n| " + strings.Repeat("b ", 70) + "|":               "the table “| a |”",
	} {
		var p prose
		tex := texOf(&p, source)
		if len(p.warnings) != 1 || !strings.Contains(p.warnings[0], want) || len(tex) > 300 {
			t.Errorf("%.40q gave %.300s and %q, want %s", source, tex, p.warnings, want)
		}
	}
}

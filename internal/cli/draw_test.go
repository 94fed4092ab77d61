package cli

import (
	"strings"
	"testing"
)

func TestDrawWritesTheFormatOfTheFileOrOfTheFlag(t *testing.T) {
	for line, want := range map[string]string{
		"--out a.svg": "<svg ", "--out a.tex": `\begin{tikzpicture}`, "--out a.txt --format tikz": `\begin{tikzpicture}`,
		"--out a.svg --loads 9,2,4 --picks 1:0-1 --steps 1 --footer": "t = 1 · Φ = 2 ",
		"--out a.svg --theme dark --width 500 --height 300":          `width="500" height="300" fill="#191c27"`,
	} {
		cmd := evenout(t, "draw "+line)
		succeed(t, cmd)
		if got := filesOf(t, cmd)[strings.Fields(line)[1]]; !strings.Contains(got, want) {
			t.Errorf("%s wrote %.300s, without %s", line, got, want)
		}
	}
}

func TestDrawRefusesBadInputBeforeItWrites(t *testing.T) {
	for line, cause := range map[string]string{
		"--n 1e6": "100,000", "--steps 1e10": "“1e10”", "--engine counts": "“counts”", "--width 5": "“5”",
		"--out a.pdf": "pdflatex", "--chart trail": "follow",
	} {
		cmd := evenout(t, "draw --out a.svg "+line)
		if got := finish(cmd); got.status != exitBadInput || !strings.Contains(got.stderr, cause) ||
			len(filesOf(t, cmd)) > 0 {
			t.Errorf("%s: %+v", line, got)
		}
	}
}

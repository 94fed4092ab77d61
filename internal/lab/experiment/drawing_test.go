package experiment

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
)

func TestEveryTargetLiesOnADot(t *testing.T) {
	c := finished(t, "n", values{"n": "10,100", "trials": "5"})
	c.Report()
	drawing := c.Draw(picture.Viewport{Width: 900, Density: 1}, 0)
	if len(drawing.Targets) != 2*2*5+2 {
		t.Errorf("got %d targets for two panels of ten trials, and two tails", len(drawing.Targets))
	}
	edge := func(centre float64) float64 { return math.Round(100*(centre-chart.DotRadius)) / 100 }
	for _, target := range drawing.Targets {
		if !strings.Contains(drawing.SVG, fmt.Sprintf(`<rect x="%v" y="%v"`, edge(target.X), edge(target.Y))) {
			t.Errorf("no dot lies at %+v", target)
		}
	}
}

func TestPlotsSaveAsTikZInALanguageThatPdflatexHas(t *testing.T) {
	c := finished(t, "race", values{"n": "20", "trials": "3"})
	japanese := text.English
	japanese.Entries = map[string]string{"language.name": "日本語", "lab.axis.phi": "ポテンシャル"}
	defer text.Use(text.Use(japanese))
	if svg := c.PlotFile(false, false).Content; !strings.Contains(svg, "ポテンシャル") || !strings.Contains(svg, "n = 20") {
		t.Errorf("the SVG lacks its axis or its caption: %.600s", svg)
	}
	tex := c.PlotFile(true, false).Content
	for _, want := range []string{`\begin{tikzpicture}`, "rotate=90", "{potential ", "dash pattern", "n = 20"} {
		if !strings.Contains(tex, want) {
			t.Errorf("the TikZ lacks %s", want)
		}
	}
}

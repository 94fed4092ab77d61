package experiment

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"evenout/internal/lab"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
)

func TestAFixedAverageGivesOneConstantAndSaysWhy(t *testing.T) {
	c := finished(t, "n", values{"n": "12,100,1000", "trials": "300"})
	fit, claims := newStudy(c.design, c.results).fit, c.Report().Claims
	if fit.Separate || math.Abs(fit.Constant-0.9) > 0.05 || !strings.Contains(claims[0].Text, "cannot tell a from b") {
		t.Errorf("%+v: %v", fit, claims)
	}
}

// Φ starts near Δ² and loses a factor e every n steps.
func TestAFactorEInDeltaCostsTwoNSteps(t *testing.T) {
	c := finished(t, "delta", values{"trials": "20"})
	fit, claims := newStudy(c.design, c.results).fit, c.Report().Claims
	if math.Abs(fit.B.Value-2) > 0.1 || !strings.Contains(claims[0].Text, "only b is measured") {
		t.Errorf("%+v: %v", fit, claims)
	}
}

func TestAHeadlineHoldsEveryMeanThatItSpeaksOf(t *testing.T) {
	numbers := regexp.MustCompile(`−?\d+(\.\d+)?`)
	for _, query := range []string{
		"n=10,100,1000", "n=10,100,1000&start=half", "color=avg&n=16,64,256", "vary=avg&measure=t1",
		"vary=avg&process=local&n=16", "vary=graph",
	} {
		c := finished(t, freeName, valuesOf(t, query+"&trials=10"))
		_, words, _ := strings.Cut(c.Report().Headline, "ean T")
		var said []float64
		for _, number := range numbers.FindAllString(strings.ReplaceAll(words[1:], ",", ""), -1) {
			value, _ := strconv.ParseFloat(strings.Replace(number, "−", "-", 1), 64)
			said = append(said, value)
		}
		for _, g := range newStudy(c.design, c.results).groups {
			low, high := said[0]*g.bound, said[1]*g.bound
			if g.Mean < low || g.Mean > high {
				t.Errorf("%s: “%s” does not hold the mean %v of n = %d, m = %d", query, words, g.Mean, g.N, g.M)
			}
		}
	}
}

func TestHistogramsCountEveryTrialAndDotTheSlowest(t *testing.T) {
	report := finished(t, "distribution", values{"n": "100", "trials": "2000"}).Report()
	for i, panel := range report.panels[:3] {
		trials := 0
		for _, count := range panel.Marks[0].(chart.Bars).Counts {
			trials += count
		}
		dotted := slices.Contains(panel.trials, report.Table.Rows[i].Trial)
		if trials != 2000 || !dotted || len(panel.dots) > dotsShown+2 {
			t.Errorf("%s: %v trials, %d dots, the slowest among them: %v", panel.Title, trials, len(panel.dots), dotted)
		}
	}
}

func TestTheRaceCallsOnlyClearLeads(t *testing.T) {
	for trials, want := range map[string]string{"200": `: matching < \w+ . \w+ < local$`, "1": `^[^<]*≈ local$`} {
		if got := finished(t, "race", values{"n": "100", "trials": trials}).Report().Headline; !regexp.MustCompile(
			want).MatchString(got) {
			t.Errorf("%s trials: %s", trials, got)
		}
	}
}

func TestOddSettingsStillFitTheirAxes(t *testing.T) {
	for _, e := range All() {
		for _, given := range []values{
			{"n": "2", "avg": "0", "trials": "1"},
			{"n": "2", "avg": "1", "trials": "3"},
			{"n": "4", "avg": "1", "trials": "40", "start": "random"},
			{"n": "50", "avg": "300", "trials": "2"},
			{"trials": "2", "start": "spike"},
		} {
			if e.Name == "graph" && given["n"] != "" {
				given["graph"] = "complete,path"
			}
			if e.Name == "rule" && given["avg"] != "" {
				given["m"] = given["avg"]
				delete(given, "avg")
			}
			expectASoundReport(t, finished(t, e.Name, given))
		}
	}
}

func expectASoundReport(t *testing.T, c *Coordinator) {
	t.Helper()
	report, viewport := c.Report(), picture.Viewport{Width: 340, Height: 300, Density: 1}
	all := fmt.Sprint(report.Headline, report.Notes, report.Claims, report.Table, c.Draw(viewport, 0), c.Slowest(0, 0))
	if flaw := regexp.MustCompile(`NaN|Inf|\{[a-z]+\}`).FindString(all); flaw != "" {
		t.Errorf("%s: %s in the report", c.Command(), flaw)
	}
	panels := report.panels
	for _, statement := range report.Statements {
		panels = append(panels, statement.drawn.panels...)
	}
	for _, panel := range panels {
		f := panel.plotFor(340, 300).LayOut(chart.NewCanvas(viewport), viewport.Area())
		for _, dot := range panel.dots {
			if !holds(f.X.Axis, dot.X) || !holds(f.Y.Axis, dot.Y) {
				t.Errorf("%s: %v lies outside %v × %v", c.Command(), dot, f.X, f.Y)
			}
		}
	}
}

// holds counts 0 as on a logarithmic axis, which gets a foot for it.
func holds(a chart.Axis, value float64) bool {
	return a.Min < a.Max && (a.Min <= value || a.Log && value == 0) && value <= a.Max && (!a.Log || a.Min > 0)
}

func TestAMeanHasTheDigitsOfItsMargin(t *testing.T) {
	for want, s := range map[string]lab.Summary{
		"14,807 ± 36":     {Count: 9, Mean: 14806.6, Margin: 36.2},
		"0.9100 ± 0.0042": {Count: 9, Mean: 0.91, Margin: 0.0042},
		"1 ± 0":           {Count: 9, Mean: 1},
		"−0.50 ± 0.12":    {Count: 9, Mean: -0.5, Margin: 0.12},
		"74":              {Count: 1, Mean: 74},
	} {
		if got := strings.ReplaceAll(withMargin(s), "\u00a0", " "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestTheGraphsRatiosLieInTheObservedRange(t *testing.T) {
	report := finished(t, "graph", values{"n": "16,64", "trials": "60"}).Report()
	for i, row := range report.Table.Rows {
		low, high := 0.18, 0.68
		if row.Cells[0] == "complete" {
			low, high = 0.85, 1.1
		}
		if ratio := report.panels[1].means[i].Mean; row.Cells[0] != "regular" && (ratio < low || ratio > high) {
			t.Errorf("%v has the ratio %v", row.Cells, ratio)
		}
	}
	if len(report.Table.Rows) != 14 || len(report.Claims) != 2 {
		t.Errorf("%d rows, %d claims", len(report.Table.Rows), len(report.Claims))
	}
}

func TestTheRaceGivesNoPlaceToAProcessThatGetsStuck(t *testing.T) {
	for _, graph := range []values{{"graph": "ring", "n": "12"}, {"edges": "a b\nb c\nc d\nd e"}} {
		graph["process"], graph["avg"], graph["trials"] = "diffusion,pairs,circuit", "100", "50"
		coordinator := finished(t, "race", graph)
		stuck := coordinator.Replay(Ref{0, 1})
		if got := coordinator.Report().Headline; got != "Mean T3: circuit < pairs; diffusion gets stuck" ||
			!strings.HasPrefix(stuck.Lines[2], "stuck at ") {
			t.Errorf("%v: %s, %v", graph, got, stuck.Lines)
		}
		if replay := coordinator.Replay(Ref{2, 7}); t3OnStage(t, replay.Stage) != coordinator.results[2].Trials[6].T3 {
			t.Errorf("%v is another run on the stage", replay)
		}
	}
}

func TestOnlyALongExperimentSaysItsCost(t *testing.T) {
	if cost := opened(t, "race", values{"graph": "ring", "n": "1e5"}).Cost(); !strings.Contains(cost, "years") {
		t.Error(cost)
	}
	for _, e := range All() {
		if cost := opened(t, e.Name, nil).Cost(); cost != "" {
			t.Errorf("%s: %s", e.Name, cost)
		}
	}
}

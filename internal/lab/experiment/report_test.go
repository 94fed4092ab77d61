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

func TestTheFittedConstantIsAboutNineTenths(t *testing.T) {
	report := finished(t, "n", values{"n": "12,100,1000", "trials": "300"}).Report()
	if k, _ := strconv.ParseFloat(strings.Fields(report.Headline)[2], 64); k < 0.85 || k > 0.95 {
		t.Error(report.Headline)
	}
}

// Φ starts near Δ² and loses a factor e every n steps.
func TestAFactorEInDeltaCostsTwoNSteps(t *testing.T) {
	report := finished(t, "delta", values{"trials": "20"}).Report()
	lines, means := report.panels[0].Marks, report.panels[0].means
	begins, notes := lines[len(lines)-1].(chart.Line).Points[0].Y, strings.Join(report.Notes, " ")
	if !strings.Contains(notes, "adds 2 · n steps") || math.Abs(begins-means[0].Mean) > means[0].SD {
		t.Errorf("%s The line begins at %v, and the first mean is %v", notes, begins, means[0].Mean)
	}
}

func TestHistogramsCountEveryTrialAndDotTheSlowest(t *testing.T) {
	report := finished(t, "distribution", values{"n": "100", "trials": "2000"}).Report()
	for i, panel := range report.panels {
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
			coordinator := finished(t, e.Name, given)
			report, viewport := coordinator.Report(), picture.Viewport{Width: 340, Height: 300, Density: 1}
			all := fmt.Sprint(report.Headline, report.Notes, report.Claims, report.Table, coordinator.Draw(viewport))
			flaw := regexp.MustCompile(`NaN|Inf|\{[a-z]+\}`).FindString(all)
			if flaw != "" {
				t.Errorf("%s %v: %s in the report", e.Name, given, flaw)
			}
			for _, panel := range report.panels {
				f := panel.plotFor(340, 300).LayOut(chart.NewCanvas(viewport), viewport.Area())
				for _, dot := range panel.dots {
					if !holds(f.X.Axis, dot.X) || !holds(f.Y.Axis, dot.Y) {
						t.Errorf("%s %v: %v lies outside %v × %v", e.Name, given, dot, f.X, f.Y)
					}
				}
			}
		}
	}
}

func holds(a chart.Axis, value float64) bool {
	return a.Min < a.Max && a.Min <= value && value <= a.Max && (!a.Log || a.Min > 0)
}

func TestAMeanHasTheDigitsOfItsMargin(t *testing.T) {
	for want, s := range map[string]lab.Summary{
		"14,807 ± 36":     {Count: 9, Mean: 14806.6, Margin: 36.2},
		"0.9100 ± 0.0042": {Count: 9, Mean: 0.91, Margin: 0.0042},
		"1 ± 0":           {Count: 9, Mean: 1},
		"74":              {Count: 1, Mean: 74},
	} {
		if got := withMargin(s); got != want {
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

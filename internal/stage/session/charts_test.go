package session

import (
	"encoding/json"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"evenout/internal/stage/chartdata"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
)

// askAllCharts asks for each chart at the size of the page's panel.
func askAllCharts() (c AskCharts) {
	for _, name := range chartdata.ChartNames {
		c.Charts = append(c.Charts, WantedChart{name, picture.Viewport{Width: 296, Height: 160, Density: 1}})
	}
	return c
}

func (r *rig) chart(name chartdata.ChartName) DrawnChart {
	var drawn []DrawnChart
	_ = json.Unmarshal(r.do(askAllCharts()), &drawn)
	return drawn[slices.Index(chartdata.ChartNames, name)]
}

// labelsIn returns the texts of an SVG that have a text-anchor.
func labelsIn(svg, anchor string) (labels []string) {
	for _, match := range regexp.MustCompile(`text-anchor="`+anchor+`"[^>]*>([^<]+)<`).FindAllStringSubmatch(svg, -1) {
		labels = append(labels, match[1])
	}
	return labels
}

func TestTheHistogramTellsHugeLoadsApart(t *testing.T) {
	svg := newRig(t, "n=1e5&m=1e12&start=one&t=8e6").chart(chartdata.Histogram).SVG
	if got := strings.Join(labelsIn(svg, "middle"), " "); got != "9,999,998 10,000,002 load" {
		t.Error(got)
	}
}

func TestPhiOfTwoNodesIsALineDownToZero(t *testing.T) {
	r := newRig(t, "loads=10,0&t=1")
	shown := chartdata.NewChart(chartdata.Potential, r.player, 10)
	phi := shown.Marks[0].(chart.Line).Points
	if !slices.Equal(phi, []picture.Point{{X: 0, Y: 50}, {X: 1, Y: 0}}) {
		t.Errorf("Φ is %v", phi)
	}
	svg := r.chart(chartdata.Potential).SVG
	falling := regexp.MustCompile(`<polyline points="[\d.]+,([\d.]+) [\d.]+,([\d.]+)" fill="none" stroke="#3f43c4"`)
	lines := falling.FindAllStringSubmatch(svg, -1) // the first is in the legend
	if numbers := labelsIn(svg, "end"); len(lines) != 2 || lines[1][1] == lines[1][2] || numbers[0] != "0" {
		t.Errorf("got the lines %v, and the numbers %v", lines, numbers)
	}
}

func TestChartsSayWhatTheyShow(t *testing.T) {
	r := newRig(t, "loads=9,2,4&picks=1:0-1&t=1&follow=8&mode=stack")
	for name, want := range map[chartdata.ChartName]string{
		chartdata.Potential: "Potential from 26 at the start to 2 at step 1.",
		chartdata.Extremes:  "At step 1 the loads range from 4 to 6.",
		chartdata.Trail:     "Normalized height over time. stack: from 3 to −3.",
	} {
		if got := r.chart(name).Spoken; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestTheChartDrawsTheGraphsOwnBound(t *testing.T) {
	// The hypercube on 8 nodes has λ₂ = 2 and 12 edges.
	for process, rounding := range map[string]float64{"pairs": 0.5, "continuous": 0} {
		r := newRig(t, "graph=hypercube&n=8&t=1&process="+process)
		marks := chartdata.NewChart(chartdata.Potential, r.player, 1).Marks
		phi, bound := marks[0].(chart.Line).Points[0].Y, marks[1].(chart.Line).Points[1].Y
		if want := phi*(1-2.0/24) + rounding; math.Abs(bound-want) > 1e-9 {
			t.Errorf("%s: the bound after a step is %v; want %v", process, bound, want)
		}
	}
}

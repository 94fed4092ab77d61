package experiment

import (
	"slices"

	"evenout/internal/lab"
	"evenout/internal/text"
	"evenout/sim"
)

// rowFill is the share of a graph's row over which its sizes are spread.
const rowFill = 0.7

// againstGraph has a row for each graph and a colour for each n. It shows T3,
// and beside it T3 over (2E/λ₂)·ln(nΔ), where the rows come together.
func againstGraph(r results) Report {
	var names []string
	var sizes []int
	for _, sample := range r {
		names, sizes = withOnce(names, graphName(sample.Setting)), withOnce(sizes, sample.N)
	}
	slices.Reverse(names) // the y axis goes up
	rows := Axis{Min: -0.5, Max: float64(len(names)) - 0.5, Names: names}
	times := Panel{Title: text.Get("lab.panel.finish"), X: Axis{Label: text.Get("lab.axis.t3"), Whole: true, fromZero: true}, Y: rows, Sideways: true}
	ratios := Panel{Title: text.Get("lab.panel.graphRatios"), X: Axis{Label: text.Get("lab.axis.graphRatio"), fromZero: true}, Y: rows, Sideways: true}
	table := summaryTable("graph", "n", "edges", "lambda2", "graphBound", "meanT3")
	var means, meanRatios []float64
	for i, sample := range r.begun() {
		series := slices.Index(sizes, sample.N)
		row := float64(slices.Index(names, graphName(sample.Setting))) + rowFill*(0.5-(float64(series)+0.5)/float64(len(sizes)))
		ratio := func(t lab.Trial) float64 { return t3(t) / sample.GraphScale(t) }
		means, meanRatios = append(means, summary(sample, t3).Mean), append(meanRatios, summary(sample, ratio).Mean)
		times.addRow(i, sample, t3, row, series)
		ratios.addRow(i, sample, ratio, row, series)
		table.addSummary(i, sample, t3, sample.GraphScale, graphName(sample.Setting), text.Count(int64(sample.N)), text.Count(sample.Shape().Edges),
			text.Digits(summary(sample, sample.GraphLambda2).Mean, 3), decimals(summary(sample, sample.GraphScale).Mean, 0))
	}
	times.X.Log = wide(means) && !r.hasTimeZero()
	times.joinRows()
	ratios.joinRows()
	var legend []Key
	for series, n := range sizes {
		legend = append(legend, Key{"spread", series, text.Get("lab.caption.n", "n", n)})
	}
	if len(sizes) > 1 {
		legend = append(legend, Key{Kind: "rule", Label: text.Get("lab.key.oneFamily")})
	}
	spread, t3s := lab.Summarize(meanRatios), lab.Summarize(means)
	values := []any{"low", decimals(spread.Min, 2), "high", decimals(spread.Max, 2), "fastest", decimals(t3s.Min, 0), "slowest", decimals(t3s.Max, 0)}
	proved := text.Get("lab.claim.proved")
	if !r[0].Process.Traits().TakesPicks {
		proved += " " + text.Get("lab.claim.otherProcess", "process", string(r[0].Process))
	}
	return Report{
		Headline: text.Get("lab.graphHeadline", values...),
		Claims:   []Claim{{text.Get("lab.claim.provedLabel"), proved}, {text.Get("lab.claim.observedLabel"), text.Get("lab.claim.observed", values...)}},
		Notes:    []string{text.Get("lab.note.graphScale")},
		Figure:   Figure{Panels: []Panel{times, ratios}, Legend: append(legend, r.sampleKeys(anySeries)...)},
		Table:    table,
	}
}

// joinRows links the means that share a row, so that they read as one group.
func (p *Panel) joinRows() {
	lines := make([]Line, len(p.Y.Names))
	for _, r := range p.Ranges {
		line := &lines[int(r.At+0.5)]
		line.Kind, line.Points = "rule", append(line.Points, [2]float64{r.Mean, r.At})
	}
	p.Lines = slices.DeleteFunc(lines, func(line Line) bool { return len(line.Points) < 2 })
}

func withOnce[T comparable](list []T, value T) []T {
	if slices.Contains(list, value) {
		return list
	}
	return append(list, value)
}

func graphName(s lab.Setting) string {
	if family := s.Shape().Family; family != sim.Own {
		return string(family)
	}
	return text.Get("lab.ownGraph")
}

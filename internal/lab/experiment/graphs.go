package experiment

import (
	"slices"

	"evenout/internal/lab"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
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
	rows := chart.Axis{Min: -0.5, Max: float64(len(names)) - 0.5, Names: names}
	times, ratios := panel{sideways: true}, panel{sideways: true}
	times.Title, ratios.Title = text.Get("lab.panel.finish"), text.Get("lab.panel.graphRatios")
	times.X, times.Y = chart.Axis{Label: text.Get("lab.axis.t3"), Whole: true, FromZero: true}, rows
	ratios.X, ratios.Y = chart.Axis{Label: text.Get("lab.axis.graphRatio"), FromZero: true}, rows
	table := summaryTable("graph", "n", "edges", "lambda2", "graphBound", "meanT3")
	var means, meanRatios []float64
	for i, sample := range r.begun() {
		series := slices.Index(sizes, sample.N)
		row := float64(slices.Index(names, graphName(sample.Setting))) +
			rowFill*(0.5-(float64(series)+0.5)/float64(len(sizes)))
		ratio := func(t lab.Trial) float64 { return t3(t) / sample.GraphScale(t) }
		means, meanRatios = append(means, summary(sample, t3).Mean), append(meanRatios, summary(sample, ratio).Mean)
		times.addSample(i, sample, t3, always(row), series)
		ratios.addSample(i, sample, ratio, always(row), series)
		table.addSummary(i, sample, t3, sample.GraphScale, graphName(sample.Setting),
			text.Count(int64(sample.N)), text.Count(sample.Shape().Edges),
			text.Digits(summary(sample, sample.GraphLambda2).Mean, 3), decimals(summary(sample, sample.GraphScale).Mean, 0))
	}
	times.X.Log = wide(means) && !r.hasTimeZero()
	times.joinRows()
	ratios.joinRows()
	var legend chart.Legend
	for series, n := range sizes {
		legend = append(legend, spreadKey(text.Get("lab.caption.n", "n", n), chart.SeriesPen(series).Hue))
	}
	if len(sizes) > 1 {
		legend = append(legend, lineKey(text.Get("lab.key.oneFamily"), guidePen))
	}
	spread, t3s := lab.Summarize(meanRatios), lab.Summarize(means)
	values := []any{
		"low", decimals(spread.Min, 2), "high", decimals(spread.Max, 2),
		"fastest", decimals(t3s.Min, 0), "slowest", decimals(t3s.Max, 0),
	}
	proved := text.Get("lab.claim.proved")
	if !r[0].Process.Traits().TakesPicks {
		proved += " " + text.Get("lab.claim.otherProcess", "process", string(r[0].Process))
	}
	return Report{
		Headline: text.Get("lab.graphHeadline", values...),
		Claims: []Claim{{
			text.Get("lab.claim.provedLabel"), proved,
		}, {text.Get("lab.claim.observedLabel"), text.Get("lab.claim.observed", values...)}},
		Notes:  []string{text.Get("lab.note.graphScale")},
		Table:  table,
		panels: []panel{times, ratios},
		legend: append(legend, r.sampleKeys(chart.Muted)...),
	}
}

// joinRows links the means that share a row, so that they read as one group.
func (p *panel) joinRows() {
	rows := make([][]picture.Point, len(p.Y.Names))
	for _, m := range p.means {
		row := int(m.place + 0.5)
		rows[row] = append(rows[row], picture.Point{X: m.Mean, Y: m.place})
	}
	for _, points := range rows {
		if len(points) > 1 {
			p.addLine(guidePen, points...)
		}
	}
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

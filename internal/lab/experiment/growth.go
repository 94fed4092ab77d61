package experiment

import (
	"math"
	"slices"

	"evenout/internal/lab"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
)

func againstN(r results) Report {
	return growth(r, "n", func(s lab.Sample) measure { return always(float64(s.N)) })
}

// againstDelta adds a line with a slope of its own. T3 is linear in ln Δ, but
// steeper than in ln n, so that no single constant fits both terms.
func againstDelta(r results) Report {
	report := growth(r, "delta", func(lab.Sample) measure { return delta })
	times := &report.panels[0]
	var bounds, means []float64
	for _, mean := range times.means {
		bounds, means = append(bounds, mean.place), append(means, mean.Mean)
	}
	line, ok := lab.Regress(bounds, means)
	// Where a step moves one token, the time is linear in their number instead.
	if !ok || times.X.Log || r[0].Process.Traits().MovesOneToken {
		return report
	}
	low, high := slices.Min(bounds), slices.Max(bounds)
	times.addLine(trendPen, picture.Point{X: low, Y: line.At(low)}, picture.Point{X: high, Y: line.At(high)})
	report.legend = append(report.legend, lineKey(text.Get("lab.key.trend"), trendPen))
	report.Notes = append(report.Notes, text.Get("lab.note.trend", "slope", math.Round(line.Slope*10)/10))
	return report
}

// growth plots T3 against the bound, and beside it their ratio against what was
// varied. The second panel shows the spread that the first is too steep for.
func growth(r results, name string, varied func(lab.Sample) measure) Report {
	var times, ratios panel
	times.Title, ratios.Title = text.Get("lab.panel.times"), text.Get("lab.panel.ratios")
	times.X = chart.Axis{Label: text.Get("lab.axis.bound")}
	times.Y = chart.Axis{Label: text.Get("lab.axis.t3"), Whole: true}
	ratios.X = chart.Axis{Label: text.Get("lab.axis." + name), Whole: true}
	ratios.Y = chart.Axis{Label: text.Get("lab.axis.ratio"), FromZero: true}
	table := summaryTable(name, "m", "bound", "meanT3")
	var bounds, places []float64
	for i, sample := range r.begun() {
		bound, place := summary(sample, sample.Scale).Mean, summary(sample, varied(sample)).Mean
		bounds, places = append(bounds, bound), append(places, place)
		times.addSample(i, sample, t3, sample.Scale, 0)
		ratios.addSample(i, sample, sample.Ratio, varied(sample), 0)
		table.addSummary(i, sample, t3, sample.Scale, text.Real(place), text.Count(sample.M), decimals(bound, 0))
	}
	// The fit is straight only if both axes are of one kind.
	logLog := wide(bounds) && !r.hasTimeZero()
	times.X.Log, times.Y.Log, ratios.X.Log = logLog, logLog, wide(places)
	fit := lab.Fit(r)
	low, high := slices.Min(bounds), slices.Max(bounds)
	times.addLine(fitPen, picture.Point{X: low, Y: fit.Mean * low}, picture.Point{X: high, Y: fit.Mean * high})
	ratios.Marks = []chart.Mark{chart.Guide{Pen: fitPen, At: fit.Mean}}
	notes := []string{fitNote(fit)}
	if len(bounds) > 1 {
		notes = append(notes, text.Get("lab.note.ratios", "low", decimals(fit.Min, 2), "high", decimals(fit.Max, 2)))
	}
	return Report{
		Headline: fitHeadline(fit),
		Notes:    append(notes, r.caveats()...),
		Table:    table,
		panels:   []panel{times, ratios},
		legend:   append(r.sampleKeys(chart.Accent), lineKey(fitKey(fit), fitPen)),
	}
}

func (r results) hasTimeZero() bool {
	return slices.ContainsFunc(r, func(s lab.Sample) bool {
		return slices.ContainsFunc(s.Trials, func(t lab.Trial) bool { return end(t) == 0 })
	})
}

func fitHeadline(fit lab.Summary) string { return text.Get("lab.fit", "k", decimals(fit.Mean, 2)) }
func fitKey(fit lab.Summary) string      { return text.Get("lab.key.fit", "k", decimals(fit.Mean, 2)) }

func fitNote(fit lab.Summary) string {
	if fit.Count < 2 {
		return text.Get("lab.note.fitAlone")
	}
	return text.Get("lab.note.fit", "k", withMargin(fit))
}

// caveats says where the theorem or the stage does not reach.
func (r results) caveats() (notes []string) {
	if process := r[0].Process; !process.Traits().InTheorem {
		notes = append(notes, text.Get("lab.note.otherProcess", "process", string(process)))
	}
	if slices.ContainsFunc(r, func(s lab.Sample) bool { return s.Engine == lab.Counts }) {
		notes = append(notes, text.Get("lab.note.counts", "n", lab.CountsAbove))
	}
	return notes
}

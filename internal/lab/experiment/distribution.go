package experiment

import (
	"slices"

	"evenout/internal/lab"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
)

// stripDepth is the room below a histogram for its dots, as a share of its height.
const stripDepth = 0.5

// distribution stacks the histograms of T1, T2 and T3 on one axis.
func distribution(r results) Report {
	sample, fit := r[0], lab.Fit(r)
	times := []measure{t1, t2, t3}
	all := lab.Summarize(slices.Concat(sample.Values(t1), sample.Values(t2), sample.Values(t3)))
	bins := lab.NewBins(int64(all.Min), int64(all.Max), len(sample.Trials))
	bound := summary(sample, sample.Scale).Mean
	from := float64(bins.From) - 0.5 // so that a bar is centred on its whole numbers
	low, high := min(from, bound), max(from+float64(bins.Width)*float64(bins.Count), bound)
	room := (high - low) / 20
	x := chart.Axis{Label: text.Get("lab.axis.steps"), Whole: true, Min: max(low-room, -0.5), Max: high + room}
	report := Report{
		Headline: fitHeadline(fit),
		Notes:    slices.Concat([]string{fitNote(fit), orderNote(sample)}, r.caveats()),
		Table:    summaryTable("time", "mean"),
		stacked:  true,
		legend:   append(r.sampleKeys(chart.Muted), lineKey(text.Get("lab.axis.bound"), guidePen)),
	}
	for series, time := range times {
		name, counts := []string{"t1", "t2", "t3"}[series], bins.Tally(sample.Values(time))
		top := float64(slices.Max(counts))
		p := panel{sideways: true}
		p.Title, p.X = text.Get("lab.panel."+name), x
		p.Y = chart.Axis{Label: text.Get("lab.axis.trials"), Whole: true, FromZero: true, Min: -stripDepth * top, Max: top}
		p.Marks = []chart.Mark{
			chart.Bars{Hue: chart.SeriesPen(series).Hue, From: from, Width: float64(bins.Width), Counts: counts},
			chart.Guide{Pen: guidePen, At: bound, Upright: true},
		}
		p.addSample(0, sample, time, always(p.Y.Min/2), series)
		report.panels = append(report.panels, p)
		report.Table.addSummary(0, sample, time, sample.Scale, text.Get("lab.head."+name))
	}
	return report
}

// orderNote tells how often phase 2 was empty.
func orderNote(s lab.Sample) string {
	empty := 0
	for _, trial := range s.Trials {
		if trial.T2 <= trial.T1 {
			empty++
		}
	}
	if empty == 0 {
		return text.Get("lab.note.phase2Always")
	}
	return text.Get("lab.note.phase2Empty", "empty", empty, "count", len(s.Trials))
}

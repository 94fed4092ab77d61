package experiment

import (
	"slices"

	"evenout/internal/lab"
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
	x := Axis{Label: text.Get("lab.axis.steps"), Whole: true}
	x.cover(lab.Summarize([]float64{float64(bins.From), float64(bins.From + bins.Width*int64(bins.Count)), bound}))
	x.Min -= 0.5
	figure := Figure{Stacked: true, Legend: append(r.sampleKeys(anySeries), Key{Kind: "rule", Label: text.Get("lab.axis.bound")})}
	table := summaryTable("time", "mean")
	for series, time := range times {
		name := []string{"t1", "t2", "t3"}[series]
		panel := histogram(bins, sample.Values(time), series)
		panel.Title, panel.X = text.Get("lab.panel."+name), x
		strip := panel.Y.Min / 2
		panel.Dots = dots(0, sample, time, series, time, always(strip))
		panel.Ranges = []Range{rangeOf(summary(sample, time), strip, series)}
		panel.Lines = []Line{{Kind: "rule", Points: [][2]float64{{bound, panel.Y.Min}, {bound, panel.Y.Max}}}}
		figure.Panels = append(figure.Panels, panel)
		table.addSummary(0, sample, time, sample.Scale, text.Get("lab.head."+name))
	}
	return Report{Headline: fitHeadline(fit), Notes: slices.Concat([]string{fitNote(fit), orderNote(sample)}, r.caveats()), Figure: figure, Table: table}
}

func histogram(bins lab.Bins, values []float64, series int) Panel {
	counts := bins.Tally(values)
	top := float64(slices.Max(counts))
	panel := Panel{Sideways: true, Y: Axis{Label: text.Get("lab.axis.trials"), Whole: true, Min: -stripDepth * top, Max: top}}
	for i, count := range counts {
		if count > 0 {
			from := float64(bins.From+int64(i)*bins.Width) - 0.5 // so that a bar is centred on its whole numbers
			panel.Bars = append(panel.Bars, Bar{from, from + float64(bins.Width), float64(count), series})
		}
	}
	return panel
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

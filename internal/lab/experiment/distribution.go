package experiment

import (
	"slices"

	"evenout/internal/lab"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
)

// stripDepth is the room below a histogram for its dots, as a share of its height.
const stripDepth = 0.5

// histograms stacks those of T1, T2 and T3 and their tails on one axis, in place of the plots of T3 alone.
func histograms(s *study, report *Report) {
	sample, bound := s.results[0], s.groups[0].bound
	all := lab.Summarize(slices.Concat(sample.Values(t1.time), sample.Values(t2.time), sample.Values(t3.time)))
	bins := lab.NewBins(int64(all.Min), int64(all.Max), len(sample.Trials))
	from := float64(bins.From) - 0.5 // so that a bar is centred on its whole numbers
	low, high := min(from, bound), max(from+float64(bins.Width)*float64(bins.Count), bound)
	room := (high - low) / 20
	x := chart.Axis{Label: text.Get("lab.axis.steps"), Whole: true, Min: max(low-room, -0.5), Max: high + room}
	tail := newTail(x)
	report.panels, report.stacked, report.Table.Rows = nil, true, nil
	report.Table.Head[0] = text.Get("lab.head.time")
	for series, time := range milestones {
		g := newGroup(0, sample, time, sample.Scale)
		counts := bins.Tally(g.Sorted)
		top := float64(slices.Max(counts))
		p := panel{sideways: true}
		p.Title, p.X = text.Get("measure.panel."+string(time)), x
		p.Y = chart.Axis{Label: text.Get("lab.axis.trials"), Whole: true, FromZero: true, Min: -stripDepth * top, Max: top}
		p.Marks = []chart.Mark{
			chart.Bars{Hue: chart.SeriesPen(series).Hue, From: from, Width: float64(bins.Width), Counts: counts},
			chart.Guide{Pen: guidePen, At: bound, Upright: true},
		}
		g.place, g.series = p.Y.Min/2, series
		p.addGroup(g, 1, dotsShown)
		tail.addTail(g, 1, chart.SeriesPen(series))
		report.panels = append(report.panels, p)
		report.Table.Rows = append(report.Table.Rows, s.row(g, time.symbol()))
	}
	report.panels = append(report.panels, tail)
	report.legend = append(groupKeys(s.groups, chart.Muted, dotsShown), lineKey(s.boundName(), guidePen))
	report.Notes = slices.Insert(report.Notes, 0, orderNote(sample))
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

package experiment

import (
	"slices"
	"strings"

	"evenout/internal/lab"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
)

// race shows Φ falling in each process, and beside it the T3 of all trials.
func race(r results) Report {
	steps := chart.Axis{Label: text.Get("lab.axis.steps"), Whole: true, FromZero: true}
	fall, finish := panel{}, panel{sideways: true}
	fall.Title, fall.X = text.Get("lab.panel.fall"), steps
	fall.Y = chart.Axis{Label: text.Get("lab.axis.phi"), Log: true}
	finish.Title, finish.X = text.Get("lab.panel.finish"), steps
	finish.Y = chart.Axis{Min: -0.6, Max: float64(len(r)) - 0.4}
	var legend chart.Legend
	for i, sample := range r {
		legend = append(legend, lineKey(string(sample.Process), chart.SeriesPen(i)))
		finish.Y.Names = slices.Insert(finish.Y.Names, 0, raceName(sample))
	}
	table := summaryTable("process", "meanT3")
	var means []float64
	for i, sample := range r.begun() {
		row, times := float64(len(r)-1-i), summary(sample, end)
		means = append(means, times.Mean)
		finish.addSample(i, sample, end, always(row), i)
		table.addSummary(i, sample, end, sample.Scale, raceName(sample))
	}
	fall.X.Log = wide(means) && !r.hasTimeZero()
	finish.X.Log = fall.X.Log
	fall.Marks = append(r.traces(fall.X.Log), chart.Guide{Pen: guidePen, At: float64(r[0].N)})
	legend = slices.Concat(legend, chart.Legend{lineKey(text.Get("lab.key.calm"), guidePen)}, r.sampleKeys(chart.Muted))
	return Report{Headline: r.ranking(), Notes: r.raceNotes(), Table: table, panels: []panel{fall, finish}, legend: legend}
}

// raceName marks a process whose times are not all T3.
func raceName(s lab.Sample) string {
	if stuckShort(s) {
		return text.Get("lab.stuckProcess", "process", string(s.Process))
	}
	return string(s.Process)
}

func (r results) raceNotes() []string {
	notes := []string{text.Get("lab.note.steps")}
	for _, sample := range r {
		notes = append(notes, text.Get("lab.note.step."+string(sample.Process)))
	}
	if slices.ContainsFunc(r, stuckShort) {
		notes = append(notes, text.Get("lab.note.stuck"))
	}
	if !r[0].OnCompleteGraph() {
		notes = append(notes, text.Get("lab.note.raceScale"))
	}
	return notes
}

// traces draws the first trial of each process in full, and the next few faintly.
func (r results) traces(logSteps bool) (lines []chart.Mark) {
	for series, sample := range r {
		for i, trial := range sample.Trials {
			line := chart.Line{Pen: chart.SeriesPen(series)}
			if i > 0 {
				line.Pen = chart.Pen{Hue: line.Hue, Width: 1, Fade: 0.84}
			}
			for _, reading := range trial.Trace {
				if reading.T > 0 || !logSteps {
					line.Points = append(line.Points, picture.Point{X: reading.T, Y: chart.OrZero(reading.Phi)})
				}
			}
			if line.Points != nil {
				lines = append(lines, line)
			}
		}
	}
	return lines
}

// ranking names the processes by mean T3. Two whose confidence intervals
// overlap are too close to call, and one that got stuck has no place.
func (r results) ranking() string {
	var order strings.Builder
	var ahead lab.Summary
	var stuck []string
	means := make([]float64, len(r))
	for i, sample := range r {
		means[i] = summary(sample, t3).Mean
	}
	for _, i := range ascending(means) {
		times := summary(r[i], t3)
		switch {
		case times.Count == 0:
			continue
		case stuckShort(r[i]):
			stuck = append(stuck, string(r[i].Process))
			continue
		case min(ahead.Count, times.Count) > 1 && ahead.Mean+ahead.Margin < times.Mean-times.Margin:
			order.WriteString(" < ")
		case ahead.Count > 0:
			order.WriteString(" ≈ ")
		}
		order.WriteString(string(r[i].Process))
		ahead = times
	}
	key := "lab.ranking"
	if order.Len() == 0 {
		key = "lab.ranking.allStuck"
	} else if stuck != nil {
		key = "lab.ranking.someStuck"
	}
	return text.Get(key, "order", order.String(), "stuck", strings.Join(stuck, ", "))
}

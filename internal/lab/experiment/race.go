package experiment

import (
	"slices"
	"strings"

	"evenout/internal/lab"
	"evenout/internal/text"
)

// phiFloor is where a trace that reaches Φ = 0 ends on the logarithmic axis.
const phiFloor = 0.1

// race shows Φ falling in each process, and beside it the T3 of all trials.
func race(r results) Report {
	steps := Axis{Label: text.Get("lab.axis.steps"), Whole: true, fromZero: true}
	fall := Panel{Title: text.Get("lab.panel.fall"), X: steps, Y: Axis{Label: text.Get("lab.axis.phi"), Log: true}}
	finish := Panel{Title: text.Get("lab.panel.finish"), X: steps, Y: Axis{Min: -0.6, Max: float64(len(r)) - 0.4}, Sideways: true}
	var legend []Key
	for i, sample := range r {
		legend = append(legend, Key{"trace", i, string(sample.Process)})
		finish.Y.Names = slices.Insert(finish.Y.Names, 0, raceName(sample))
	}
	table := summaryTable("process", "meanT3")
	var means []float64
	for i, sample := range r.begun() {
		row, times := float64(len(r)-1-i), summary(sample, end)
		means = append(means, times.Mean)
		finish.addRow(i, sample, end, row, i)
		table.addSummary(i, sample, end, sample.Scale, raceName(sample))
	}
	fall.X.Log = wide(means) && !r.hasTimeZero()
	finish.X.Log = fall.X.Log
	fall.Lines = r.traces(fall.X.Log)
	first, last := slices.Max(means), slices.Max(means)
	for _, line := range fall.Lines {
		first, last = min(first, line.Points[0][0]), max(last, line.Points[len(line.Points)-1][0])
	}
	n := float64(r[0].N)
	fall.Lines = append(fall.Lines, Line{Kind: "rule", Points: [][2]float64{{first, n}, {last, n}}})
	legend = slices.Concat(legend, []Key{{Kind: "rule", Label: text.Get("lab.key.calm")}}, r.sampleKeys(anySeries))
	return Report{Headline: r.ranking(), Notes: r.raceNotes(), Figure: Figure{Panels: []Panel{fall, finish}, Legend: legend}, Table: table}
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
func (r results) traces(logSteps bool) (lines []Line) {
	for series, sample := range r {
		for i, trial := range sample.Trials {
			line := Line{Kind: "echo", Series: series}
			if i == 0 {
				line.Kind = "trace"
			}
			for _, reading := range trial.Trace {
				if reading.T > 0 || !logSteps {
					line.Points = append(line.Points, [2]float64{reading.T, max(reading.Phi, phiFloor)})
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

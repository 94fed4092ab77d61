// Package chartdata turns a run into the plots of its charts, and into the table of its loads.
package chartdata

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/stage/playback"
	"evenout/internal/text"
	"evenout/internal/theory"
)

// ChartName names one of the charts of a run.
type ChartName string

// The charts.
const (
	Potential ChartName = "potential"
	Extremes  ChartName = "extremes"
	Histogram ChartName = "histogram"
	Trail     ChartName = "trail"
)

// ChartNames lists the charts.
var ChartNames = []ChartName{Potential, Extremes, Histogram, Trail}

const (
	mostPoints = 500
	mostBins   = 41
)

// paperPen is in ink, like the outline of the paper's rule on the stage.
var paperPen = chart.Pen{Hue: chart.Ink, Width: 1.3, Dash: 4, Gap: 3}

// Chart is a plot with its words.
type Chart struct {
	chart.Plot
	// Spoken stands in for the picture, and Hint says how to read it.
	Spoken, Hint string
}

// NewChart shows a run up to its present step. A chart over time has room up to the step end.
func NewChart(name ChartName, player *playback.Player, end int64) Chart {
	steps := chart.Axis{Label: text.Get("chart.step"), Whole: true, Max: float64(max(end, 1))}
	switch name {
	case Potential:
		return potential(player, steps)
	case Extremes:
		return extremes(player, steps)
	case Trail:
		return trail(player, steps)
	}
	return histogram(player)
}

// overTime joins a value of the samples, thinned to what a chart can show.
func overTime(series []playback.Sample, pen chart.Pen, value func(playback.Sample) float64) chart.Line {
	line := chart.Line{Pen: pen, Points: make([]picture.Point, 0, mostPoints+1)}
	every := (len(series) + mostPoints - 1) / mostPoints
	for i, sample := range series {
		if i%every == 0 || i == len(series)-1 {
			line.Points = append(line.Points, picture.Point{X: float64(sample.T), Y: value(sample)})
		}
	}
	return line
}

func potential(player *playback.Player, steps chart.Axis) (c Chart) {
	series, shown := player.Series(), player.Settings()
	first, last := series[0], series[len(series)-1]
	bound, hint := boundOf(shown, first.Phi)
	c.X, c.Y, c.Hint = steps, chart.Axis{Log: true, Decades: true}, hint
	c.Spoken = text.Get("chart.phiSpoken", "first", first.Phi, "last", last.Phi, "t", last.T)
	phi := func(s playback.Sample) float64 { return chart.OrZero(s.Phi) }
	c.Add(text.Get("chart.phi"), overTime(series, chart.SeriesPen(0), phi))
	if paper := player.PaperSeries(); paper != nil {
		c.Add(text.Get("chart.paper"), overTime(paper, paperPen, phi))
	}
	if bound != nil {
		pen := chart.Pen{Hue: chart.Pair, Width: 1.5, Dash: 4.5, Gap: 4.5}
		boundAt := func(s playback.Sample) float64 { return chart.OrZero(bound(s.T)) }
		c.Add(text.Get("chart.bound"), overTime(series, pen, boundAt))
	}
	dotted := chart.Pen{Hue: chart.Goal, Width: 1.6, Dash: 0.5, Gap: 4}
	c.Add(text.Get("chart.n"), chart.Guide{Pen: dotted, At: float64(shown.N)})
	return c
}

func extremes(player *playback.Player, steps chart.Axis) (c Chart) {
	series, r := player.Series(), float64(player.Simulation().Run.Rounded())
	last := series[len(series)-1]
	c.X, c.Y = steps, chart.Axis{Whole: true}
	c.Spoken = text.Get("chart.extremesSpoken", "t", last.T, "low", last.Low, "high", last.High)
	c.Add(text.Get("chart.max"), overTime(series, chart.SeriesPen(0), func(s playback.Sample) float64 { return s.High }))
	c.Add(text.Get("chart.min"), overTime(series, chart.SeriesPen(1), func(s playback.Sample) float64 { return s.Low }))
	if paper := player.PaperSeries(); paper != nil {
		c.Add(text.Get("chart.paper"), overTime(paper, paperPen, func(s playback.Sample) float64 { return s.High }))
		c.Marks = append(c.Marks, overTime(paper, paperPen, func(s playback.Sample) float64 { return s.Low }))
	}
	// Once the sum has changed, the present band is not that of earlier steps.
	if player.Simulation().Run.Sum() == player.Settings().M {
		c.Add(text.Get("chart.band"), chart.Band{Hue: chart.Goal, Low: r - 1, High: r + 1})
	}
	return c
}

// histogram spans the loads, and at least r ± 2.
func histogram(player *playback.Player) (c Chart) {
	run := player.Simulation().Run
	low, high := run.Extremes()
	first := max(0, min(math.Floor(low), float64(run.Rounded()-2)))
	loads := max(math.Floor(high), float64(run.Rounded()+2)) - first + 1
	width := math.Ceil(loads / mostBins)
	counts := make([]int, int(math.Ceil(loads/width)))
	for node := range run.Scenario().N {
		counts[int((run.Load(node)-first)/width)]++
	}
	from := first - 0.5 // so that a bar is centred on its whole numbers
	c.X = chart.Axis{Label: text.Get("chart.load"), Whole: true, Min: from, Max: from + width*float64(len(counts))}
	c.Y, c.Spoken = chart.Axis{Whole: true, FromZero: true}, text.Get("chart.histogramSpoken")
	c.Marks = []chart.Mark{chart.Bars{Hue: chart.Bar, From: from, Width: width, Counts: counts}}
	return c
}

// boundOf returns the bound on the mean of Φ by step, or nil, and a sentence about it.
func boundOf(s settings.Settings, phi0 float64) (bound func(t int64) float64, hint string) {
	traits, lambda2 := s.Process.Traits(), s.Lambda2()
	switch {
	case !traits.TakesPicks || traits.MaySpread:
		return nil, text.Get("chart.noBound")
	case s.OnCompleteGraph():
		return func(t int64) float64 { return theory.MeanPhiBound(int64(s.N), phi0, t) }, text.Get("chart.boundHint")
	case lambda2 == 0:
		return nil, text.Get("chart.boundAwaited")
	}
	edges := s.Shape().Edges
	bound = func(t int64) float64 { return theory.GraphMeanPhiBound(edges, lambda2, traits.HasTokens, phi0, t) }
	return bound, text.Get("chart.graphBoundHint", "edges", edges, "lambda2", text.Digits(lambda2, 3))
}

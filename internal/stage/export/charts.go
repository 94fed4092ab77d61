package export

import (
	"evenout/internal/stage/chartdata"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/playback"
	"evenout/internal/text"
)

// Chart names one of the charts of a run.
type Chart string

// The charts.
const (
	Potential Chart = "potential"
	Extremes  Chart = "extremes"
	Histogram Chart = "histogram"
	Trail     Chart = "trail"
)

var charts = []Chart{Potential, Extremes, Histogram, Trail}

// leastPhi is where the log scale ends: it has no place for 0.
const leastPhi = 1e-9

// diagram is what a chart shows, in the units of its data.
type diagram struct {
	title, xLabel string
	logarithmic   bool
	lines         []series
	bars          []picture.Rect
}

// series is a line. Its pen is a place in the list of pens, which differ in colour and in dashes.
type series struct {
	label  string
	pen    int
	points []picture.Point
}

// chartOf returns a chart of the player's run, up to its present step.
func chartOf(chart Chart, player *playback.Player) diagram {
	p := diagram{title: text.Get("chart." + string(chart)), xLabel: text.Get("chart.step")}
	data := chartdata.NewCharts(player.Settings(), player.Simulation().Run, player.Series())
	overTime := func(values []float64) (points []picture.Point) {
		for i, value := range values {
			if !p.logarithmic || value > leastPhi {
				points = append(points, picture.Point{X: float64(data.T[i]), Y: value})
			}
		}
		return points
	}
	level := func(value int64) []picture.Point {
		return []picture.Point{{Y: float64(value)}, {X: float64(max(player.Settings().T, 1)), Y: float64(value)}}
	}
	switch chart {
	case Potential:
		p.logarithmic = true
		p.lines = []series{{text.Get("chart.phi"), 0, overTime(data.Phi)}, {text.Get("chart.bound"), 1, overTime(data.Bound)}, {text.Get("chart.n"), 2, level(int64(data.N))}}
	case Extremes:
		p.lines = []series{
			{text.Get("chart.max"), 0, overTime(data.High)}, {text.Get("chart.min"), 1, overTime(data.Low)},
			{text.Get("chart.band"), 2, level(data.Band[0])}, {"", 2, level(data.Band[1])},
		}
	case Histogram:
		p.xLabel = text.Get("chart.load")
		for bin, count := range data.Counts {
			p.bars = append(p.bars, picture.Rect{X: data.BinStart + float64(bin)*data.BinWidth - 0.5, W: data.BinWidth, H: float64(count)})
		}
	case Trail:
		p.lines = trailsOf(player)
	}
	return p
}

// trailsOf returns a staircase for each mode.
func trailsOf(player *playback.Player) (lines []series) {
	modes := player.Settings().Modes()
	trails := chartdata.NewTrails(player.Simulation().Run, modes)
	for pen, mode := range modes {
		line := series{label: text.Get("chart.mode." + string(mode)), pen: pen}
		for i, height := range trails.Heights[mode] {
			until := trails.T[min(i+1, len(trails.T)-1)]
			line.points = append(line.points, picture.Point{X: float64(trails.T[i]), Y: float64(height)}, picture.Point{X: float64(until), Y: float64(height)})
		}
		lines = append(lines, line)
	}
	return lines
}

package experiment

import (
	"math"

	"evenout/internal/lab"
)

// Report is all that the page shows of the results.
type Report struct {
	// Headline is the result in a line, and Notes say how to read it.
	Headline string
	Notes    []string
	Claims   []Claim
	Figure   Figure
	Table    Table
}

// Claim is a statement under a label that says how sure it is.
type Claim struct {
	Label string
	Text  string
}

// Figure is a plot in the units of its data. The page gives it pixels and colours.
type Figure struct {
	Caption string
	Panels  []Panel
	// Stacked panels share their x axis.
	Stacked bool
	Legend  []Key
}

// Key explains one kind of mark: dot, spread, interval, fit, trend, rule or trace.
type Key struct {
	Kind   string `ts:"Line['kind'] | 'dot' | 'spread' | 'interval'"`
	Series int
	Label  string
}

// Panel is a pair of axes with marks. In a Sideways one, times run along x.
type Panel struct {
	Title    string
	X        Axis
	Y        Axis
	Sideways bool
	Bars     []Bar
	Lines    []Line
	Dots     []Dot
	Ranges   []Range
}

// Axis spans Min…Max. With Names, its values 0, 1, … stand for them.
type Axis struct {
	Label string
	Log   bool
	// Whole tells that ticks between whole numbers would mean nothing.
	Whole bool
	Min   float64
	Max   float64
	Names []string

	fromZero bool
}

// Bar is one bin of a histogram.
type Bar struct {
	From   float64
	To     float64
	Height float64
	Series int
}

// Line joins points. Its kind is fit, trend, rule, trace or echo, which is a fainter trace.
type Line struct {
	Kind   string `ts:"'fit' | 'trend' | 'rule' | 'trace' | 'echo'"`
	Series int
	Points [][2]float64
}

// Dot is one trial.
type Dot struct {
	X      float64
	Y      float64
	Series int
	Ref
}

// Range is a mean at some place, with one standard deviation and its
// confidence interval to either side.
type Range struct {
	At       float64
	Mean     float64
	Spread   [2]float64
	Interval [2]float64
	Series   int
}

func rangeOf(s lab.Summary, at float64, series int) Range {
	return Range{at, s.Mean, [2]float64{s.Mean - s.SD, s.Mean + s.SD}, [2]float64{s.Mean - s.Margin, s.Mean + s.Margin}, series}
}

// addRow shows a sample along a row of a sideways panel.
func (p *Panel) addRow(index int, s lab.Sample, of measure, row float64, series int) {
	p.Dots = append(p.Dots, dots(index, s, of, series, of, always(row))...)
	p.Ranges = append(p.Ranges, rangeOf(summary(s, of), row, series))
}

// cover fits each axis that has no span yet to the dots and lines, with a margin.
func (p *Panel) cover() {
	var xs, ys []float64
	for _, dot := range p.Dots {
		xs, ys = append(xs, dot.X), append(ys, dot.Y)
	}
	for _, line := range p.Lines {
		for _, point := range line.Points {
			xs, ys = append(xs, point[0]), append(ys, point[1])
		}
	}
	p.X.cover(lab.Summarize(xs))
	p.Y.cover(lab.Summarize(ys))
}

func (a *Axis) cover(values lab.Summary) {
	const margin = 0.06
	if a.Min < a.Max {
		return
	}
	// A run that starts in balance has time 0, which a logarithmic axis cannot show.
	if a.Log = a.Log && values.Min > 0; a.Log {
		pad := max(1.2, math.Pow(values.Max/values.Min, margin))
		a.Min, a.Max = values.Min/pad, values.Max*pad
		return
	}
	if a.fromZero {
		values.Min = 0
	}
	pad := (values.Max - values.Min) * margin
	if pad == 0 {
		pad = 1
	}
	a.Min, a.Max = max(0, values.Min-pad), values.Max+pad
}

package experiment

import (
	"math"
	"slices"

	"evenout/internal/lab"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
)

// The pens of the lines that are no series.
var (
	fitPen   = chart.Pen{Hue: chart.Ink, Width: 1.5, Dash: 7, Gap: 6, Fade: 0.25}
	guidePen = chart.Pen{Hue: chart.Ink, Width: 1, Dash: 3, Gap: 4, Fade: 0.3}
)

// panel is a plot of trials: a dot for each, and the mean of each group. In a sideways one, values run along x.
type panel struct {
	chart.Plot
	sideways bool
	// isTail tells that the dots lie on lines, and so keep their exact places.
	isTail bool
	dots   chart.Dots
	// trials has the trial of each dot, and unfinished tells whether it is drawn as a cross.
	trials     []Ref
	unfinished []bool
	means      []mean
	// cases are further places to click.
	cases []Case
}

// dotsShown is the number of trials of one setting that get a dot, beside the extreme ones.
const dotsShown = 200

// addGroup shows a group in some unit. Dots go to so many trials with the first seeds, and to the extreme ones.
// A group with unfinished trials has no mean.
func (p *panel) addGroup(g group, unit float64, dots int) {
	shown := slices.Clone(g.Trials[:min(dots, len(g.Trials))])
	lastSeed := shown[len(shown)-1].Seed
	for _, extreme := range []lab.Trial{slices.MinFunc(g.Trials, by(g.quantity.rank(g.Setting))), g.worst()} {
		if extreme.Seed > lastSeed {
			shown = append(shown, extreme)
		}
	}
	for _, trial := range shown {
		if value := g.shown(trial); !math.IsNaN(value) {
			p.addDot(g, trial, oriented(p.sideways, g.place, value/unit))
		}
	}
	if g.isComplete() {
		scaled := lab.Summary{Mean: g.Mean / unit, SD: g.SD / unit, Margin: g.Margin / unit}
		p.means = append(p.means, mean{scaled, g.place, chart.SeriesPen(g.series).Hue})
	}
}

func (p *panel) addDot(g group, trial lab.Trial, at picture.Point) {
	p.dots = append(p.dots, chart.Dot{Point: at, Hue: chart.SeriesPen(g.series).Hue})
	p.trials = append(p.trials, Ref{g.index, trial.Seed})
	p.unfinished = append(p.unfinished, math.IsNaN(g.quantity.of(g.Setting)(trial)))
}

func (p *panel) addLine(pen chart.Pen, points ...picture.Point) {
	p.Marks = append(p.Marks, chart.Line{Pen: pen, Points: points})
}

// oriented returns the point that has a value along y, or along x if sideways.
func oriented(sideways bool, place, value float64) picture.Point {
	if sideways {
		return picture.Point{X: value, Y: place}
	}
	return picture.Point{X: place, Y: value}
}

// plotFor returns the plot with all its marks, for marks that get about so much width and height.
func (p *panel) plotFor(width, height float64) chart.Plot {
	count := float64(len(p.means))
	reach := picture.Clamp(width/max(1, count)/4.5, 3, 9)
	if p.sideways {
		reach = picture.Clamp(height/max(10, 3.2*count), 3, 12)
	}
	var dots, ended chart.Dots
	for i, trial := range p.trials {
		// Dots that share a place are fanned out, each always to the same side.
		if _, share := math.Modf(float64(trial.Seed%1e6) * math.Phi); !p.isTail {
			p.dots[i].Nudge = oriented(p.sideways, (2*share-1)*(reach-2.5), 0)
		}
		if p.unfinished[i] {
			ended = append(ended, p.dots[i])
		} else {
			dots = append(dots, p.dots[i])
		}
	}
	plot, means := p.Plot, meanMarks{p.means, p.sideways, reach}
	plot.Marks = slices.Concat([]chart.Mark{dots, crosses{ended}}, p.Marks, []chart.Mark{spreads{means}, intervals{means}})
	return plot
}

// crosses marks trials at the step where they ended without a time.
type crosses struct{ chart.Dots }

func (c crosses) Draw(f *chart.Frame) {
	for _, dot := range c.Dots {
		drawCross(f.Canvas, dot.Place(f), dot.Hue)
	}
}

func (c crosses) Swatch(canvas chart.Canvas, box picture.Rect) {
	drawCross(canvas, picture.Point{X: box.Right() - 2*chart.DotRadius, Y: box.MidY()}, c.Dots[0].Hue)
}

func drawCross(c chart.Canvas, at picture.Point, hue chart.Hue) {
	const arm = 3
	for _, rise := range [2]float64{-arm, arm} {
		c.Stroke(chart.Pen{Hue: hue, Width: 1.2, Fade: 0.3},
			picture.Point{X: at.X - arm, Y: at.Y - rise}, picture.Point{X: at.X + arm, Y: at.Y + rise})
	}
}

// groupKeys explains the marks of groups with so many dots. Where they stand for several series, their hue is Muted.
func groupKeys(groups []group, hue chart.Hue, dots int) chart.Legend {
	sample, dot := chart.Dots{{Hue: hue}}, text.Get("lab.key.dot")
	if slices.ContainsFunc(groups, func(g group) bool { return len(g.Trials) > dots }) {
		dot = text.Get("lab.key.someDots")
	}
	keys := chart.Legend{{Label: dot, Mark: sample}}
	if slices.ContainsFunc(groups, func(g group) bool { return !g.isComplete() && g.quantity.isTime() }) {
		keys = append(keys, chart.Key{Label: text.Get("lab.key.unfinished"), Mark: crosses{sample}})
	}
	if slices.ContainsFunc(groups, group.isComplete) {
		keys = append(keys, spreadKey(text.Get("lab.key.spread"), hue),
			chart.Key{Label: text.Get("lab.key.interval"), Mark: intervals{}})
	}
	return keys
}

func lineKey(label string, pen chart.Pen) chart.Key {
	return chart.Key{Label: label, Mark: chart.Line{Pen: pen}}
}

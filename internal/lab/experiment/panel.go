package experiment

import (
	"math"
	"slices"

	"evenout/internal/lab"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
)

// The pens of the lines that are no series.
var (
	fitPen   = chart.Pen{Hue: chart.Pair, Width: 2, Dash: 7, Gap: 6}
	trendPen = chart.Pen{Hue: chart.Goal, Width: 1.5}
	guidePen = chart.Pen{Hue: chart.Ink, Width: 1, Dash: 3, Gap: 4, Fade: 0.3}
)

// panel is a plot of trials: a dot for each, and the mean of each sample. In a sideways one, times run along x.
type panel struct {
	chart.Plot
	sideways bool
	dots     chart.Dots
	// trials has the trial of each dot.
	trials []Ref
	means  []mean
}

// dotsShown is the number of trials of one setting that get a dot, beside the extreme ones.
const dotsShown = 200

// addSample shows a measure of a sample's trials, each at its place on the other axis.
// Dots go to the trials with the first seeds, and to the least and the greatest of all.
func (p *panel) addSample(index int, s lab.Sample, of, place measure, series int) {
	hue, shown := chart.SeriesPen(series).Hue, slices.Clone(s.Trials[:min(dotsShown, len(s.Trials))])
	lastSeed := shown[len(shown)-1].Seed
	for _, extreme := range []lab.Trial{slices.MinFunc(s.Trials, by(of)), slices.MaxFunc(s.Trials, by(of))} {
		if extreme.Seed > lastSeed {
			shown = append(shown, extreme)
		}
	}
	for _, trial := range shown {
		p.dots = append(p.dots, chart.Dot{Point: oriented(p.sideways, place(trial), of(trial)), Hue: hue})
		p.trials = append(p.trials, Ref{index, trial.Seed})
	}
	p.means = append(p.means, mean{summary(s, of), summary(s, place).Mean, hue})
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
	reach := picture.Clamp(width/count/4.5, 3, 9)
	if p.sideways {
		reach = picture.Clamp(height/max(10, 3.2*count), 3, 12)
	}
	// Dots that share a place are fanned out, each always to the same side.
	for i, trial := range p.trials {
		_, share := math.Modf(float64(trial.Seed%1e6) * math.Phi)
		p.dots[i].Nudge = oriented(p.sideways, (2*share-1)*(reach-2.5), 0)
	}
	plot, means := p.Plot, meanMarks{p.means, p.sideways, reach}
	plot.Marks = slices.Concat([]chart.Mark{p.dots}, p.Marks, []chart.Mark{spreads{means}, intervals{means}})
	return plot
}

package experiment

import (
	"evenout/internal/lab"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
)

// mean is the summary of a sample, at its place on a panel's other axis.
type mean struct {
	lab.Summary
	place float64
	hue   chart.Hue
}

// meanMarks is what the two marks of a panel's means share. Each reaches so many points to either side.
type meanMarks struct {
	means    []mean
	sideways bool
	reach    float64
}

// Extent is empty: with few trials an interval is so long that it would squeeze the dots.
func (meanMarks) Extent(func(x, y float64)) {}

// scales returns that of the places and that of the values.
func (m meanMarks) scales(f *chart.Frame) (across, along *chart.Scale) {
	if m.sideways {
		return &f.Y, &f.X
	}
	return &f.X, &f.Y
}

// spreads marks one standard deviation to either side of each mean, with a box.
type spreads struct{ meanMarks }

func (s spreads) Draw(f *chart.Frame) {
	across, along := s.scales(f)
	for _, m := range s.means {
		low, high := along.At(m.Mean-m.SD), along.At(m.Mean+m.SD)
		corner := oriented(s.sideways, across.At(m.place)-s.reach, min(low, high))
		size := oriented(s.sideways, 2*s.reach, max(low-high, high-low))
		drawSpread(f.Canvas, picture.Rect{X: corner.X, Y: corner.Y, W: size.X, H: size.Y}, m.hue)
	}
}

func (s spreads) Swatch(c chart.Canvas, box picture.Rect) { drawSpread(c, box, s.means[0].hue) }

func drawSpread(c chart.Canvas, box picture.Rect, hue chart.Hue) {
	c.Pic.Box(box, 3, c.Color(hue).Faded(0.12))
	c.Pic.Outline(box.Grown(0.5), 3.5, 1, c.Color(hue))
}

func spreadKey(label string, hue chart.Hue) chart.Key {
	return chart.Key{Label: label, Mark: spreads{meanMarks{means: []mean{{hue: hue}}}}}
}

// intervals marks each mean with a long stroke, and its confidence interval with a whisker.
type intervals struct{ meanMarks }

var intervalPen = chart.Pen{Hue: chart.Ink, Width: 1.6}

const capReach = 3

func (i intervals) Draw(f *chart.Frame) {
	across, along := i.scales(f)
	for _, m := range i.means {
		point := func(value, aside float64) picture.Point {
			return oriented(i.sideways, across.At(m.place)+aside, along.At(value))
		}
		low, high := m.Mean-m.Margin, m.Mean+m.Margin
		f.Stroke(intervalPen, point(m.Mean, -i.reach-2), point(m.Mean, i.reach+2))
		f.Stroke(intervalPen, point(low, 0), point(high, 0))
		for _, end := range [2]float64{low, high} {
			// An end that lies beyond the axis gets no cap.
			if along.Min <= end && end <= along.Max {
				f.Stroke(intervalPen, point(end, -capReach), point(end, capReach))
			}
		}
	}
}

func (intervals) Swatch(c chart.Canvas, box picture.Rect) {
	f := &chart.Frame{Canvas: c}
	f.X = chart.Scale{Axis: chart.Axis{Min: -1, Max: 1}, From: box.X + 4, To: box.Right() - 1}
	f.Y = chart.Scale{Axis: f.X.Axis, From: box.Bottom(), To: box.Y}
	intervals{meanMarks{[]mean{{Summary: lab.Summary{Margin: 1}}}, true, box.H / 2}}.Draw(f)
}

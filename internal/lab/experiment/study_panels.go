package experiment

import (
	"slices"

	"evenout/internal/lab"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
)

// panels plots the quantity, and then what applies of: its ratio to the bound, the residuals of the fit, and its tail.
func (s *study) panels() (panels []panel, legend chart.Legend) {
	axis, ratioAxis := s.valueAxis(), chart.Axis{FromZero: true}
	ratioAxis.Label = text.Get("measure.axis.ratio", "measure", s.quantity.symbol(), "bound", s.boundName())
	inSteps, inBounds := func(group) float64 { return 1 }, func(g group) float64 { return g.bound }
	values := s.panelOf(s.title(), axis, inSteps)
	panels = []panel{values}
	tailAxis, tailUnit := axis, inSteps
	switch {
	case s.showsRatios():
		panels = append(panels, s.panelOf(text.Get("measure.panel.ratios", "bound", s.boundName()), ratioAxis, inBounds))
		// A ratio may still differ by decades between processes.
		ratioAxis.Log = wide(s.each(func(g group) float64 { return g.Mean / g.bound }))
		tailAxis, tailUnit = ratioAxis, inBounds
	case s.isRace():
		panels = []panel{s.fall(axis), values}
	}
	legend = s.legend()
	if s.fit != nil {
		panels = append(panels, s.residuals(values.X))
	}
	tailAxis.FromZero = false
	if tail := s.tails(tailAxis, tailUnit); len(tail.dots) > 0 {
		panels = append(panels, tail)
	}
	return panels, legend
}

func (s *study) title() string {
	if s.quantity.isTime() {
		return text.Get("measure.panel."+string(s.quantity), "goal", untilOf(s.results[0].Setting).Words())
	}
	return text.Get("measure.panel.atAStep", "measure", s.quantity.symbol(), "steps", stepWords(*s.step))
}

func stepWords(count lab.StepCount) string {
	if count.PerNode && count.Number > 0 {
		return text.Digits(count.Number, 15) + "n"
	}
	return text.Real(count.Number)
}

func (s *study) valueAxis() chart.Axis {
	axis := chart.Axis{Label: s.quantity.symbol()}
	typical := s.each(func(g group) float64 {
		if g.isComplete() || !s.quantity.isTime() {
			return g.Mean
		}
		return g.shown(g.worst())
	})
	// A time of 0, and how a gap grows, show better on a linear axis, as long as that shows the small values at all.
	axis.Log = spanOf(typical) > 200
	if s.quantity.isTime() {
		hasZero := slices.ContainsFunc(s.groups, func(g group) bool { return g.Count > 0 && g.Min == 0 })
		axis.Label, axis.Whole, axis.Log = text.Get("lab.axis.steps"), true, axis.Log || !hasZero && wide(typical)
	}
	// Loads differ by little, however high they are.
	axis.FromZero = !axis.Log && s.quantity != least && s.quantity != greatest
	return axis
}

// panelOf shows each group in some unit, against the varied parameter. Names get rows, so that they can be read.
func (s *study) panelOf(title string, values chart.Axis, unit func(group) float64) panel {
	p := panel{sideways: s.rows != nil}
	p.Title = title
	if p.sideways {
		p.X, p.Y = values, chart.Axis{Min: -0.55, Max: float64(len(s.rows)) - 0.45, Names: s.rows}
	} else {
		p.X, p.Y = chart.Axis{Label: text.Get("parameter.axis." + string(s.vary)), Whole: s.vary != byAverage}, values
		p.X.Log = wide(s.each(func(g group) float64 { return g.place }))
	}
	for _, g := range s.groups {
		p.addGroup(g, unit(g), s.dotsAGroup())
	}
	switch {
	case s.fit != nil:
		s.join(&p, func(int) chart.Pen { return fitPen }, func(i int, g group) float64 { return s.fit.Fitted[i] / unit(g) })
	case !p.sideways || s.colour != none:
		s.join(&p, s.meansPen, func(_ int, g group) float64 { return g.Mean / unit(g) })
	}
	return p
}

func (s *study) meansPen(series int) chart.Pen {
	if s.rows != nil {
		return guidePen
	}
	return chart.Pen{Hue: chart.SeriesPen(series).Hue, Width: 1.5}
}

// join draws a line through a value of the groups of each colour, or of each row, so that they read as one.
func (s *study) join(p *panel, pen func(series int) chart.Pen, value func(i int, g group) float64) {
	lines := make([][]picture.Point, max(len(s.series), len(s.rows)))
	for _, i := range ascending(s.each(func(g group) float64 { return g.place })) {
		g := s.groups[i]
		line := g.series
		if p.sideways {
			line = int(g.place + 0.5)
		}
		if g.isComplete() {
			lines[line] = append(lines[line], oriented(p.sideways, g.place, value(i, g)))
		}
	}
	for series, points := range lines {
		if len(points) > 1 {
			p.addLine(pen(series), points...)
		}
	}
}

// dotsAGroup keeps a plot of very many settings quick to draw, and small enough for TeX.
func (s *study) dotsAGroup() int { return min(dotsShown, 20*dotsShown/len(s.results)) }

func (s *study) legend() (legend chart.Legend) {
	hue := chart.Muted
	for series, name := range s.series {
		switch {
		case s.colour != none:
			legend = append(legend, spreadKey(name, chart.SeriesPen(series).Hue))
		case s.rows != nil:
			legend = append(legend, lineKey(name, chart.SeriesPen(series)))
		default:
			hue = chart.Accent
		}
	}
	if s.isRace() && s.quantity != reached {
		legend = append(legend, lineKey(text.Get("lab.key.calm"), guidePen))
	}
	legend = append(legend, groupKeys(s.groups, hue, s.dotsAGroup())...)
	switch {
	case s.fit != nil:
		legend = append(legend, lineKey(fitKey(s.fit), fitPen))
	case s.rows != nil && s.colour != none && len(s.series) > 1:
		legend = append(legend, lineKey(text.Get("lab.key.oneRow"), guidePen))
	}
	return legend
}

// fall shows Φ in the first trial of each group in full, and in the next few faintly.
func (s *study) fall(steps chart.Axis) (p panel) {
	p.Title, p.X, p.Y = text.Get("lab.panel.fall"), steps, chart.Axis{Label: text.Get("lab.axis.phi"), Log: true}
	for _, g := range s.groups {
		for i, trial := range g.Trials[:min(len(g.Trials), tracedTrials)] {
			pen := chart.SeriesPen(g.series)
			if i > 0 {
				pen = chart.Pen{Hue: pen.Hue, Width: 1, Fade: 0.84}
			}
			var points []picture.Point
			for _, reading := range trial.Trace {
				if reading.T > 0 || !steps.Log {
					points = append(points, picture.Point{X: reading.T, Y: chart.OrZero(reading.Phi)})
				}
			}
			if points != nil {
				p.addLine(pen, points...)
			}
		}
	}
	if s.quantity != reached {
		p.Marks = append(p.Marks, chart.Guide{Pen: guidePen, At: float64(s.results[0].N)})
	}
	return p
}

// wide reports whether values lie too far apart for a linear axis.
func wide(values []float64) bool { return spanOf(values) > 15 }

// spanOf is the factor between the greatest of the values and the least above 0.
func spanOf(values []float64) float64 {
	positive := slices.DeleteFunc(slices.Clone(values), func(value float64) bool { return value <= 0 })
	if len(positive) == 0 {
		return 1
	}
	return slices.Max(positive) / slices.Min(positive)
}

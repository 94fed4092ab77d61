package experiment

import (
	"slices"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
)

// newTail returns a panel for the share of the trials beyond each value. An exponential tail is straight in it.
func newTail(values chart.Axis) (p panel) {
	p.isTail = true
	p.Title, p.X = text.Get("measure.panel.tail"), values
	p.Y = chart.Axis{Label: text.Get("measure.axis.share"), Log: true, Min: 0.08, Max: 1.2}
	return p
}

// mostTails is the number of values of the varied parameter whose tails can be told apart, without a colour.
const mostTails = 5

// tails draws few enough tails that a legend can name each. They are spread from the first value of the
// varied parameter to the last, and differ in their dashes, and in their hues unless a colour has taken those.
func (s *study) tails(values chart.Axis, unit func(group) float64) panel {
	p := newTail(values)
	groups := slices.DeleteFunc(slices.Clone(s.groups), func(g group) bool { return !g.hasTail() })
	if s.rows != nil && s.colour == none {
		for _, g := range groups {
			p.addTail(g, unit(g), chart.SeriesPen(g.series))
		}
		return p
	}
	if s.rows == nil {
		slices.SortStableFunc(groups, byPlace)
	}
	var names []string
	for _, g := range groups {
		names = withOnce(names, s.vary.label(g.Sample))
	}
	if s.colour == none {
		names = evenly(names, mostTails)
	} else {
		names = evenly(names, max(2, mostTails/len(s.series)))
	}
	for i, name := range names {
		pen := chart.SeriesPen(len(names) - 1 - i) // the last one is solid
		for _, g := range groups {
			if s.vary.label(g.Sample) != name {
				continue
			}
			if s.colour == none {
				g.series = len(names) - 1 - i
			}
			pen.Hue = chart.SeriesPen(g.series).Hue
			p.addTail(g, unit(g), pen)
		}
		if s.colour != none {
			pen.Hue = chart.Muted
		}
		p.Legend = append(p.Legend, lineKey(name, pen))
	}
	if len(p.dots) < len(groups) {
		p.Title = text.Get("measure.panel.someTails", "shown", len(p.dots), "all", len(s.groups))
	}
	return p
}

// evenly returns up to so many names, from the first to the last. most must be 2 or more.
func evenly(names []string, most int) (some []string) {
	if len(names) <= most {
		return names
	}
	for i := range most {
		some = append(some, names[i*(len(names)-1)/(most-1)])
	}
	return some
}

func (g group) hasOneValue() bool { return g.isComplete() && g.Min == g.Max }

// hasTail is false if no trial lies beyond another, or nothing says on which side the missing values lie.
func (g group) hasTail() bool { return !g.hasOneValue() && (g.isComplete() || g.quantity.isTime()) }

// addTail draws a group's tail as stairs, with a dot for the trial at their foot.
// The stairs of a group with unfinished trials end at the share of those.
func (p *panel) addTail(g group, unit float64, pen chart.Pen) {
	// A stair is left out if it is lower than this, as a share of its height above 0.
	const lowest = 0.02
	if !g.hasTail() {
		return
	}
	var points []picture.Point
	share, worst := 1.0, g.worst()
	for _, beyond := range g.Tail() {
		if beyond.Share > 0 && (points == nil || beyond.Share < (1-lowest)*share || beyond.Value == g.Max) {
			x := beyond.Value / unit
			points = append(points, picture.Point{X: x, Y: share}, picture.Point{X: x, Y: beyond.Share})
			share = beyond.Share
		}
	}
	foot := picture.Point{X: max(g.Max, g.shown(worst)) / unit, Y: share}
	if points != nil {
		p.addLine(pen, append(points, foot)...)
	}
	p.addDot(g, worst, foot)
	p.Y.Min = min(p.Y.Min, 0.8*share)
}

package experiment

import (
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

// addTail draws a group's tail as stairs, with a dot for the trial at their foot.
// The stairs of a group with unfinished trials end at the share of those.
func (p *panel) addTail(g group, unit float64, pen chart.Pen) {
	// A stair is left out if it is lower than this, as a share of its height above 0.
	const lowest = 0.02
	if !g.isComplete() && !g.quantity.isTime() { // nothing says on which side the missing values lie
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
	if points != nil || g.isComplete() {
		p.addLine(pen, append(points, foot)...)
	}
	p.addDot(g, worst, foot)
	p.Y.Min = min(p.Y.Min, 0.8*share)
}

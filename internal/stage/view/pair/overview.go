package pair

import (
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/stage/view/plot"
	"evenout/internal/text"
)

const (
	// Nodes share a column of the overview where each would get less than this many points.
	overviewColumn = 2
	// thinnestMark keeps one node among thousands visible.
	thinnestMark = 3
)

func (p *pair) overviewBars() picture.Rect {
	box := p.overview
	box.Y, box.H = box.Y+plot.LineHeight, picture.Max(box.H-plot.LineHeight, 1)
	return box
}

func (p *pair) overviewX(node int) float64 {
	return p.overview.X + (float64(node)+0.5)*p.overview.W/float64(p.Settings.N)
}

// drawOverview draws every node small, with the pair lit.
func (p *pair) drawOverview(pic *picture.Picture) {
	n := p.Settings.N
	l := plot.Plot{Input: p.Input, Pic: pic, Box: p.overviewBars(), Range: p.whole.Range}
	l.Unit = l.Box.H / (l.Top - l.Base)
	count := max(1, min(n, int(l.Box.W/overviewColumn)))
	slot := l.Box.W / float64(count)
	l.Bar = slot
	if slot > 2*overviewColumn {
		l.Bar = slot * 0.75
	}
	bar := func(x, width, load float64, color picture.Color) {
		if box := l.Between(x-width/2, width, 0, load); box.H > 0 {
			pic.Box(pic.Snapped(box), 0, color)
		}
	}
	pic.Guide(picture.Rect{X: l.Box.X, Y: l.Box.Bottom(), W: l.Box.W, H: 1}, p.Colors.Edge)
	for i := range count {
		_, high := p.Run.ExtremesOf(i*n/count, (i+1)*n/count)
		bar(l.Box.X+(float64(i)+0.5)*slot, l.Bar, high, p.Colors.Bar.Towards(p.Colors.Card, 0.45))
	}
	light := func(node int, color picture.Color) {
		if node != view.NoNode {
			x, width := p.overviewX(node), picture.Max(l.Bar, thinnestMark)
			pic.Dot(x, l.Box.Bottom()+thinnestMark+1, thinnestMark-0.5, color) // an empty node has no bar to light
			bar(x, width, p.Run.Load(node), color)
		}
	}
	for _, m := range p.members() {
		light(m.Node, p.Colors.Pair)
	}
	for _, trail := range p.trails {
		if trail != nil && !p.shows(int(trail.Place.Node)) {
			light(int(trail.Place.Node), p.Colors.Followed)
		}
	}
	light(p.Picked, p.Colors.Accent)
	light(p.Cursor.Node, p.Colors.Accent)
	words := text.Get("stage.allNodes", "count", n)
	if p.Rate > view.ReadableRate {
		words = text.Get("stage.sampled", "t", p.flight.T)
	}
	pic.Label(words, p.overview.X, p.overview.Y+plot.LineHeight/2, picture.Small, picture.Left, p.Colors.Muted)
}

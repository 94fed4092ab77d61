package graph

import (
	"math"
	"slices"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/sim"
)

// pileSize is the room of one pile, which stands on a round foot.
type pileSize struct {
	width, height, foot float64
	// backToFront lists the nodes in the order of drawing.
	backToFront []int
}

const (
	// numberHeight is the room for the load above a pile.
	numberHeight = 16
	tallestChip  = 20
	// lowestPile is the height below which discs say more than piles.
	lowestPile = 26
)

// arrangePiles tries the graph at several heights, and keeps the one that leaves the
// piles most room. It reports whether that is enough.
func (g *network) arrangePiles(a *arrangement) bool {
	a.style, a.lanes = piles, lanesOf(a.area, a.modes, false, 0)
	if a.modes > 1 && a.area.W < narrow {
		a.rows = a.modes
	}
	plot := plotOf(a.lanes)
	if a.unrounded && a.modes == 1 {
		plot.Y, plot.H = plot.Y+12, plot.H-12
	}
	named, side := g.hasLongNames(), picture.Clamp(plot.W/30, 12, 36)
	best, bestWorth := *a, math.Inf(-1)
	// share is the part of the height that lies above the highest node.
	for _, share := range []float64{0.9, 0.44, 0.36, 0.29, 0.23, 0.18, 0.13} {
		if isRow := a.n == 2 || g.family() == sim.Path && plot.W > 26*float64(a.n)+2*side; isRow != (share > 0.5) {
			continue
		}
		within := picture.Rect{X: plot.X + side, Y: plot.Y + share*plot.H, W: plot.W - 2*side, H: (1-share)*plot.H - 12}
		if named {
			within.H -= 10
		}
		g.place(a, within, true)
		// A flatter graph or narrower piles must gain a good deal of height to be worth it.
		for _, width := range []float64{0.42, 0.3, 0.2} {
			a.pile = pileSize{width: picture.Clamp(a.spacing*width, 10, 36), foot: picture.Clamp(a.spacing*0.2, 4, 11)}
			if named {
				a.pile.foot = picture.Min(a.pile.foot, 6)
			}
			a.pile.height = a.headroom(plot)
			if worth := a.pile.height * (1.4 - share) * math.Sqrt(a.pile.width); worth > bestWorth {
				best, bestWorth = *a, worth
			}
		}
	}
	best.positions, best.hasLayout = a.positions, a.hasLayout
	*a = best
	if a.pile.height < lowestPile && a.n > 12 {
		return false
	}
	for node := range a.n {
		a.pile.backToFront = append(a.pile.backToFront, node)
	}
	slices.SortFunc(a.pile.backToFront, func(u, v int) int { return int(a.points[u].Y-a.points[v].Y)*a.n + u - v })
	if named {
		a.labels = g.labelsOf(a, plot, a.pile.foot+3)
	}
	return true
}

// hasLongNames reports whether the names are too long to stand in the feet.
func (g *network) hasLongNames() bool {
	return g.Settings.Own != nil &&
		slices.ContainsFunc(g.Settings.Own.Names, func(name string) bool { return len(name) > 2 })
}

// headroom is how tall the piles can be without leaving the plot, and with
// hardly any of them reaching a node behind it.
func (a *arrangement) headroom(plot picture.Rect) float64 {
	room, highest := make([]float64, a.n), math.Inf(1)
	for node, p := range a.points {
		room[node], highest = p.Y-plot.Y, picture.Min(highest, p.Y-plot.Y)
		for _, behind := range a.points {
			if behind.Y < p.Y-1 && math.Abs(behind.X-p.X) < a.pile.width+1 {
				room[node] = picture.Min(room[node], p.Y-behind.Y-a.pile.foot)
			}
		}
	}
	slices.Sort(room)
	return picture.Min(room[a.n/10], highest) - a.pile.foot - numberHeight
}

// unit is the height of one token.
func (g *network) unit() float64 {
	return picture.Min(picture.Max(g.pile.height, 10)*1.06/g.Top, tallestChip)
}

// onPile returns the point at a height of a node's pile.
func (g *network) onPile(l *lane, node int, height float64) picture.Point {
	p := g.at(l, node)
	p.Y -= g.pile.foot + 2 + height*g.unit()
	return p
}

// slot is the box of the tokens between two heights of a pile.
func (g *network) slot(l *lane, node int, from, to float64) picture.Rect {
	top := g.onPile(l, node, to)
	return picture.Rect{X: top.X - g.pile.width/2, Y: top.Y, W: g.pile.width, H: (to - from) * g.unit()}
}

func (g *network) pileAt(l *lane, p picture.Point) view.Spot {
	for _, node := range slices.Backward(g.pile.backToFront) {
		load := g.Run.Load(node)
		if box := g.slot(l, node, 0, load); box.Grown(3).Has(p) {
			return view.Spot{Lane: l.index, Node: node, Height: picture.Clamp((box.Bottom()-p.Y)/g.unit(), 0, load-0.5)}
		}
	}
	return view.NoSpot
}

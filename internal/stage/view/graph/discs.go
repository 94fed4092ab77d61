package graph

import (
	"math"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
)

// usualRadius is that of a node with the average load.
func usualRadius(spacing float64) float64 { return picture.Clamp(spacing*0.34, 1.5, 17) }

// radius gives a load an area in proportion, within bounds: an empty node stays
// visible, and one that holds nearly everything does not hide the graph.
func (g *network) radius(load float64) float64 {
	if g.style == heatMap {
		return picture.Max(g.spacing*0.7, 2)
	}
	usual := usualRadius(g.spacing)
	if g.groups != nil {
		usual = groupSide(plotOf(g.lanes)) * 0.55
	}
	return picture.Clamp(usual*math.Sqrt(picture.Max(load, 0)/picture.Max(g.shades.average, 1)),
		picture.Clamp(usual*0.3, 1, 3), picture.Clamp(usual*2.1, 8, 27))
}

func (g *network) drawDiscs(l *lane) {
	// Large discs are drawn last, or their neighbours would hide them.
	for _, large := range [2]bool{false, true} {
		draw := func(node int, load float64) {
			if load > 2*g.shades.average == large {
				g.drawDisc(l, node, load)
			}
		}
		for _, group := range g.groups {
			draw(g.outlierOf(l, group))
		}
		for node := 0; node < g.n && g.groups == nil; node++ {
			draw(node, g.load(l, node))
		}
	}
	g.drawLabels(l)
	if !l.unrounded {
		g.drawFlows(l)
	}
}

func (g *network) drawDisc(l *lane, node int, load float64) {
	at, radius, color := g.at(l, node), g.radius(load), g.Colors.Ramp[g.shades.shade(load)]
	if radius > 4 {
		g.pic.Dot(at.X, at.Y, radius+1, g.Colors.Card)
	}
	g.pic.Dot(at.X, at.Y, radius, color)
	if radius < 8 || g.Rate > readableRounds {
		return
	}
	if g.Settings.Process.Traits().HasTokens && !l.unrounded {
		load = math.Round(load) // It is between two numbers during a flight.
	}
	number := loadText(load)
	if font := (picture.Font{Size: math.Floor(picture.Min(1.05*radius, 14)), Bold: true}); font.Width(number) <
		1.8*radius {
		g.pic.Label(number, at.X, at.Y, font, picture.Centre, color.ReadableInk())
	}
}

// outlierOf returns the node of a group that is furthest from the average, so that no outlier is lost.
func (g *network) outlierOf(l *lane, group []int32) (node int, load float64) {
	node, load = int(group[len(group)/2]), g.shades.average
	for _, member := range group {
		if own := g.load(l, int(member)); math.Abs(own-g.shades.average) > math.Abs(load-g.shades.average) {
			load = own
		}
	}
	return node, load
}

// drawFlows moves a disc of the load that changes hands along each edge.
func (g *network) drawFlows(l *lane) {
	for _, f := range g.Motion.Flights {
		for _, e := range f.Exchanges {
			if along := f.Arrived(); e.Flow != 0 && along > 0 && along < 1 {
				giver, taker := motion.Sides(e)
				w := g.wayOf(l, giver.Node, taker.Node)
				p, opacity := w.at(along), w.opacityAt(along)*picture.Min(8*along*(1-along), 1)
				g.pic.Dot(p.X, p.Y, g.radius(math.Abs(e.Flow)), g.Colors.Pair.Faded(opacity))
			}
		}
	}
}

// Package graph draws a run on its graph. The fewer the nodes, the more it shows:
// piles of tokens, discs whose area and colour are the load, or a heat map.
package graph

import (
	"math"

	"evenout/internal/input/edgelist"
	"evenout/internal/stage/layout"
	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/stage/view/chips"
	"evenout/internal/stage/view/plot"
)

type network struct {
	*view.Input
	arrangement
	// from holds the points from which the nodes glide to a new layout, and glided how far they are.
	from   []picture.Point
	glided float64
	plot.Scale
	shades shades
	chips  chips.Painter
	// followed is where a flight has just drawn the followed token, or empty.
	followed picture.Rect

	pic *picture.Picture
	// lag is the load that each node has gained or lost in flights that have not landed.
	lag    map[int]float64
	floors map[int]float64
}

// New returns the view.
func New(in *view.Input) view.View {
	return &network{Input: in, Scale: plot.NewScale(in), lag: map[int]float64{}, floors: map[int]float64{}}
}

const (
	glideSeconds = 0.7
	// The tokens' colours fade out as each pile changes between these many times a second.
	blurFrom, blurTo = 10, 20
)

func (g *network) Advance(seconds float64) (moved bool) {
	if wanted := g.wantedPlan(); wanted != g.plan {
		was := g.arrangement
		g.arrangement, g.from, moved = g.arrange(wanted), nil, true
		if g.style != heatMap {
			g.faintness = g.measureFaintness()
		}
		was.hasLayout = true
		if was.plan == wanted && was.style == g.style && !g.Motion.Still {
			g.from, g.glided = was.points, 0
		}
	}
	if g.from != nil {
		g.glided, moved = g.glided+seconds/glideSeconds, true
		if g.glided >= 1 {
			g.from = nil
		}
	}
	// Colours gain from a narrower range as bars of a modest height would.
	moved = g.Scale.Advance(seconds, picture.Max(g.pile.height, 100)) || moved
	g.shades = newShades(g.Range, g.Run.Average())
	return moved
}

func (g *network) Draw(pic *picture.Picture) {
	g.pic = pic
	g.chips.Begin(g.Input, pic, motion.Ease(2*g.Rate*float64(g.Run.Stride())/float64(g.n), blurFrom, blurTo), 0)
	g.gatherLag()
	for i := range g.lanes {
		l := &g.lanes[i]
		pic.Use(picture.Back)
		switch g.style {
		case piles:
			g.drawEdges(l)
			g.drawPiles(l)
		case discs:
			g.drawEdges(l)
			g.drawDiscs(l)
		case heatMap:
			g.drawHeatMap(l)
		}
		g.drawTitle(l)
		g.drawAttention(l)
	}
	if g.HasKey() {
		g.drawKey()
	}
}

// at returns where a node is in a lane.
func (g *network) at(l *lane, node int) picture.Point {
	p := g.points[node]
	if g.from != nil {
		p = between(g.from[node], p, motion.Ease(g.glided, 0, 1))
	}
	return picture.Point{X: l.X + p.X, Y: l.Y + p.Y}
}

func between(p, q picture.Point, share float64) picture.Point {
	return picture.Point{X: p.X + (q.X-p.X)*share, Y: p.Y + (q.Y-p.Y)*share}
}

func distance(p, q picture.Point) float64 {
	return math.Sqrt((p.X-q.X)*(p.X-q.X) + (p.Y-q.Y)*(p.Y-q.Y))
}

func (g *network) gatherLag() {
	clear(g.lag)
	for _, f := range g.Motion.Flights {
		for _, m := range f.Members {
			g.lag[m.Node] += m.Gain * (1 - f.Arrived())
		}
	}
}

// load returns a node's load as the picture has it, which trails the run during a flight.
func (g *network) load(l *lane, node int) float64 {
	if l.unrounded {
		return g.Simulation.OverlayRun.Load(node)
	}
	if len(g.lag) == 0 {
		return g.Run.Load(node)
	}
	return g.Run.Load(node) - g.lag[node]
}

func (g *network) laneAt(p picture.Point) *lane {
	for i := range g.lanes {
		if g.lanes[i].Has(p) {
			return &g.lanes[i]
		}
	}
	return nil
}

func (g *network) laneOf(spot view.Spot) *lane { return &g.lanes[min(spot.Lane, len(g.lanes)-1)] }

func (g *network) SpotAt(p picture.Point) view.Spot {
	l := g.laneAt(p)
	if l == nil {
		return view.NoSpot
	}
	if g.style == piles && !g.Linking {
		if spot := g.pileAt(l, p); spot.Node != view.NoNode {
			return spot
		}
	}
	spot, nearest := view.NoSpot, picture.Clamp(0.75*g.spacing, 5, 22)
	if g.Linking {
		nearest = picture.Min(nearest, 0.4*g.spacing) // leaves the edges room to be clicked
	}
	for node := range g.points {
		if away := distance(g.at(l, node), p); away < nearest {
			// The height is that of the top token, so that a click follows it.
			spot, nearest = view.Spot{Lane: l.index, Node: node, Height: picture.Max(g.Run.Load(node)-0.5, 0)}, away
		}
	}
	return spot
}

func (g *network) Locate(spot view.Spot) picture.Point {
	l := g.laneOf(spot)
	if g.style == piles {
		return g.onPile(l, spot.Node, spot.Height)
	}
	p := g.at(l, spot.Node)
	p.Y -= g.radius(g.Run.Load(spot.Node))
	return p
}

// Rows implements view.Stacking.
func (g *network) Rows() int { return g.rows }

// HasKey implements view.Network.
func (g *network) HasKey() bool { return g.style != piles }

// Positions implements view.Network.
func (g *network) Positions() [][2]int32 {
	points := make([]layout.Point, len(g.points))
	for i, p := range g.points {
		points[i] = layout.Point{p.X, p.Y}
	}
	return edgelist.Fitted(points)
}

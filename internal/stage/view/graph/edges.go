package graph

import (
	"math"

	"evenout/internal/stage/layout"
	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/sim"
)

// mostEdges is the number of edges that a frame can afford. Of more, an even sample is drawn.
const mostEdges = 7000

// way is the drawn course of an edge, from one node to the other.
type way struct {
	from, to, bend picture.Point
	// out, if it wraps, leads from the first node over the border of a torus; the way comes back in on the far side.
	out   picture.Point
	wraps bool
}

func (g *network) wayOf(l *lane, u, v int) way {
	w := way{from: g.at(l, u), to: g.at(l, v)}
	if g.bends != nil {
		w.bend = g.bends[[2]int32{int32(min(u, v)), int32(max(u, v))}]
	}
	if g.family() == sim.Torus {
		k := int(math.Sqrt(float64(g.n)) + 0.5)
		if apart := max(u-v, v-u); apart != 1 && apart != k {
			share := -layout.Overhang / float64(k-1)
			w.out, w.wraps = picture.Point{X: (w.to.X - w.from.X) * share, Y: (w.to.Y - w.from.Y) * share}, true
		}
	}
	return w
}

// at returns the point that lies a share of the way along.
func (w *way) at(share float64) picture.Point {
	switch {
	case !w.wraps:
		p, bulge := between(w.from, w.to, share), 4*share*(1-share)
		return picture.Point{X: p.X + w.bend.X*bulge, Y: p.Y + w.bend.Y*bulge}
	case share < 0.5:
		return picture.Point{X: w.from.X + w.out.X*2*share, Y: w.from.Y + w.out.Y*2*share}
	default:
		return picture.Point{X: w.to.X - w.out.X*2*(1-share), Y: w.to.Y - w.out.Y*2*(1-share)}
	}
}

// opacityAt lets what crosses the border of a torus fade out on one side and in on the other.
func (w *way) opacityAt(share float64) float64 {
	if !w.wraps {
		return 1
	}
	return picture.Min(math.Abs(share-0.5)*8, 1)
}

func (g *network) stroke(w way, width float64, color picture.Color) {
	if !w.wraps {
		g.pic.Arc(w.from, w.to, w.bend, width, color)
		return
	}
	g.pic.Line(w.from, w.at(0.499), width, color)
	g.pic.Line(w.to, w.at(0.5), width, color)
}

// bendsOf bends the edges of a small graph that would run through a third node, and so seem to end there.
func bendsOf(a *arrangement, family sim.Family) map[[2]int32]picture.Point {
	const mostNodes, mostBent, clearance = 64, 200, 9
	if a.graph == nil || a.n > mostNodes || len(a.graph.Edges()) > mostBent || family == sim.Torus {
		return nil
	}
	bends := map[[2]int32]picture.Point{}
	for _, edge := range a.graph.Edges() {
		from, to := a.points[edge[0]], a.points[edge[1]]
		length := distance(from, to) + 1e-9
		cos, sin := (to.X-from.X)/length, (to.Y-from.Y)/length
		for _, p := range a.points {
			along, aside := (p.X-from.X)*cos+(p.Y-from.Y)*sin, (p.Y-from.Y)*cos-(p.X-from.X)*sin
			if along > clearance && along < length-clearance && math.Abs(aside) < picture.Min(clearance, a.spacing/4) {
				by := -math.Copysign(picture.Min(12+length/20, a.spacing/2), aside-1e-6)
				if y := (from.Y+to.Y)/2 + cos*by; y > a.lanes[0].H-4 || y < 4 {
					by = -by // It would leave the picture.
				}
				bends[edge] = picture.Point{X: -sin * by, Y: cos * by}
			}
		}
	}
	return bends
}

// eachEdge visits the edges that are drawn.
func (g *network) eachEdge(visit func(u, v int)) {
	if g.graph == nil {
		for i := 0; i < g.n*g.n && g.n*(g.n-1)/2 <= mostEdges; i++ {
			if i/g.n < i%g.n {
				visit(i/g.n, i%g.n)
			}
		}
		return
	}
	edges := g.graph.Edges()
	for i := 0; i < len(edges); i += g.edgeStride() {
		visit(int(edges[i][0]), int(edges[i][1]))
	}
}

func (g *network) edgeCount() int { return int(g.Settings.Shape().Edges) }

func (g *network) edgeStride() int { return 1 + (len(g.graph.Edges())-1)/mostEdges }

// edgeWidth is thinner for nodes that are closer.
func (g *network) edgeWidth() float64 { return picture.Clamp(g.spacing/22, 0.7, 2) }

// measureFaintness goes from 1 down towards 0 as the edges would cover more of the picture.
func (g *network) measureFaintness() float64 {
	const comfortable = 0.06
	length := 0.0
	g.eachEdge(func(u, v int) {
		if w := g.wayOf(&g.lanes[0], u, v); !w.wraps {
			length += distance(w.from, w.to)
		}
	})
	cover := length * g.edgeWidth() / (g.lanes[0].W * g.lanes[0].H)
	return picture.Clamp(math.Pow(comfortable/picture.Max(cover, comfortable), 0.7), 0.06, 1)
}

// edgesWait reports whether a large graph's nodes have yet to reach the places of its layout.
// Until then its edges cross the whole picture: they show nothing, and take long to paint.
func (g *network) edgesWait() bool {
	const mostUntangled = 1000
	own := g.Settings.Own
	awaitsLayout := g.Analysing && !g.hasLayout && own != nil && own.Positions == nil
	return g.edgeCount() > mostUntangled && (awaitsLayout || g.from != nil)
}

func (g *network) drawEdges(l *lane) {
	if g.edgesWait() {
		return
	}
	width, faintness := g.edgeWidth(), g.faintness
	color := g.Colors.Edge.Faded(0.6 * faintness)
	rushing := g.Rate > readableRounds || g.Rate > view.ReadableRate && g.Run.Stride() == 1 && len(g.Motion.Flights) == 0
	draw := func(u, v int) {
		g.stroke(g.wayOf(l, u, v), width, color)
		// Steps that are too fast to see flow where neighbours differ, and in proportion.
		if gap := math.Abs(g.load(l, u) - g.load(l, v)); rushing && gap >= 2 {
			strength := g.shades.strength(gap / 2)
			g.stroke(g.wayOf(l, u, v), width*(1+1.5*strength), g.Colors.Pair.Faded(strength*picture.Min(2*faintness, 1)))
		}
	}
	g.eachEdge(draw)
	if g.family() == sim.Barbell {
		// The bridge is what matters here, so it is never faint or left out of a sample.
		u := (g.n+1)/2 - 1
		color, faintness, width = g.Colors.Edge, 1, picture.Max(width, 1.5)
		draw(u, u+1)
	}
	if !rushing && !l.unrounded {
		g.lightEdges(l)
	}
}

// readableRounds is the most rounds a second whose edges light up one round at a time.
const readableRounds = 12

// lightEdges marks the pairs of the steps on show. A round with very many has no flight.
func (g *network) lightEdges(l *lane) {
	if len(g.Motion.Flights) == 0 {
		g.light(l, motion.Links(g.Run.Last()), 0.8)
	}
	for _, f := range g.Motion.Flights {
		g.light(l, f.Exchanges, f.Shown())
	}
}

func (g *network) light(l *lane, exchanges []sim.Exchange, glow float64) {
	allEdges := g.Settings.Process.Traits().AllEdgesAtOnce
	for i := 0; i < len(exchanges); i += 1 + len(exchanges)/mostEdges {
		e, width, opacity := &exchanges[i], g.edgeWidth()*2+0.6, glow
		if strength := g.shades.strength(math.Abs(e.Flow)); allEdges || g.style == discs && len(exchanges) > 1 {
			width, opacity = width*(0.6+0.8*strength), glow*(0.5+0.5*strength)
		}
		giver, taker := motion.Sides(*e)
		if e.U == e.V {
			continue
		}
		w := g.wayOf(l, giver.Node, taker.Node)
		g.stroke(w, width, g.Colors.Pair.Faded(opacity))
		if e.Flow != 0 && g.spacing > 36 {
			g.drawArrowhead(w, g.Colors.Pair.Faded(glow))
		}
	}
}

// drawArrowhead points along a way, from the giver to the taker.
func (g *network) drawArrowhead(w way, color picture.Color) {
	const length, opening = 8, 0.55
	share := 0.55
	if w.wraps {
		share = 0.45
	}
	tip, before := w.at(share), w.at(share-0.02)
	back := math.Atan2(before.Y-tip.Y, before.X-tip.X)
	for _, turn := range [2]float64{-opening, opening} {
		sin, cos := math.Sincos(back + turn)
		g.pic.Line(tip, picture.Point{X: tip.X + length*cos, Y: tip.Y + length*sin}, 2.5, color)
	}
}

// EdgeAt implements view.Network.
func (g *network) EdgeAt(p picture.Point) (u, v int, ok bool) {
	l, nearest := g.laneAt(p), 7.0
	if l == nil {
		return 0, 0, false
	}
	g.eachEdge(func(from, to int) {
		w := g.wayOf(l, from, to)
		steps := 2 + distance(w.from, w.to)/3
		for step := 0.5; step < steps; step++ {
			if away := distance(w.at(step/steps), p); away < nearest {
				u, v, ok, nearest = from, to, true, away
			}
		}
	})
	return u, v, ok
}

package graph

import (
	"math"
	"math/bits"
	"slices"

	"evenout/internal/stage/layout"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/sim"
)

// style is how much the picture shows of a node.
type style int

const (
	piles style = iota
	discs
	heatMap
)

const (
	mostPiles = 40
	// A torus or a hypercube of at least this many nodes is a heat map.
	fewestCells = 600
	// Below this width, three lanes of piles lie one below another.
	narrow = 720

	margin, titleHeight, keyHeight = 12, 24, 40
)

// plan is all that an arrangement depends on.
type plan struct {
	graph     *sim.Graph
	n, modes  int
	area      picture.Rect
	unrounded bool
	hasLayout bool
}

// lane is one copy of the graph: for a mode, or for the run without rounding.
type lane struct {
	picture.Rect
	// index counts the modes on show.
	index     int
	unrounded bool
}

// arrangement is where things go. Points are relative to a lane's corner.
type arrangement struct {
	plan
	style  style
	lanes  []lane
	rows   int
	points []picture.Point
	// spacing is the distance of a typical node from its nearest neighbour.
	spacing float64
	// positions is the computed layout, which is kept when only the area changes.
	positions [][2]int32

	pile  pileSize
	cells cells
	// groups lists the nodes that share one disc, where there are too many to draw each.
	groups [][]int32
	bends  map[[2]int32]picture.Point
	labels []label
	// faintness multiplies the opacity of the edges.
	faintness float64
	// key is the room for the key to the colours.
	key picture.Rect
}

func (g *network) wantedPlan() plan {
	graph := g.Run.Graph()
	return plan{
		graph: graph, n: g.Settings.N, modes: len(g.Lanes()), area: g.Viewport.Area(),
		unrounded: g.Settings.OutlinesOverlay(),
		hasLayout: g.LayoutOf == nil || g.LayoutOf(graph) != nil || g.graph == graph && g.positions != nil,
	}
}

func (g *network) family() sim.Family {
	if g.Settings.Own != nil {
		return sim.Own
	}
	return g.Settings.Family
}

func (g *network) arrange(p plan) arrangement {
	a := arrangement{plan: p, rows: 1}
	if p.graph == g.graph {
		a.positions = g.positions
	}
	if p.n <= mostPiles && g.arrangePiles(&a) {
		a.bends = bendsOf(&a, g.family())
		return a
	}
	a.style, a.rows, a.lanes = discs, 1, lanesOf(p.area, 1, p.unrounded, keyHeight)
	plot := plotOf(a.lanes)
	a.key = picture.Rect{Y: p.area.H - keyHeight, W: p.area.W, H: keyHeight}
	if family := g.family(); p.n >= fewestCells && (family == sim.Torus || family == sim.Hypercube) {
		columns := int(math.Round(math.Sqrt(float64(p.n))))
		if family == sim.Hypercube {
			columns = 1 << (bits.Len(uint(p.n)) / 2)
		}
		// The key goes beside the map if there is room, which leaves the map the whole height.
		if beside := (p.area.W - p.area.H*float64(columns*columns)/float64(p.n)) / 2; !p.unrounded && beside > 280 {
			a.lanes, a.key.X, a.key.W = lanesOf(p.area, 1, false, 0), p.area.W-beside+margin, beside-margin
		}
		a.arrangeCells(plotOf(a.lanes), columns)
		return a
	}
	// The room round the edge depends on the size of a disc, and that on the spacing.
	inset := picture.Clamp(0.3*math.Sqrt(plot.W*plot.H/float64(p.n)), 14, 30)
	g.place(&a, plot.Grown(-inset), false)
	a.groups, a.bends = groupsOf(a.points, plot), bendsOf(&a, g.family())
	a.labels = g.labelsOf(&a, plot, usualRadius(a.spacing)+2)
	return a
}

// lanesOf divides the area, less a strip at the bottom.
func lanesOf(area picture.Rect, modes int, unrounded bool, strip float64) []lane {
	area.H = picture.Max(area.H-strip, area.H/2)
	lanes := make([]lane, modes)
	for i := range lanes {
		lanes[i].index = i
	}
	if unrounded {
		lanes = append(lanes, lane{unrounded: true})
	}
	count := float64(len(lanes))
	for i := range lanes {
		lanes[i].Rect = picture.Rect{X: area.W / count * float64(i), W: area.W / count, H: area.H}
		if modes > 1 && area.W < narrow || area.H > 1.2*area.W {
			lanes[i].Rect = picture.Rect{Y: area.H / count * float64(i), W: area.W, H: area.H / count}
		}
	}
	return lanes
}

// plotOf returns the part of each lane that the graph may fill.
func plotOf(lanes []lane) picture.Rect {
	plot := picture.Rect{W: lanes[0].W, H: lanes[0].H}.Grown(-margin)
	if len(lanes) > 1 {
		plot.Y, plot.H = plot.Y+titleHeight-6, plot.H-titleHeight+6
	}
	plot.W, plot.H = picture.Max(plot.W, 1), picture.Max(plot.H, 1)
	return plot
}

// place puts the nodes into a box, and finds their spacing.
func (g *network) place(a *arrangement, within picture.Rect, slanted bool) {
	box := layout.Box{W: picture.Max(within.W, 1), H: picture.Max(within.H, 1), Slanted: slanted}
	points := box.Natural(g.family(), a.n)
	if own := g.Settings.Own; own != nil && own.Positions != nil {
		points = box.Scaled(own.Positions, 1)
	}
	if points == nil && a.positions == nil {
		switch {
		case layout.Quick(a.graph), g.family() == sim.Own && g.LayoutOf == nil:
			a.positions = layout.Of(a.graph)
		case g.family() == sim.Own:
			a.positions = g.LayoutOf(a.graph)
		}
	}
	a.hasLayout = a.hasLayout || a.positions != nil
	if points == nil && a.positions != nil {
		points = box.Scaled(a.positions, 1.9)
	} else if points == nil {
		points = box.Rings(a.graph)
	}
	a.spacing, a.points = picture.Max(layout.Spacing(points), 0.01), make([]picture.Point, a.n)
	for i, p := range points {
		a.points[i] = picture.Point{X: within.X + p[0], Y: within.Y + p[1]}
	}
}

// mostDiscs is the number of discs that a frame can afford.
const mostDiscs = 6000

// groupsOf gathers the nodes by the squares of a grid, if there are too many for a disc each.
func groupsOf(points []picture.Point, plot picture.Rect) (groups [][]int32) {
	if len(points) <= mostDiscs {
		return nil
	}
	side := groupSide(plot)
	columns := int(plot.Right()/side) + 2
	groupOf := make([]int, columns*(int(plot.Bottom()/side)+2))
	for node, p := range points {
		group := &groupOf[min(max(int(p.Y/side)*columns+int(p.X/side), 0), len(groupOf)-1)]
		if *group == 0 {
			groups = append(groups, nil)
			*group = len(groups)
		}
		groups[*group-1] = append(groups[*group-1], int32(node))
	}
	return groups
}

func groupSide(plot picture.Rect) float64 {
	return picture.Max(math.Sqrt(plot.W*plot.H/mostDiscs)*0.8, 3)
}

// label is a node's name, at its place.
type label struct {
	node int
	text string
	at   picture.Point
}

// labelsOf puts names under a user's nodes, the best connected first, wherever they cover nothing.
func (g *network) labelsOf(a *arrangement, plot picture.Rect, below float64) (labels []label) {
	const mostLabelled, longest = 150, 16
	if g.Settings.Own == nil || a.n > mostLabelled {
		return nil
	}
	nodes, taken := make([]int, a.n), make([]picture.Rect, a.n)
	for node, p := range a.points {
		nodes[node], taken[node] = node, picture.Rect{X: p.X, Y: p.Y}.Grown(below-3)
	}
	slices.SortFunc(nodes, func(u, v int) int {
		return (len(a.graph.Neighbours(v))-len(a.graph.Neighbours(u)))*a.n + u - v
	})
	for _, node := range nodes {
		name := []rune(g.Settings.Own.Name(node))
		if len(name) > longest {
			name = append(name[:longest-1], '…')
		}
		width := nameFont.Width(string(name)) * 0.92
		x := picture.Clamp(a.points[node].X, width/2+2, plot.Right()+margin-width/2-2)
		box := picture.Rect{X: x - width/2, Y: a.points[node].Y + below, W: width, H: nameFont.Size + 1}
		if !slices.ContainsFunc(taken, box.Overlaps) {
			labels, taken = append(labels, label{node, string(name), picture.Point{X: x, Y: box.MidY()}}), append(taken, box)
		}
	}
	return labels
}

var nameFont = picture.Font{Size: 11}

func (g *network) drawLabels(l *lane) {
	for _, name := range g.labels {
		box := picture.Rect{X: l.X + name.at.X, Y: l.Y + name.at.Y}.Resized(nameFont.Width(name.text)*0.92, nameFont.Size+1)
		if g.style == discs {
			box.Y = g.at(l, name.node).Y + g.radius(g.load(l, name.node)) + 2
		}
		g.pic.Box(box, 4, g.Colors.Card.Faded(0.72))
		g.pic.Label(name.text, box.MidX(), box.MidY(), nameFont, picture.Centre, g.Colors.Muted)
	}
}

var _ view.Network = (*network)(nil)

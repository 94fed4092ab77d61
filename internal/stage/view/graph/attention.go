package graph

import (
	"math"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/text"
)

// drawAttention marks the step's pair, the picked node, the cursor and the followed token.
func (g *network) drawAttention(l *lane) {
	if l.unrounded {
		return
	}
	g.pic.Use(picture.Front)
	if g.style != piles {
		for _, m := range g.NamedNodes() {
			g.ring(l, m.Node, g.Colors.Pair)
		}
	}
	if g.Picked != view.NoNode {
		g.drawChoice(l)
	}
	if c := g.Cursor; c.Node != view.NoNode && g.laneOf(c) == l {
		if _, onToken := g.TokenAt(c); onToken && g.OnTokens && g.style == piles {
			g.pic.Outline(g.slot(l, c.Node, math.Floor(c.Height), math.Floor(c.Height)+1).AtLeast(4).Grown(2.5),
				5, 2, g.Colors.Accent)
		} else {
			g.ring(l, c.Node, g.Colors.Accent)
		}
	}
	g.drawFollowed(l)
}

// nodeBox surrounds a node.
func (g *network) nodeBox(l *lane, node int) picture.Rect {
	p, radius := g.at(l, node), g.pile.foot
	if g.style != piles {
		radius = g.radius(g.load(l, node))
	}
	return picture.Rect{X: p.X, Y: p.Y}.Grown(radius + 4)
}

func (g *network) ring(l *lane, node int, color picture.Color) {
	box := g.nodeBox(l, node)
	g.pic.Outline(box.Grown(1), box.W, 4, g.Colors.Card.Faded(0.8))
	g.pic.Outline(box, box.W, 2, color)
}

// drawChoice shows what a second node would do: the edges that can be picked, or the edge to add or remove.
func (g *network) drawChoice(l *lane) {
	const mostOffered = 100
	u, v := g.Picked, g.Cursor.Node
	switch {
	case !g.Linking && g.graph != nil && len(g.graph.Neighbours(u)) <= mostOffered:
		for _, neighbour := range g.graph.Neighbours(u) {
			g.ring(l, int(neighbour), g.Colors.Pair.Faded(0.45))
		}
	case g.Linking && v != view.NoNode && v != u && g.graph.Adjacent(u, v):
		w := g.wayOf(l, u, v)
		middle := w.at(0.499)
		g.pic.Pill("×", middle.X, middle.Y, g.Colors.Followed, g.Colors.Card)
	case g.Linking && v != view.NoNode && v != u:
		middle := between(g.at(l, u), g.at(l, v), 0.5)
		g.pic.Line(g.at(l, u), g.at(l, v), 2.5, g.Colors.Accent.Faded(0.7))
		g.pic.Pill("+", middle.X, middle.Y, g.Colors.Accent, g.Colors.Card)
	}
	g.ring(l, u, g.Colors.Pair)
}

func (g *network) drawFollowed(l *lane) {
	trail := g.Trail(g.Lanes()[l.index])
	if trail == nil {
		return
	}
	node, height := int(trail.Place.Node), float64(trail.Place.Height)
	box := g.nodeBox(l, node)
	radius := box.W
	if g.style == piles {
		box, radius = g.followed, 5
		if box.H == 0 {
			box = g.slot(l, node, height, height+1)
		}
		box = box.AtLeast(6).Grown(2)
	}
	g.pic.Outline(box.Grown(1), radius+1, 4, g.Colors.Card)
	g.pic.Outline(box, radius, 2.5, g.Colors.Followed)
	words := text.Get("graph.token", "token", g.chips.Number(int(trail.Token)))
	reach := 3 + picture.PillWidth(words)/2
	x := box.Right() + reach
	if x+reach > l.Right() {
		x = box.X - reach
	}
	g.pic.Pill(words, x, box.MidY(), g.Colors.Followed, g.Colors.Card)
}

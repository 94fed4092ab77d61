package graph

import (
	"math"
	"slices"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/playback"
	"evenout/internal/stage/view"
	"evenout/internal/stage/view/chips"
)

func (g *network) drawPiles(l *lane) {
	g.gatherFloors(l)
	style := g.chips.Style(g.pile.width, g.unit())
	g.drawLabels(l)
	for _, node := range g.pile.backToFront {
		g.drawFoot(l, node)
	}
	for _, f := range g.Motion.Flights {
		g.drawGhosts(l, f)
	}
	g.pic.Use(picture.Front)
	for _, node := range g.pile.backToFront {
		g.chips.Light(g.Lit(node), g.Dim())
		g.drawPile(l, node, &style)
	}
	g.followed = picture.Rect{}
	for _, flying := range [2]bool{false, true} {
		for _, f := range g.Motion.Flights {
			g.drawPieces(l, f, &style, flying)
		}
	}
	for _, node := range g.pile.backToFront {
		g.drawLoad(l, node)
	}
}

// gatherFloors notes for each node the height from which flights draw its tokens.
func (g *network) gatherFloors(l *lane) {
	clear(g.floors)
	for _, f := range g.Motion.Flights {
		for _, floor := range f.Lanes[l.index].Floors {
			if lowest, known := g.floors[floor.Node]; g.showsPieces() && (!known || floor.Height < lowest) {
				g.floors[floor.Node] = floor.Height
			}
		}
	}
}

// showsPieces is false where a node gives and takes plain load at once, which has no order to show.
func (g *network) showsPieces() bool {
	return g.Settings.HasIdentities() || !g.Settings.Process.Traits().AllEdgesAtOnce
}

// drawFoot draws the node itself, with its name if that fits.
func (g *network) drawFoot(l *lane, node int) {
	p, radius := g.at(l, node), g.pile.foot
	rim, fill, ink := g.Colors.Edge, g.Colors.Card, g.Colors.Muted
	if lit := g.litness(node); lit > 0 {
		rim, fill, ink = rim.Towards(g.Colors.Pair, lit), fill.Towards(g.Colors.Pair, lit),
			ink.Towards(g.Colors.Card, math.Round(lit))
	}
	g.pic.Dot(p.X, p.Y, radius, fill)
	g.pic.Outline(picture.Rect{X: p.X, Y: p.Y}.Grown(radius), radius, 1.25, rim)
	if radius >= 7 {
		g.pic.Label(g.Settings.Own.Name(node), p.X, p.Y, picture.Font{Size: math.Floor(radius*0.7 + 4)}, picture.Centre, ink)
	}
}

// litness is how strongly a node is shown as one of the step's pair.
func (g *network) litness(node int) (lit float64) {
	for _, f := range g.Motion.Flights {
		if f.OneMeeting && slices.ContainsFunc(f.Members, func(m motion.Member) bool { return m.Node == node }) {
			lit = picture.Max(lit, f.Shown())
		}
	}
	return lit
}

// drawGhosts outlines the part of each giver's pile that a step has taken away.
func (g *network) drawGhosts(l *lane, f *motion.Flight) {
	latest := view.NoNode
	for _, giver := range f.Members {
		before, now := picture.Min(giver.Before, g.Top), g.Run.Load(giver.Node)
		if f.Readable && giver.Gain < 0 && before > now && giver.Node != latest {
			latest = giver.Node
			g.pic.Outline(g.slot(l, giver.Node, 0, before), 3, 1.5, g.Colors.Pair.Faded(f.Underway()))
		}
	}
}

// drawPile draws the tokens that no flight touches.
func (g *network) drawPile(l *lane, node int, style *chips.Style) {
	height, touched := g.floors[node]
	if !touched {
		height = g.load(l, node)
	}
	height = picture.Min(height, g.Top) // A fixed axis may be lower than the pile.
	stack, whole := g.Run.Tokens(g.Lanes()[l.index], node), g.slot(l, node, 0, height)
	switch {
	case height <= 0:
	case stack == nil || g.chips.Plainness == 1:
		g.pic.Box(whole, 2, g.chips.Color(motion.NoToken))
	default:
		// A rim keeps edges from showing between the chips.
		g.pic.Box(whole.Grown(1), style.Radius+1, g.Colors.Card)
		// Tokens thinner than a point are drawn as the lowest of each point.
		group := math.Ceil(1 / g.unit())
		for at := 0.0; at < picture.Min(height, float64(len(stack))); at += group {
			g.drawChip(g.slot(l, node, at, picture.Min(at+group, height)), stack[int(at)], style, 1)
		}
	}
}

func (g *network) drawChip(slot picture.Rect, token int32, style *chips.Style, opacity float64) picture.Rect {
	if !style.Chips {
		// Thin chips overlap a little, or the background would show between them.
		slot.Y, slot.H = slot.Y-0.5/g.pic.Scale, slot.H+1/g.pic.Scale
	}
	return g.chips.Chip(slot, token, style, opacity)
}

// drawLoad writes the load above a pile, and marks its height without rounding.
func (g *network) drawLoad(l *lane, node int) {
	load := g.load(l, node)
	top := picture.Min(load, g.Top)
	if g.unrounded {
		exact := picture.Min(g.Simulation.OverlayRun.Load(node), g.Top)
		p, reach := g.onPile(l, node, exact), g.pile.width/2+4
		g.pic.Line(picture.Point{X: p.X - reach, Y: p.Y}, picture.Point{X: p.X + reach, Y: p.Y}, 4, g.Colors.Card)
		g.pic.Line(picture.Point{X: p.X - reach, Y: p.Y}, picture.Point{X: p.X + reach, Y: p.Y}, 2, g.Colors.Accent)
		top = picture.Max(top, exact)
	}
	number, p := loadText(load), g.onPile(l, node, top)
	font := picture.Font{Size: picture.Clamp(math.Floor(g.spacing/3), 10, 13), Bold: true}
	// While tokens leave or arrive, no number would be right.
	if opacity := 1 - picture.Min(4*math.Abs(g.lag[node]), 1); font.Width(number) < g.spacing &&
		g.Rate <= playback.MaxShownSpeed {
		box := picture.Rect{X: p.X, Y: p.Y - numberHeight/2}.Resized(font.Width(number)+4, font.Size)
		g.pic.Box(box, 4, g.Colors.Card.Faded(0.75*opacity))
		g.pic.Label(number, p.X, box.MidY(), font, picture.Centre, g.Colors.Ink.Faded(opacity))
	}
}

// drawPieces draws either the pieces that stay on their node, or those that travel.
func (g *network) drawPieces(l *lane, f *motion.Flight, style *chips.Style, flying bool) {
	if !g.showsPieces() {
		return
	}
	own, dim := &f.Lanes[l.index], g.Dim()
	for i := range own.Pieces {
		piece := &own.Pieces[i]
		if piece.Gone || piece.Flies() != flying || piece.To >= g.Top && piece.From >= g.Top {
			continue
		}
		g.chips.Light(g.Lit(piece.ToNode), dim)
		pose := f.Pose(piece, own.Mode)
		p, opacity := g.pieceAt(l, piece, pose)
		width, height := g.chips.Narrowed(g.pile.width, pose.Narrowing, style), piece.Span*g.unit()
		box := g.drawChip(picture.Rect{X: p.X - width/2, Y: p.Y - height, W: width, H: height}, piece.Token, style, opacity)
		if style.Chips && piece.InBand && own.Piles[piece.FromNode].Mixed {
			g.pic.Outline(box.Grown(0.5), style.Radius+0.5, 1, g.Colors.Shuffle.Faded(f.Shown()*opacity*(1-pose.Marked)))
		}
		if style.Chips && f.OneMeeting {
			g.pic.Outline(box.Grown(0.5), style.Radius+0.5, 1, g.Colors.Ink.Faded(pose.Marked*opacity))
		}
		if int(piece.Token) == g.Settings.Follow && piece.Token != motion.NoToken {
			g.followed = box
		}
	}
}

// pieceAt returns the middle of a piece's lower edge. One that travels comes down
// from its pile to the edge, rides along it, and climbs onto the other pile.
func (g *network) pieceAt(l *lane, piece *motion.Piece, pose motion.Pose) (p picture.Point, opacity float64) {
	const drop = 40 // from where a new token falls, in points
	p, opacity = g.onPile(l, piece.FromNode, pose.Height), pose.Opacity()
	p.Y -= drop * pose.Away
	swing := pose.Swing
	if piece.Flies() {
		w, along := g.wayOf(l, piece.FromNode, piece.ToNode), pose.Along
		lift := (w.from.Y-p.Y)*(1-motion.Ease(along, 0.05, 0.45)) +
			(w.to.Y-g.onPile(l, piece.ToNode, piece.To).Y)*motion.Ease(along, 0.55, 0.95)
		if g.ModeInForce(l.index).Traits().KeepsOrder {
			// Tokens that travel together stay one above another.
			lift = picture.Max(lift, (piece.To-g.floors[piece.ToNode])*g.unit())
		}
		p, opacity = w.at(along), w.opacityAt(along)
		p.Y -= lift
		// A pose swings towards higher nodes, which here may lie on either side.
		if (w.at(0.1).X < w.from.X) == (piece.ToNode > piece.FromNode) {
			swing = -swing
		}
	}
	if earlier, older, ok := piece.Earlier(); ok {
		// What is left of the motion that it took over adds to its own.
		was, _ := g.pieceAt(l, earlier, older.Pose(earlier, older.Lanes[l.index].Mode))
		end := g.onPile(l, earlier.ToNode, earlier.To)
		p.X, p.Y = p.X+was.X-end.X, p.Y+was.Y-end.Y
	}
	p.X += swing * g.pile.width
	return p, opacity
}

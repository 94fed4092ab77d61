package plot

import (
	"math"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view/chips"
)

const (
	// A flight rises by leastArch and a share of its length, and at most to skyRoom above the plot.
	leastArch, archShare, skyRoom = 26, 0.1, 12
	// thinnestPiece keeps the flight from a hairline bar visible.
	thinnestPiece = 3
	// ghostFill is the opacity of a token's colour in the place that it left.
	ghostFill = 0.25
)

func (p *Plot) pieceWidth() float64 { return picture.Max(p.Pic.Snap(p.Bar), thinnestPiece) }

// pieceAt returns the middle of a piece's lower edge, and its width in bar widths.
func (p *Plot) pieceAt(piece *motion.Piece, pose motion.Pose) (at picture.Point, width float64) {
	at, width = picture.Point{X: p.X(piece.FromNode), Y: p.Y(pose.Height)}, pose.Width
	if pose.Along > 0 {
		path := p.pathOf(piece, at, pose.Between)
		at = path.At(pose.Along)
	}
	if earlier, its, ok := piece.Earlier(); ok {
		// What is left of the motion that it took over adds to its own.
		was, wasWide := p.pieceAt(earlier, its)
		at.X, at.Y = at.X+was.X-p.X(earlier.ToNode), at.Y+was.Y-p.Y(earlier.To)
		width = picture.Min(width, wasWide)
	}
	at.X += pose.Swing * p.pieceWidth()
	return at, width
}

// pathOf is the parabola from a point to where the piece lands. It rises above the
// load between them where it can.
func (p *Plot) pathOf(piece *motion.Piece, from picture.Point, between float64) picture.Shape {
	way := picture.Rect{X: from.X, Y: from.Y, W: p.X(piece.ToNode) - from.X, H: p.Y(piece.To) - from.Y}
	// The peak lies this far above the higher end, if there is room.
	// Only a share of the room is used, so that pieces keep their order up there.
	room := picture.Min(way.Y, way.Bottom()) - piece.Span*p.Unit - (p.Box.Y - skyRoom)
	rise := picture.Clamp(0.6*room, 0, leastArch+archShare*math.Abs(way.W))
	if p.InNodeOrder {
		rise = picture.Max(rise, picture.Min(0.8*room, picture.Min(way.Y, way.Bottom())-p.Y(between)+leastArch/2))
	}
	root := math.Sqrt(rise) + math.Sqrt(rise+math.Abs(way.H))
	return picture.Shape{Rect: way, Bend: picture.Point{Y: -root * root / 4}}
}

// slot is the room of a piece whose lower edge has its middle at a point, cut to the plot.
func (p *Plot) slot(piece *motion.Piece, at picture.Point, width float64) picture.Rect {
	top, bottom := at.Y-piece.Span*p.Unit, picture.Min(at.Y, p.Box.Bottom())
	if at.X == p.X(piece.FromNode) || at.X == p.X(piece.ToNode) {
		top = picture.Max(top, p.Box.Y) // a fixed axis may cut a bar off
	}
	return picture.Rect{X: at.X - width/2, Y: top, W: width, H: bottom - top}
}

// DrawPiece draws a piece whose lower edge has its middle at a point, and returns
// its box. That is empty outside the plot.
func (p *Plot) DrawPiece(piece *motion.Piece, at picture.Point, width float64, style *chips.Style, opacity float64) picture.Rect {
	slot := p.slot(piece, at, width)
	if slot.H <= 0 {
		return picture.Rect{}
	}
	if !style.Chips && opacity == 1 {
		// Thin slabs overlap a little, or the background would show between them.
		slot.Y, slot.H = slot.Y-0.5/p.Pic.Scale, slot.H+1/p.Pic.Scale
	}
	return p.Chips.Chip(slot, piece.Token, style, opacity)
}

// DrawFlights draws the pieces that stay on their node, then those that fly. It
// returns where it drew the followed token, or an empty box.
func (p *Plot) DrawFlights(flights []*motion.Flight) (followed picture.Rect) {
	style := p.Chips.Style(p.Bar, p.Unit)
	for _, flying := range [2]bool{false, true} {
		for _, f := range flights {
			lane := &f.Lanes[p.Lane]
			for i := range lane.Pieces {
				piece := &lane.Pieces[i]
				if piece.Gone || piece.Flies() != flying {
					continue
				}
				pose := f.Pose(piece, lane.Rule)
				at, width := p.pieceAt(piece, pose)
				box := p.DrawPiece(piece, at, width*p.pieceWidth(), &style, 1)
				p.markPiece(f, piece, box, &style, pose.Marked)
				if p.isFollowed(piece) {
					followed = box
				}
			}
		}
	}
	return followed
}

func (p *Plot) isFollowed(piece *motion.Piece) bool {
	return int(piece.Token) == p.Settings.Follow && piece.Token != motion.NoToken
}

// markPiece outlines a piece that is chosen to fly, or else one that is shuffled.
func (p *Plot) markPiece(f *motion.Flight, piece *motion.Piece, box picture.Rect, style *chips.Style, chosen float64) {
	if box.H == 0 {
		return
	}
	if !style.Chips || piece.Token == motion.NoToken {
		// Plain load would vanish in front of plain bars.
		p.Pic.Box(box, style.Corner(box), p.Colors.Pair.Faded(chosen*p.Chips.Plainness))
		return
	}
	stroke := picture.Clamp(p.Unit/11, 1, 2)
	if piece.InBand {
		p.Pic.Outline(box.Grown(0.5), style.Corner(box)+0.5, stroke, p.Colors.Shuffle.Faded(f.Shown()*(1-chosen)))
	}
	p.Pic.Outline(box.Grown(0.5), style.Corner(box)+0.5, stroke, p.Colors.Ink.Faded(chosen))
}

// DrawGhosts draws a pale copy of each flying piece in the place that it left,
// and an arrow along their way. Both belong behind the bars.
func (p *Plot) DrawGhosts(f *motion.Flight) {
	lane, style := &f.Lanes[p.Lane], p.Chips.Style(p.Bar, p.Unit)
	var top *motion.Piece
	for i := 0; i < len(lane.Pieces) && f.Readable; i++ {
		piece := &lane.Pieces[i]
		if !piece.Flies() {
			continue
		}
		if top == nil || piece.To > top.To {
			top = piece
		}
		opacity := f.Underway()
		if piece.Shuffled < p.Run.Load(piece.FromNode) && lane.Rule != "" {
			opacity *= 1 - f.Settled() // others sink into its place
		}
		slot := p.slot(piece, picture.Point{X: p.X(piece.FromNode), Y: p.Y(piece.Shuffled)}, piece.MarkedWidth()*p.pieceWidth())
		if slot.H > 0 {
			p.drawGhost(style.Inside(slot), piece.Token, &style, opacity)
		}
	}
	if top != nil && len(f.Exchanges) == 1 {
		p.drawArrow(f, top)
	}
}

func (p *Plot) drawGhost(box picture.Rect, token int32, style *chips.Style, opacity float64) {
	if style.Chips || token == motion.NoToken {
		p.Pic.Box(box, style.Corner(box), p.Colors.Card.Towards(p.Chips.Color(token), ghostFill).Faded(opacity))
		p.Pic.Outline(box, style.Corner(box), 1, p.Colors.Edge.Faded(opacity))
	} else {
		p.Pic.Box(box, 0, p.Chips.Color(token).Faded(1.5*ghostFill*opacity))
	}
}

// drawArrow leads from the top that the giver had to the top that the taker gets.
func (p *Plot) drawArrow(f *motion.Flight, top *motion.Piece) {
	const clearance, head, stroke = 5, 7, 1.5
	giver, _ := motion.Sides(f.Exchanges[0])
	if math.Abs(p.X(giver.Node)-p.X(top.ToNode)) < head {
		return // it would look like a thin tower
	}
	whole := motion.Piece{ToNode: top.ToNode, To: picture.Min(top.To+top.Span, p.Top) + clearance/p.Unit}
	path := p.pathOf(&whole, picture.Point{X: p.X(giver.Node), Y: p.YWithin(giver.Height) - clearance}, f.Between)
	color, tip, before := p.Colors.Pair.Faded(0.8*f.Underway()), path.At(1), path.At(0.97)
	p.Pic.Arc(path.At(0), tip, path.Bend, stroke, color)
	back := math.Atan2(before.Y-tip.Y, before.X-tip.X)
	for _, turn := range [2]float64{-0.5, 0.5} {
		p.Pic.Line(tip, picture.Point{X: tip.X + head*math.Cos(back+turn), Y: tip.Y + head*math.Sin(back+turn)}, stroke, color)
	}
}

// DrawBeforeAndAfter replaces motion: the left half of a bar shows the tokens
// before the step, and the right half after it. It returns what DrawFlights does.
func (p *Plot) DrawBeforeAndAfter(f *motion.Flight) (followed picture.Rect) {
	const beforeOpacity = 0.5
	half := p.pieceWidth() / 2
	style := p.Chips.Style(p.Bar, p.Unit)
	for i := range f.Lanes[p.Lane].Pieces {
		piece := &f.Lanes[p.Lane].Pieces[i]
		// Both halves are set against the middle of the bar.
		width := (half - 0.5) * piece.MarkedWidth()
		offset := width/2 + 0.5
		before := p.DrawPiece(piece, picture.Point{X: p.X(piece.FromNode) - offset, Y: p.Y(piece.From)}, width, &style, beforeOpacity)
		after := p.DrawPiece(piece, picture.Point{X: p.X(piece.ToNode) + offset, Y: p.Y(piece.To)}, width, &style, 1)
		if piece.Flies() {
			p.markPiece(f, piece, before, &style, beforeOpacity)
			p.markPiece(f, piece, after, &style, 1)
		}
		if p.isFollowed(piece) {
			followed = after
		}
	}
	return followed
}

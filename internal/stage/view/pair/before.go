package pair

import (
	"math"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view/plot"
	"evenout/internal/text"
)

const (
	// The copy is this share of a bar wide.
	beforeShare       = 0.55
	beforeLabelHeight = 14
	// The opacities of the copies of tokens that left, and of those that stayed.
	leftOpacity, stayedOpacity = 0.6, 0.22
	// mostLines keeps the lines of a tall tower from merging into a blot.
	mostLines = 16
)

var beforeFont = picture.Font{Size: 11}

// drawBefore puts beside the giver a pale copy of its tokens as they lay before the
// step, and a line from each that left to where it landed. The lines cross in
// stack, run side by side in skip, and are tangled in shuffle.
func (p *pair) drawBefore(l *plot.Plot) {
	f, lane := &p.flight, &p.flight.Lanes[l.Lane]
	giver, taker := motion.Sides(p.exchange())
	if p.exchange().Flow == 0 && giver.Height < taker.Height {
		giver, taker = taker, giver // nothing moves across, but the fuller node may shuffle
	}
	towards, width := math.Copysign(1, l.X(taker.Node)-l.X(giver.Node)), beforeShare*l.Bar
	// The copies are set flush against this edge, where the lines begin.
	edge := l.X(giver.Node) + towards*(l.Bar/2+picture.Min(l.Bar/10, 10)+width)
	style, flying, copies := p.chips.Style(l.Bar, l.Unit), 0, 0
	for i := range lane.Pieces {
		if lane.Pieces[i].Flies() {
			flying++
		}
	}
	every := (flying + mostLines - 1) / mostLines
	for i := range lane.Pieces {
		piece := &lane.Pieces[i]
		if piece.FromNode != giver.Node || !piece.Displaced() {
			continue
		}
		opacity, own := stayedOpacity, width*piece.MarkedWidth()
		if copies++; piece.Flies() {
			opacity = leftOpacity
		}
		box := l.DrawPiece(piece, picture.Point{X: edge - towards*(width-own/2), Y: l.Y(piece.From)}, own, &style, opacity*f.Shown())
		if !piece.Flies() || box.H == 0 {
			continue
		}
		if flying--; flying%every == 0 {
			p.drawLine(l, piece, picture.Point{X: box.MidX() + towards*own/2, Y: box.MidY()}, towards)
		}
	}
	if words := text.Get("stage.before"); copies > 0 {
		y := l.YWithin(giver.Height) - beforeLabelHeight/2
		l.Pic.Label(words, edge-towards*width/2, y, beforeFont, picture.Centre, p.Colors.Muted.Faded(f.Shown()))
	}
}

// drawLine grows as its piece flies, and ends at the edge of the place where it lands.
func (p *pair) drawLine(l *plot.Plot, piece *motion.Piece, from picture.Point, towards float64) {
	along := p.flight.Pose(piece, p.flight.Lanes[l.Lane].Rule).Along
	if along == 0 {
		return
	}
	to := picture.Point{X: l.X(piece.ToNode) - towards*l.Bar*piece.MarkedWidth()/2, Y: l.YWithin(piece.To + piece.Span/2)}
	color := p.chips.Color(piece.Token).Towards(p.Colors.Ink, 0.3)
	l.Pic.Line(from, to, picture.Clamp(l.Bar/50, 1, 2), color.Faded(motion.Ease(along, 0.6, 1)))
}

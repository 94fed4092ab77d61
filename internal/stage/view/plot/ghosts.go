package plot

import (
	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view/chips"
)

// The share of a token's colour in its ghost: of one that left its node, and of one that did not.
const leftFill, stayedFill = 0.2, 0.08

// grey marks what stays on its node. It is as pale as a contrast of 3:1 on the bands allows.
func (p *Plot) grey() picture.Color { return p.Colors.Edge.Towards(p.Colors.Muted, 0.6) }

// drawGhosts draws a pale copy of each token where it lay before the step, and where a shuffle put it.
func (p *Plot) drawGhosts(f *motion.Flight) {
	lane, style := &f.Lanes[p.Lane], p.Chips.Style(p.Bar, p.Unit)
	for i := range lane.Pieces {
		piece := &lane.Pieces[i]
		pile, disturbed := lane.Piles[piece.FromNode]
		before, mixed, after := p.stops(f, piece)
		if !disturbed || piece.Appears || !piece.Flies() && !piece.Leaves && before.Column == after.Column {
			continue
		}
		// The outline has the colour of the line that leaves the ghost.
		edge := p.grey()
		if piece.Flies() || piece.Leaves {
			edge = p.Colors.Pair
		}
		if mixed.Column != before.Column {
			opacity := f.Shown() * f.Pose(piece, lane.Mode).Mixed
			p.drawGhost(piece, p.narrowed(f, piece, mixed, &style), &style, edge, opacity)
			edge = p.grey()
		}
		if pile.Mixed && piece.InBand {
			edge = p.Colors.Shuffle
		}
		p.drawGhost(piece, p.narrowed(f, piece, before, &style), &style, edge, f.Shown())
	}
}

func (p *Plot) drawGhost(piece *motion.Piece, at stop, style *chips.Style, edge picture.Color, opacity float64) {
	slot := p.slot(piece, picture.Point{X: at.X, Y: at.Y}, at.W, true)
	if slot.H <= 0 || at.W <= 0 {
		return
	}
	box, color := style.Inside(slot), p.Chips.Color(piece.Token)
	fill, stroke, ink := leftFill, picture.Clamp(p.Unit/8, thinnestLine, 2), edge.Towards(p.Colors.Ink, 0.3)
	if edge == p.grey() {
		fill, stroke, ink = stayedFill, thinnestLine, p.Colors.Muted
	}
	if !style.Chips && piece.Token != motion.NoToken {
		// Thin tokens have no room for an outline, and keep its two ends.
		const end = 2.5
		p.Pic.Box(box, 0, p.Colors.Card.Towards(color, fill+0.25).Faded(opacity))
		for _, x := range [2]float64{box.X, box.Right() - end} {
			if edge != p.grey() {
				p.Pic.Box(picture.Rect{X: x, Y: box.Y, W: end, H: box.H}, 0, edge.Faded(opacity))
			}
		}
		return
	}
	p.Pic.Box(box, style.Corner(box), p.Colors.Card.Towards(color, fill).Faded(opacity))
	p.Pic.Outline(box, style.Corner(box), stroke, edge.Faded(opacity))
	p.Chips.Label(box, piece.Token, style, ink.Faded(opacity))
}

// DrawFloorBefore completes a pile before the step with the plain load that lay under its pieces.
func (p *Plot) DrawFloorBefore(f *motion.Flight, floor motion.Floor) {
	if columns := p.columns(f, floor.Node); columns.Before != columns.After {
		box := p.Between(columns.Before.X-columns.Before.W/2, columns.Before.W, 0, floor.Height)
		p.Pic.Box(box, 0, p.Colors.Card.Towards(p.Chips.Plain, stayedFill).Faded(f.Shown()))
		p.Pic.Outline(box, 0, thinnestLine, p.grey().Faded(f.Shown()))
	}
}

package pair

import (
	"cmp"
	"math"
	"slices"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view/plot"
	"evenout/internal/text"
)

const (
	// A pile between the two nodes is narrower than a bar by this, and more where the gaps would get tight.
	innerShare = 0.85
	// The gap in which lines cross is this many times as wide as the one beside a node's own pile.
	crossingGap = 1.8
	// nameGap lies between the names of two piles, in points.
	nameGap = 5
)

// columnsOf leaves a node's pile after the step in the node's place. The piles before the
// step, and the giver's once it is mixed, stand between the two nodes.
func (p *pair) columnsOf(l *plot.Plot, node int) plot.Columns {
	after := plot.Column{X: l.X(node), W: l.Bar}
	if !p.shows(node) {
		// In a round, tokens may come from nodes that are not on show.
		return plot.Columns{Before: plot.Column{X: after.X}, Mixed: plot.Column{X: after.X}, After: after}
	}
	if len(p.members()) != 2 {
		return p.columnsInRow(l, node)
	}
	other := p.members()[0].Node + p.members()[1].Node - node
	own, others := p.innerPiles(l, node), p.innerPiles(l, other)
	piles, side := float64(max(own+others, 1)), math.Copysign(1, l.X(other)-after.X)
	room := math.Abs(l.X(other)-after.X) - l.Bar
	width := picture.Clamp(0.36*room/piles, 1, innerShare*l.Bar)
	// There is a gap on either side of each pile; those next to a node with such a pile are the narrow ones.
	narrow := float64(min(own, 1) + min(others, 1))
	gap := (room - piles*width) / (narrow + (piles+1-narrow)*crossingGap)
	before := plot.Column{X: after.X + side*(l.Bar/2+gap+width/2), W: width}
	columns := plot.Columns{Before: before, Mixed: before, After: after}
	if own == 2 {
		columns.Mixed.X += side * (width + crossingGap*gap)
	}
	return columns
}

// columnsInRow is columnsOf where one, three or four nodes meet. A node's earlier piles stand on the side of its taker.
func (p *pair) columnsInRow(l *plot.Plot, node int) plot.Columns {
	after, pile := plot.Column{X: l.X(node), W: l.Bar}, p.flight.Lanes[l.Lane].Piles[node]
	side := math.Copysign(1, l.Box.MidX()-after.X)
	if pile.Gives {
		side = math.Copysign(1, l.X(pile.Taker)-after.X)
	}
	room := picture.Max(l.Box.W/float64(max(len(p.members()), 2))-l.Bar, 4)
	width := picture.Min(0.3*room, innerShare*l.Bar)
	before := plot.Column{X: after.X + side*(l.Bar/2+0.08*room+width/2), W: width}
	return plot.Columns{Before: before, Mixed: before, After: after}
}

// innerPiles counts the piles that a node has between the two.
func (p *pair) innerPiles(l *plot.Plot, node int) int {
	switch pile, disturbed := p.flight.Lanes[l.Lane].Piles[node]; {
	case !disturbed:
		return 0
	case pile.Mixed && pile.Gives:
		return 2
	default:
		return 1
	}
}

// nameColumns writes “before”, “mixed” and “after” over the piles, as far as there is room.
func (p *pair) nameColumns(l *plot.Plot) {
	piles := p.flight.Lanes[l.Lane].Piles
	var taken []picture.Rect
	name := func(words string, x, load float64, color picture.Color) {
		font := picture.Font{Size: picture.Small.Size, Bold: color == p.Colors.Shuffle}
		box := picture.Rect{X: x, Y: l.YWithin(load) - plot.LineHeight/2}.Resized(font.Width(words), font.Size)
		if !slices.ContainsFunc(taken, box.Grown(-0.5).Overlaps) {
			taken = append(taken, box)
			l.Pic.Box(box, 3, p.Colors.Card.Faded(0.85*p.flight.Shown())) // guides and lines may run here
			l.Pic.Label(words, x, box.MidY(), font, picture.Centre, color.Faded(p.flight.Shown()))
		}
	}
	before, mixed, after := text.Get("stage.before"), text.Get("stage.mixed"), text.Get("stage.after")
	giversFirst := slices.Clone(p.members())
	slices.SortStableFunc(giversFirst, func(a, b motion.Member) int { return cmp.Compare(a.Gain, b.Gain) })
	for _, side := range giversFirst {
		pile, disturbed := piles[side.Node]
		columns := p.columnsOf(l, side.Node)
		beforeX, mixedX := columns.Before.X, columns.Mixed.X
		if !pile.Gives {
			mixedX = columns.After.X
		}
		// Close names move apart.
		if lack := picture.Small.Width(before+mixed)/2 + nameGap - math.Abs(mixedX-beforeX); pile.Mixed && lack > 0 {
			shift := math.Copysign(lack/2, mixedX-beforeX)
			beforeX, mixedX = beforeX-shift, mixedX+shift
		}
		// The lines of those that arrive pass over the taker's piles, which are named only if they were mixed.
		if pile.Mixed && side.Gain > 0 {
			name(mixed, columns.After.X, side.Before+side.Gain, p.Colors.Shuffle)
			name(before, columns.Before.X, side.Before, p.Colors.Muted)
		} else if disturbed && side.Gain <= 0 {
			name(before, beforeX, side.Before, p.Colors.Muted)
			if pile.Mixed {
				name(mixed, mixedX, side.Before, p.Colors.Shuffle)
			}
		}
	}
	if len(piles) > 0 && p.flight.Arrived() == 1 && picture.Small.Width(after) <= l.Bar+8 {
		for i, m := range p.members() {
			name(after, l.X(m.Node), p.after[i], p.Colors.Muted)
		}
	}
}

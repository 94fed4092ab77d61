package plot

import (
	"math"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view/chips"
)

// Lengths, in points.
const (
	// A way runs level for stub beside a column, and needs leastRun to change its height.
	stub, leastRun = 6, 16
	// A way over other bars rises by a share of its length, up to highestArch.
	wayArchShare, highestArch = 0.07, 22
	// A thinner line would be lost on a projector. Between bars, each needs lineRoom of the gap.
	thinnestLine, lineRoom = 1.5, 7
	// Ways with less room than this get no arrowheads.
	arrowRun, arrowUnit = 26, 9
)

// Column is the middle and the width of a pile.
type Column struct{ X, W float64 }

func (c Column) towards(other Column, share float64) Column {
	return Column{c.X + (other.X-c.X)*share, c.W + (other.W-c.W)*share}
}

// Columns are where a node's pile stands before a step, once it is mixed, and
// afterwards. Any two may be the same.
type Columns struct{ Before, Mixed, After Column }

// openedColumns is an answer of Plot.columns.
type openedColumns struct {
	flight *motion.Flight
	node   int
	Columns
}

// columns opens a node's columns out of its bar, as far as the flight has come.
// Piece after piece asks for the same two nodes, so it keeps its last two answers.
func (p *Plot) columns(f *motion.Flight, node int) Columns {
	for i := range p.opened {
		if known := &p.opened[i]; known.flight == f && known.node == node {
			return known.Columns
		}
	}
	bar := Column{p.X(node), p.pieceWidth()}
	columns := Columns{bar, bar, bar}
	if _, disturbed := f.Lanes[p.Lane].Piles[node]; disturbed {
		open, by := p.Columns(f, node), f.Opened()
		columns = Columns{bar.towards(open.Before, by), bar.towards(open.Mixed, by), bar.towards(open.After, by)}
	}
	p.opened[0], p.opened[1] = openedColumns{f, node, columns}, p.opened[0]
	return columns
}

// stop is a place of a piece: its column, and the Y of its middle.
type stop struct {
	Column
	Y float64
}

// way leads from one stop to the next: level out of the first column, across, and
// level into the second. It is both the line that is drawn and the path that is flown.
type way struct {
	from, to stop
	across   picture.Shape
}

func (p *Plot) wayBetween(from, to stop) way {
	side := math.Copysign(1, to.X-from.X)
	gap := math.Abs(to.X-from.X) - (from.W+to.W)/2
	// Between close columns, the slope begins behind the chips.
	level := picture.Min(picture.Min(stub, gap/8), (gap-leastRun)/2)
	start, end := from.X+side*picture.Max(from.W/2+level, 0), to.X-side*picture.Max(to.W/2+level, 0)
	w := way{from, to, picture.Shape{Rect: picture.Rect{X: start, Y: from.Y, W: end - start, H: to.Y - from.Y}}}
	if !p.Apart {
		// All ways between two columns bend alike, so they cross only if the order changes.
		w.across.Bend.Y = -picture.Clamp(wayArchShare*gap, 0, highestArch)
	}
	return w
}

// at returns the place that lies a share of the way along.
func (w *way) at(share float64) stop {
	out, in := math.Abs(w.across.X-w.from.X), math.Abs(w.to.X-w.across.Right())
	across, side := math.Hypot(w.across.W, w.across.H), math.Copysign(1, w.to.X-w.from.X)
	at := stop{w.from.towards(w.to.Column, share), w.to.Y}
	switch gone := share * (out + across + in); {
	case share >= 1:
	case gone <= out:
		at.X, at.Y = w.from.X+side*gone, w.from.Y
	case gone < out+across:
		point := w.across.At((gone - out) / across)
		at.X, at.Y = point.X, point.Y
	default:
		at.X = w.across.Right() + side*(gone-out-across)
	}
	return at
}

// stops returns where a piece lies before the step, once it is mixed, and afterwards.
func (p *Plot) stops(f *motion.Flight, piece *motion.Piece) (before, mixed, after stop) {
	from, to := p.columns(f, piece.FromNode), p.columns(f, piece.ToNode)
	middle := func(height float64) float64 { return p.Y(height + piece.Span/2) }
	before, mixed = stop{from.Before, middle(piece.From)}, stop{from.Mixed, middle(piece.Shuffled)}
	if (from.Mixed == from.Before || !piece.Flies()) && f.Traced() {
		mixed = before // only those that fly pass through the mixed pile, and only if it has room
	}
	return before, mixed, stop{to.After, middle(piece.To)}
}

// narrowed gives a stop the width that the piece has there.
func (p *Plot) narrowed(f *motion.Flight, piece *motion.Piece, at stop, style *chips.Style) stop {
	at.W = p.Chips.Narrowed(at.W, piece.Narrowing()*f.Opened(), style)
	return at
}

// onItsWay returns where a piece of a readable flight is.
func (p *Plot) onItsWay(f *motion.Flight, piece *motion.Piece, pose motion.Pose) stop {
	before, mixed, after := p.stops(f, piece)
	from, to, share := before, after, f.Settled()
	switch {
	case !piece.Displaced() || piece.Appears:
		return after
	case piece.Flies() && pose.Along > 0:
		from, share = mixed, pose.Along
	case piece.Flies() || piece.Leaves:
		to, share = mixed, pose.Mixed
	case f.Lanes[p.Lane].Piles[piece.FromNode].Mixed:
		share = pose.Mixed
	}
	w := p.wayBetween(from, to)
	return w.at(share)
}

// drawWays draws a line from each token's old place to its new one. Those that leave
// cross in stack and keep their order in skip; those that are mixed tangle.
func (p *Plot) drawWays(f *motion.Flight) {
	lane, style := &f.Lanes[p.Lane], p.Chips.Style(p.Bar, p.Unit)
	stroke := picture.Clamp(p.Unit/8, thinnestLine, 2.25)
	flying := p.sampler(lane, p.roomForLines(f), (*motion.Piece).Flies)
	all := len(lane.Pieces)
	mixing := p.sampler(lane, all, func(piece *motion.Piece) bool { return piece.Flies() && piece.InBand })
	staying := p.sampler(lane, all, func(piece *motion.Piece) bool { return !piece.Flies() })
	passing := p.sampler(lane, all, func(piece *motion.Piece) bool { return piece.Flies() && !piece.InBand })
	for i := range lane.Pieces {
		piece := &lane.Pieces[i]
		pile, disturbed := lane.Piles[piece.FromNode]
		if !disturbed || piece.Appears || piece.Leaves || piece.Gone && !piece.Flies() {
			continue
		}
		before, mixed, after := p.stops(f, piece)
		if before.W == 0 {
			continue // its node is not on show
		}
		draw := func(from, to stop, stroke float64, color picture.Color) {
			w := p.wayBetween(from, to)
			p.drawWay(&w, p.narrowed(f, piece, from, &style).W, p.narrowed(f, piece, to, &style).W, stroke, color)
		}
		shuffled := pile.Mixed && piece.InBand
		plain, mix := p.grey().Faded(f.Shown()), p.Colors.Shuffle.Faded(f.Shown())
		switch {
		case mixed.Column == before.Column:
		case shuffled && mixing():
			draw(before, mixed, stroke, mix)
		case !shuffled && passing():
			draw(before, mixed, thinnestLine, plain)
		}
		switch {
		case piece.Flies():
			if flying() {
				draw(mixed, after, stroke, p.Colors.Pair.Faded(f.Underway()))
			}
		case !p.Apart || !staying():
		case shuffled:
			draw(before, after, stroke, mix)
		default:
			draw(before, after, thinnestLine, plain)
		}
	}
}

// roomForLines is how many lines fit between giver and taker. Close bars get only a few, which would else merge.
func (p *Plot) roomForLines(f *motion.Flight) int {
	lane, gap := &f.Lanes[p.Lane], 0.0
	if p.Apart {
		return len(lane.Pieces)
	}
	for node, pile := range lane.Piles {
		if from := p.Columns(f, node).Mixed; pile.Gives {
			gap = picture.Max(gap, math.Abs(p.X(pile.Taker)-from.X)-(from.W+p.Bar)/2)
		}
	}
	return max(3, int(gap/lineRoom))
}

// sampler returns a function that says, call by call, whether to draw the next line. It passes the most that
// are wanted, evenly from the first to the last, and few where tokens are too thin for chips.
func (p *Plot) sampler(lane *motion.Lane, most int, among func(*motion.Piece) bool) func() bool {
	const leastHeight, mostThinLines = 5, 12
	count, next := 0, -1
	for i := range lane.Pieces {
		if among(&lane.Pieces[i]) {
			count++
		}
	}
	if p.Unit < leastHeight {
		most = min(most, mostThinLines)
	}
	return func() bool {
		next++
		return count <= most || next*(most-1)%(count-1) < most-1
	}
}

// drawWay draws a way from the edge of one chip to that of the next, if both lie in the plot.
func (p *Plot) drawWay(w *way, fromWidth, toWidth, stroke float64, color picture.Color) {
	top, bottom := picture.Min(w.from.Y, w.to.Y), picture.Max(w.from.Y, w.to.Y)
	if top < p.Box.Y || bottom > p.Box.Bottom() {
		return
	}
	side, start, end := math.Copysign(1, w.to.X-w.from.X), w.across.At(0), w.across.At(1)
	tail := picture.Point{X: w.from.X + side*fromWidth/2, Y: w.from.Y}
	tip := picture.Point{X: w.to.X - side*(toWidth/2+stroke), Y: w.to.Y}
	p.Pic.Arc(start, end, w.across.Bend, stroke, color)
	if side*(start.X-tail.X) > 0 {
		p.Pic.Line(tail, start, stroke, color)
	}
	if side*(tip.X-end.X) <= 0 {
		return
	}
	p.Pic.Line(end, tip, stroke, color)
	if math.Abs(w.across.W) >= arrowRun && p.Unit >= arrowUnit {
		size := picture.Min(p.Unit/4, 4)
		p.Pic.Line(tip, picture.Point{X: tip.X - side*size, Y: tip.Y - size}, stroke, color)
		p.Pic.Line(tip, picture.Point{X: tip.X - side*size, Y: tip.Y + size}, stroke, color)
	}
}

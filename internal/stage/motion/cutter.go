package motion

import (
	"math"

	"evenout/sim"
)

// piecesPerPair is more than the tokens that can be told apart on two bars.
const piecesPerPair = 320

// cutter cuts the latest step of a run into pieces. Its tables are reused.
type cutter struct {
	moves  []sim.Move
	moveOf []int32 // by token; stale unless the move names the token
	// resting is the latest answer of moveAt for a token that did not move.
	resting   sim.Move
	members   []Member
	lowest    map[int32]int32
	floors    map[int]float64
	displaced map[int]heights
}

func (c *cutter) load(run *sim.Run, mode sim.Mode) {
	if m := int(run.Numbered()); len(c.moveOf) < m {
		c.moveOf = append(c.moveOf, make([]int32, m-len(c.moveOf))...)
	}
	c.moves = run.Moves(mode)
	for i, move := range c.moves {
		c.moveOf[move.Token] = int32(i)
	}
}

// moveAt returns the path of the token that ends at a height on a node.
func (c *cutter) moveAt(stack []int32, node, height int) *sim.Move {
	token := stack[height]
	if i := int(c.moveOf[token]); i < len(c.moves) && c.moves[i].Token == token {
		return &c.moves[i]
	}
	place := sim.Place{Node: int32(node), Height: int32(height)}
	c.resting = sim.Move{Token: token, From: place, To: place, Shuffled: place.Height}
	return &c.resting
}

func pieceOf(m *sim.Move) Piece {
	piece := Piece{
		Token: m.Token, FromNode: int(m.From.Node), ToNode: int(m.To.Node), Span: 1, InBand: m.InBand,
		From: float64(m.From.Height), Shuffled: float64(m.Shuffled), To: float64(m.To.Height),
	}
	piece.keepInside()
	return piece
}

// tokens fills a lane with everything on the step's nodes above their floors,
// which lie depth tokens below the lowest that moves.
func (c *cutter) tokens(lane *Lane, run *sim.Run, mode sim.Mode, sharers int, depth float64) {
	c.load(run, mode)
	c.findLowest()
	exchanges := run.Last().Exchanges
	c.members = AppendMembers(c.members[:0], run.Last())
	for _, m := range c.members {
		if low, ok := c.lowest[int32(m.Node)]; ok {
			lane.Floors = append(lane.Floors, Floor{m.Node, max(0, float64(low)-depth)})
			delete(c.lowest, int32(m.Node)) // a node can be in several exchanges of a round
		}
	}
	// Rounds that are on show together share the pieces that one alone may have.
	c.cutAboveFloors(lane, run, mode, piecesPerPair*min(len(exchanges), max(2, 16/sharers)))
}

// cutAboveFloors makes about the given number of pieces at most.
func (c *cutter) cutAboveFloors(lane *Lane, run *sim.Run, mode sim.Mode, most int) {
	tokens := 0.0
	for _, floor := range lane.Floors {
		tokens += run.Load(floor.Node) - floor.Height
	}
	grain := math.Ceil(tokens / float64(most))
	followed := int32(NoToken)
	if trail := run.Trail(mode); trail != nil {
		followed = trail.Token
	}
	for _, floor := range lane.Floors {
		first, stack := len(lane.Pieces), run.Tokens(mode, floor.Node)
		for height := int(floor.Height); height < len(stack); height++ {
			next := c.moveAt(stack, floor.Node, height)
			if last := len(lane.Pieces) - 1; last < first || !lane.Pieces[last].absorb(next, grain, followed) {
				lane.Pieces = append(lane.Pieces, pieceOf(next))
			}
		}
		queue(lane.Pieces[first:])
	}
	c.cutLeavers(lane, followed, most)
}

// findLowest notes for each node the lowest height that a move leaves or reaches.
func (c *cutter) findLowest() {
	if c.lowest == nil {
		c.lowest = map[int32]int32{}
	}
	clear(c.lowest)
	note := func(place sim.Place) {
		if low, ok := c.lowest[place.Node]; !ok || place.Height < low {
			c.lowest[place.Node] = place.Height
		}
	}
	// Moves come in long runs between the same nodes, and each run is noted once.
	for rest := c.moves; len(rest) > 0; {
		from, to := rest[0].From, rest[0].To
		for ; len(rest) > 0 && rest[0].From.Node == from.Node && rest[0].To.Node == to.Node; rest = rest[1:] {
			from.Height, to.Height = min(from.Height, rest[0].From.Height), min(to.Height, rest[0].To.Height)
		}
		note(from)
		note(to)
	}
}

// absorb adds the token above to a slab, if there is room and it goes the same way.
func (p *Piece) absorb(next *sim.Move, grain float64, followed int32) bool {
	appears := next.From.Node == sim.Outside
	sameSource := p.Appears == appears && (appears || p.FromNode == int(next.From.Node))
	sameWay := sameSource && p.InBand == next.InBand && p.Displaced() == (next.InBand || next.From != next.To)
	if p.Span >= grain || !sameWay || p.Token == followed || next.Token == followed {
		return false
	}
	p.Span++
	if appears {
		return true
	}
	// The min of two floats is a call in WebAssembly.
	p.From, p.Shuffled = float64(min(int32(p.From), next.From.Height)), float64(min(int32(p.Shuffled), next.Shuffled))
	if p.Leaves {
		p.To = p.Shuffled
	}
	return true
}

// queue lets the flying pieces, sorted by where they land, leave in that order.
func queue(pieces []Piece) {
	flying := 0
	for i := range pieces {
		if pieces[i].Flies() {
			pieces[i].order = float64(flying)
			flying++
		}
	}
	for i := range pieces {
		// A short queue keeps to the middle of the time that a long one fills.
		pieces[i].order = 0.5 + (pieces[i].order-float64(flying-1)/2)/float64(max(flying-1, 3))
		pieces[i].crowd = Ease(float64(flying), 3, 18)
	}
}

// blocks fills a lane for loads without identities: one piece an exchange.
// A node can be in several: all its blocks leave before any lands on it.
func blocks(lane *Lane, exchanges []sim.Exchange) {
	tops, first := map[int]float64{}, len(lane.Pieces)
	for _, e := range exchanges {
		if e.Flow == 0 {
			continue
		}
		giver, taker := Sides(e)
		for _, side := range [2]Floor{giver, taker} {
			if _, met := tops[side.Node]; !met {
				tops[side.Node], lane.Floors = side.Height, append(lane.Floors, side)
			}
		}
		span := math.Abs(e.Flow)
		tops[giver.Node] -= span
		left := tops[giver.Node]
		lane.Pieces = append(lane.Pieces, Piece{
			Token: NoToken, FromNode: giver.Node, ToNode: taker.Node, From: left, Shuffled: left, Span: span, order: 0.5,
		})
	}
	for i, floor := range lane.Floors {
		lane.Floors[i].Height = tops[floor.Node]
	}
	for i := range lane.Pieces[first:] {
		piece := &lane.Pieces[first+i]
		piece.To = tops[piece.ToNode]
		tops[piece.ToNode] += piece.Span
	}
}

// Sides returns the nodes of an exchange with their loads before it.
func Sides(e sim.Exchange) (giver, taker Floor) {
	if e.Flow < 0 {
		return Floor{e.V, e.LoadV}, Floor{e.U, e.LoadU}
	}
	return Floor{e.U, e.LoadU}, Floor{e.V, e.LoadV}
}

func (c *cutter) floorsOf(lane *Lane) map[int]float64 {
	if c.floors == nil {
		c.floors = map[int]float64{}
	}
	clear(c.floors)
	for _, floor := range lane.Floors {
		c.floors[floor.Node] = floor.Height
	}
	return c.floors
}

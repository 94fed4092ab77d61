package motion

import (
	"math"

	"evenout/sim"
)

// Member is a node that takes part in a step. In a round, a node is a member once for each of its exchanges.
type Member struct {
	Node int
	// Before is its load before the step, and Gain what the step adds to it.
	Before, Gain float64
}

// AppendMembers appends the nodes of a step, in the order in which they were drawn.
func AppendMembers(members []Member, report sim.Report) []Member {
	for _, c := range report.Changes {
		members = append(members, Member{c.Node, float64(c.Before), float64(c.After - c.Before)})
	}
	for i := 0; i < len(report.Exchanges) && len(report.Changes) == 0; i++ {
		e := report.Exchanges[i]
		members = append(members, Member{e.U, e.LoadU, -e.Flow}, Member{e.V, e.LoadV, e.Flow})
	}
	return members
}

// Links returns the edges that a step used. The nodes of a rule meet at the first
// one, so each link leads there, and carries what its other end gave to or got from the others.
func Links(report sim.Report) []sim.Exchange {
	if len(report.Changes) == 0 {
		return report.Exchanges
	}
	var links []sim.Exchange
	first, transfers := report.Changes[0], report.Transfers()
	for _, c := range report.Changes[1:] {
		link := sim.Exchange{U: first.Node, V: c.Node, LoadU: float64(first.Before), LoadV: float64(c.Before)}
		for _, transfer := range transfers {
			if transfer.To == c.Node && transfer.From != sim.Outside {
				link.Flow += float64(transfer.Count)
			} else if transfer.From == c.Node && transfer.To != sim.Outside {
				link.Flow -= float64(transfer.Count)
			}
		}
		links = append(links, link)
	}
	return links
}

// plainPieces fills a lane with a step's load, where tokens have no identities.
func plainPieces(lane *Lane, report sim.Report) {
	if len(report.Changes) == 0 {
		blocks(lane, report.Exchanges)
		return
	}
	tops := map[int]float64{}
	for _, c := range report.Changes {
		tops[c.Node] = float64(c.Before)
		lane.Floors = append(lane.Floors, Floor{c.Node, math.Min(float64(c.Before), float64(c.After))})
	}
	for _, transfer := range report.Transfers() {
		span := float64(transfer.Count)
		tops[transfer.From] -= span
		piece := Piece{
			Token: NoToken, FromNode: transfer.From, ToNode: transfer.To, Span: span, order: 0.5,
			From: tops[transfer.From], Shuffled: tops[transfer.From], To: tops[transfer.To],
		}
		tops[transfer.To] += span
		piece.keepInside()
		lane.Pieces = append(lane.Pieces, piece)
	}
}

// keepInside gives a piece that appears or leaves its one node and place at both ends.
func (p *Piece) keepInside() {
	if p.FromNode == sim.Outside {
		p.Appears, p.FromNode, p.From, p.Shuffled = true, p.ToNode, p.To, p.To
	} else if p.ToNode == sim.Outside {
		p.Leaves, p.ToNode, p.To = true, p.FromNode, p.Shuffled
	}
}

// cutLeavers adds the tokens that leave the run, which lie on no node afterwards.
func (c *cutter) cutLeavers(lane *Lane, followed int32, most int) {
	grain, first := math.Ceil(float64(len(c.moves))/float64(most)), len(lane.Pieces)
	for i := range c.moves {
		move := &c.moves[i]
		if move.To.Node != sim.Outside {
			continue
		}
		if last := len(lane.Pieces) - 1; last < first || !lane.Pieces[last].absorb(move, grain, followed) {
			lane.Pieces = append(lane.Pieces, pieceOf(move))
		}
	}
}

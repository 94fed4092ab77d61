// Package motion replays reported steps in time. It speaks of nodes and heights,
// never of pixels, and never decides what moves.
package motion

import "evenout/sim"

// NoToken is the Token of a piece that stands for load without identities.
const NoToken = -1

// Piece is a token, or a slab of tokens too thin to show one by one.
type Piece struct {
	Token            int32
	FromNode, ToNode int
	// Heights of its lower edge: before the step, after the shuffle, at the end.
	From, Shuffled, To float64
	Span               float64
	InBand             bool
	// Appears and Leaves tell that a rule adds it to the run, or takes it out. It then has one node and no way.
	Appears, Leaves bool
	// Gone tells that a later flight has taken the piece over.
	Gone bool

	// Its places in the queues of those that fly and those that are shuffled,
	// and how long the first queue is, each from 0 to 1.
	order, dealt, crowd float64
	// narrowing is the share of its width that it loses while it is marked.
	narrowing float64
	earlier   handover
}

// Flies reports whether the piece changes its node.
func (p *Piece) Flies() bool { return p.FromNode != p.ToNode }

// Displaced reports whether the step took the piece from its place, if only to shuffle it.
func (p *Piece) Displaced() bool {
	return p.Flies() || p.InBand || p.From != p.To || p.Appears || p.Leaves
}

// handover points at the piece that was still under way when this one began.
type handover struct {
	piece  *Piece
	flight *Flight
	serial int
}

// Earlier returns the piece whose motion this one took over, with its flight.
func (p *Piece) Earlier() (piece *Piece, flight *Flight, ok bool) {
	h := p.earlier
	if h.piece == nil || h.flight.serial != h.serial {
		return nil, nil, false
	}
	return h.piece, h.flight, true
}

// Floor is the height on a node below which a flight leaves everything alone.
type Floor struct {
	Node   int
	Height float64
}

// Lane is what a flight shows of one mode.
type Lane struct {
	// Mode is that by which the step moved tokens; empty if none applied.
	Mode   sim.Mode
	Pieces []Piece
	Floors []Floor
	// Piles has the nodes whose tokens a readable step disturbs.
	Piles map[int]Pile
}

// Pile is what a step does to the tokens that lay on one node.
type Pile struct {
	// Gives tells that some leave, and Taker is where the last of them goes.
	Gives bool
	Taker int
	// Mixed tells that a shuffle changed their order.
	Mixed bool
	// Refilled tells that a token ends where another lay, so that before and after need a place each.
	Refilled bool
}

// Flight is one step on show.
type Flight struct {
	T int64
	// Progress goes from 0 to 1 in Seconds.
	// Marks is how strongly the step is marked, from 0 to 1; a later step fades it.
	Progress, Seconds, Marks float64
	// Members has the nodes that take part, and Exchanges the Links between them.
	Members, OverlayMembers []Member
	Exchanges               []sim.Exchange
	// OneMeeting is false for a round of several pairs.
	OneMeeting bool
	Lanes      []Lane

	// Readable tells that the flight is slow enough to mark, and to stay after it has landed.
	Readable bool

	// shuffles tells that the flight begins with a shuffle in some lane.
	shuffles bool
	serial   int
}

// mostTraced is the most exchanges of a step, or round, whose tokens can be followed by lines.
const mostTraced = 3

// Traced reports whether the step is slow and small enough for a line to each token.
func (f *Flight) Traced() bool { return f.Readable && len(f.Exchanges) <= mostTraced }

// Landed reports whether every piece has arrived.
func (f *Flight) Landed() bool { return f.Progress >= 1 }

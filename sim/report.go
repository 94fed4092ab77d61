package sim

// Report tells what a step did. It is valid until the run goes on.
type Report struct {
	// Exchanges has one entry for a step, and one for each pair of a round. In
	// Diffusion it has one for each edge that carried load, with the giver as U,
	// sorted by U and then V. It is empty at t = 0. In ByRule it has the drawn pair,
	// with the flow that passed between those two; Changes tells the rest.
	Exchanges []Exchange
	// Phase is the phase in which the step began.
	Phase Phase
	// Changes has, in the process ByRule, an entry for each node that met, in the
	// rule's order. It is empty if there were too few nodes to meet.
	Changes []Change
}

// Change is what a step of a rule did to one node.
type Change struct {
	Node          int
	Before, After int64
}

// Outside stands for the node of a token that has not yet appeared, or has left the run.
const Outside = -1

// Transfer is a number of tokens that went from one node to another. One of the two may be Outside.
type Transfer struct {
	From, To int
	Count    int64
}

// Transfers returns the ways that the tokens of Changes went, in the order of their queue:
// the nodes that lose fill it, and the nodes that gain take from its front.
func (r Report) Transfers() []Transfer {
	var givers, takers, transfers []Transfer
	var surplus int64
	for _, c := range r.Changes {
		surplus += c.Before - c.After
		if c.After < c.Before {
			givers = append(givers, Transfer{From: c.Node, Count: c.Before - c.After})
		} else if c.After > c.Before {
			takers = append(takers, Transfer{To: c.Node, Count: c.After - c.Before})
		}
	}
	if surplus > 0 {
		takers = append(takers, Transfer{To: Outside, Count: surplus})
	} else if surplus < 0 {
		givers = append(givers, Transfer{From: Outside, Count: -surplus})
	}
	for _, giver := range givers {
		for giver.Count > 0 {
			count := min(giver.Count, takers[0].Count)
			transfers = append(transfers, Transfer{giver.From, takers[0].To, count})
			giver.Count -= count
			takers[0].Count -= count
			if takers[0].Count == 0 {
				takers = takers[1:]
			}
		}
	}
	return transfers
}

// Exchange is the meeting of two nodes. Its amounts are whole numbers, except
// in the process Continuous and in an unrounded run.
type Exchange struct {
	U, V         int
	LoadU, LoadV float64 // before the step or round
	Flow         float64 // from U to V; negative from V to U

	// In the process Local, only the token at this height on U may move.
	height int32
}

// Place is where a token lies.
type Place struct{ Node, Height int32 }

// Move is the path of one token in one step. A token that appears comes from the node
// Outside, and one that leaves goes there; its height there is its rank among such tokens.
type Move struct {
	Token    int32
	From, To Place
	// Shuffled is its height on From.Node once the shuffle, if any, is over.
	Shuffled int32
	// InBand tells that it took part in a shuffle, even if it kept its place.
	InBand bool
}

package counts

import "evenout/sim/internal/random"

// schedule says which steps of a batch share a node. It knows no loads.
//
// Nearly every step joins two nodes that the batch meets nowhere else. Such
// isolated steps are only counted. The others are listed as links between
// nodes that are numbered as they turn up.
type schedule struct {
	links    []link // a node's links are in the order of its steps
	nodes    int64  // that the links mention
	isolated int64
}

type link struct {
	u, v int32
	when moment
}

// moment is a step of a batch, counted from its start.
type moment struct {
	step int32
	// earlier stands for a uniform one of the steps before step that were still
	// isolated then. Which one is drawn only if the batch is split.
	earlier bool
}

// draw plans a batch of the given length on n nodes.
func (s *schedule) draw(source *random.Source, n, length int64) {
	*s = schedule{links: s.links[:0]}
	stretch := root(n)
	for step := int64(0); step < length; step += stretch {
		s.extend(source, n, step, min(step+stretch, length))
	}
}

// extend plans the steps from step to end.
//
// Rank the nodes: first those of the links, then those of the isolated steps,
// then the untouched. No step of this stretch finds a touched node at a rank of
// watched or more. So the steps that draw a lower rank come with a fixed chance
// and geometric gaps, and all steps in between are isolated.
func (s *schedule) extend(source *random.Source, n, step, end int64) {
	watched := min(n, s.nodes+2*s.isolated+2*(end-step)-1)
	// Of the ordered pairs, watched·partners have a watched node: it is first
	// with any of n−1 others, or second with any of the n−watched unwatched.
	partners := (n - 1) + (n - watched)
	meanGap := 0.0
	if chance := float64(watched*partners) / float64(n*(n-1)); chance < 1 {
		meanGap = -1 / random.Log1p(-chance)
	}
	for ; step < end; step++ {
		gap := min(int64(exponential(source.Float())*meanGap), end-step)
		s.isolated += gap
		step += gap
		if step == end {
			return
		}
		u := s.node(int64(source.Below(uint64(watched))), step)
		rank := int64(source.Below(uint64(partners)))
		if rank >= int64(u) {
			rank++
		}
		v := s.node(rank, step)
		s.links = append(s.links, link{u, v, moment{step: int32(step)}})
	}
}

// node returns the number of the node at a rank, and gives it one if need be.
func (s *schedule) node(rank, step int64) int32 {
	next := int32(s.nodes)
	switch beyond := rank - s.nodes; {
	case beyond < 0:
		return int32(rank)
	case beyond < 2*s.isolated:
		s.isolated--
		s.nodes += 2
		s.links = append(s.links, link{next, next + 1, moment{int32(step), true}})
		return next + int32(beyond&1)
	default:
		s.nodes++
		return next
	}
}

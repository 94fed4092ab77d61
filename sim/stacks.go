package sim

// stacks holds the tokens of all nodes in one array. A slice for each node would
// give the garbage collector n pointers to follow, and stall a page.
type stacks struct {
	// tokens has gaps. Its length is what has been handed out, and its capacity
	// always fits any one stack again after tidy.
	tokens, spare []int32
	slots         []slot
}

type slot struct{ start, size, room int32 }

// newStacks deals tokens out to n nodes.
func newStacks(tokens []int32, n int, load func(node int) int) stacks {
	s := stacks{tokens: make([]int32, 0, 4*len(tokens)+n), slots: make([]slot, n)}
	for node := range s.slots {
		size := load(node)
		s.place(node, tokens[:size], size)
		tokens = tokens[size:]
	}
	return s
}

// reserve makes sure of the capacity for a greater number of tokens.
func (s *stacks) reserve(count int) {
	if cap(s.tokens) < 4*count+len(s.slots) {
		s.spare = make([]int32, 0, 6*count+len(s.slots))
		s.tidy()
		s.spare = nil
	}
}

// of is valid until the next call of grown.
func (s *stacks) of(node int) []int32 {
	at := s.slots[node]
	return s.tokens[at.start : at.start+at.size : at.start+at.size]
}

func (s *stacks) size(node int) int { return int(s.slots[node].size) }

// flat returns a copy of all tokens, node by node.
func (s *stacks) flat(count int) []int32 {
	all := make([]int32, 0, count)
	for node, at := range s.slots {
		if at.size == 1 { // spares the widest runs a call a node
			all = append(all, s.tokens[at.start])
		} else if at.size > 1 {
			all = append(all, s.of(node)...)
		}
	}
	return all
}

// shrink drops tokens from the top of a node.
func (s *stacks) shrink(node, by int) { s.slots[node].size -= int32(by) }

// grown makes a node taller, and returns its stack for the caller to fill up.
func (s *stacks) grown(node, by int) []int32 {
	size := s.size(node) + by
	if size > int(s.slots[node].room) {
		if len(s.tokens)+roomFor(size) > cap(s.tokens) {
			s.tidy()
		}
		s.place(node, s.of(node), size)
	}
	s.slots[node].size = int32(size)
	return s.of(node)
}

func (s *stacks) moveTop(giver, taker int) {
	from, to := &s.slots[giver], &s.slots[taker]
	if to.size < to.room {
		to.size++
	} else {
		s.grown(taker, 1)
	}
	from.size--
	s.tokens[to.start+to.size-1] = s.tokens[from.start+from.size]
}

// roomFor is at most twice the size.
func roomFor(size int) int { return size + (size+7)/8 }

// place copies a stack to the end of the array, with room to outgrow a size.
func (s *stacks) place(node int, stack []int32, size int) {
	start := len(s.tokens)
	s.tokens = s.tokens[:start+roomFor(size)]
	copy(s.tokens[start:], stack)
	s.slots[node] = slot{int32(start), int32(len(stack)), int32(roomFor(size))}
}

// tidy closes the gaps that moved and shrunken stacks have left.
func (s *stacks) tidy() {
	old := s.tokens
	if s.spare == nil {
		s.spare = make([]int32, 0, cap(old))
	}
	s.tokens, s.spare = s.spare[:0], old
	for node, at := range s.slots {
		s.place(node, old[at.start:at.start+at.size], int(at.size))
	}
}

package counts

import "math/bits"

// commonLoads holds the large groups. Finding one by its load is the inner loop
// of a batch, for which a built-in map is too slow.
type commonLoads struct {
	groups []group
	// index is a hash table with linear probing. It holds positions in groups,
	// plus 1, and is at most a quarter full.
	index []int32
	shift int
}

// find returns nil if the load is not common.
func (c *commonLoads) find(load int64) *group {
	for i := c.home(load); c.index[i] != 0; i = (i + 1) & (len(c.index) - 1) {
		if g := &c.groups[c.index[i]-1]; g.load == load {
			return g
		}
	}
	return nil
}

func (c *commonLoads) home(load int64) int {
	const golden = 0x9e3779b97f4a7c15 // spreads neighbouring loads evenly
	return int(uint64(load) * golden >> (c.shift & 63))
}

func (c *commonLoads) insert(g group) {
	c.groups = append(c.groups, g)
	if 4*len(c.groups) > len(c.index) {
		c.reindex()
	} else {
		c.enter(len(c.groups) - 1)
	}
}

func (c *commonLoads) reindex() {
	width := bits.Len(uint(len(c.groups))) + 3
	c.index, c.shift = append(c.index[:0], make([]int32, 1<<width)...), 64-width
	for position := range c.groups {
		c.enter(position)
	}
}

func (c *commonLoads) enter(position int) {
	i := c.home(c.groups[position].load)
	for c.index[i] != 0 {
		i = (i + 1) & (len(c.index) - 1)
	}
	c.index[i] = int32(position + 1)
}

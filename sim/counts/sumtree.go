package counts

// fanOut sums fill one cache line.
const (
	fanOutBits = 4
	fanOut     = 1 << fanOutBits
)

// sumTree holds a count for each slot, and finds a slot by the rank of one of
// the things counted. Level 0 has the counts; each level above sums fanOut of
// the one below, up to a level of one block.
type sumTree [][][fanOut]int32

func newSumTree() sumTree { return sumTree{make([][fanOut]int32, 1)} }

// extend makes room for a slot that follows all the others.
func (t *sumTree) extend(slot int) {
	for level := 0; slot/fanOut == len((*t)[level]); level, slot = level+1, slot/fanOut {
		(*t)[level] = append((*t)[level], [fanOut]int32{})
		if level == len(*t)-1 {
			var top [fanOut]int32
			for _, sum := range (*t)[level][0] {
				top[0] += sum
			}
			*t = append(*t, [][fanOut]int32{top})
		}
	}
}

func (t sumTree) add(slot int, count int32) {
	for _, level := range t {
		level[slot>>fanOutBits][slot&(fanOut-1)] += count
		slot >>= fanOutBits
	}
}

func (t sumTree) find(rank int32) (slot int) {
	for level := len(t) - 1; level >= 0; level-- {
		block := &t[level][slot]
		slot *= fanOut
		for _, sum := range block {
			if rank < sum {
				break
			}
			rank -= sum
			slot++
		}
	}
	return slot
}

package sim

type amount interface{ int64 | float64 }

// allWithin reports whether every load is in [low, high]. If not, it leaves
// *outlier at a node outside, where the next call looks first.
func allWithin[T amount](loads []T, low, high T, outlier *int) bool {
	found := *outlier + firstOutside(loads[*outlier:], low, high)
	if found == len(loads) {
		if found = firstOutside(loads[:*outlier], low, high); found == *outlier {
			return true
		}
	}
	*outlier = found
	return false
}

// firstOutside returns len(loads) if there is none. It goes by fours, because
// each turn of a loop is a costly jump in WebAssembly.
func firstOutside[T amount](loads []T, low, high T) int {
	inside := func(load T) bool { return load >= low && load <= high }
	rest := loads
	for len(rest) >= 4 && inside(rest[0]) && inside(rest[1]) && inside(rest[2]) && inside(rest[3]) {
		rest = rest[4:]
	}
	for len(rest) > 0 && inside(rest[0]) {
		rest = rest[1:]
	}
	return len(loads) - len(rest)
}

// bounds remembers the extreme loads and a node that has each. They stay right
// while those two nodes are unchanged, because extremes only move inwards.
type bounds[T amount] struct {
	low, high     T
	lowAt, highAt int
	known         bool
}

func (b *bounds[T]) of(loads []T) (low, high T) {
	if !b.known || loads[b.lowAt] != b.low || loads[b.highAt] != b.high {
		*b = scan(loads)
	}
	return b.low, b.high
}

func scan[T amount](loads []T) bounds[T] {
	low, high, lowAt, highAt := loads[0], loads[0], 0, 0
	for i, load := range loads {
		if load < low {
			low, lowAt = load, i
		} else if load > high {
			high, highAt = load, i
		}
	}
	return bounds[T]{low, high, lowAt, highAt, true}
}

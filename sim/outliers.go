package sim

type amount interface{ whole | float64 }

// allWithin reports whether every load is in [low, high]. If not, it leaves
// *outlier at a node outside, where the next call looks first.
func allWithin[T amount](loads []T, low, high T, outlier *int) bool {
	found := *outlier + firstOutside(loads[*outlier:], low, high)
	if found == len(loads) {
		found = firstOutside(loads[:*outlier], low, high)
		if found == *outlier {
			return true
		}
	}
	*outlier = found
	return false
}

// fourInside lets a search go by fours, because each turn of a loop is a costly
// jump in WebAssembly.
func fourInside[T amount](loads []T, low, high T) bool {
	return loads[0] >= low && loads[0] <= high && loads[1] >= low && loads[1] <= high &&
		loads[2] >= low && loads[2] <= high && loads[3] >= low && loads[3] <= high
}

// firstOutside returns len(loads) if there is none.
func firstOutside[T amount](loads []T, low, high T) int {
	i := 0
	for ; i < len(loads)-7; i += 8 {
		eight := loads[i : i+8 : i+8]
		if !fourInside(eight, low, high) || !fourInside(eight[4:], low, high) {
			break
		}
	}
	for i < len(loads) && loads[i] >= low && loads[i] <= high {
		i++
	}
	return i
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
	for i := 1; i < len(loads); i++ {
		if i < len(loads)-3 && fourInside(loads[i:i+4:i+4], low, high) {
			i += 3
		} else if load := loads[i]; load < low {
			low, lowAt = load, i
		} else if load > high {
			high, highAt = load, i
		}
	}
	return bounds[T]{low, high, lowAt, highAt, true}
}

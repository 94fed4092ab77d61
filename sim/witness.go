package sim

type amount interface{ int64 | float64 }

// allWithin reports whether every load is in [low, high]. If not, it leaves
// *outlier at a node outside, where the next call looks first.
func allWithin[T amount](loads []T, low, high T, outlier *int) bool {
	for _, part := range [2][2]int{{*outlier, len(loads)}, {0, *outlier}} {
		for i, load := range loads[part[0]:part[1]] {
			if load < low || load > high {
				*outlier = part[0] + i
				return false
			}
		}
	}
	return true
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

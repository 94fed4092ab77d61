package sim

import (
	"slices"

	"evenout/internal/balance"
)

// ledger keeps whole-number loads and their statistics.
//
// A step pays only for the sum of squares. The rest rely on witnesses: a node
// that was outside a band, or at an extreme. A search for a new one takes O(n),
// and is due only after a step has touched the old one, which has chance 2/n.
type ledger struct {
	loads   []int64
	yard    balance.Yardstick
	squares balance.Wide // Σ(ℓ−r)²
	outlier int
	bounds  bounds[int64]
}

func newLedger(loads []int64, yard balance.Yardstick) ledger {
	l := ledger{loads: loads, yard: yard}
	var small uint64
	for _, load := range loads {
		// Up to MaxNodes squares of this size add up in one word.
		if gap := load - yard.Rounded; uint64(gap+1<<18) < 1<<19 {
			small += uint64(gap * gap)
		} else {
			l.squares = l.squares.Plus(balance.Square(gap))
		}
	}
	l.squares = l.squares.Plus(balance.Wide{Lo: small})
	return l
}

func (l *ledger) copied() ledger {
	twin := *l
	twin.loads = slices.Clone(l.loads)
	return twin
}

func (l *ledger) balance(u, v int) Exchange {
	beforeU, beforeV := l.loads[u], l.loads[v]
	l.loads[u], l.loads[v] = balance.Share(beforeU + beforeV)
	l.squares = l.squares.Minus(balance.Drop(beforeU - beforeV))
	return Exchange{U: u, V: v, LoadU: float64(beforeU), LoadV: float64(beforeV), Flow: float64(beforeU - l.loads[u])}
}

func (l *ledger) holds(milestone Goal) bool {
	switch milestone {
	case AtT1:
		return l.squares.Below(l.yard.CalmBelow)
	case AtT2:
		return allWithin(l.loads, l.yard.Near.Low, l.yard.Near.High, &l.outlier)
	case AtT3:
		return allWithin(l.loads, l.yard.Level.Low, l.yard.Level.High, &l.outlier)
	default:
		return l.squares.Below(l.yard.PerfectBelow)
	}
}

func (l *ledger) phi() float64          { return l.yard.Phi(l.squares) }
func (l *ledger) load(node int) float64 { return float64(l.loads[node]) }

func (l *ledger) extremes() (low, high float64) {
	least, most := l.bounds.of(l.loads)
	return float64(least), float64(most)
}

func (l *ledger) span(from, to int) (low, high float64) {
	found := scan(l.loads[from:to])
	return float64(found.low), float64(found.high)
}

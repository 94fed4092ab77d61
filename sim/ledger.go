package sim

import (
	"slices"

	"evenout/internal/balance"
)

// whole is the type of a load. Narrow loads take half the cache.
type whole interface{ int32 | int64 }

// ledger keeps whole-number loads and their statistics.
//
// A step pays at most for the sum of squares. The rest rely on witnesses: a node
// that was outside a band, or at an extreme. A search for a new one takes O(n),
// and is due only after a step has touched the old one, which has chance 2/n.
type ledger[L whole] struct {
	loads []L
	yard  balance.Yardstick
	// squares is Σ(ℓ−r)², unless it has lapsed. unread counts the sprinted steps
	// since Φ was last asked for.
	squares balance.Wide
	lapsed  bool
	unread  int64
	// outlier lies outside the widest band that the loads have not all entered.
	// tame tells that they have entered yard.Tame, so that squares must decide T1.
	outlier int
	tame    bool
	bounds  bounds[L]
}

func newLedger[L whole](loads []L, yard balance.Yardstick) ledger[L] {
	return ledger[L]{loads: loads, yard: yard, lapsed: true}
}

func (l *ledger[L]) sumOfSquares() balance.Wide {
	if l.lapsed {
		l.squares, l.lapsed = sumSquares(l.loads, l.yard.Rounded), false
	}
	return l.squares
}

func sumSquares[L whole](loads []L, centre int64) (sum balance.Wide) {
	// Up to MaxNodes squares of gaps within reach add up in one word.
	const reach = 1 << 18
	var small uint64
	for ; len(loads) >= 4; loads = loads[4:] {
		a, b, c, d := int64(loads[0])-centre, int64(loads[1])-centre, int64(loads[2])-centre, int64(loads[3])-centre
		if uint64((a+reach)|(b+reach)|(c+reach)|(d+reach)) < 2*reach {
			small += uint64(a*a + b*b + c*c + d*d)
		} else {
			sum = sum.Plus(balance.Square(a)).Plus(balance.Square(b)).Plus(balance.Square(c)).Plus(balance.Square(d))
		}
	}
	for _, load := range loads {
		sum = sum.Plus(balance.Square(int64(load) - centre))
	}
	return sum.Plus(balance.Wide{Lo: small})
}

func (l *ledger[L]) copied() ledger[L] {
	twin := *l
	twin.loads = slices.Clone(l.loads)
	return twin
}

func (l *ledger[L]) balance(u, v int) Exchange {
	beforeU, beforeV := l.loads[u], l.loads[v]
	l.loads[u], l.loads[v] = balance.Share(beforeU + beforeV)
	l.squares = l.squares.Minus(balance.Drop(int64(beforeU - beforeV)))
	return Exchange{U: u, V: v, LoadU: float64(beforeU), LoadV: float64(beforeV), Flow: float64(beforeU - l.loads[u])}
}

func (l *ledger[L]) holds(milestone Goal) bool {
	switch milestone {
	case AtT1:
		l.tame = l.tame || l.within(l.yard.Tame)
		return l.tame && l.sumOfSquares().Below(l.yard.CalmBelow)
	case AtT2:
		return l.within(l.yard.Near)
	case AtT3:
		return l.within(l.yard.Level)
	default:
		return l.within(l.yard.Even)
	}
}

func (l *ledger[L]) within(band balance.Band) bool {
	return allWithin(l.loads, L(band.Low), L(band.High), &l.outlier)
}

func (l *ledger[L]) phi() float64 {
	l.unread = 0
	return l.yard.Phi(l.sumOfSquares())
}

func (l *ledger[L]) load(node int) float64 { return float64(l.loads[node]) }

func (l *ledger[L]) extremes() (low, high float64) {
	least, most := l.bounds.of(l.loads)
	return float64(least), float64(most)
}

func (l *ledger[L]) span(from, to int) (low, high float64) {
	found := scan(l.loads[from:to])
	return float64(found.low), float64(found.high)
}

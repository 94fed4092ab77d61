package sim

import (
	"slices"

	"evenout/sim/internal/balance"
)

// whole is the type of a load.
type whole interface{ int8 | int16 | int32 | int64 }

// wholeLoads keeps whole-number loads and their statistics.
//
// A step updates at most the sum of squares. For the rest it is enough to
// remember one node: an outlier shows that a band has not been reached, and the
// node with the greatest load shows the maximum. Finding a new one takes O(n),
// but is due only after a step has touched the old one, which has chance about 2/n.
type wholeLoads[L whole] struct {
	// loads holds what each node has above base, which is 0 unless L is a narrow type.
	loads      []L
	base       int64
	thresholds balance.Thresholds
	bounds     bounds[L]
	statistics
}

// statistics is the part of wholeLoads that does not depend on the type of a load.
type statistics struct {
	// squares is Σ(ℓ−r)², unless squaresStale says that it must be summed afresh.
	// unread counts the steps fast-forwarded since Φ was last asked for.
	squares      balance.Wide
	squaresStale bool
	unread       int64
	// outlier lies outside the widest band that the loads have not all entered.
	// inT1Band tells that no single load keeps Φ ≥ n any more, so that squares must decide T1.
	outlier  int
	inT1Band bool
}

func newWholeLoads[L whole](loads []L, thresholds balance.Thresholds) wholeLoads[L] {
	return wholeLoads[L]{loads: loads, thresholds: thresholds, statistics: statistics{squaresStale: true}}
}

func (l *wholeLoads[L]) sumOfSquares() balance.Wide {
	if l.squaresStale {
		l.squares, l.squaresStale = sumSquares(l.loads, l.thresholds.Rounded-l.base), false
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

func (l *wholeLoads[L]) copied() wholeLoads[L] {
	copied := *l
	copied.loads = slices.Clone(l.loads)
	return copied
}

func (l *wholeLoads[L]) balance(u, v int) Exchange {
	beforeU, beforeV := l.loads[u], l.loads[v]
	l.loads[u], l.loads[v] = balance.Share(beforeU + beforeV)
	l.squares = l.squares.Minus(balance.Drop(int64(beforeU - beforeV)))
	flow := float64(beforeU - l.loads[u])
	return Exchange{U: u, V: v, LoadU: l.withBase(beforeU), LoadV: l.withBase(beforeV), Flow: flow}
}

func (l *wholeLoads[L]) holds(milestone Goal) bool {
	switch milestone {
	case AtT1:
		l.inT1Band = l.inT1Band || l.within(l.thresholds.T1Band)
		return l.inT1Band && l.sumOfSquares().Below(l.thresholds.T1Limit)
	case AtT2:
		return l.within(l.thresholds.T2Band)
	case AtT3:
		return l.within(l.thresholds.T3Band)
	default:
		return l.within(l.thresholds.PerfectBand)
	}
}

func (l *wholeLoads[L]) within(band balance.Band) bool {
	most := int64(ceiling[L]())
	return allWithin(l.loads, L(max(band.Low-l.base, -most)), L(min(band.High-l.base, most)), &l.outlier)
}

func (l *wholeLoads[L]) phi() float64 {
	l.unread = 0
	return l.thresholds.Phi(l.sumOfSquares())
}

func (l *wholeLoads[L]) allEqual() bool { return l.thresholds.Surplus == 0 }

func (l *wholeLoads[L]) withBase(kept L) float64 { return float64(l.base + int64(kept)) }

func (l *wholeLoads[L]) load(node int) float64 { return l.withBase(l.loads[node]) }

func (l *wholeLoads[L]) extremes() (low, high float64) {
	least, most := l.bounds.of(l.loads)
	return l.withBase(least), l.withBase(most)
}

func (l *wholeLoads[L]) span(from, to int) (low, high float64) {
	found := scan(l.loads[from:to])
	return l.withBase(found.low), l.withBase(found.high)
}

package counts

import (
	"evenout/sim"
	"evenout/sim/internal/balance"
)

// tally holds what decides the milestones. A milestone that is true stays true,
// so the tally after a span tells whether the span crosses one.
type tally struct {
	squares balance.Wide // Σ(ℓ−r)²
	// The nodes outside the bands of T2 and T3.
	outsideT2, outsideT3 int64
}

func tallyOf(thresholds *balance.Thresholds, load, count int64) tally {
	return tally{
		squares:   balance.Square(load - thresholds.Rounded).Times(uint64(count)),
		outsideT2: count * outside(thresholds.T2Band, load),
		outsideT3: count * outside(thresholds.T3Band, load),
	}
}

func (t tally) plus(x tally) tally {
	return tally{t.squares.Plus(x.squares), t.outsideT2 + x.outsideT2, t.outsideT3 + x.outsideT3}
}

func (t tally) minus(x tally) tally {
	return tally{t.squares.Minus(x.squares), t.outsideT2 - x.outsideT2, t.outsideT3 - x.outsideT3}
}

// after returns the tally once the steps of s are taken.
func (t tally) after(thresholds *balance.Thresholds, s *span) tally {
	for m := range s.meetings {
		u, v := balance.Share(m.a + m.b)
		t.squares = t.squares.Minus(balance.Drop(m.a - m.b).Times(uint64(m.count)))
		t.outsideT2 += m.count * (outside(thresholds.T2Band, u) + outside(thresholds.T2Band, v) -
			outside(thresholds.T2Band, m.a) - outside(thresholds.T2Band, m.b))
		t.outsideT3 += m.count * (outside(thresholds.T3Band, u) + outside(thresholds.T3Band, v) -
			outside(thresholds.T3Band, m.a) - outside(thresholds.T3Band, m.b))
	}
	return t
}

func outside(band balance.Band, load int64) int64 {
	if band.Has(load) {
		return 0
	}
	return 1
}

// stamped returns the times with now in place of those that have come true.
func (t tally) stamped(thresholds *balance.Thresholds, times sim.Times, now int64) sim.Times {
	stamp := func(time *int64, holds bool) {
		if holds && *time == sim.NotYet {
			*time = now
		}
	}
	stamp(&times.T1, t.squares.Below(thresholds.T1Limit))
	stamp(&times.T2, t.outsideT2 == 0)
	stamp(&times.T3, t.outsideT3 == 0)
	stamp(&times.Perfect, t.squares.Below(thresholds.PerfectLimit))
	return times
}

package counts

import (
	"evenout/internal/balance"
	"evenout/sim"
)

// tally holds what decides the milestones. A milestone that is true stays true,
// so the tally after a span tells whether the span crosses one.
type tally struct {
	squares balance.Wide // Σ(ℓ−r)²
	// The nodes outside the bands of T2 and T3.
	notNear, notLevel int64
}

func tallyOf(yard *balance.Yardstick, load, count int64) tally {
	return tally{
		squares:  balance.Square(load - yard.Rounded).Times(uint64(count)),
		notNear:  count * outside(yard.Near, load),
		notLevel: count * outside(yard.Level, load),
	}
}

func (t tally) plus(x tally) tally {
	return tally{t.squares.Plus(x.squares), t.notNear + x.notNear, t.notLevel + x.notLevel}
}

func (t tally) minus(x tally) tally {
	return tally{t.squares.Minus(x.squares), t.notNear - x.notNear, t.notLevel - x.notLevel}
}

// after returns the tally once the steps of s are taken.
func (t tally) after(yard *balance.Yardstick, s *span) tally {
	for m := range s.meetings {
		u, v := balance.Share(m.a + m.b)
		t.squares = t.squares.Minus(balance.Drop(m.a - m.b).Times(uint64(m.count)))
		t.notNear += m.count * (outside(yard.Near, u) + outside(yard.Near, v) - outside(yard.Near, m.a) - outside(yard.Near, m.b))
		t.notLevel += m.count * (outside(yard.Level, u) + outside(yard.Level, v) - outside(yard.Level, m.a) - outside(yard.Level, m.b))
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
func (t tally) stamped(yard *balance.Yardstick, times sim.Times, now int64) sim.Times {
	stamp := func(time *int64, holds bool) {
		if holds && *time == sim.NotYet {
			*time = now
		}
	}
	stamp(&times.T1, t.squares.Below(yard.CalmBelow))
	stamp(&times.T2, t.notNear == 0)
	stamp(&times.T3, t.notLevel == 0)
	stamp(&times.Perfect, t.squares.Below(yard.PerfectBelow))
	return times
}

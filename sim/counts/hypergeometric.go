package counts

import (
	"math"

	"evenout/sim/internal/random"
)

// Every float64(a*b) in this package forbids a fused multiply-add, which would
// round differently on some processors. Only a guess may round either way.

const (
	// Up to this many draws or marked items, drawing them one by one is quickest.
	oneByOneUpTo = 4
	// Up to this distance from the mode, multiplying the odds out beats bounding them.
	alwaysMultiplyUpTo = 3
	// Beyond this distance, the products could overflow.
	multiplyUpTo = 16
)

// hypergeometric counts the marked items among draws from a population of at
// most 2³¹, without replacement. Its expected cost is bounded by a constant.
func hypergeometric(source *random.Source, population, marked, draws int64) int64 {
	switch {
	case 2*marked > population:
		return draws - hypergeometric(source, population, population-marked, draws)
	case 2*draws > population:
		return marked - hypergeometric(source, population, marked, population-draws)
	}
	few, many := min(marked, draws), max(marked, draws)
	if few > oneByOneUpTo {
		return byRatioOfUniforms(source, population, few, many)
	}
	hits := int64(0)
	for i := range few {
		if int64(source.Below(uint64(population-i))) < many-hits {
			hits++
		}
	}
	return hits
}

// byRatioOfUniforms is Stadlober's rejection method, for few ≤ many ≤ population/2.
func byRatioOfUniforms(source *random.Source, population, few, many int64) int64 {
	centre, width := hat(population, few, many)
	mode, peak := modeOf(population, few, many)
	for {
		u := source.Float()
		x := centre + width*(source.Float()-0.5)/u
		if x < 0 || x >= float64(few+1) {
			continue
		}
		accepted, sure := peak.guess(math.Floor(x)-peak.both, u)
		if !sure {
			accepted = peak.accepts(int64(x)-mode, u)
		}
		if accepted {
			return int64(x)
		}
	}
}

// hat returns a curve min(1, (width/2 / (x−centre))²) that lies above the odds
// of ⌊x⌋ hits against the mode.
func hat(population, few, many int64) (centre, width float64) {
	const (
		slope  = 1.7155277699214135 // 2√(2/e)
		offset = 0.8989161620588988 // 3 − 2√(3/e)
	)
	all := float64(population)
	mean := float64(few*many) / all
	variance := mean * float64((population-few)*(population-many)) / (all * (all - 1))
	return mean + 0.5, float64(slope*math.Sqrt(variance+0.5)) + offset
}

// outcome divides a population by whether an item is marked and whether it is
// drawn. Its probability is proportional to 1/(both! neither! marked! drawn!).
type outcome struct{ both, neither, marked, drawn float64 }

func modeOf(population, marked, draws int64) (hits int64, peak outcome) {
	hits = (marked + 1) * (draws + 1) / (population + 2)
	return hits, outcome{
		float64(hits), float64(population - marked - draws + hits), float64(marked - hits), float64(draws - hits),
	}
}

// guess is accepts without a branch or a loop, for the usual case in which it is sure.
// Its margins cover the rounding of accepts too, so that it changes no run.
//
// The log odds are four sums of |shift| logarithms of numbers in a row, two added and two
// subtracted. Taking each number as the middle one puts a sum too high, by at most
// (|shift|³ − |shift|)/24 over the product of its first number and its last.
func (o *outcome) guess(shift, u float64) (accepted, sure bool) {
	half := 0.5 * shift
	marked, drawn := o.marked+0.5-half, o.drawn+0.5-half
	both, neither := o.both+0.5+half, o.neither+0.5+half
	lead := shift*roughLog(marked*drawn/(both*neither)) - 2*roughLog(u)
	// As few ≤ many ≤ population/2, the other two are no less than these.
	least, size := min(marked, both), math.Abs(shift)
	reach := 0.5*size - 0.5
	firstTimesLast := least*least - reach*math.Abs(reach) // positive for a shift of 0 too
	return lead > 0, (math.Abs(lead)-roughError*(size+2))*(12*firstTimesLast) > size*(size*size-1)
}

// accepts reports whether u² is at most the odds of shift more hits against o.
func (o outcome) accepts(shift int64, u float64) bool {
	if shift < 0 {
		o, shift = outcome{o.marked, o.drawn, o.both, o.neither}, -shift
	}
	if shift > alwaysMultiplyUpTo {
		level := -2 * exponential(u)
		if low, high := o.logOddsBounds(float64(shift)); level <= low || level > high {
			return level <= low
		}
		if shift > multiplyUpTo {
			return level <= o.logOdds(float64(shift))
		}
	}
	above, below := 1.0, u*u
	for i := 0.0; i < float64(shift); i++ {
		above *= (o.marked - i) * (o.drawn - i)
		below *= (o.both + i + 1) * (o.neither + i + 1)
	}
	return below <= above
}

func (o outcome) logOdds(shift float64) float64 {
	return random.LogFactorialRatio(o.both, o.both+shift) + random.LogFactorialRatio(o.neither, o.neither+shift) +
		random.LogFactorialRatio(o.marked, o.marked-shift) + random.LogFactorialRatio(o.drawn, o.drawn-shift)
}

// logOddsBounds encloses logOdds, a sum of shift logarithms, by the midpoint
// rule. That is off by at most shift³/24 times the largest second derivative,
// which is at most 2/least² in size. The middle term is 2 atanh(s), which is
// within ⅔|s|³/(1−s²) of 2s.
func (o outcome) logOddsBounds(shift float64) (low, high float64) {
	half := float64((shift - 1) / 2)
	above := float64((o.marked - half) * (o.drawn - half))
	below := float64((o.both + half + 1) * (o.neither + half + 1))
	s := (above - below) / (above + below)
	square := float64(s * s)
	least := min(o.both, o.neither, o.marked-shift, o.drawn-shift) + 1
	estimate := float64(2 * s * shift)
	margin := float64(shift * (shift*shift/(12*least*least) + 2*math.Abs(s)*square/(3*(1-square))))
	return estimate - margin, estimate + margin
}

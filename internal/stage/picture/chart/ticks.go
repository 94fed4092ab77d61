package chart

import (
	"iter"
	"math"

	"evenout/internal/text"
)

// RoundStep is the least of …, 0.5, 1, 2, 5, 10, 20, … that is at least atLeast, which must be positive.
func RoundStep(atLeast float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(atLeast))))
	for _, digit := range [3]float64{1, 2, 5} {
		if digit*power >= atLeast {
			return digit * power
		}
	}
	return 10 * power
}

// Multiples yields the multiples of a step from low to high.
func Multiples(step, low, high float64) iter.Seq[float64] {
	const rounding = 1e-9
	return func(yield func(float64) bool) {
		for i := math.Ceil(low/step - rounding); i <= high/step+rounding; i++ {
			if !yield(i * step) {
				return
			}
		}
	}
}

type tick struct {
	value float64
	label string
}

// ticks returns as many round values as leave a gap between their labels, whose size along the axis
// is given. Where the axis is too short for that, it still gets the first and the last.
func (s *Scale) ticks(gap float64, size func(label string) float64) (ticks []tick) {
	if s.Names != nil {
		for i, name := range s.Names {
			ticks = append(ticks, tick{float64(i), name})
		}
		return ticks
	}
	for round := range s.everCoarserTicks(math.Abs(s.To-s.From) / gap) {
		if len(round) < 2 && ticks != nil {
			break
		}
		if s.haveRoom(round, gap, size) {
			return round
		}
		if ends := []tick{round[0], round[len(round)-1]}; s.haveRoom(ends, 0, size) {
			ticks = ends
		} else if ticks == nil {
			ticks = ends[:1]
		}
	}
	return ticks
}

func (s *Scale) haveRoom(ticks []tick, gap float64, size func(label string) float64) bool {
	for i := 1; i < len(ticks); i++ {
		larger := max(size(ticks[i-1].label), size(ticks[i].label))
		if math.Abs(s.At(ticks[i].value)-s.At(ticks[i-1].value)) < larger+gap {
			return false
		}
	}
	return true
}

// everCoarserTicks begins with at most about so many ticks, but with a few if it can, and never ends.
func (a *Axis) everCoarserTicks(most float64) iter.Seq[[]tick] {
	return func(yield func([]tick) bool) {
		isShort := a.Log && !a.Decades && !a.zeroAtFoot && a.Max > 10*a.Min && len(a.powersOfTen(1)) <= 2
		if isShort && !yield(a.roundSteps()) {
			return
		}
		if a.Log && len(a.powersOfTen(1)) > 1 {
			every := 1.0
			for yield(a.powersOfTen(every)) {
				every++
			}
			return
		}
		step := RoundStep((a.Max - a.Min) / max(most, 10))
		if a.Whole && a.Max-a.Min >= 1 {
			step = max(step, 1)
		}
		for yield(a.evenSteps(step)) {
			step = RoundStep(1.5 * step)
		}
	}
}

// inFullBelow is where an axis begins to write its numbers with a power of ten.
const inFullBelow = 1e6

func (a *Axis) powersOfTen(every float64) (ticks []tick) {
	low, high, origin := math.Log10(a.Min), math.Log10(a.Max), 0.0
	if a.zeroAtFoot {
		origin = math.Round(low)
	}
	for exponent := range Multiples(every, low-origin, high-origin) {
		value := math.Pow10(int(origin + exponent))
		ticks = append(ticks, tick{value, numeral(value, a.logInFull())})
	}
	if a.zeroAtFoot {
		ticks[0].label = numeral(0, true)
	}
	return ticks
}

// roundSteps is for a logarithmic axis on which powers of ten would be too few: 1, 2, 5, 10, …
func (a *Axis) roundSteps() (ticks []tick) {
	for value := RoundStep(a.Min); value <= a.Max; value = RoundStep(1.5 * value) {
		ticks = append(ticks, tick{value, numeral(value, a.logInFull())})
	}
	return ticks
}

func (a *Axis) logInFull() bool { return a.Max < inFullBelow/10 && a.Min >= 0.001 }

func (a *Axis) evenSteps(step float64) (ticks []tick) {
	low, size := a.Min, max(-a.Min, a.Max)
	if a.FromZero {
		low = max(low, 0)
	}
	// A power of ten saves no room where the ticks differ only in a late digit.
	inFull := size < inFullBelow || size > 200*step
	for value := range Multiples(step, low, a.Max) {
		ticks = append(ticks, tick{value, numeral(value, inFull)})
	}
	return ticks
}

// numeral writes all digits of a tick but those that stem from rounding.
func numeral(value float64, inFull bool) string {
	const digits = 14
	switch {
	case value == 0:
		return "0"
	case value < 0:
		return "−" + numeral(-value, inFull)
	case inFull:
		return text.Digits(value, digits)
	}
	return text.Scientific(value, digits)
}

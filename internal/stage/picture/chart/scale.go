package chart

import (
	"math"

	"evenout/internal/stage/picture"
)

// Axis says what one direction of a plot measures.
type Axis struct {
	Label string
	// Min and Max are its ends. Left at zero, they are fitted to the marks.
	Min, Max float64
	// Log makes it logarithmic. If a mark reaches 0, the axis gets a foot that stands for 0.
	Log bool
	// Decades fits a logarithmic axis to powers of ten, so that it seldom moves while its data grows.
	Decades bool
	// Whole tells that ticks between whole numbers would mean nothing.
	Whole bool
	// FromZero fits the axis from 0, and leaves any room below 0 without numbers.
	FromZero bool
	// Names stand for the values 0, 1, …
	Names []string
	// Bare leaves out the numbers and the label of an x axis, which a plot below gives.
	Bare bool

	zeroAtFoot bool
}

// OrZero turns a tiny value into 0. A log scale has no room for all the Φ that continuous load reaches.
func OrZero(value float64) float64 {
	if value < 1e-9 {
		return 0
	}
	return value
}

// span is the range of the values seen so far.
type span struct{ low, leastPositive, high float64 }

func emptySpan() span { return span{math.Inf(1), math.Inf(1), math.Inf(-1)} }

// include passes over NaN, by which a mark says that it has no extent in this direction.
func (s *span) include(value float64) {
	if value < s.low {
		s.low = value
	}
	if value > 0 && value < s.leastPositive {
		s.leastPositive = value
	}
	if value > s.high {
		s.high = value
	}
}

// fitMargin is the room beyond the data at each end, as a share of its span.
const fitMargin = 0.06

func (a Axis) fittedTo(data span) Axis {
	if a.Min < a.Max {
		return a
	}
	if data.low > data.high {
		data.low, data.high = 0, 0
	}
	a.Log = a.Log && data.high > 0
	switch {
	case a.Log && (a.Decades || data.low <= 0):
		foot := math.Floor(math.Log10(data.leastPositive))
		a.zeroAtFoot = data.low <= 0
		if a.zeroAtFoot {
			foot--
		}
		a.Min, a.Max = math.Pow10(int(foot)), math.Pow10(int(max(foot+1, math.Ceil(math.Log10(data.high)))))
	case a.Log:
		pad := max(1.2, math.Pow(data.high/data.low, fitMargin))
		a.Min, a.Max = data.low/pad, data.high*pad
	default:
		if a.FromZero {
			data.low = 0
		}
		pad := (data.high - data.low) * fitMargin
		if pad == 0 {
			pad = 1
		}
		a.Min, a.Max = data.low-pad, data.high+pad
		if data.low >= 0 {
			a.Min = max(a.Min, 0)
		}
	}
	return a
}

// Scale is an axis laid on a picture, with its Min at From and its Max at To.
type Scale struct {
	Axis
	From, To float64
}

// At returns the place of a value. One beyond the axis stays at its end.
func (s *Scale) At(value float64) float64 {
	value = picture.Clamp(value, s.Min, s.Max)
	if s.Log {
		return s.From + (s.To-s.From)*math.Log(value/s.Min)/math.Log(s.Max/s.Min)
	}
	return s.From + (s.To-s.From)*(value-s.Min)/(s.Max-s.Min)
}

package counts

import (
	"math"

	"evenout/sim/internal/random"
)

const (
	knotBits = 8
	// The layout of a float64.
	fractionBits, bias = 52, 1023
)

// knots divides [1, 2) into equal parts and describes the middle of each.
var knots = func() (table [1 << knotBits]struct{ at, inverse, log float64 }) {
	for i := range table {
		k := &table[i]
		k.at = 1 + float64((float64(i)+0.5)/float64(len(table)))
		k.inverse, k.log = 1/k.at, random.Log(k.at)
	}
	return table
}()

// exponential turns a uniform u in (0, 1) into the exponential variate −ln u.
// It is several times as fast as random.Log and as portable. Its error, about
// 10⁻¹⁶ near u = 1, is no more than the spacing of the values of u.
func exponential(u float64) float64 {
	bits := math.Float64bits(u)
	k := &knots[bits>>(fractionBits-knotBits)%uint64(len(knots))]
	fraction := math.Float64frombits(bits%(1<<fractionBits) | bias<<fractionBits)
	x := float64((fraction - k.at) * k.inverse)
	square := float64(x * x)
	tail := (float64(x*(1.0/3)) - 0.5) + float64(square*(float64(x*0.2)-0.25))
	halvings := float64(bias - int64(bits>>fractionBits))
	return (float64(halvings*math.Ln2) - k.log) - (x + float64(square*tail))
}

const roughError = 2e-6

// roughLog is ln x to within roughError, and small enough to be inlined.
func roughLog(x float64) float64 {
	bits := math.Float64bits(x)
	k := &knots[bits>>(fractionBits-knotBits)%uint64(len(knots))]
	fraction := math.Float64frombits(bits%(1<<fractionBits) | bias<<fractionBits)
	return float64(int64(bits>>fractionBits)-bias)*math.Ln2 + k.log + (fraction*k.inverse - 1)
}

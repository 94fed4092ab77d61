// Package balance defines, in whole numbers, how level a set of loads is.
//
// Engines keep S = Σ(ℓ−r)² around the rounded average r. It is an integer, it
// differs from Φ by a constant, and it is small whenever Φ is small.
package balance

import "math"

// Band is a range of loads, both ends included.
type Band struct{ Low, High int64 }

// Has reports whether the load lies in the band.
func (b Band) Has(load int64) bool { return uint64(load-b.Low) <= uint64(b.High-b.Low) }

func (b Band) negated() Band { return Band{-b.High, -b.Low} }

// Yardstick holds the thresholds for n nodes and m tokens.
type Yardstick struct {
	N, M int64
	// Rounded is r: m/n to the nearest integer, halves up.
	Rounded int64
	// Near holds every load from T2 on, Level from T3 on, and Even from perfect
	// balance on. One load outside Tame is enough to keep Φ at n or above.
	Near, Level, Even, Tame Band
	// S is below CalmBelow exactly when Φ < n, and below PerfectBelow exactly
	// when the discrepancy is at most 1.
	CalmBelow, PerfectBelow uint64
	// Surplus is m − n·r.
	Surplus int64
}

// NewYardstick computes the thresholds for n ≤ 2³¹ and m ≥ 0.
func NewYardstick(n, m int64, c int) Yardstick {
	r := (2*m + n) / (2 * n)
	surplus, reach := m-n*r, 2*int64(c)
	calm := n + (surplus*surplus+n-1)/n
	root := int64(math.Sqrt(float64(calm - 1)))
	return Yardstick{
		N: n, M: m, Rounded: r, Surplus: surplus,
		Near:         Band{(m+n-1)/n - reach, m/n + reach},
		Level:        Band{r - 1, r + 1},
		Even:         Band{m / n, (m + n - 1) / n},
		Tame:         Band{r - root, r + root},
		CalmBelow:    uint64(calm),
		PerfectBelow: uint64(max(surplus, -surplus) + 1),
	}
}

// Negated returns the thresholds for the same loads with their signs flipped.
func (y Yardstick) Negated() Yardstick {
	y.M, y.Rounded, y.Surplus = -y.M, -y.Rounded, -y.Surplus
	y.Near, y.Level, y.Even, y.Tame = y.Near.negated(), y.Level.negated(), y.Even.negated(), y.Tame.negated()
	return y
}

// Average returns m/n.
func (y Yardstick) Average() float64 { return float64(y.M) / float64(y.N) }

// Phi turns S into Φ = (nS − surplus²)/n, subtracting before it rounds.
func (y Yardstick) Phi(squares Wide) float64 {
	return squares.Times(uint64(y.N)).Minus(Square(y.Surplus)).Float() / float64(y.N)
}

// Share splits the sum of two loads: u gets the odd token.
func Share[L int32 | int64](sum L) (u, v L) { return sum - sum>>1, sum >> 1 }

// Drop is what Φ and S lose when two loads that differ by gap are balanced.
func Drop(gap int64) Wide { return Square(gap).Half() }

// Scale is n ln n + n ln Δ, the theorem's bound without its constant.
// A level start (Δ = 0) counts as Δ = 1.
func Scale(n int64, delta float64) float64 {
	return float64(n) * (math.Log(float64(n)) + math.Log(max(delta, 1)))
}

// MeanPhiBound is the paper's upper bound on the mean of Φ after t steps.
func MeanPhiBound(n int64, phi0 float64, t int64) float64 {
	left := math.Exp(float64(t) * math.Log1p(-1/float64(n)))
	return left*phi0 + float64(n)/2*(1-left)
}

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

// Thresholds holds the thresholds for n nodes and m tokens.
type Thresholds struct {
	N, M int64
	// Rounded is r: m/n to the nearest integer, halves up.
	Rounded int64
	// T2Band holds every load from T2 on, T3Band from T3 on, and PerfectBand from perfect
	// balance on. One load outside T1Band is enough to keep Φ at n or above.
	T2Band, T3Band, PerfectBand, T1Band Band
	// S is below T1Limit exactly when Φ < n, and below PerfectLimit exactly
	// when the discrepancy is at most 1.
	T1Limit, PerfectLimit uint64
	// Surplus is m − n·r.
	Surplus int64
}

// NewThresholds computes the thresholds for n ≤ 2³¹ and m ≥ 0.
func NewThresholds(n, m int64, c int) Thresholds {
	r := (2*m + n) / (2 * n)
	surplus, reach := m-n*r, 2*int64(c)
	calm := n + (surplus*surplus+n-1)/n
	root := int64(math.Sqrt(float64(calm - 1)))
	return Thresholds{
		N: n, M: m, Rounded: r, Surplus: surplus,
		T2Band:       Band{(m+n-1)/n - reach, m/n + reach},
		T3Band:       Band{r - 1, r + 1},
		PerfectBand:  Band{m / n, (m + n - 1) / n},
		T1Band:       Band{r - root, r + root},
		T1Limit:      uint64(calm),
		PerfectLimit: uint64(max(surplus, -surplus) + 1),
	}
}

// Negated returns the thresholds for the same loads with their signs flipped.
func (y Thresholds) Negated() Thresholds {
	y.M, y.Rounded, y.Surplus = -y.M, -y.Rounded, -y.Surplus
	y.T2Band, y.T3Band, y.PerfectBand, y.T1Band = y.T2Band.negated(), y.T3Band.negated(),
		y.PerfectBand.negated(), y.T1Band.negated()
	return y
}

// Average returns m/n.
func (y Thresholds) Average() float64 { return float64(y.M) / float64(y.N) }

// Phi turns S into Φ = (nS − surplus²)/n, subtracting before it rounds.
func (y Thresholds) Phi(squares Wide) float64 {
	return squares.Times(uint64(y.N)).Minus(Square(y.Surplus)).Float() / float64(y.N)
}

// Share splits the sum of two loads: u gets the odd token.
func Share[L int8 | int16 | int32 | int64](sum L) (u, v L) { return sum - sum>>1, sum >> 1 }

// Drop is what Φ and S lose when two loads that differ by gap are balanced.
func Drop(gap int64) Wide { return Square(gap).Half() }

// Package theory holds the bounds that runs are compared with, and the guesses
// of how long a run will take.
package theory

import "math"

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

// GraphScale is (2E/λ₂)·ln(nΔ), with which T3 is compared on a graph of E edges.
// A level start counts as Δ = 1.
func GraphScale(edges int64, lambda2 float64, n int64, delta float64) float64 {
	return 2 * float64(edges) / lambda2 * math.Log(float64(n)*max(delta, 1))
}

// GraphMeanPhiBound bounds the mean of Φ after t steps along random edges. It
// solves Φ′ = (1 − λ₂/(2E))·Φ + 1/2, which loses the 1/2 where nothing is rounded.
func GraphMeanPhiBound(edges int64, lambda2 float64, rounded bool, phi0 float64, t int64) float64 {
	if t == 0 {
		return phi0
	}
	rate := min(1, lambda2/(2*float64(edges)))
	exponent := float64(t) * math.Log1p(-rate)
	bound := math.Exp(exponent) * phi0
	if rounded {
		bound -= math.Expm1(exponent) / (2 * rate)
	}
	return bound
}

// Package theory holds the bounds that runs are compared with.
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

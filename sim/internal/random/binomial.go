package random

import "math"

// Binomial counts the successes among trials with chance p each. Its expected
// cost does not depend on the number of trials.
func (s *Source) Binomial(trials int64, p float64) int64 {
	switch n := float64(trials); {
	case trials == 0 || p <= 0:
		return 0
	case p > 0.5:
		return trials - s.Binomial(trials, 1-p)
	case n*p < 10:
		return s.binomialByWaiting(n, p)
	default:
		return s.binomialByRejection(n, p)
	}
}

// binomialByWaiting jumps from one success to the next.
func (s *Source) binomialByWaiting(n, p float64) int64 {
	rate := log1p(-p)
	for successes, used := int64(0), 0.0; ; successes++ {
		used += math.Floor(log(s.Float())/rate) + 1
		if used > n {
			return successes
		}
	}
}

// binomialByRejection is algorithm BTRS, with the constants of W. Hörmann,
// "The generation of binomial random variates" (1993).
func (s *Source) binomialByRejection(n, p float64) int64 {
	mean := float64(n * p)
	sd := math.Sqrt(mean * (1 - p))
	b := 1.15 + float64(2.53*sd)
	a := -0.0873 + float64(0.0248*b) + float64(0.01*p)
	mode := math.Floor((n + 1) * p)
	for {
		u, v := s.Float()-0.5, s.Float()
		edge := 0.5 - math.Abs(u)
		k := math.Floor(float64((2*a/edge+b)*u) + mean + 0.5)
		if k < 0 || k > n {
			continue
		}
		if edge >= 0.07 && v <= 0.92-4.2/b {
			return int64(k)
		}
		hat := (2.83 + 5.1/b) * sd / (a/(edge*edge) + b)
		odds := logFactorialRatio(mode, k) + logFactorialRatio(n-mode, n-k) + float64((k-mode)*log(p/(1-p)))
		if log(v*hat) <= odds {
			return int64(k)
		}
	}
}

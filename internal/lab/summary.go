package lab

import "math"

// Summary describes a sample.
type Summary struct {
	Count    int
	Mean     float64
	Min, Max float64
	// SD is the sample standard deviation. The 95% confidence interval of the
	// mean is Mean ± Margin. Both are unknown, and 0, below two values.
	SD, Margin float64
}

// Summarize describes the values.
func Summarize(values []float64) Summary {
	if len(values) == 0 {
		return Summary{}
	}
	s := Summary{Count: len(values), Min: values[0], Max: values[0]}
	count := float64(s.Count)
	for _, value := range values {
		s.Mean += value
		s.Min, s.Max = min(s.Min, value), max(s.Max, value)
	}
	s.Mean /= count
	if s.Count < 2 {
		return s
	}
	var squares float64
	for _, value := range values {
		squares += (value - s.Mean) * (value - s.Mean)
	}
	s.SD = math.Sqrt(squares / (count - 1))
	s.Margin = student975(s.Count-1) * s.SD / math.Sqrt(count)
	return s
}

// Normal975 is the 97.5% quantile of the standard normal distribution.
const Normal975 = 1.959963984540054

// student975 is the 97.5% quantile of Student's t, to five decimals.
func student975(freedom int) float64 {
	few := [...]float64{
		12.706205, 4.302653, 3.182446, 2.776445, 2.570582, 2.446912, 2.364624,
		2.306004, 2.262157, 2.228139, 2.200985, 2.178813,
	}
	if freedom <= len(few) {
		return few[freedom-1]
	}
	// Fisher's expansion around the normal quantile z, in powers of 1/freedom.
	const z = Normal975
	const zz = z * z
	const (
		g1 = z * (zz + 1) / 4
		g2 = z * ((5*zz+16)*zz + 3) / 96
		g3 = z * (((3*zz+19)*zz+17)*zz - 15) / 384
		g4 = z * ((((79*zz+776)*zz+1482)*zz-1920)*zz - 945) / 92160
	)
	x := 1 / float64(freedom)
	return z + x*(g1+x*(g2+x*(g3+x*g4)))
}

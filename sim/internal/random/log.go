package random

import "math"

// The logarithms here give the same bits on every processor, which package
// math does not promise. Each float64(a*b) forbids a fused multiply-add.

func log(x float64) float64 {
	fraction, exponent := math.Frexp(x)
	if fraction < math.Sqrt2/2 {
		fraction, exponent = fraction+fraction, exponent-1
	}
	return twiceAtanh((fraction-1)/(fraction+1)) + float64(float64(exponent)*math.Ln2)
}

func log1p(x float64) float64 {
	if math.Abs(x) < 0.25 {
		return twiceAtanh(x / (2 + x))
	}
	return log(1 + x)
}

// twiceAtanh is ln((1+s)/(1−s)), to full precision for |s| < 0.18.
func twiceAtanh(s float64) float64 {
	square, sum := float64(s*s), 0.0
	for k := 21.0; k > 0; k -= 2 {
		sum = float64(sum*square) + 2/k
	}
	return float64(s * sum)
}

// logFactorialRatio is ln(a!/b!), without subtracting two huge logarithms.
func logFactorialRatio(a, b float64) float64 {
	return float64((b+0.5)*log1p((a-b)/(b+1))) + float64((a-b)*(log(a+1)-1)) + stirlingError(a) - stirlingError(b)
}

// stirlingError is what Stirling's formula, taken at k+1, lacks of ln k!.
func stirlingError(k float64) float64 {
	x := k + 1
	if x < 16 {
		return stirlingError(x) + float64((x+0.5)*log1p(1/x)) - 1
	}
	square := float64(x * x)
	return (1.0/12 - (1.0/360-(1.0/1260-1.0/1680/square)/square)/square) / x
}

// Log is ln x for x > 0, with the same bits on every processor.
func Log(x float64) float64 { return log(x) }

// Log1p is ln(1+x) for x > −1, with the same bits on every processor.
func Log1p(x float64) float64 { return log1p(x) }

// LogFactorialRatio is ln(a!/b!), with the same bits on every processor.
func LogFactorialRatio(a, b float64) float64 { return logFactorialRatio(a, b) }

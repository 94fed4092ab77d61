package random

// Pairs draws ordered pairs of distinct nodes, one for each step.
//
// The two halves of one output are scaled to n and n−1 by multiplication. The
// few outputs that would bias the result are hashed again (Lemire's method).
type Pairs struct {
	Stream Stream
	n      uint64
	// A product whose low half is below its limit is rejected.
	limitU, limitV uint32
}

// NewPairs prepares the pairs of a seed on n nodes, 2 ≤ n < 2³².
func NewPairs(seed uint64, n int) Pairs {
	size := uint64(n)
	return Pairs{NewStream(seed, ForPairs), size, uint32(1 << 32 % size), uint32(1 << 32 % (size - 1))}
}

// Split turns one output into a pair; ok is false if the output is rejected.
// It is small enough to be inlined into a hot loop.
func (p Pairs) Split(bits uint64) (u, v uint64, ok bool) {
	a, b := (bits>>32)*p.n, (bits&(1<<32-1))*(p.n-1)
	u, v = a>>32, b>>32
	// Skips u without a branch: the sign bit is set when v ≥ u.
	v += (u - v - 1) >> 63
	return u, v, uint32(a) >= p.limitU && uint32(b) >= p.limitV
}

// At returns the pair that takes the run from t to t+1.
func (p Pairs) At(t int64) (u, v int) {
	for bits := Mix(p.Stream.State(t)); ; bits = Mix(bits + Gamma) {
		if u, v, ok := p.Split(bits); ok {
			return int(u), int(v)
		}
	}
}

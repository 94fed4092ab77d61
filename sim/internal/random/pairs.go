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

// Scale multiplies the halves of one output; the high halves of the products are
// u and the rank of v. Like Other, it is small enough to be inlined into a hot loop.
func Scale(bits, n uint64) (a, b uint64) { return (bits >> 32) * n, uint64(uint32(bits)) * (n - 1) }

// Other returns the node of the given rank among those that are not u. The shift
// gives −1 for a rank below u, with no branch.
func Other(u, rank uint64) uint64 { return rank + uint64(int64(rank-u)>>63) + 1 }

// RejectBelow is a limit for the low halves of both products: at or above it, an
// output is sure to be accepted.
func (p Pairs) RejectBelow() uint32 { return max(p.limitU, p.limitV) }

// Split turns one output into a pair; ok is false if the output is rejected.
func (p Pairs) Split(bits uint64) (u, v uint64, ok bool) {
	a, b := Scale(bits, p.n)
	return a >> 32, Other(a>>32, b>>32), uint32(a) >= p.limitU && uint32(b) >= p.limitV
}

// At returns the pair that takes the run from t to t+1.
func (p Pairs) At(t int64) (u, v int) {
	for bits := Mix(p.Stream.State(t)); ; bits = Mix(bits + Gamma) {
		if u, v, ok := p.Split(bits); ok {
			return int(u), int(v)
		}
	}
}

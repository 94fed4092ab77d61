package random

import (
	"math/bits"
	"runtime"
)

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
func Scale(output, n uint64) (a, b uint64) {
	return (output >> 32) * n, uint64(uint32(output)) * (n - 1)
}

// Other returns the node of the given rank among those that are not u: rank + 1,
// less 1 if the rank is below u. It takes no branch.
func Other(u, rank uint64) uint64 {
	if runtime.GOARCH == "wasm" { // which has no borrow flag
		return rank + uint64(int64(rank-u)>>63) + 1
	}
	_, below := bits.Sub64(rank, u, 0)
	node, _ := bits.Sub64(rank, 1<<64-1, below)
	return node
}

// RejectBelow is a limit for the low halves of both products: at or above it, an
// output is sure to be accepted.
func (p Pairs) RejectBelow() uint32 { return max(p.limitU, p.limitV) }

// Split turns one output into a pair; ok is false if the output is rejected.
func (p Pairs) Split(output uint64) (u, v uint64, ok bool) {
	a, b := Scale(output, p.n)
	return a >> 32, Other(a>>32, b>>32), uint32(a) >= p.limitU && uint32(b) >= p.limitV
}

// At returns the pair that takes the run from t to t+1.
func (p Pairs) At(t int64) (u, v int) {
	for output := Mix(p.Stream.State(t)); ; output = Mix(output + Gamma) {
		if u, v, ok := p.Split(output); ok {
			return int(u), int(v)
		}
	}
}

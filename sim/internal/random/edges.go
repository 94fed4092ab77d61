package random

// Edges draws one of the 2E ends of E edges for each step, and so a uniform edge
// in a uniform direction. As in [Pairs], a biased output is hashed again.
type Edges struct {
	Stream Stream
	Ends   uint64
	// RejectBelow is the least low half of a product that is accepted.
	RejectBelow uint32
}

// NewEdges prepares the draws of a seed among 1 ≤ count < 2³¹ edges.
func NewEdges(seed uint64, count int) Edges {
	ends := 2 * uint64(count)
	return Edges{NewStream(seed, ForEdges), ends, uint32(1 << 32 % ends)}
}

// At returns the end that takes the run from t to t+1.
func (e Edges) At(t int64) int {
	for bits := Mix(e.Stream.State(t)); ; bits = Mix(bits + Gamma) {
		if product := bits >> 32 * e.Ends; uint32(product) >= e.RejectBelow {
			return int(product >> 32)
		}
	}
}

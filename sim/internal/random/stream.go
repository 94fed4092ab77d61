// Package random holds the random streams behind every run.
//
// Share links replay these streams, so no result of this package may ever
// change. Each stream is SplitMix64 read by position: the numbers of step t
// need none of the steps before it.
package random

import "math/bits"

// Gamma is the distance between consecutive SplitMix64 states.
const Gamma = 0x9e3779b97f4a7c15

const firstFactor, secondFactor = 0xbf58476d1ce4e5b9, 0x94d049bb133111eb

// Mix scrambles a state into an output.
func Mix(z uint64) uint64 {
	z = (z ^ z>>30) * firstFactor
	z = (z ^ z>>27) * secondFactor
	return z ^ z>>31
}

// Purpose separates the streams of one seed. New purposes go at the end.
type Purpose uint64

// The uses of randomness.
const (
	ForPairs Purpose = iota + 1
	ForShuffle
	ForStart
	ForMatching
	ForLocal
	ForCounts
	ForEdges
	ForEdgeOrder
	ForCircuit
	ForGraph
	ForFurtherNodes
	ForRule
)

// Stream is the starting state of one seed's numbers for one purpose.
type Stream uint64

// NewStream hashes the seed, so that neighbouring seeds share no numbers.
func NewStream(seed uint64, purpose Purpose) Stream {
	return Stream(Mix(Mix(seed+Gamma) + uint64(purpose)*Gamma))
}

// State is the SplitMix64 state at position t.
func (s Stream) State(t int64) uint64 { return uint64(s) + uint64(t+1)*Gamma }

// At returns the source of all numbers that step t may need.
func (s Stream) At(t int64) Source { return Source{Mix(s.State(t))} }

// Source yields numbers one after another.
type Source struct{ state uint64 }

// Uint64 returns 64 uniform bits.
func (s *Source) Uint64() uint64 {
	s.state += Gamma
	return Mix(s.state)
}

// Float returns a uniform number strictly between 0 and 1.
func (s *Source) Float() float64 {
	return float64((float64(s.Uint64()>>12) + 0.5) / (1 << 52))
}

// Below returns a uniform number in [0, bound), without bias.
func (s *Source) Below(bound uint64) uint64 {
	if bound <= 1<<30 {
		// WebAssembly has no 128-bit product, so small bounds use 32 bits.
		for {
			product := (s.Uint64() >> 32) * bound
			if rest := uint32(product); rest >= uint32(bound) || rest >= -uint32(bound)%uint32(bound) {
				return product >> 32
			}
		}
	}
	for {
		value, rest := bits.Mul64(s.Uint64(), bound)
		if rest >= bound || rest >= -bound%bound {
			return value
		}
	}
}

// Shuffle permutes up to 2³⁰ items uniformly.
func Shuffle[T any](s *Source, items []T) {
	state := s.state
	for i := len(items) - 1; i > 0; i-- {
		// This is Below, without a call unless the output may be rejected.
		product := (Mix(state+Gamma) >> 32) * uint64(i+1)
		j, next := product>>32, state+Gamma
		if uint32(product) <= uint32(i) {
			s.state = state
			j = s.Below(uint64(i + 1))
			next = s.state
		}
		state, items[i], items[j] = next, items[j], items[i]
	}
	s.state = state
}

// Package starts builds the named load vectors at t = 0.
package starts

import (
	"iter"
	"math"

	"evenout/sim/internal/random"
)

// The names of the starts.
const (
	Ramp   = "ramp"
	One    = "one"
	Half   = "half"
	Hole   = "hole"
	Spike  = "spike"
	Random = "random"
)

// Names lists every start.
var Names = []string{Ramp, One, Half, Hole, Spike, Random}

// Loads returns the load of each of n ≥ 2 nodes. They sum to m.
func Loads(name string, n int, m int64, seed uint64) []int64 {
	loads := make([]int64, n)
	if name == Random {
		scatter(loads, m, seed)
		return loads
	}
	rest := loads
	for load, count := range Stretches(name, int64(n), m) {
		if load > 0 {
			for i := range count {
				rest[i] = load
			}
		}
		rest = rest[count:]
	}
	return loads
}

// Stretches yields any start but Random as (load, number of nodes), from node 0
// on. Its cost follows the number of distinct loads, not n. A load may come
// more than once; a count is never 0.
func Stretches(name string, n, m int64) iter.Seq2[int64, int64] {
	return func(yield func(load, count int64) bool) {
		going := true
		emit := func(load, count int64) { going = going && (count == 0 || yield(load, count)) }
		share := func(tokens, nodes int64) {
			emit(tokens/nodes+1, tokens%nodes)
			emit(tokens/nodes, nodes-tokens%nodes)
		}
		switch name {
		case Ramp:
			ramp(n, m, emit)
		case One:
			emit(m, 1)
			emit(0, n-1)
		case Half:
			share(m, (n+1)/2)
			emit(0, n/2)
		case Hole:
			emit(0, 1)
			share(m, n-1)
		case Spike:
			aside := min(m, int64(math.Sqrt(float64(81*n)))/10)
			first := (m - aside + n - 1) / n
			emit(first+aside, 1)
			share(m-aside-first, n-1)
		}
	}
}

// scatter puts each token on a uniform node, in time O(n) whatever m is.
func scatter(loads []int64, m int64, seed uint64) {
	source := random.NewStream(seed, random.ForStart).At(0)
	n := len(loads)
	if m <= 16*int64(n) {
		for range m {
			loads[source.Below(uint64(n))]++
		}
		return
	}
	for i := range loads {
		loads[i] = source.Binomial(m, 1/float64(n-i))
		m -= loads[i]
	}
}

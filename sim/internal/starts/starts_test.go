package starts

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"evenout/sim/internal/fit"
	_ "evenout/sim/internal/seeded"
)

func shareEvenly(loads []int64, tokens int64) {
	for i := range loads {
		loads[i] = tokens / int64(len(loads))
		if int64(i) < tokens%int64(len(loads)) {
			loads[i]++
		}
	}
}

// byDefinition builds a start node by node.
func byDefinition(name string, n int, m int64) []int64 {
	loads := make([]int64, n)
	switch name {
	case Ramp:
		left, rests, order := m, make([]int64, n), make([]int, n)
		for i := range loads {
			share := new(big.Int).Mul(big.NewInt(m), big.NewInt(int64(n-1-i)))
			_, rest := share.DivMod(share, big.NewInt(int64(n)*int64(n-1)/2), new(big.Int))
			loads[i], rests[i], order[i] = share.Int64(), rest.Int64(), i
			left -= loads[i]
		}
		slices.SortStableFunc(order, func(a, b int) int { return int(rests[b] - rests[a]) })
		for _, i := range order[:left] {
			loads[i]++
		}
	case One:
		loads[0] = m
	case Half:
		shareEvenly(loads[:n-n/2], m)
	case Hole:
		shareEvenly(loads[1:], m)
	case Spike:
		var aside int64
		for aside < m && 100*(aside+1)*(aside+1) <= 81*int64(n) {
			aside++
		}
		shareEvenly(loads, m-aside)
		loads[0] += aside
	}
	return loads
}

func sum(loads []int64) (total int64) {
	for _, load := range loads {
		total += load
	}
	return total
}

var tokenCounts = rapid.OneOf(rapid.Int64Range(0, 5000), rapid.Int64Range(0, 1e12), rapid.Just[int64](1e12))

func TestStartsFollowTheirDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.OneOf(rapid.IntRange(2, 300), rapid.SampledFrom([]int{99, 100, 400, 10_000})).Draw(t, "n")
		m := tokenCounts.Draw(t, "m")
		for _, name := range []string{Ramp, One, Half, Hole, Spike} {
			if got, want := Loads(name, n, m, 1), byDefinition(name, n, m); !slices.Equal(got, want) || sum(got) != m {
				t.Fatalf("%s: got %v; want %v", name, got, want)
			}
		}
	})
}

func TestRampFallsToNone(t *testing.T) {
	if got, want := Loads(Ramp, 5, 23, 1), []int64{9, 7, 5, 2, 0}; !slices.Equal(got, want) {
		t.Errorf("got %v; want %v", got, want)
	}
}

func TestStretchesCoverTwoBillionNodesInFewPieces(t *testing.T) {
	const n, m = 2_000_000_000, 1_000_000_000_000
	for _, name := range []string{Ramp, One, Half, Hole, Spike} {
		var nodes, tokens, pieces int64
		for load, count := range Stretches(name, n, m) {
			nodes, tokens, pieces = nodes+count, tokens+load*count, pieces+1
			if count <= 0 || pieces > 2000 {
				t.Fatalf("%s: piece %d has %d nodes", name, pieces, count)
			}
		}
		if nodes != n || tokens != m {
			t.Errorf("%s: %d nodes and %d tokens", name, nodes, tokens)
		}
		for range Stretches(name, n, m) {
			break // Go panics if the iterator goes on
		}
	}
}

func TestRandomPlacesEveryToken(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := tokenCounts.Draw(t, "m")
		loads := Loads(Random, rapid.IntRange(2, 300).Draw(t, "n"), m, rapid.Uint64().Draw(t, "seed"))
		if sum(loads) != m || slices.Min(loads) < 0 {
			t.Fatalf("got %v", loads)
		}
	})
}

// Up to m = 16n tokens are placed one by one, and above that node by node.
func TestRandomIsMultinomial(t *testing.T) {
	logFactorial := func(k int64) float64 {
		value, _ := math.Lgamma(float64(k + 1))
		return value
	}
	for _, m := range []int64{4, 48, 49} {
		counts, chances := map[[3]int64]int{}, map[[3]int64]float64{}
		for seed := range uint64(40_000) {
			counts[[3]int64(Loads(Random, 3, m, seed))]++
		}
		for a := range m + 1 {
			for b := range m - a + 1 {
				ways := logFactorial(m) - logFactorial(a) - logFactorial(b) - logFactorial(m-a-b)
				chances[[3]int64{a, b, m - a - b}] = math.Exp(ways - float64(m)*math.Log(3))
			}
		}
		fit.Counts(t, counts, chances)
	}
}

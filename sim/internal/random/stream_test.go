package random

import (
	"math"
	"slices"
	"testing"

	"evenout/sim/internal/fit"
)

func testSource() *Source {
	source := NewStream(1, ForStart).At(0)
	return &source
}

func TestSourceIsSplitMix64(t *testing.T) {
	var source Source
	for _, want := range []uint64{0xe220a8397b1dcdaf, 0x6e789e6aa1b965f4, 0x06c45d188009454f} {
		if got := source.Uint64(); got != want {
			t.Errorf("got %#x; want %#x", got, want)
		}
	}
}

func TestSeedsAndPurposesShareNoNumbers(t *testing.T) {
	seen := map[uint64]bool{}
	for seed := range uint64(50) {
		for purpose := ForPairs; purpose <= ForCounts; purpose++ {
			for step := range int64(20) {
				source := NewStream(seed, purpose).At(step)
				for range 5 {
					number := source.Uint64()
					if seen[number] {
						t.Fatalf("seed %d, purpose %d, step %d repeats a number", seed, purpose, step)
					}
					seen[number] = true
				}
			}
		}
	}
}

// Without rejection, a bound of 3·2ᵏ favours one remainder by 3.
func TestBelowIsUniform(t *testing.T) {
	for _, bound := range []uint64{3, 12, 3 << 28, 3 << 29, 3 << 62} {
		source, remainders, thirds := testSource(), map[uint64]int{}, map[uint64]int{}
		for range 100_000 {
			value := source.Below(bound)
			remainders[value%3]++
			thirds[value/(bound/3)]++
		}
		fit.Uniform(t, remainders, 3)
		fit.Uniform(t, thirds, 3)
	}
}

func TestFloatIsUniform(t *testing.T) {
	source, counts := testSource(), map[float64]int{}
	for range 50_000 {
		counts[math.Floor(50*source.Float())]++
	}
	fit.Uniform(t, counts, 50)
}

func TestShuffleIsUniform(t *testing.T) {
	stream, counts := NewStream(1, ForShuffle), map[[5]int32]int{}
	for step := range int64(60_000) {
		items, source := [5]int32{0, 1, 2, 3, 4}, stream.At(step)
		Shuffle(&source, items[:])
		counts[items]++
	}
	fit.Uniform(t, counts, 120)
}

// Among a million items, some sixty outputs are rejected.
func TestShuffleDrawsAsBelowDoes(t *testing.T) {
	got := make([]int, 1<<20)
	for i := range got {
		got[i] = i
	}
	want, source, plain := slices.Clone(got), testSource(), testSource()
	Shuffle(source, got)
	for i := len(want) - 1; i > 0; i-- {
		j := plain.Below(uint64(i + 1))
		want[i], want[j] = want[j], want[i]
	}
	if !slices.Equal(got, want) || *source != *plain {
		t.Error("the order or the state differs")
	}
}

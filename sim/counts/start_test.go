package counts

import (
	"fmt"
	"maps"
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"

	"evenout/sim"
	"evenout/sim/internal/starts"
)

func TestStartsMatchPackageStarts(t *testing.T) {
	for _, name := range starts.Names {
		for _, size := range [][2]int64{{2, 0}, {2, sim.MaxTokens}, {13, 5}, {1000, 25_003}, {5000, sim.MaxTokens}} {
			n, m := int(size[0]), size[1]
			r := tuned(t, sim.Scenario{N: n, M: m, Start: sim.Start(name), Seed: 3}, tuningFor)
			want := slices.Sorted(slices.Values(starts.Loads(name, n, m, 3)))
			if !slices.Equal(sortedLoads(r), want) {
				t.Errorf("%s, n = %d, m = %d: the loads differ", name, n, m)
			}
			if delta := float64(want[n-1] - want[0]); r.Delta() != delta {
				t.Errorf("%s, n = %d, m = %d: Δ = %v, want %v", name, n, m, r.Delta(), delta)
			}
		}
	}
}

func TestMemoryFollowsTheDistinctLoads(t *testing.T) {
	for _, name := range starts.Names {
		var before, after runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&before)
		r := finish(tuned(t, sim.Scenario{N: MaxNodes, M: sim.MaxTokens, Start: sim.Start(name)}, tuningFor),
			1_000_000, false)
		runtime.GC()
		runtime.ReadMemStats(&after)
		if held := int64(after.HeapAlloc - before.HeapAlloc); held > 16<<20 {
			t.Errorf("%s holds %d bytes", name, held)
		}
		checkState(t, r)
	}
}

func TestScatterIsMultinomial(t *testing.T) {
	const n, m = 4, 7
	exact := map[string]float64{}
	for choices := range 1 << (2 * m) {
		var loads [n]int64
		for token := range m {
			loads[choices>>(2*token)%n]++
		}
		counts := map[int64]int64{}
		for _, load := range loads {
			counts[load]++
		}
		exact[fmt.Sprint(ascending(counts))] += 1.0 / (1 << (2 * m))
	}
	source, seen := newSource(1), map[string]int64{}
	for range 30_000 {
		seen[fmt.Sprint(scatter(source, n, m))]++
	}
	checkFit(t, "histograms", seen, exact)
}

// On many nodes, the loads are as good as independent binomials.
func TestRandomStartOnManyNodes(t *testing.T) {
	for _, size := range [][2]int64{{MaxNodes, 3e8}, {MaxNodes, sim.MaxTokens}, {1e6, 1e11}} {
		n, m := size[0], size[1]
		odds := map[int64]float64{m / n: 1}
		rise := func(k int64) float64 { return float64(m-k) / float64((k+1)*(n-1)) }
		for k := m / n; odds[k] > 1e-20; k++ {
			odds[k+1] = odds[k] * rise(k)
		}
		for k := m / n; k > 0 && odds[k] > 1e-20; k-- {
			odds[k-1] = odds[k] / rise(k-1)
		}
		s := sim.Scenario{N: int(n), M: m, Start: sim.Random}
		r := tuned(t, s, tuningFor)
		checkState(t, r)
		checkFit(t, fmt.Sprint(size), histogram(r), normalized(odds))
		s.Seed++
		if maps.Equal(histogram(r), histogram(tuned(t, s, tuningFor))) {
			t.Errorf("%v: two seeds give the same start", size)
		}
	}
}

func TestNewNamesWhatIsWrong(t *testing.T) {
	for cause, s := range map[string]sim.Scenario{
		"n = 1 ":          {N: 1},
		"n = 1000000001":  {N: MaxNodes + 1},
		"n = 0":           {N: 5, Loads: []int64{}},
		"m = -1":          {N: 2, M: -1},
		"m = 10000000000": {N: 2, M: sim.MaxTokens + 1},
		"c = 101":         {N: 2, C: 101},
		`"flat"`:          {N: 2, Start: "flat"},
		`"matching"`:      {N: 2, Process: sim.Matching},
		"node 0":          {Loads: []int64{-1, 1}},
		"node 1":          {Loads: []int64{1, math.MaxInt64}},
	} {
		if _, err := New(s); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("New(%+v) = %v, want an error about %s", s, err, cause)
		}
	}
}

package counts

import (
	"fmt"
	"slices"
	"testing"
)

// pattern counts the pairs by their lesser and their greater load.
type pattern [4][4]int8

func addMatchings(chances map[pattern]float64, loads []int64, made pattern, chance float64) {
	if len(loads) == 0 {
		chances[made] += chance
	}
	for i := 1; i < len(loads); i++ {
		next := made
		next[loads[0]][loads[i]]++
		addMatchings(chances, slices.Concat(loads[1:i], loads[i+1:]), next, chance/float64(len(loads)-1))
	}
}

func TestPairingIsAUniformMatching(t *testing.T) {
	groups := []group{{2, 1}, {0, 5}, {3, 2}, {1, 4}}
	exact := map[pattern]float64{}
	addMatchings(exact, []int64{0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 3, 3}, pattern{}, 1)
	// All groups in bulk, the two largest, and none.
	for _, nodesPerDraw := range []int64{0, 1, 5} {
		p, source, seen := pairing{nodesPerDraw: nodesPerDraw}, newSource(1), map[pattern]int64{}
		for range 100_000 {
			var made pattern
			for _, m := range p.match(source, groups, 12, &effort{}) {
				made[min(m.a, m.b)][max(m.a, m.b)] += int8(m.count)
			}
			seen[made]++
		}
		checkFit(t, fmt.Sprint(len(p.large), " large groups"), seen, exact)
	}
}

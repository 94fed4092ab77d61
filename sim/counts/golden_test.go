package counts

import (
	"fmt"
	"hash/fnv"
	"testing"

	"evenout/sim"
)

// A seed gives these runs on every platform and in every release. If this test
// fails, undo the change; do not update the numbers.
func TestGoldenRuns(t *testing.T) {
	for _, c := range []struct {
		scenario sim.Scenario
		until    int64
		want     string
	}{
		{sim.Scenario{N: 12, M: 120, Seed: 1}, forever, "{43 0 86 -1} d70d764543fed129"},
		{sim.Scenario{Loads: []int64{90, 0, 0, 7, 7}, C: 1, Seed: 1<<53 - 1}, forever, "{19 19 19 -1} 5d34ddba8153f077"},
		{sim.Scenario{N: 1000, M: 1e9, Start: sim.Random, Seed: 2}, forever, "{13926 12268 17882 -1} df44fcce21b4e2d1"},
		{sim.Scenario{N: 50_000, M: 1e12, Start: sim.One, Seed: 3}, forever, "{2162063 2186430 2448475 -1} 29507e63b62788d7"},
		{sim.Scenario{N: 2e6, M: 5e7, Start: sim.Half, Seed: 4}, forever, "{13444946 14596861 28869220 -1} 97a38c125a01add0"},
		{sim.Scenario{N: 2e6, M: 2e7, Start: sim.Spike, Seed: 5}, forever, "{0 9854641 17856016 -1} f6cc8be962174bd5"},
		{sim.Scenario{N: 4e6, M: 1e12, Start: sim.Ramp, Seed: 6}, 10_001, "{-1 -1 -1 -1} b6e67061bd802829"},
		{sim.Scenario{N: 1e8, M: 1e12, Start: sim.Ramp, Seed: 7}, 100_001, "{-1 -1 -1 -1} b182c955e01e06ec"},
		{sim.Scenario{N: 1e9, M: 25e9, Start: sim.Half, Seed: 8}, 500_000_001, "{-1 -1 -1 -1} 2253138883375507"},
		{sim.Scenario{N: 1e9, M: 1e12, Start: sim.Random, Seed: 9}, 20_000_001, "{-1 -1 -1 -1} b09fa4c4c5dd70f1"},
	} {
		r, err := New(c.scenario)
		if err != nil {
			t.Fatal(err)
		}
		digest := fnv.New64a()
		for load, count := range finish(r, c.until, true).Histogram() {
			fmt.Fprintln(digest, load, count)
		}
		if got := fmt.Sprintf("%v %x", r.Times(), digest.Sum64()); got != c.want {
			t.Errorf("%+v: got %q, want %q", c.scenario, got, c.want)
		}
	}
}

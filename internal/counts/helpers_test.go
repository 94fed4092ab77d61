package counts

import (
	"math"
	"testing"

	"evenout/sim"
)

const forever = math.MaxInt64

// tunings reach, on few nodes, the paths that otherwise need millions.
var tunings = map[string]func(n int64) tuning{
	"default": tuningFor,
	"bulk":    func(n int64) tuning { return fixed(1, 0, n/3+2) },
	"mixed":   func(n int64) tuning { return fixed(3, 1, n/4+2) },
}

func fixed(commonFrom, nodesPerDraw, length int64) tuning {
	return tuning{commonFrom, nodesPerDraw, length, func(_, length int64, _ effort) int64 { return length }}
}

func tuned(t testing.TB, s sim.Scenario, tune func(n int64) tuning) *Run {
	s, err := completed(s)
	if err != nil {
		t.Fatal(err)
	}
	return newRun(s, tune(int64(s.N)))
}

func finish(r *Run, until int64, stopAtT3 bool) *Run {
	for finished := false; !finished; {
		finished = r.Work(until, stopAtT3)
	}
	return r
}

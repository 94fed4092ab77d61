package illustration

import (
	"math"
	"sync"

	"evenout/sim"
)

// Gaps is the T3 of runs that draw the same pairs, each from ten times the Δ of the one before.
type Gaps struct {
	// Deltas has the Δ of every run, and Times the T3 of those on show.
	Deltas  []float64 `json:"deltas"`
	Times   []int64   `json:"times"`
	Longest int64     `json:"longest"`
	// LastDrawn is the step by which every node has been drawn.
	LastDrawn int64 `json:"lastDrawn"`
}

// The nodes and the seed are those of the page with the pins.
const (
	gapRuns  = 6
	gapNodes = 100
	gapSeed  = 6
)

var wholeGaps = sync.OnceValue(func() (data Gaps) {
	scenario := sim.Scenario{N: gapNodes, M: gapNodes / 2, Start: sim.Half, Seed: gapSeed}
	for range gapRuns {
		scenario.M *= 10
		run := must(sim.New(scenario))
		run.AdvanceUntil(math.MaxInt32, sim.AtT3)
		data.Deltas, data.Times, data.Longest = append(data.Deltas, run.Delta()), append(data.Times, run.T()), run.T()
	}
	run := must(sim.New(scenario))
	for drawn := map[int]bool{}; len(drawn) < gapNodes; data.LastDrawn++ {
		u, v, _ := run.PairAt(data.LastDrawn)
		drawn[u], drawn[v] = true, true
	}
	return data
})

func gaps(in values) (any, Numbers) {
	data := wholeGaps()
	extra := float64(data.Longest-data.Times[0]) / (gapRuns - 1)
	data.Times = data.Times[:in["runs"]]
	return data, Numbers{"n": gapNodes, "extra": knownIf(in["runs"] == gapRuns, 10*math.Round(extra/10))}
}

package sim_test

import (
	"fmt"
	"testing"

	"evenout/sim"
)

// BenchmarkToT3 times whole runs, set-up and statistics included.
func BenchmarkToT3(b *testing.B) {
	for _, n := range []int{1000, 1_000_000} {
		b.Run(fmt.Sprint("n=", n), func(b *testing.B) {
			var steps int64
			for seed := uint64(0); b.Loop(); seed++ {
				run := start(b, sim.Scenario{N: n, M: 10 * int64(n), Start: sim.One, Seed: seed})
				run.AdvanceUntil(1<<40, sim.AtT3)
				steps += run.T()
			}
			b.ReportMetric(float64(steps)/b.Elapsed().Seconds()/1e6, "Msteps/s")
		})
	}
}

func BenchmarkWithIdentities(b *testing.B) {
	run := start(b, sim.Scenario{N: 12, M: 125}, sim.Shuffle)
	for b.Loop() {
		run.Advance(10_000)
	}
	b.ReportMetric(float64(run.T())/b.Elapsed().Seconds()/1e6, "Msteps/s")
}

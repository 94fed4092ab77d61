package counts

import (
	"fmt"
	"testing"

	"evenout/sim"
)

func BenchmarkToT3(b *testing.B) {
	for _, s := range []sim.Scenario{
		{Start: sim.Half, N: 1e9, M: 25e9},
		{Start: sim.One, N: 1e7, M: 25e7},
		{Start: sim.Ramp, N: 1e7, M: 1e10},
	} {
		b.Run(fmt.Sprintf("%s/n=%d", s.Start, s.N), func(b *testing.B) {
			steps := int64(0)
			for b.Loop() {
				s.Seed++
				steps += finish(tuned(b, s, tuningFor), forever, true).T()
			}
			b.ReportMetric(float64(steps)/1e6/b.Elapsed().Seconds(), "Msteps/s")
		})
	}
}

package rule

import (
	"testing"

	"evenout/sim"
)

// BenchmarkStep times a step of each named rule, and of the process pairs.
func BenchmarkStep(b *testing.B) {
	for _, name := range append(Names(), "pairs") {
		b.Run(name, func(b *testing.B) {
			s := sim.Scenario{N: 1000, M: 100_500, Start: sim.One}
			if name != "pairs" {
				s.Rule = ruleNamed(b, name)
			}
			started(b, s).Advance(int64(b.N))
		})
	}
}

package counts

import (
	"fmt"
	"math"
	"testing"
)

func TestScheduleTouchesAsManyNodesAsSingleSteps(t *testing.T) {
	for _, c := range []struct{ n, length, trials int64 }{
		{3, 2, 100_000}, {10, 4, 100_000}, {1000, 300, 10_000}, {MaxNodes, 1_000_000, 1000},
	} {
		var s schedule
		var touched []float64
		source := newSource(1)
		for range c.trials {
			s.draw(source, c.n, c.length)
			if steps := s.isolated + int64(len(s.links)); steps != c.length {
				t.Fatalf("n = %d: planned %d steps, want %d", c.n, steps, c.length)
			}
			touched = append(touched, float64(s.nodes+2*s.isolated))
		}
		n := float64(c.n)
		checkMean(t, fmt.Sprint("n = ", c.n), touched, -n*math.Expm1(float64(c.length)*math.Log1p(-2/n)))
	}
}

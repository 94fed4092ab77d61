package theory

import (
	"math"
	"testing"
)

func TestMeanPhiBoundSolvesThePapersRecurrence(t *testing.T) {
	const n, phi0 = 12, 5000.0
	want := phi0
	for step := range int64(300) {
		if got := MeanPhiBound(n, phi0, step); math.Abs(got-want) > 1e-12*want {
			t.Fatalf("t = %d: got %g; want %g", step, got, want)
		}
		want = (1-1.0/n)*want + 0.5
	}
}

func TestScale(t *testing.T) {
	for delta, want := range map[float64]float64{0: 460.517, 1: 460.517, 1000: 1151.293} {
		if got := Scale(100, delta); math.Abs(got-want) > 0.001 {
			t.Errorf("Scale(100, %g) = %g; want %g", delta, got, want)
		}
	}
}

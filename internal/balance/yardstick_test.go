package balance

import (
	"math"
	"testing"
)

func TestYardstickFollowsTheDefinitions(t *testing.T) {
	const c = 2
	for n := int64(2); n <= 9; n++ {
		for m := range 8 * n {
			y := NewYardstick(n, m, c)
			r := int64(math.Floor(float64(m)/float64(n) + 0.5))
			if y.Rounded != r {
				t.Fatalf("n = %d, m = %d: r = %d; want %d", n, m, y.Rounded, r)
			}
			for load := int64(-8); load < 16; load++ {
				near, level := max(n*load-m, m-n*load) <= 2*c*n, max(load-r, r-load) <= 1
				tame := n*(load-r)*(load-r)-(m-n*r)*(m-n*r) < n*n
				even := max(n*load-m, m-n*load) < n
				if y.Even.Has(load) != even || y.Negated().Even.Has(-load) != even ||
					y.Tame.Has(load) != tame || y.Negated().Tame.Has(-load) != tame ||
					y.Near.Has(load) != near || y.Level.Has(load) != level ||
					y.Negated().Near.Has(-load) != near || y.Negated().Level.Has(-load) != level {
					t.Fatalf("n = %d, m = %d: load %d is misjudged by %+v", n, m, load, y)
				}
			}
			for squares := range 4 * n {
				nPhi := n*squares - (m-n*r)*(m-n*r)
				if (Wide{Lo: uint64(squares)}).Below(y.CalmBelow) != (nPhi < n*n) {
					t.Fatalf("n = %d, m = %d: Φ < n is misjudged at S = %d", n, m, squares)
				}
			}
		}
	}
}

func TestShareGivesTheOddTokenToU(t *testing.T) {
	for sum, want := range map[int64][2]int64{0: {0, 0}, 1: {1, 0}, 8: {4, 4}, 9: {5, 4}, -9: {-4, -5}} {
		if u, v := Share(sum); [2]int64{u, v} != want {
			t.Errorf("Share(%d) = %d, %d; want %v", sum, u, v, want)
		}
	}
}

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

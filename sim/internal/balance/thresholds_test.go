package balance

import (
	"math"
	"testing"
)

func TestThresholdsFollowTheDefinitions(t *testing.T) {
	const c = 2
	for n := int64(2); n <= 9; n++ {
		for m := range 8 * n {
			y := NewThresholds(n, m, c)
			r := int64(math.Floor(float64(m)/float64(n) + 0.5))
			if y.Rounded != r {
				t.Fatalf("n = %d, m = %d: r = %d; want %d", n, m, y.Rounded, r)
			}
			for load := int64(-8); load < 16; load++ {
				near, level := max(n*load-m, m-n*load) <= 2*c*n, max(load-r, r-load) <= 1
				inT1Band := n*(load-r)*(load-r)-(m-n*r)*(m-n*r) < n*n
				even := max(n*load-m, m-n*load) < n
				if y.PerfectBand.Has(load) != even || y.Negated().PerfectBand.Has(-load) != even ||
					y.T1Band.Has(load) != inT1Band || y.Negated().T1Band.Has(-load) != inT1Band ||
					y.T2Band.Has(load) != near || y.T3Band.Has(load) != level ||
					y.Negated().T2Band.Has(-load) != near || y.Negated().T3Band.Has(-load) != level {
					t.Fatalf("n = %d, m = %d: load %d is misjudged by %+v", n, m, load, y)
				}
			}
			for squares := range 4 * n {
				nPhi := n*squares - (m-n*r)*(m-n*r)
				if (Wide{Lo: uint64(squares)}).Below(y.T1Limit) != (nPhi < n*n) {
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

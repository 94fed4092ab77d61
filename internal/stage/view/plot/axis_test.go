package plot

import "testing"

func TestTheTicksOfAnAxisShareOneNotation(t *testing.T) {
	var p Plot
	for _, c := range []struct {
		offset, step float64
		want         string
	}{{90_000, 10_000, "90,000"}, {100_000, 10_000, "100,000"}, {100_000, 100_000, "10⁵"}, {0, 100_000, "0"}} {
		if got := p.tick(0, c.offset, c.step); got != c.want {
			t.Errorf("%v in steps of %v is %q, want %q", c.offset, c.step, got, c.want)
		}
	}
}

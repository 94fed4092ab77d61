package picture

import (
	"slices"
	"testing"
)

func TestDashesRunOnAcrossACorner(t *testing.T) {
	corner := []Point{{0, 0}, {8, 0}, {8, 0}, {8, 8}}
	for gap, want := range map[float64][]Point{
		0: {{0, 0}, {8, 0}, {8, 0}, {8, 8}},
		2: {{0, 0}, {4, 0}, {6, 0}, {8, 0}, {8, 0}, {8, 2}, {8, 4}, {8, 8}},
	} {
		var ends []Point
		for from, to := range (&Path{corner, 4, gap}).Segments() {
			ends = append(ends, from, to)
		}
		if !slices.Equal(ends, want) {
			t.Errorf("gap %v: got %v, want %v", gap, ends, want)
		}
	}
}

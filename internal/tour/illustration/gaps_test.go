package illustration

import (
	"math"
	"testing"
)

func TestTenTimesTheGapCostsAlmostSevenHalvings(t *testing.T) {
	data, numbers := computed[Gaps](t, "gaps", inputs{"runs": gapRuns})
	predicted := math.Log2(100) * math.Ln2 * gapNodes
	if math.Abs(numbers["extra"]/predicted-1) > 0.15 || data.LastDrawn > data.Times[0] {
		t.Errorf("%+v with %v, against %v steps for each factor of ten", data, numbers, predicted)
	}
	for i, time := range data.Times[1:] {
		extra := float64(time - data.Times[i])
		if data.Deltas[i+1] != 10*data.Deltas[i] || math.Abs(extra/predicted-1) > 0.5 {
			t.Errorf("run %d of %+v is out of line", i+1, data)
		}
	}
}

package illustration

import "testing"

func TestEverySensorLearnsTheVote(t *testing.T) {
	wrongBelow := 0
	for yes := 0.0; yes <= sensors; yes++ {
		for _, k := range []float64{2, 7, 20, 30, 61, 3*sensors + 1, 130, 150} {
			data, _ := computed[Vote](t, "vote", inputs{"yes": yes, "k": k, "percent": 100})
			for _, estimates := range data.Estimates {
				if last := estimates[len(estimates)-1].Value / 100; !near(last, yes/sensors, 3/(2*k)+1e-9) {
					t.Fatalf("%v yes, K = %v: a sensor reads %v", yes, k, last)
				}
			}
			count, _ := computed[Count](t, "count", inputs{"yes": yes, "k": k})
			wrongBelow += count.Wrong
			if k > 3*sensors && count.Wrong > 0 {
				t.Errorf("%v yes, K = %v: %v", yes, k, count.Estimates)
			}
		}
	}
	if wrongBelow == 0 {
		t.Error("no K was too small")
	}
}

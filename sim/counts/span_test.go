package counts

import "testing"

// In a whole run, a bias here shifts too few steps for any other test to see.
func TestEarlierMomentsAreUniformAmongTheFreeSteps(t *testing.T) {
	// Step 3 meets a node of an earlier step, and so does step 6.
	exact := map[[2]int32]float64{}
	for first := range int32(3) {
		for second := range int32(6) {
			if second != first && second != 3 {
				exact[[2]int32{first, second}] = 1.0 / (3 * 4)
			}
		}
	}
	source, seen := newSource(1), map[[2]int32]int64{}
	for range 50_000 {
		linked := []timedMeeting{{
			a: 0, when: moment{3, true},
		}, {a: 2, when: moment{step: 3}}, {a: 1, when: moment{6, true}}, {a: 3, when: moment{step: 6}}}
		date(source, linked, 8)
		var steps [4]int32
		for _, m := range linked {
			steps[m.a] = m.when.step
		}
		seen[[2]int32(steps[:2])]++
	}
	checkFit(t, "steps", seen, exact)
}

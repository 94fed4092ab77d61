package illustration

import (
	"math"
	"testing"
)

func TestTheFirstDrawnGetsTheOddToken(t *testing.T) {
	data, _ := computed[Order](t, "order", inputs{"step": 1})
	for first, stacks := range data.ByFirst {
		if len(stacks.Nodes[first]) != len(stacks.Nodes[1-first])+1 || data.Before[0] <= data.Before[1] {
			t.Errorf("with node %d first, %v became %v", first, data.Before, stacks.Nodes)
		}
	}
}

func TestEachGoalLeavesWorkForTheNext(t *testing.T) {
	data, _ := computed[Goals](t, "goals", inputs{"goal": 3})
	farthest := func(goal int) float64 {
		loads := data.Moments[goal].Loads
		return max(loads[0]-10, 10-loads[len(loads)-1])
	}
	if farthest(1) <= 20 || farthest(1) >= 100 || farthest(2) > 20 || farthest(2) <= 1 || farthest(3) != 1 {
		t.Errorf("the moments are %v", data.Moments)
	}
}

func potential(loads []float64) (phi float64) {
	sum := 0.0
	for _, load := range loads {
		sum += load
	}
	for _, load := range loads {
		phi += math.Pow(load-sum/float64(len(loads)), 2)
	}
	return phi
}

func TestAStepRemovesHalfTheSquareOfItsGap(t *testing.T) {
	for partner := 1; partner < exampleNodes; partner++ {
		data, _ := computed[Squares](t, "squares", inputs{"partner": float64(partner), "step": 1})
		before, after := data.Before, data.After
		drop, gap := potential(before.Loads)-potential(after.Loads), before.Loads[0]-before.Loads[partner]
		if data.Pair.Drop != drop || drop != gap*gap/2 || drop != before.Areas[0]+before.Areas[partner]-2*after.Areas[0] {
			t.Errorf("Φ fell by %v in %+v", drop, data)
		}
	}
}

func TestAllGapsMakeNTimesPhiAndTheMeanPairRemovesItsShare(t *testing.T) {
	for number := example.min; number <= example.max; number++ {
		data, _ := computed[Pairs](t, "pairs", inputs{"example": float64(number), "added": pairCount})
		n, phi := float64(len(data.Loads)), potential(data.Loads)
		if len(data.Pairs) != 15 || data.Phi != phi || data.Sum != n*phi || !near(data.Mean, phi/(n-1), 1e-9) ||
			data.Parts != n-1 {
			t.Errorf("Φ is %v in %+v", phi, data)
		}
		for _, pair := range data.Pairs {
			if gap := data.Loads[pair.U] - data.Loads[pair.V]; pair.Drop != gap*gap/2 {
				t.Errorf("%v: %+v does not remove half its square", data.Loads, pair)
			}
		}
	}
}

func TestPhiHalvesEverySevenTenthsOfNSteps(t *testing.T) {
	data, numbers := computed[Halvings](t, "halvings", inputs{"percent": 100})
	n := float64(data.N)
	for i, mark := range data.Marks[1:] {
		if before := data.Marks[i]; mark.Value != before.Value/2 || !near(float64(mark.T-before.T)/n, math.Ln2, 0.12) {
			t.Errorf("%v follows %v", mark, before)
		}
	}
	last := data.Curve[len(data.Curve)-1]
	if numbers["most"] != math.Log2(data.Delta*data.Delta) || numbers["halvings"] > numbers["most"] ||
		data.Marks[0].Value > data.Ceiling ||
		last.Value >= n || float64(last.T) != numbers["t1"] || !near(numbers["wait"]/n, 0.7, 0.05) {
		t.Errorf("the curve ends at %v with %v", last, numbers)
	}
}

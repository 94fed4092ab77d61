package illustration

import (
	"math"
	"slices"
	"testing"

	"evenout/sim"
)

// withTowers has so many nodes of a height above the average. As many tokens are missing, one a node.
func withTowers(towers, height int) *sim.Run {
	loads := slices.Repeat([]int64{1}, budgetNodes)
	for node := range towers {
		loads[node] += int64(height)
	}
	clear(loads[towers:][:towers*height])
	return must(sim.New(sim.Scenario{Loads: loads}))
}

func TestATowerOfAlmostRootNHidesInASmallPhi(t *testing.T) {
	for height := 1; height <= 60; height++ {
		data, _ := computed[Budget](t, "tower", inputs{"height": float64(height)})
		if run := withTowers(1, height); data.Fits != (run.Phase() != 1) || data.Fits != (height < 50) {
			t.Errorf("Φ is %v for %+v", run.Phi(), data)
		}
	}
}

func TestFarFewerThanHalfTheNodesCanBeTall(t *testing.T) {
	_, numbers := computed[Budget](t, "budget", nil)
	most := numbers["most"]
	last, _ := computed[Budget](t, "budget", inputs{"tall": most})
	beyond, _ := computed[Budget](t, "budget", inputs{"tall": most + 1})
	if !last.Fits || !last.Full || beyond.Fits || withTowers(int(most)+1, c).Phase() != 1 || most >= budgetNodes/2 {
		t.Errorf("at most %v nodes: %+v, %+v", most, last, beyond)
	}
}

func TestATowerMeetsALowPartnerWithChanceOneInN(t *testing.T) {
	const steps = 2_000_000
	run, meetings := withTowers(20, c), 0
	for step := range int64(steps) {
		if u, v, _ := run.PairAt(step); min(u, v) == 0 && run.Load(max(u, v)) < run.Average()+c {
			meetings++
		}
	}
	if meetings < steps/budgetNodes {
		t.Errorf("%d meetings in %d steps", meetings, steps)
	}
}

func TestTowersMultiplyWhileHighTokensGo(t *testing.T) {
	data, _ := computed[Split](t, "split", inputs{"round": splitRounds})
	for round, stacks := range data.Rounds {
		high := 0
		for _, tokens := range stacks.Nodes {
			high += max(0, len(tokens)-stacks.Rounded-reach)
			if len(tokens)-stacks.Rounded != data.Top>>round {
				t.Errorf("round %d has a tower of %d tokens", round, len(tokens))
			}
		}
		if high != data.High[round] || (high == 0) != (round == splitRounds) {
			t.Errorf("round %d has %d high tokens, not %d", round, high, data.High[round])
		}
	}
}

func TestStackLeavesSomeTokensAndSkipHalvesEach(t *testing.T) {
	stayed := 0
	for height := float64(reach); height < tallTower; height++ {
		data, numbers := computed[Fall](t, "fall", inputs{"height": height, "step": 1})
		if numbers["stack"] == height {
			stayed++
		}
		if !near(numbers["skip"], height/2, 0.5) || data.Stayed[1] != 0 ||
			len(data.Modes[0].Nodes[0]) != len(data.Modes[1].Nodes[0]) {
			t.Errorf("from ĥ = %v: %v", height, numbers)
		}
	}
	if data, _ := computed[Fall](t, "fall", inputs{"step": 1}); stayed == 0 || data.Stayed[0] != stayed {
		t.Errorf("%d tokens stay in stack, and the drawing says %v", stayed, data.Stayed)
	}
}

func TestSeventeenTwentiethsIsTheWorstCase(t *testing.T) {
	for partner := 0; partner <= c; partner++ {
		data, _ := computed[Worst](t, "worst", inputs{"partner": float64(partner)})
		if data.Bound != float64(reach+partner+4)/2 || float64(data.Landed) > data.Bound ||
			(data.Bound == 17) != (partner == c) {
			t.Errorf("%+v", data)
		}
		for height := reach; height < tallTower; height++ {
			for first := range 2 {
				run := runAbove([]int{tallTower, partner}, height, 0, sim.Skip)
				must(run.Balance(first, 1-first))
				if now := followedIn(run, sim.Skip).Now; 20*now > 17*height {
					t.Errorf("against a partner at %d, ĥ = %d became %d", partner, height, now)
				}
			}
		}
	}
}

func TestEveryHighTokenIsDownAtT2(t *testing.T) {
	data, numbers := computed[Descent](t, "descent", inputs{"percent": 100})
	run := must(sim.New(descentScenario))
	if run.Phase() != 2 || len(data.Tokens) != int(run.Load(0))-int(run.Rounded())-reach {
		t.Fatalf("%d tokens of a tower of %v, in phase %v", len(data.Tokens), run.Load(0), run.Phase())
	}
	for period, left := range data.Left {
		run.AdvanceUntil(int64(period*data.N)-run.T(), sim.AtT2)
		high := 0
		for node := range data.N {
			high += max(0, int(run.Load(node))-int(run.Rounded())-reach)
		}
		if left != high || period > 0 && 2*left > data.Left[period-1] {
			t.Errorf("%d tokens are high after %d periods; the counts shown are %v", high, period, data.Left)
		}
	}
	if !slices.Equal(data.Left, []int{70, 10, 2, 0}) || !slices.Equal(data.Kept, []float64{14, 20, 0}) {
		t.Errorf("the periods leave %v tokens, and %v percent", data.Left, data.Kept)
	}
	latest := int64(0)
	for _, heights := range data.Tokens {
		for i, cut := range heights[1:] {
			if cut.Value > 0.85*heights[i].Value {
				t.Errorf("%v is not a series of cuts", heights)
			}
			latest = max(latest, cut.T)
		}
	}
	if data.High != 0 || latest != run.T() || numbers["cuts"] > math.Log(float64(data.N)) ||
		numbers["t2.rounds"] > math.Log(float64(data.N)) {
		t.Errorf("T2 is %d, the last cut is at %d, and the numbers are %v", run.T(), latest, numbers)
	}
}

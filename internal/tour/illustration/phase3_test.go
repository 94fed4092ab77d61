package illustration

import (
	"math"
	"slices"
	"testing"

	"evenout/sim"
)

func TestSkipNeedsSeveralMeetingsAndAtMostFive(t *testing.T) {
	data, numbers := computed[Chain](t, "chain", inputs{"step": chainLength})
	if numbers["needed"] != chainLength || data.Steps[chainLength-1].Followed.Now <= doneHeight ||
		numbers["now"] > doneHeight {
		t.Errorf("%v", numbers)
	}
	for top := 3; top <= reach+1; top++ {
		for height := 2; height < top; height++ {
			for first := range 2 {
				run := runAbove([]int{top, 0}, height, 0, sim.Skip)
				must(run.Balance(first, 1-first))
				if now := followedIn(run, sim.Skip).Now; now > (height+1)/2 {
					t.Errorf("in a tower of %d, ĥ = %d became %d", top, height, now)
				}
			}
		}
	}
}

func TestOnlyShuffleFinishesTheMarkedTokenInOneStep(t *testing.T) {
	_, numbers := computed[Tries](t, "tries", inputs{"tries": mostTries})
	// Only the top one of the 18 mixed tokens lands at ĥ = 0.
	if numbers["stack"] != 0 || numbers["skip"] != 0 || !near(numbers["shuffle"], mostTries/18.0, 1) {
		t.Errorf("%v", numbers)
	}
}

func TestTheTriesOnShowAreLucky(t *testing.T) {
	for _, try := range []float64{1, mostTries} {
		mixed, _ := computed[Tries](t, "tries", inputs{"tries": try, "moved": 0})
		moved, _ := computed[Tries](t, "tries", inputs{"tries": try})
		before, after := mixed.Latest[2], moved.Latest[2]
		if top := before.Nodes[0][len(before.Nodes[0])-1]; top != before.Followed.Token || after.Followed.Now != 0 ||
			len(mixed.Tallies[2]) != int(try)-1 {
			t.Errorf("try %v: %v, then %+v", try, before.Nodes, after.Followed)
		}
	}
}

func TestShufflePutsAnyTokenOnTopOnceInTwentyTries(t *testing.T) {
	const seeds = 8000
	for _, height := range []int{2, 9, 14, reach - 1} {
		onTop := 0
		for seed := range uint64(seeds) {
			run := runAbove([]int{reach, 0}, height, seed, sim.Shuffle)
			must(run.Balance(0, 1))
			if token := followedIn(run, sim.Shuffle); token.Shuffled == reach-1 && token.Now <= doneHeight {
				onTop++
			}
		}
		if onTop < seeds/reach {
			t.Errorf("from ĥ = %d, %d of %d tries were lucky", height, onTop, seeds)
		}
	}
}

func TestFewerThanOneLowNodeIn42PushTheAveragePastTheLimit(t *testing.T) {
	for group := reach + 1; group <= 60; group++ {
		data, _ := computed[Low](t, "low", inputs{"group": float64(group)})
		if (data.Average > data.Limit) != (group > 42) || data.Loads[0] != -reach || slices.Min(data.Loads[1:]) != 1 {
			t.Errorf("one in %d: %+v", group, data)
		}
	}
}

func TestAFixedShareARoundMakesLogNRounds(t *testing.T) {
	data, _ := computed[Dwindle](t, "dwindle", inputs{"round": dwindleRounds})
	for row, run := range data.Runs {
		if run.Left[len(run.Left)-1] != 0 || !near(run.Kept[0], 20, 3) || !near(run.Kept[row], 20, 5) ||
			len(run.Kept) != 4+row {
			t.Errorf("%+v", run)
		}
	}
	// The run on show is typical: over many seeds too, each factor of five in the tokens takes one more round.
	const seeds = 40
	var means []float64
	for _, run := range data.Runs {
		mean := 0.0
		for seed := range uint64(seeds) {
			mean += float64(len(dwindling(run.Left[0], seed).Kept)) / seeds
		}
		means = append(means, mean)
		if !near(mean, float64(len(run.Kept)), 1) {
			t.Errorf("%d tokens take %v rounds on average, and %d on show", run.Left[0], mean, len(run.Kept))
		}
	}
	if !near(means[1]-means[0], math.Log(10)/math.Log(5), 0.5) || !near(means[2]-means[1], math.Log(10)/math.Log(5), 0.5) {
		t.Errorf("the mean rounds are %v", means)
	}
}

func TestTheMissingTokensMoveAsThoseOfTheNegatedRun(t *testing.T) {
	start, _ := computed[Mirror](t, "mirror", nil)
	data, numbers := computed[Mirror](t, "mirror", inputs{"step": 1})
	var loads []int64
	for _, load := range start.Loads {
		loads = append(loads, int64(load))
	}
	negated := must(sim.New(sim.Scenario{Loads: loads})).Mirror()
	must(negated.Balance(data.U, data.V))
	for node, tokens := range data.Missing.Nodes {
		if got := float64(len(tokens) - data.Ceiling); got != negated.Load(node) || got != -data.Loads[node] {
			t.Errorf("node %d misses %d tokens at load %v", node, len(tokens), data.Loads[node])
		}
	}
	if data.Loads[data.U] == data.Loads[data.V] || numbers["now"] > math.Ceil(numbers["from"]/2) {
		t.Errorf("the step must have an odd token and halve the marked one: %v, %v", data.Loads, numbers)
	}
}

func TestNoTokenRisesInSkipAndNoDoneTokenInShuffle(t *testing.T) {
	for _, mode := range []sim.Mode{sim.Skip, sim.Shuffle} {
		run := must(sim.New(sim.Scenario{N: 30, M: 300, Start: sim.Half, Seed: 1}, mode))
		for run.Phase() != sim.Done {
			run.Step()
			for _, move := range run.Moves(mode) {
				if done := int64(move.From.Height) <= run.Rounded()+doneHeight; (done || mode == sim.Skip) &&
					move.To.Height > move.From.Height {
					t.Fatalf("%s: %+v", mode, move)
				}
			}
		}
	}
}

package sim_test

import (
	"errors"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"evenout/sim"
	"evenout/sim/internal/fit"
)

var paperRule = &sim.Rule{Nodes: 2, Meet: func(m *sim.Meeting) error {
	sum := m.Loads[0] + m.Loads[1]
	m.Loads[0], m.Loads[1] = (sum+1)/2, sum/2
	return nil
}}

func ruleSetting(loads ...int64) *sim.Rule {
	return &sim.Rule{Nodes: len(loads), Meet: func(m *sim.Meeting) error {
		copy(m.Loads[:], loads)
		return nil
	}}
}

// noisyRule mostly shares evenly, and else draws new loads up to most.
func noisyRule(nodes int, most int64) *sim.Rule {
	return &sim.Rule{Nodes: nodes, Meet: func(m *sim.Meeting) error {
		noisy, sum := m.Float() < 0.1, int64(0)
		for _, load := range m.Loads[:nodes] {
			sum += load
		}
		for i := range nodes {
			m.Loads[i] = (sum + int64(i)) / int64(nodes)
			if noisy {
				m.Loads[i] = m.Between(0, most)
			}
		}
		return nil
	}}
}

func ruleScenarios(maxM int64) *rapid.Generator[sim.Scenario] {
	return rapid.Custom(func(t *rapid.T) sim.Scenario {
		s := scenarios(12, maxM).Draw(t, "scenario")
		s.Family = rapid.SampledFrom([]sim.Family{sim.Complete, sim.Complete, sim.Path, sim.Ring}).Draw(t, "family")
		s.N = max(s.N, 3)
		s.Rule = noisyRule(rapid.IntRange(1, 4).Draw(t, "nodes"), rapid.Int64Range(0, maxM/4).Draw(t, "most"))
		return s
	})
}

func TestThePapersRuleGivesTheRunOfPairs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		scenario := ruleScenarios(300).Draw(t, "scenario")
		scenario.Rule = nil
		pairs := start(t, scenario, allModes...)
		scenario.Rule = paperRule
		ruled := start(t, scenario, allModes...)
		followAny(t, pairs, ruled)
		for range 10 {
			steps := rapid.Int64Range(1, 20).Draw(t, "steps")
			pairs.Advance(steps)
			ruled.Advance(steps)
			got := stateOf(ruled)
			got.Last.Changes = nil
			expectEqual(t, "state", got, stateOf(pairs))
		}
	})
}

// definitions works out Φ and the conditions of T1, T2, T3 and perfect balance from the loads alone.
func definitions(loads []int64, c int64) (phi float64, sum int64, holds [4]bool) {
	n, low, high := int64(len(loads)), slices.Min(loads), slices.Max(loads)
	for _, load := range loads {
		sum += load
	}
	exact := new(big.Rat)
	for _, load := range loads {
		gap := big.NewRat(load*n-sum, n)
		exact.Add(exact, gap.Mul(gap, gap))
	}
	phi, _ = exact.Float64()
	r := (2*sum + n) / (2 * n)
	return phi, sum, [4]bool{
		exact.Cmp(big.NewRat(n, 1)) < 0, high*n-sum <= 2*c*n && sum-low*n <= 2*c*n,
		low >= r-1 && high <= r+1, high-low <= 1,
	}
}

func TestARulesStatisticsAreThoseOfTheMoment(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		scenario := rapid.OneOf(ruleScenarios(40), ruleScenarios(200), ruleScenarios(1<<38)).Draw(t, "scenario")
		stepped, advanced := start(t, scenario), start(t, scenario)
		most := rapid.Int64Range(0, 8).Draw(t, "discrepancy")
		advanced.AwaitDiscrepancy(most)
		times := [5]int64{-1, -1, -1, -1, -1}
		for ; stepped.T() <= 60; stepped.Step() {
			loads := wholeLoads(stepped)
			phi, sum, holds := definitions(loads, int64(scenario.C))
			for i, now := range append(holds[:], slices.Max(loads)-slices.Min(loads) <= most) {
				if now && times[i] < 0 {
					times[i] = stepped.T()
				}
			}
			runs := []*sim.Run{stepped}
			if stepped.T()%20 == 0 {
				advanced.Advance(stepped.T() - advanced.T())
				advanced = advanced.Checkpoint().Resume()
				runs = append(runs, advanced)
			}
			for _, run := range runs {
				low, high := run.Extremes()
				expectEqual(t, "loads", wholeLoads(run), loads)
				expectEqual(t, "sum", run.Sum(), sum)
				expectEqual(t, "extremes", [2]int64{int64(low), int64(high)}, [2]int64{slices.Min(loads), slices.Max(loads)})
				expectEqual(t, "times", run.Times(), sim.Times{T1: times[0], T2: times[1], T3: times[2], Perfect: times[3]})
				expectEqual(t, "Φ is right", run.Phi() >= phi*(1-1e-14) && run.Phi() <= phi*(1+1e-14), true)
			}
		}
		expectEqual(t, "time of the discrepancy", advanced.TimeOf(sim.AtDiscrepancy), times[4])
	})
}

func TestSquaresThatWrapAroundAreNoBalance(t *testing.T) {
	run := start(t, sim.Scenario{Loads: []int64{1 << 33, 0}, Rule: ruleSetting(0, 1<<33)})
	run.Advance(3)
	expectEqual(t, "times", run.Times(), sim.Times{T1: -1, T2: -1, T3: -1, Perfect: -1})
	expectEqual(t, "Φ", run.Phi(), 1<<65)
}

func TestTokensQueue(t *testing.T) {
	for _, c := range []struct {
		mode          sim.Mode
		before, after []int64
		want          [][]int32
		transfers     []sim.Transfer
	}{
		{sim.Stack, []int64{4, 1}, []int64{1, 2}, [][]int32{{0}, {4, 3}}, []sim.Transfer{{0, 1, 1}, {0, -1, 2}}},
		{sim.Stack, []int64{1, 2}, []int64{4, 1}, [][]int32{{0, 2, 3, 4}, {1}}, []sim.Transfer{{1, 0, 1}, {-1, 0, 2}}},
		{sim.Skip, []int64{6, 0}, []int64{1, 5}, [][]int32{{2}, {1, 3, 5, 0, 4}}, []sim.Transfer{{0, 1, 5}}},
		{sim.Skip, []int64{0, 5, 0}, []int64{1, 2, 2}, [][]int32{{0}, {1, 3}, {2, 4}}, []sim.Transfer{{1, 0, 1}, {1, 2, 2}}},
	} {
		run := start(t, sim.Scenario{Loads: c.before, Rule: ruleSetting(c.after...)}, c.mode)
		report, _ := run.Balance(0, 1)
		expectEqual(t, "tokens", stacks(run, c.mode), c.want)
		expectEqual(t, "transfers", report.Transfers(), c.transfers)
	}
}

func placesOf(run *sim.Run, mode sim.Mode) map[int32]sim.Place {
	where := map[int32]sim.Place{}
	for node, stack := range stacks(run, mode) {
		for height, token := range stack {
			where[token] = sim.Place{Node: int32(node), Height: int32(height)}
		}
	}
	return where
}

func TestMovesAndTrailsTellWhatARuleDid(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		scenario, mode := ruleScenarios(100).Draw(t, "scenario"), rapid.SampledFrom(allModes).Draw(t, "mode")
		run, followed := start(t, scenario, mode), rapid.Int32Range(0, 120).Draw(t, "token")
		expectEqual(t, "error", run.Follow(int(followed)), nil)
		advanced := run.Checkpoint().Resume()
		for range 40 {
			where := placesOf(run, mode)
			run.Step()
			for _, move := range run.Moves(mode) {
				if from, there := where[move.Token]; there || move.From.Node != sim.Outside {
					expectEqual(t, "from", move.From, from)
				}
				where[move.Token] = move.To
				if move.To.Node == sim.Outside {
					delete(where, move.Token)
				}
			}
			expectEqual(t, "places", placesOf(run, mode), where)
			expectEqual(t, "tokens", int64(len(where)), run.Sum())
			place, there := where[followed]
			if !there {
				place.Node = sim.Outside
			}
			expectEqual(t, "trail", run.Trail(mode).Place, place)
		}
		advanced.Advance(25)
		advanced = advanced.Checkpoint().Resume()
		advanced.Advance(15)
		expectEqual(t, "state", stateOf(advanced), stateOf(run))
	})
}

func TestOnlyLoadsAreKeptOnceTheNumbersRunOut(t *testing.T) {
	grow := &sim.Rule{Nodes: 1, Meet: func(m *sim.Meeting) error {
		m.Loads[0] += 1000
		return nil
	}}
	run := start(t, sim.Scenario{N: 5, Rule: grow}, sim.Stack)
	run.Advance(100)
	expectEqual(t, "tokens", len(placesOf(run, sim.Stack)), sim.MaxIdentities)
	run.Advance(2)
	expectEqual(t, "identities", run.HasIdentities(), false)
	expectEqual(t, "sum", run.Sum(), 102_000)
}

func TestARunEndsBeforeAStepThatCannotBeTaken(t *testing.T) {
	own := errors.New("no")
	for nodes := 1; nodes <= sim.MaxMeeting; nodes++ {
		for cause, load := range map[error]int64{sim.ErrNegativeLoad: -1, sim.ErrTooManyTokens: 1<<63 - 1, own: 0} {
			rule := &sim.Rule{Nodes: nodes, Meet: func(m *sim.Meeting) error {
				if m.T != 7 || m.Nodes[0] == 99 {
					return noisyRule(nodes, 9).Meet(m)
				}
				m.Loads[0] = load
				if load == 0 {
					return own
				}
				return nil
			}}
			scenario := sim.Scenario{N: 100, M: 1000, Rule: rule}
			run, before := start(t, scenario), start(t, scenario)
			run.Advance(1 << 50)
			before.Advance(7)
			expectEqual(t, "state", stateOf(run), stateOf(before))
			expectEqual(t, "cause", errors.Is(run.Failure(), cause), true)
			given := run.Failure().Meeting
			expectEqual(t, "load", float64(given.Loads[0]), run.Load(given.Nodes[0]))
			_, err := run.Balance(99, 0)
			expectEqual(t, "a pick goes on", err == nil && run.Failure() == nil && run.T() == 8, true)
		}
	}
}

func TestFurtherNodesAreUniform(t *testing.T) {
	star, _ := sim.NewGraph(5, [][2]int32{{2, 0}, {2, 1}, {2, 3}, {2, 4}})
	for graph, outcomes := range map[*sim.Graph]int{nil: 5 * 4 * 3 * 2, star: 4*3*2 + 1} {
		run := start(t, sim.Scenario{N: 5, Graph: graph, Rule: ruleSetting(0, 0, 0, 0)})
		counts := map[[4]int]int{}
		for range 10_000 {
			var nodes [4]int
			for i, change := range run.Step().Changes {
				nodes[i] = change.Node
			}
			counts[nodes]++
		}
		expectEqual(t, "outcomes", len(counts), outcomes)
		delete(counts, [4]int{}) // a leaf has no second neighbour
		fit.Uniform(t, counts, len(counts))
	}
}

func TestGoldenRule(t *testing.T) {
	run := start(t, sim.Scenario{N: 9, M: 90, Seed: 1, Rule: noisyRule(4, 30)}, sim.Shuffle)
	golden(t, "[{6 5 8} {3 13 9} {2 15 9} {7 2 9}]", run.Step().Changes)
	run.Advance(200)
	golden(t, "[15 16 16 16 15 16 14 15 15] {18 0 19 20} 290 26a64838a730cc15", run.Loads(),
		run.Times(), run.Numbered(), digest(stacks(run, sim.Shuffle)))
	run = start(t, sim.Scenario{N: 16, M: 160, Seed: 2, Family: sim.Torus, Rule: noisyRule(3, 1<<34)})
	run.Advance(200)
	golden(t, "146696022797 076ca268c46932e8", run.Sum(), digest(wholeLoads(run)))
}

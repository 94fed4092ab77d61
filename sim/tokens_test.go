package sim_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"evenout/sim"
	"evenout/sim/internal/fit"
)

// moveByRule applies an exchange as the model words it, token by token.
func moveByRule(all [][]int32, e sim.Exchange, rule sim.Mode) {
	giver, taker, k := e.U, e.V, int(e.Flow)
	if k < 0 {
		giver, taker, k = e.V, e.U, -k
	}
	top, landing := len(all[giver])-1, len(all[taker])
	for i := range k {
		from, to := top-i, landing+i
		if rule == sim.Skip {
			from, to = top-2*i, landing
		}
		all[taker] = slices.Insert(all[taker], to, all[giver][from])
		all[giver] = slices.Delete(all[giver], from, from+1)
	}
}

// shuffleAsReported permutes the bands, after checking that exactly the tokens
// with ĥ in 2…2c on the nodes that met took part.
func shuffleAsReported(t *rapid.T, run *sim.Run, all [][]int32, mode, rule sim.Mode) {
	want, from, to := map[sim.Place]bool{}, map[sim.Place]bool{}, map[sim.Place]bool{}
	for _, e := range run.Last().Exchanges {
		for _, node := range []int{e.U, e.V} {
			for height := range all[node] {
				if above := height - int(run.Rounded()); rule == sim.Shuffle && above >= 2 && above <= 2*run.Scenario().C {
					want[sim.Place{Node: int32(node), Height: int32(height)}] = true
				}
			}
		}
	}
	for _, move := range run.Moves(mode) {
		if move.InBand {
			from[move.From], to[sim.Place{Node: move.From.Node, Height: move.Shuffled}] = true, true
		}
		all[move.From.Node][move.Shuffled] = move.Token
	}
	if !maps.Equal(from, want) || !maps.Equal(to, want) {
		t.Fatalf("%s shuffled %v to %v; want %v", mode, from, to, want)
	}
}

// proofScenarios favours runs that pass through phases 2 and 3.
func proofScenarios() *rapid.Generator[sim.Scenario] {
	return rapid.Custom(func(t *rapid.T) sim.Scenario {
		s := scenarios(2, 0).Draw(t, "settings")
		s.Loads, s.C = slices.Repeat([]int64{1}, 40), rapid.IntRange(1, 2).Draw(t, "c")
		s.Loads[0] = rapid.Int64Range(5, 12).Draw(t, "spike")
		return s
	})
}

func TestTokensMoveByTheirModesRule(t *testing.T) {
	schedule := map[sim.Phase]sim.Mode{1: sim.Stack, 2: sim.Skip, 3: sim.Shuffle, sim.Done: sim.Shuffle}
	for _, process := range []sim.Process{sim.Pairs, sim.Matching, sim.Circuit} {
		for _, mode := range allModes {
			phases := map[sim.Phase]bool{}
			t.Run(fmt.Sprint(process, " ", mode), rapid.MakeCheck(func(t *rapid.T) {
				scenario := rapid.OneOf(scenarios(10, 300), proofScenarios()).Draw(t, "scenario")
				scenario.Process = process
				for run := start(t, scenario, mode); run.T() < 60; {
					want, rule := stacks(run, mode), mode
					phases[run.Phase()] = true
					if mode == sim.Proof {
						rule = schedule[run.Phase()]
					}
					report := run.Step()
					shuffleAsReported(t, run, want, mode, rule)
					for _, e := range report.Exchanges {
						moveByRule(want, e, rule)
					}
					expectEqual(t, "stacks", stacks(run, mode), want)
				}
			}))
			expectEqual(t, "phases met", len(phases), 4)
		}
	}
}

func TestMovesLeadFromTheEarlierPlacesToTheLater(t *testing.T) {
	for _, process := range processesWithTokens {
		t.Run(string(process), rapid.MakeCheck(func(t *rapid.T) {
			scenario, mode := onAnyGraph(scenarios(10, 200)).Draw(t, "scenario"), rapid.SampledFrom(allModes).Draw(t, "mode")
			scenario.Process = process
			run := start(t, scenario, mode)
			for range 30 {
				want, listed := places(run, mode), map[int32]bool{}
				run.Step()
				for _, move := range run.Moves(mode) {
					if listed[move.Token] || want[move.Token] != move.From || move.From == move.To && !move.InBand {
						t.Fatalf("%+v is repeated, idle or not from %v", move, want[move.Token])
					}
					want[move.Token], listed[move.Token] = move.To, true
				}
				if got := places(run, mode); !slices.Equal(got, want) {
					t.Fatalf("got %v; want %v", got, want)
				}
			}
		}))
	}
}

func TestTrailTellsWhereTheTokenWas(t *testing.T) {
	for _, process := range processesWithTokens {
		t.Run(string(process), rapid.MakeCheck(func(t *rapid.T) {
			scenario, mode := onAnyGraph(scenarios(8, 100)).Draw(t, "scenario"), rapid.SampledFrom(allModes).Draw(t, "mode")
			scenario.Process, scenario.M = process, scenario.M+1
			run := start(t, scenario, sim.Stack, mode)
			run.Advance(rapid.Int64Range(0, 5).Draw(t, "lead"))
			token := followAny(t, run)
			want := sim.Trail{Token: int32(token), Place: places(run, mode)[token]}
			want.Previous = want.Place
			want.Heights = []sim.HeightAt{{T: run.T(), Height: want.Place.Height}}
			for range 60 {
				run.Step()
				now := places(run, mode)[token]
				if now.Node != want.Place.Node {
					want.Moves++
				}
				if now.Height != want.Place.Height {
					want.Heights = append(want.Heights, sim.HeightAt{T: run.T(), Height: now.Height})
				}
				if now != want.Place {
					want.Place, want.Previous = now, want.Place
				}
				expectEqual(t, "trail", *run.Trail(mode), want)
			}
		}))
	}
}

// With r = 3 and c = 2 the band is the heights 5, 6 and 7. Nothing moves between
// equal nodes, and yet both shuffle.
func TestBothBandsShuffleUniformlyAndIndependently(t *testing.T) {
	counts := map[[18]int32]int{}
	for seed := range uint64(10_000) {
		run := start(t, sim.Scenario{Loads: []int64{9, 9, 0, 0, 0, 0}, C: 2, Seed: seed}, sim.Shuffle)
		if _, err := run.Balance(0, 1); err != nil {
			t.Fatal(err)
		}
		counts[[18]int32(slices.Concat(stacks(run, sim.Shuffle)...))]++
	}
	fit.Uniform(t, counts, 6*6)
}

// With r = 2 and c = 2, each full node has a band of three tokens.
func TestThePairsOfARoundShuffleIndependently(t *testing.T) {
	counts := map[[2]int32]int{}
	for seed := range uint64(4000) {
		run := start(t, sim.Scenario{Loads: []int64{7, 7, 0, 0, 0, 0}, C: 2, Seed: seed, Process: sim.Matching}, sim.Shuffle)
		run.Step()
		var tops [2]int32
		for _, move := range run.Moves(sim.Shuffle) {
			if move.From.Height == 6 {
				tops[move.From.Node] = move.Shuffled
			}
		}
		counts[tops]++
	}
	fit.Uniform(t, counts, 3*3)
}

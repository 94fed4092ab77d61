package sim_test

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"evenout/sim"
)

func TestTokensAreKeptAndExtremesAndPhiOnlyFall(t *testing.T) {
	forEachProcess(t, func(t *rapid.T, process sim.Process) {
		scenario := onAnyGraph(wideScenarios()).Draw(t, "scenario")
		scenario.Process = process
		run := start(t, scenario)
		m, slack := float64(run.Scenario().M), 0.0
		if process == sim.Continuous {
			slack = 1e-13
		}
		for range 200 {
			before, phi := run.Loads(), run.Phi()
			run.Step()
			after, sum := run.Loads(), 0.0
			for _, load := range after {
				sum += load
			}
			if math.Abs(sum-m) > slack*m || slices.Max(after) > slices.Max(before) || slices.Min(after) < slices.Min(before) ||
				run.Phi() > phi*(1+slack)+slack {
				t.Fatalf("%v with Φ = %v became %v with Φ = %v", before, phi, after, run.Phi())
			}
		}
	})
}

func TestAStepSplitsItsPairAndDropsPhiExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		run := start(t, onAnyGraph(wideScenarios()).Draw(t, "scenario"))
		for range 50 {
			before, phase := wholeLoads(run), run.Phase()
			u, v, _ := run.PairAt(run.T())
			report := run.Step()

			want, sum := slices.Clone(before), before[u]+before[v]
			want[u], want[v] = (sum+1)/2, sum/2
			expectEqual(t, "loads", wholeLoads(run), want)
			exchange := sim.Exchange{
				U: u, V: v, LoadU: float64(before[u]), LoadV: float64(before[v]), Flow: float64(before[u] - want[u]),
			}
			expectEqual(t, "report", report, sim.Report{Exchanges: []sim.Exchange{exchange}, Phase: phase})

			drop := big.NewInt(before[u] - before[v])
			drop.Mul(drop, drop).Sub(drop, big.NewInt(sum%2)).Rsh(drop, 1).Mul(drop, big.NewInt(int64(len(before))))
			expectEqual(t, "nΦ", drop.Add(drop, scaledPhi(wholeLoads(run))).String(), scaledPhi(before).String())
		}
	})
}

func TestMeanDropOverAllPairs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		run := start(t, scenarios(10, 500).Draw(t, "scenario"))
		n, saved := run.Scenario().N, run.Checkpoint()
		var drops float64
		var odd int
		for u, load := range wholeLoads(run) {
			odd += int(load % 2)
			for v := range n {
				copied := saved.Resume()
				if _, err := copied.Balance(u, v); err == nil {
					drops += run.Phi() - copied.Phi()
				}
			}
		}
		if want := float64(n)*run.Phi() - float64(odd*(n-odd)); math.Abs(drops-want) > 1e-6 {
			t.Fatalf("the drops sum to %v; want %v", drops, want)
		}
	})
}

func TestMeanPhiStaysUnderThePapersBound(t *testing.T) {
	const n, trials = 12, 2000
	for _, steps := range []int64{20, 60, 100, 400} {
		var mean, phi0 float64
		for seed := range uint64(trials) {
			run := start(t, sim.Scenario{N: n, M: 126, Start: sim.One, Seed: seed})
			phi0 = run.Phi()
			run.Advance(steps)
			mean += run.Phi() / trials
		}
		left := math.Pow(1-1.0/n, float64(steps))
		if bound := left*phi0 + n/2*(1-left); mean > bound {
			t.Errorf("t = %d: the mean of Φ is %g, above %g", steps, mean, bound)
		}
	}
}

func TestHeightsNeverRiseInStackAndSkip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		mode := rapid.SampledFrom([]sim.Mode{sim.Stack, sim.Skip}).Draw(t, "mode")
		run := start(t, scenarios(12, 400).Draw(t, "scenario"), mode)
		for range 60 {
			before := places(run, mode)
			e := run.Step().Exchanges[0]
			giver, taker := int32(e.U), int32(e.LoadV)
			if e.LoadV > e.LoadU {
				giver, taker = int32(e.V), int32(e.LoadU)
			}
			for token, now := range places(run, mode) {
				was := before[token]
				halves := mode == sim.Skip && was.Node == giver && was.Height >= taker
				if now.Node < 0 || now.Height > was.Height || halves && 2*now.Height > was.Height+taker+4 {
					t.Fatalf("token %d went from %v to %v in %+v", token, was, now, e)
				}
			}
		}
	})
}

func TestModesNeverChangeTheLoads(t *testing.T) {
	for _, process := range processesWithTokens {
		t.Run(string(process), rapid.MakeCheck(func(t *rapid.T) {
			scenario := onAnyGraph(scenarios(12, 300)).Draw(t, "scenario")
			scenario.Process = process
			bare, together, alone := start(t, scenario), start(t, scenario, allModes...), start(t, scenario, sim.Shuffle)
			for range 30 {
				expectEqual(t, "report", together.Step(), bare.Step())
				alone.Step()
				expectEqual(t, "shuffle beside other modes", stacks(together, sim.Shuffle), stacks(alone, sim.Shuffle))
				for node, load := range bare.Loads() {
					for _, mode := range allModes {
						expectEqual(t, "stack size", len(together.Tokens(mode, node)), int(load))
					}
				}
			}
		}))
	}
}

func TestMirrorIsTheExactNegative(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		run := start(t, onAnyGraph(wideScenarios()).Draw(t, "scenario"))
		run.Advance(rapid.Int64Range(0, 20).Draw(t, "lead"))
		mirror := run.Mirror()
		for range 60 {
			steps := rapid.Int64Range(1, 9).Draw(t, "steps")
			run.Advance(steps)
			mirror = mirror.Checkpoint().Resume()
			mirror.Advance(steps)
			for node, load := range run.Loads() {
				expectEqual(t, "load", mirror.Load(node), -load)
			}
			e, swapped := run.Last().Exchanges[0], mirror.Last().Exchanges[0]
			expectEqual(t, "pair", []int{swapped.U, swapped.V}, []int{e.V, e.U})
			expectEqual(t, "Φ and average", []float64{mirror.Phi(), mirror.Average()}, []float64{run.Phi(), -run.Average()})
			expectEqual(t, "times", mirror.Times(), run.Times())
		}
	})
}

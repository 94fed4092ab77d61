package sim_test

import (
	"fmt"
	"hash/fnv"
	"strings"
	"testing"

	"evenout/sim"
)

// Share links replay these runs. A value here must never change, and must be
// the same on every platform.

func golden(t *testing.T, want string, got ...any) {
	t.Helper()
	if shown := strings.TrimSpace(fmt.Sprintln(got...)); shown != want {
		t.Errorf("got %s; want %s", shown, want)
	}
}

func digest(value any) string {
	hash := fnv.New64a()
	fmt.Fprint(hash, value)
	return fmt.Sprintf("%016x", hash.Sum64())
}

func TestGoldenPairs(t *testing.T) {
	run := start(t, sim.Scenario{N: 12, M: 120, Seed: 1})
	var pairs [][2]int
	for _, step := range []int64{0, 1, 2, 3, 1e9, 1 << 40} {
		u, v, _ := run.PairAt(step)
		pairs = append(pairs, [2]int{u, v})
	}
	golden(t, "[[8 4] [11 5] [5 2] [9 5] [9 6] [8 3]]", pairs)
	run.Advance(20)
	golden(t, "[10 10 10 12 11 9 11 8 12 9 9 9] 18", run.Loads(), run.Phi())
	run.Advance(1000)
	golden(t, "{21 0 26 79}", run.Times())
}

// At this n, some draws are rejected and drawn again.
func TestGoldenLargeRun(t *testing.T) {
	run := start(t, sim.Scenario{N: 100_000, M: sim.MaxTokens - 1, Start: sim.One, Seed: 1<<53 - 1})
	run.Advance(1_000_000)
	golden(t, "d0fdd7556195da25 1.342580372773672e+19", digest(run.Loads()), run.Phi())
	run.AdvanceUntil(1e8, sim.AtT3)
	golden(t, "{4270338 4403365 4851714 -1} b82813d4155601a6", run.Times(), digest(run.Loads()))
}

func TestGoldenShuffle(t *testing.T) {
	run := start(t, sim.Scenario{Loads: []int64{10, 8, 0, 0, 0, 0}, Seed: 1}, sim.Shuffle)
	if _, err := run.Balance(0, 1); err != nil {
		t.Fatal(err)
	}
	run.Advance(4)
	golden(t, "[[0 1 2 3 4 7 9 6 5] [10 11 12 13] [15] [16] [14 8 17] []]", stacks(run, sim.Shuffle))

	run = start(t, sim.Scenario{N: 600, M: 6022, Start: sim.Spike, Seed: 2}, allModes...)
	run.Advance(20_000)
	golden(t, "918ba0f8db1357bb", digest(stateOf(run).Stacks))
}

func TestGoldenRandomStart(t *testing.T) {
	loads := func(n int, m int64) []int64 {
		return wholeLoads(start(t, sim.Scenario{N: n, M: m, Start: sim.Random, Seed: 1}))
	}
	golden(t, "[7 16 24 17] [21 15 13 16]", loads(4, 64), loads(4, 65))
	golden(t, "[333333900520 333333145268 333332954212]", loads(3, sim.MaxTokens))
	golden(t, "f91b96bcd7a52665 1ca63599a0e3515a", digest(loads(10_000, 160_001)), digest(loads(10_000, sim.MaxTokens)))
}

func TestGoldenMatching(t *testing.T) {
	run := start(t, sim.Scenario{N: 7, M: 100, Start: sim.One, Seed: 1, Process: sim.Matching}, sim.Shuffle)
	run.Advance(9)
	golden(t, "[50 0 25 0 25 0 0] be607f6d9eb44765", run.Loads(), digest(stacks(run, sim.Shuffle)))
	run.Advance(1000)
	golden(t, "{24 12 24 24}", run.Times())
}

func TestGoldenLocal(t *testing.T) {
	run := start(t, sim.Scenario{N: 4, M: 12, Start: sim.One, Seed: 1, Process: sim.Local}, sim.Stack)
	run.Advance(100)
	golden(t, "[[0 4 6] [1 10 11] [3 8 5] [9 7 2]] {30 0 30 35}", stacks(run, sim.Stack), run.Times())

	run = start(t, sim.Scenario{N: 4, M: sim.MaxTokens, Seed: 1, Process: sim.Local})
	run.Advance(1000)
	golden(t, "[499999999635 333333333302 166666666830 233]", wholeLoads(run))
}

func TestGoldenContinuous(t *testing.T) {
	run := start(t, sim.Scenario{N: 5, M: 101, Start: sim.One, Seed: 1, Process: sim.Continuous})
	run.Advance(10)
	golden(t, "[25.25 25.25 37.875 0 12.625] 828.8312500000002", run.Loads(), run.Phi())

	run = start(t, sim.Scenario{N: 100, M: sim.MaxTokens - 1, Seed: 1, Process: sim.Continuous})
	run.Advance(6000)
	golden(t, "{4254 4040 4472 4578} 1.8139313107371626e-06", run.Times(), run.Phi())
}

func TestGoldenEdges(t *testing.T) {
	run := start(t, sim.Scenario{Family: sim.Torus, N: 16, M: 160, Seed: 1})
	var pairs [][2]int
	for _, step := range []int64{0, 1, 2, 1 << 40} {
		u, v, _ := run.PairAt(step)
		pairs = append(pairs, [2]int{u, v})
	}
	golden(t, "[[10 11] [2 1] [2 3] [2 14]]", pairs)

	// Among this many edges, some draws are rejected and drawn again.
	run = start(t, sim.Scenario{Family: sim.Barbell, N: 1500, M: sim.MaxTokens - 1, Seed: 1})
	run.Advance(100_000)
	golden(t, "e43d9ecc4395c48e", digest(run.Loads()))
}

func TestGoldenRegularGraphs(t *testing.T) {
	edges := func(n, degree int) [][2]int32 {
		return start(t, sim.Scenario{Family: sim.Regular, N: n, Degree: degree, Seed: 1}).Graph().Edges()
	}
	golden(t, "[[0 2] [0 3] [0 6] [1 3] [1 4] [1 7] [2 4] [2 5] [3 6] [4 7] [5 6] [5 7]]", edges(8, 3))
	golden(t, "559169ad5c0c3b71 bd4b68dda8ed287f a130f26cb1335001", digest(edges(10, 6)),
		digest(edges(201, 100)), digest(edges(10_000, 4)))
}

func TestGoldenProcessesOnAGraph(t *testing.T) {
	for process, want := range map[sim.Process]string{
		sim.Pairs:      "{832 409 833 1047} -1 263115de755de297 0737e7d5a0d7b50d",
		sim.Continuous: "{771 418 815 932} -1 137e99d4c379a6c5 75410120b0a427d9",
		sim.Matching:   "{1215 465 1215 1645} -1 a6b9b4e094072697 0ef0008b8b81490b",
		sim.Local:      "{20747 15286 20784 21046} -1 31a7268d5f584a89 25ce7df3663d0e71",
		sim.Circuit:    "{710 290 710 955} -1 4a874ae81ae3e17d 4c18dedc793f3fe9",
		sim.Diffusion:  "{-1 230 -1 -1} 390 dedd38c078d4b358 10f05e330a54b881",
	} {
		run := startAny(t, sim.Scenario{Family: sim.Barbell, N: 11, M: 1003, Start: sim.One, Seed: 1}, process)
		run.Advance(50_000)
		golden(t, want, run.Times(), run.Stuck(), digest(run.Loads()), digest(stateOf(run).Stacks))
	}
}

func TestGoldenCircuitOnTheCompleteGraph(t *testing.T) {
	run := start(t, sim.Scenario{N: 11, M: 1003, Start: sim.One, Seed: 1, Process: sim.Circuit})
	run.Advance(35)
	golden(t, "[126 126 125 126 125 125 125 125 0 0 0]", run.Loads())
}

package sim_test

import (
	"fmt"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"evenout/sim"
	"evenout/sim/internal/fit"
	_ "evenout/sim/internal/seeded"
)

var allModes = []sim.Mode{sim.Stack, sim.Skip, sim.Shuffle, sim.Proof}

var processesWithTokens = slices.DeleteFunc(sim.Processes(), func(p sim.Process) bool { return !p.Traits().HasTokens })

type failer interface {
	Helper()
	Fatal(args ...any)
}

func start(t failer, scenario sim.Scenario, modes ...sim.Mode) *sim.Run {
	t.Helper()
	run, err := sim.New(scenario, modes...)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func scenarios(maxN int, maxM int64) *rapid.Generator[sim.Scenario] {
	return rapid.Custom(func(t *rapid.T) sim.Scenario {
		return sim.Scenario{
			N:     rapid.IntRange(2, maxN).Draw(t, "n"),
			M:     rapid.Int64Range(0, maxM).Draw(t, "m"),
			Start: rapid.SampledFrom([]sim.Start{sim.Ramp, sim.One, sim.Half, sim.Hole, sim.Spike, sim.Random}).Draw(t, "start"),
			Seed:  rapid.Uint64().Draw(t, "seed"),
			C:     rapid.IntRange(1, 12).Draw(t, "c"),
		}
	})
}

func stacks(run *sim.Run, mode sim.Mode) [][]int32 {
	all := make([][]int32, run.Scenario().N)
	for node := range all {
		all[node] = append([]int32{}, run.Tokens(mode, node)...)
	}
	return all
}

func places(run *sim.Run, mode sim.Mode) []sim.Place {
	where := slices.Repeat([]sim.Place{{Node: -1}}, int(run.Scenario().M))
	for node, stack := range stacks(run, mode) {
		for height, token := range stack {
			where[token] = sim.Place{Node: int32(node), Height: int32(height)}
		}
	}
	return where
}

// wideScenarios spans the whole range of m. It includes loads that are huge but
// nearly level, where rounding would show.
func wideScenarios() *rapid.Generator[sim.Scenario] {
	nearlyLevel := rapid.Custom(func(t *rapid.T) sim.Scenario {
		s := scenarios(2, 0).Draw(t, "settings")
		s.Loads = rapid.SliceOfN(rapid.Int64Range(0, 6), 2, 20).Draw(t, "offsets")
		base := sim.MaxTokens/int64(len(s.Loads)) - rapid.Int64Range(6, 1000).Draw(t, "gap")
		for node := range s.Loads {
			s.Loads[node] += base
		}
		return s
	})
	huge := rapid.Custom(func(t *rapid.T) sim.Scenario {
		s := scenarios(12, 1000).Draw(t, "settings")
		s.M = sim.MaxTokens>>rapid.IntRange(0, 14).Draw(t, "halvings") - s.M
		return s
	})
	return rapid.OneOf(scenarios(30, 300), scenarios(12, sim.MaxTokens), huge, nearlyLevel)
}

// startAny starts a run of the process with every mode that it can have.
func startAny(t failer, scenario sim.Scenario, process sim.Process) *sim.Run {
	t.Helper()
	scenario.Process = process
	if !process.Traits().HasTokens || scenario.Loads != nil || scenario.M > 2000 {
		return start(t, scenario)
	}
	return start(t, scenario, allModes...)
}

func hasTokens(run *sim.Run) bool {
	for node := range run.Scenario().N {
		if len(run.Tokens(sim.Stack, node)) > 0 {
			return true
		}
	}
	return false
}

func wholeLoads(run *sim.Run) []int64 {
	var loads []int64
	for _, load := range run.Loads() {
		loads = append(loads, int64(load))
	}
	return loads
}

// state is a deep copy of all that a run shows.
type state struct {
	T              int64
	Times          sim.Times
	Stuck          int64
	Loads          []float64
	Phi, Low, High float64
	Stacks         [][][]int32
	Trails         []sim.Trail
	Last           sim.Report
	Moves          [][]sim.Move
}

func stateOf(run *sim.Run) state {
	s := state{T: run.T(), Times: run.Times(), Stuck: run.Stuck(), Loads: run.Loads(), Phi: run.Phi(), Last: run.Last()}
	s.Low, s.High = run.Extremes()
	s.Last.Exchanges = append([]sim.Exchange{}, s.Last.Exchanges...)
	for _, mode := range allModes {
		s.Stacks = append(s.Stacks, stacks(run, mode))
		s.Moves = append(s.Moves, append([]sim.Move{}, run.Moves(mode)...))
		if trail := run.Trail(mode); trail != nil {
			s.Trails = append(s.Trails, sim.Trail{
				Token: trail.Token, Place: trail.Place, Previous: trail.Previous,
				Moves: trail.Moves, Heights: slices.Clone(trail.Heights),
			})
		}
	}
	return s
}

func expectEqual[T any](t failer, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Fatal(fmt.Sprintf("%s:\n got %+v\nwant %+v", what, got, want))
	}
}

// followAny follows some token, if the run has any, and returns it or −1.
func followAny(t *rapid.T, runs ...*sim.Run) int {
	if !hasTokens(runs[0]) {
		return -1
	}
	token := rapid.IntRange(0, int(runs[0].Scenario().M)-1).Draw(t, "token")
	for _, run := range runs {
		if err := run.Follow(token); err != nil {
			t.Fatal(err)
		}
	}
	return token
}

func forEachProcess(t *testing.T, property func(*rapid.T, sim.Process)) {
	for _, process := range sim.Processes() {
		t.Run(string(process), rapid.MakeCheck(func(t *rapid.T) { property(t, process) }))
	}
}

// meanOver checks the mean of a measure over seeds 0, 1, ….
func meanOver(
	t *testing.T, scenario sim.Scenario, trials int, want, wantError float64, measure func(*sim.Run) float64,
) {
	t.Helper()
	fit.Mean(t, trials, want, wantError, func(seed uint64) float64 {
		scenario.Seed = seed
		return measure(start(t, scenario))
	})
}

// timeOf measures when a milestone is reached.
func timeOf(goal sim.Goal) func(*sim.Run) float64 {
	return func(run *sim.Run) float64 {
		when := func() int64 {
			times := run.Times()
			return map[sim.Goal]int64{
				sim.AtT1: times.T1, sim.AtT2: times.T2, sim.AtT3: times.T3, sim.AtPerfect: times.Perfect,
			}[goal]
		}
		if when() == sim.NotYet {
			run.AdvanceUntil(10_000_000, goal)
		}
		return float64(when())
	}
}

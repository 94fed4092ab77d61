package cli

import (
	"iter"
	"maps"
	"math"
	"slices"
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/runs"
	"evenout/internal/theory"
	"evenout/sim"
	"evenout/sim/counts"
)

// runOutput is the page's state with what a terminal adds.
type runOutput struct {
	runs.State
	Engine    lab.Engine `json:"engine"`
	Delta     float64    `json:"delta"`
	Histogram histogram  `json:"histogram"`
	// Perfect is there only with --until perfect, and null if it was not reached.
	Perfect **int64 `json:"perfect,omitempty"`
}

func (r singleRun) output(run engineRun) runOutput {
	output := runOutput{
		State: run.state(r.Settings), Engine: r.engine, Delta: run.Delta(), Histogram: histogram(run.Histogram()),
	}
	if perfect := runs.Reached(run.Times().Perfect); r.goal == sim.AtPerfect {
		output.Perfect = &perfect
	}
	return output
}

// histogram yields loads in ascending order, each with its number of nodes.
type histogram iter.Seq2[int64, int64]

// MarshalJSON keeps the numeric order, which a map would lose.
func (h histogram) MarshalJSON() ([]byte, error) {
	out := []byte{'{'}
	for load, count := range h {
		out = strconv.AppendInt(append(out, '"'), load, 10)
		out = append(strconv.AppendInt(append(out, `":`...), count, 10), ',')
	}
	out[len(out)-1] = '}'
	return out, nil
}

// engineRun is one run in either engine. Its exported methods are those of counts.Run and sim.Run.
type engineRun interface {
	lab.Run
	Failure() *sim.Failure
	Stride() int64
	Work(until int64, goal sim.Goal) (finished bool)
	// reached reports whether the run has come to a goal, or is stuck or has failed short of it.
	reached(goal sim.Goal) bool
	Histogram() iter.Seq2[int64, int64]
	state(s settings.Settings) runs.State
}

func (r singleRun) begin() (engineRun, error) {
	if r.engine == lab.Counts {
		run, err := counts.New(r.Scenario)
		return countsRun{run}, err
	}
	r.Overlay = settings.NoOverlay
	if r.N > settings.Stage.MaxNodes && r.Follow == settings.NoToken && !r.moves {
		// No tokens will be printed, so none need be kept.
		run, err := sim.New(r.Scenario)
		if err == nil {
			r.Until.Await(run)
		}
		return nodesRun{run, &runs.Simulation{Run: run, Picks: r.Picks}}, err
	}
	simulation, err := runs.New(r.Settings)
	if err != nil {
		return nil, err
	}
	return nodesRun{simulation.Run, simulation}, nil
}

type countsRun struct{ *counts.Run }

func (r countsRun) Stride() int64              { return 1 }
func (r countsRun) Failure() *sim.Failure      { return nil }
func (r countsRun) reached(goal sim.Goal) bool { return r.Times().Reached(goal) }

func (r countsRun) state(s settings.Settings) runs.State {
	return runs.State{Brief: runs.Summarize(s, r.Run)}
}

type nodesRun struct {
	*sim.Run
	simulation *runs.Simulation
}

func (r nodesRun) state(s settings.Settings) runs.State { return r.simulation.State(s) }

func (r nodesRun) reached(goal sim.Goal) bool {
	return r.TimeOf(goal) != sim.NotYet || goal != 0 && r.Stuck() != sim.NotYet || r.Failure() != nil
}

func (r nodesRun) Work(until int64, goal sim.Goal) bool {
	if until-r.T() < r.Stride() || r.reached(goal) {
		return true
	}
	steps := until - r.T()
	if !r.simulation.AtRest() {
		steps = min(steps, max(theory.StepsWorth(r.Scenario(), lab.Slice), r.Stride()))
	}
	r.simulation.Advance(steps, goal|sim.AtStuck)
	return false
}

// Histogram counts a load of the continuous process at the nearest whole number, halves up.
func (r nodesRun) Histogram() iter.Seq2[int64, int64] {
	nodes := map[int64]int64{}
	for node := range r.Scenario().N {
		nodes[int64(math.Round(r.Load(node)))]++
	}
	return func(yield func(load, count int64) bool) {
		for _, load := range slices.Sorted(maps.Keys(nodes)) {
			if !yield(load, nodes[load]) {
				return
			}
		}
	}
}

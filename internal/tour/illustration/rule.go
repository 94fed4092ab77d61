package illustration

import (
	"slices"
	"sync"

	"evenout/sim"
)

// Order is the same two nodes twice: once with node 0 drawn first, once with node 1.
type Order struct {
	ByFirst []Stacks  `json:"byFirst"`
	Before  []float64 `json:"before"`
	Stepped bool      `json:"stepped"`
}

func order(in values) (any, Numbers) {
	data, numbers := Order{Stepped: in["step"] > 0}, Numbers{}
	for first, name := range []string{"rich", "poor"} {
		run := must(sim.New(sim.Scenario{Loads: []int64{9, 2}}, sim.Stack))
		numbers[name], numbers["total"] = run.Load(first), float64(run.Scenario().M)
		data.Before = run.Loads()
		if data.Stepped {
			must(run.Balance(first, 1-first))
		}
		numbers[name+".first"] = knownIf(data.Stepped, run.Load(first))
		numbers[name+".second"] = knownIf(data.Stepped, run.Load(1-first))
		data.ByFirst = append(data.ByFirst, stacksOf(run, sim.Stack, 2))
	}
	return data, numbers
}

// Goals is one run at its start and at T1, T2 and T3, as far as it is shown.
type Goals struct {
	N       int      `json:"n"`
	Rounded int      `json:"rounded"`
	Reach   int      `json:"reach"`
	Top     float64  `json:"top"`
	Moments []Moment `json:"moments"`
}

// Moment has the loads of evenly spaced ranks, from the highest to the lowest.
type Moment struct {
	T     int64     `json:"t"`
	Loads []float64 `json:"loads"`
}

// threePhases is a run in which no phase is empty.
var threePhases = sim.Scenario{N: 10_000, M: 100_000, Start: sim.One, Seed: 1}

var goalMoments = sync.OnceValue(func() []Moment {
	const ranks = 12
	run := must(sim.New(threePhases))
	var moments []Moment
	for _, goal := range []sim.Goal{0, sim.AtT1, sim.AtT2, sim.AtT3} {
		if goal != 0 {
			run.AdvanceUntil(farAway, goal)
		}
		loads, moment := run.Loads(), Moment{T: run.T()}
		slices.Sort(loads)
		for rank := range ranks {
			moment.Loads = append(moment.Loads, loads[(len(loads)-1)*(ranks-1-rank)/(ranks-1)])
		}
		moments = append(moments, moment)
	}
	return moments
})

// farAway is more steps than any illustration needs to reach a goal.
const farAway = 10_000_000

func goals(in values) (any, Numbers) {
	moments := goalMoments()
	data := Goals{threePhases.N, int(threePhases.M) / threePhases.N, reach, moments[1].Loads[0], moments[:in["goal"]+1]}
	return data, Numbers{"n": float64(data.N), "m": float64(threePhases.M), "c": c, "reach": reach}
}

package illustration

import (
	"evenout/sim"
)

// Mirror is a run with a hole, and the run of its missing tokens. That one has
// Ceiling − ℓ for each load ℓ: the negated run, lifted so that it has tokens.
type Mirror struct {
	Loads   []float64 `json:"loads"`
	Ceiling int       `json:"ceiling"`
	Missing Stacks    `json:"missing"`
	// Angle is how far the copy has been turned over, in degrees.
	Angle int `json:"angle"`
	// U and V are the run's pair, which the mirror draws in the other order.
	U       int  `json:"u"`
	V       int  `json:"v"`
	Stepped bool `json:"stepped"`
}

func mirror(in values) (any, Numbers) {
	const u, v = 2, 3
	loads := []int64{10, 10, 0, 9, 10, 9}
	run := must(sim.New(sim.Scenario{Loads: loads}))
	ceiling, missing, deepest := 2*run.Rounded(), make([]int64, len(loads)), -1
	for node, load := range loads {
		missing[node] = ceiling - load
		if node <= u {
			deepest += int(missing[node])
		}
	}
	mirrored, stepped := must(sim.New(sim.Scenario{Loads: missing}, sim.Skip)), in["step"] > 0
	follow(mirrored, deepest)
	if stepped {
		must(run.Balance(u, v))
		must(mirrored.Balance(v, u))
	}
	data, mismatches := Mirror{
		run.Loads(), int(ceiling), stacksOf(mirrored, sim.Skip, len(loads)), in["angle"], u, v, stepped,
	}, 0.0
	for node, load := range data.Loads {
		if load+mirrored.Load(node) != float64(ceiling) {
			mismatches++
		}
	}
	low, _ := run.Extremes()
	_, high := mirrored.Extremes()
	return data, Numbers{
		"depth": run.Average() - low, "tower": high - mirrored.Average(), "mismatches": mismatches,
		"from": float64(data.Missing.Followed.From), "now": float64(data.Missing.Followed.Now),
	}
}

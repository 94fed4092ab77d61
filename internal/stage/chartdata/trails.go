package chartdata

import (
	"slices"

	"evenout/sim"
)

// Trails is the followed token's ĥ in each mode, from each step T until the next.
type Trails struct {
	T       []int64              `json:"t"`
	Heights map[sim.Mode][]int64 `json:"heights"`
}

// NewTrails puts the modes on one axis, which ends at the present step.
func NewTrails(run *sim.Run, modes []sim.Mode) Trails {
	trails := Trails{[]int64{run.T()}, map[sim.Mode][]int64{}}
	modes = slices.DeleteFunc(slices.Clone(modes), func(mode sim.Mode) bool { return run.Trail(mode) == nil })
	for _, mode := range modes {
		for _, change := range run.Trail(mode).Heights {
			trails.T = append(trails.T, change.T)
		}
	}
	slices.Sort(trails.T)
	trails.T = slices.Compact(trails.T)
	for _, mode := range modes {
		changes := run.Trail(mode).Heights
		for _, t := range trails.T {
			for len(changes) > 1 && changes[1].T <= t {
				changes = changes[1:]
			}
			trails.Heights[mode] = append(trails.Heights[mode], int64(changes[0].Height)-run.Rounded())
		}
		// A thinned trail may lack the latest change.
		trails.Heights[mode][len(trails.T)-1] = int64(run.Trail(mode).Place.Height) - run.Rounded()
	}
	return trails
}

package sorted

import (
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/view"
	"evenout/sim"
)

func TestSmallLoadsFallEvenBesideAHugeOne(t *testing.T) {
	for _, process := range []sim.Process{settings.Default().Process, sim.Continuous} {
		for _, tower := range []int64{0, 5000, 1e9} {
			loads := make([]int64, 1500)
			for node := range loads {
				loads[node] = int64(node * 37 % 101)
			}
			loads[700] = tower
			shown := settings.Default().WithLoads(loads)
			shown.Process = process
			simulation, err := runs.New(shown)
			if err != nil {
				t.Fatal(err)
			}
			simulation.Advance(900, 0)
			o := order{in: &view.Input{Simulation: simulation, Run: simulation.Run, Settings: shown}}
			o.Advance(0)
			for place := 1; place < len(loads); place++ {
				left, right := simulation.Run.Load(o.NodeAt(place-1)), simulation.Run.Load(o.NodeAt(place))
				if right > left+finestShare || o.Place(o.NodeAt(place)) != float64(place) {
					t.Fatalf("%s with a tower of %d: %v follows %v at place %d", process, tower, right, left, place)
				}
			}
		}
	}
}

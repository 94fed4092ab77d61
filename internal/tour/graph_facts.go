package tour

import (
	"math"
	"slices"

	"evenout/internal/theory"
	"evenout/sim"
)

// mostCompared is the greatest n for which a run is repeated on other graphs, which takes a few milliseconds.
const mostCompared = 32

// addGraph adds the facts of the graph, and how the same start and seed fare on others.
func (f Facts) addGraph(source Source) {
	s, run := source.Settings, source.Simulation.Run
	t3, edges, lambda2 := run.Times().T3, s.Shape().Edges, s.Lambda2()
	f.put(true, map[string]float64{"edges": float64(edges), "rounds": float64(run.T() / run.Stride())})
	f.put(run.Stuck() != sim.NotYet, map[string]float64{"stuck": float64(run.Stuck())})
	f.put(lambda2 > 0, map[string]float64{"lambda2": lambda2})
	f.put(lambda2 > 0 && t3 != sim.NotYet,
		map[string]float64{"t3.graphRatio": float64(t3) / theory.GraphScale(edges, lambda2, int64(s.N), run.Delta())})

	compared := s.Graph != nil && s.N <= mostCompared
	f["diameter"] = (Fact{})
	if compared {
		f.put(true, map[string]float64{"diameter": float64(diameter(s.Graph))})
	}
	for _, family := range []sim.Family{sim.Complete, sim.Ring, sim.Hypercube, sim.Barbell} {
		name, scenario := string(family), s.Scenario
		f[name+".t3"], f[name+".lambda2"] = (Fact{}), (Fact{})
		if !compared {
			continue
		}
		scenario.Graph, scenario.Family, scenario.Process = nil, family, sim.Pairs
		if other, err := sim.New(scenario); err == nil {
			if other.Times().T3 == sim.NotYet {
				other.AdvanceUntil(math.MaxInt32, sim.AtT3)
			}
			f.put(true, map[string]float64{name + ".t3": float64(other.Times().T3), name + ".lambda2": scenario.Shape().Lambda2})
		}
	}
	complete := f["complete.t3"].Number
	f.put(t3 != sim.NotYet && complete > 0, map[string]float64{"t3.slowdown": float64(t3) / complete})
}

// diameter is the most edges on a shortest way between two nodes.
func diameter(g *sim.Graph) (longest int) {
	for from := range int32(g.Nodes()) {
		distances := slices.Repeat([]int{-1}, g.Nodes())
		distances[from] = 0
		for waiting := []int32{from}; len(waiting) > 0; waiting = waiting[1:] {
			for _, other := range g.Neighbours(int(waiting[0])) {
				if distances[other] < 0 {
					distances[other], waiting = distances[waiting[0]]+1, append(waiting, other)
				}
			}
		}
		longest = max(longest, slices.Max(distances))
	}
	return longest
}

package motion

import (
	"math"
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/sim"
)

// CutPair fills a flight with one exchange of the latest step, and with all that
// its two nodes hold from the height base up. So the flight can be shown by itself
// after the run has gone on. An exchange without flow on a run that has not
// stepped yet gives the two nodes at rest.
func (a *Animator) CutPair(f *Flight, w *runs.Simulation, s settings.Settings, e sim.Exchange, base float64) {
	a.begin(f, w, s, []sim.Exchange{e}, readableSeconds)
	nodes, modes := slices.Compact([]int{e.U, e.V}), s.Modes()
	for i := range f.Lanes {
		lane := &f.Lanes[i]
		for _, node := range nodes {
			lane.Floors = append(lane.Floors, Floor{node, min(math.Floor(base), w.Run.Load(node))})
		}
		if len(modes) > 0 {
			a.cutter.load(w.Run, modes[i])
			a.cutter.cutAboveFloors(lane, w.Run, modes[i], piecesPerPair)
			continue
		}
		blocks(lane, f.Exchanges)
		lane.Floors = lane.Floors[:len(nodes)]
		for j, before := range []float64{e.LoadU, e.LoadV}[:len(nodes)] {
			lane.Floors[j].Height = min(before, w.Run.Load(nodes[j]))
		}
	}
	a.cutter.rank(f)
}

package view

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
)

// mostDim is how far the nodes that take no part in a step fade towards the background.
const mostDim = 0.7

// Lit is how strongly a node stands out, from 0 to 1: as one of a step that can be
// followed, or as the one that the reader points at or has picked.
func (in *Input) Lit(node int) (lit float64) {
	if node == in.Cursor.Node || node == in.Picked {
		return 1
	}
	for _, f := range in.Motion.Flights {
		for i := 0; i < len(f.Members) && f.Traced(); i++ {
			if f.Members[i].Node == node {
				lit += f.Shown()
			}
		}
	}
	return picture.Min(lit, 1)
}

// Dim is how far the nodes that are not lit fade. They do not where the reader
// chooses among them, or where an overlay is about all of them.
func (in *Input) Dim() (dim float64) {
	if in.Editing || in.Picked != NoNode || in.Settings.ShownOverlay() != settings.NoOverlay {
		return 0
	}
	for _, f := range in.Motion.Flights {
		if f.Traced() && in.stateMatters(f) {
			dim += f.Shown() * (1 - f.Arrived())
		} else if f.Traced() {
			dim += f.Shown()
		}
	}
	return mostDim * picture.Min(dim, 1)
}

// stateMatters reports whether the loads after a step say more than the step: where
// it ends the run, or where the run is paused at one that changed nothing.
func (in *Input) stateMatters(f *motion.Flight) bool {
	times := in.Run.Times()
	changes := slices.ContainsFunc(f.Lanes, func(lane motion.Lane) bool { return len(lane.Piles) > 0 })
	changes = changes || slices.ContainsFunc(f.Members, func(m motion.Member) bool { return m.Gain > 0 })
	ends := f.T == in.Run.TimeOf(in.Settings.Until.Goal)
	return ends || f.T == times.T3 || f.T == times.Perfect || f.T == in.Run.Stuck() || in.Rate == 0 && !changes
}

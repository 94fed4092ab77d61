package motion

import (
	"math"
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/sim"
)

// CutPair fills a flight with one meeting of the latest step, and with all that
// its nodes hold from the height base up. So the flight can be shown by itself
// after the run has gone on. An exchange without flow on a run that has not
// stepped yet gives the two nodes at rest.
func (a *Animator) CutPair(f *Flight, w *runs.Simulation, s settings.Settings, meeting sim.Report, base float64) {
	a.begin(f, w, s, meeting, readableSeconds)
	f.Members = slices.CompactFunc(f.Members, func(a, b Member) bool { return a.Node == b.Node })
	modes := s.Modes()
	for i := range f.Lanes {
		lane := &f.Lanes[i]
		for _, m := range f.Members {
			lane.Floors = append(lane.Floors, Floor{m.Node, min(math.Floor(base), w.Run.Load(m.Node))})
		}
		if len(modes) > 0 {
			a.cutter.load(w.Run, modes[i])
			if len(w.Run.Last().Exchanges) > 1 {
				a.cutter.leaveAllBut(f.Members)
			}
			a.cutter.cutAboveFloors(lane, w.Run, modes[i], piecesPerPair)
			continue
		}
		plainPieces(lane, meeting)
		lane.Floors = lane.Floors[:len(f.Members)]
		for j, m := range f.Members {
			lane.Floors[j].Height = min(m.Before, w.Run.Load(m.Node))
		}
	}
	a.cutter.rank(f)
}

// leaveAllBut lets the tokens that go from these nodes to any other leave the picture, and drops the moves of others.
func (c *cutter) leaveAllBut(members []Member) {
	shown := func(place sim.Place) bool {
		return slices.ContainsFunc(members, func(m Member) bool { return m.Node == int(place.Node) })
	}
	c.moves = slices.DeleteFunc(slices.Clone(c.moves), func(m sim.Move) bool { return !shown(m.From) && !shown(m.To) })
	for i, move := range c.moves {
		c.moveOf[move.Token] = int32(i)
		if !shown(move.To) {
			c.moves[i].To.Node = sim.Outside
		}
	}
}

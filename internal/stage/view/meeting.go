package view

import (
	"evenout/internal/stage/motion"
	"evenout/internal/text"
	"evenout/sim"
)

// NamedNodes returns the nodes of the latest step while the caption names them too.
func (in *Input) NamedNodes() []motion.Member {
	if len(in.Run.Last().Exchanges) != 1 || in.Rate > ReadableRate || in.Unmarked {
		return nil
	}
	return motion.AppendMembers(nil, in.Run.Last())
}

// Role is the name of a node by its place in a meeting: u or v, or the rule's own name for it.
func (in *Input) Role(place int) string {
	const longest = 8
	program := in.Settings.Program
	if program == nil || place >= len(program.Parameters) {
		return text.Get([2]string{"stage.u", "stage.v"}[place])
	}
	name := []rune(program.Parameters[place])
	if len(name) > longest {
		return string(name[:longest-1]) + "…"
	}
	return string(name)
}

// Trail returns where the followed token is and was in a mode. It is nil while the token is not in the run.
func (in *Input) Trail(mode sim.Mode) *sim.Trail {
	trail := in.Run.Trail(mode)
	switch {
	case trail == nil || trail.Place.Node == sim.Outside:
		return nil
	case trail.Previous.Node == sim.Outside:
		return &sim.Trail{Token: trail.Token, Place: trail.Place, Previous: trail.Place}
	default:
		return trail
	}
}

// Tallest is a load that none exceeds. It changes during a run only where loads can spread.
func (in *Input) Tallest() float64 {
	tallest := float64(in.Settings.M)/float64(in.Settings.N) + in.Run.Delta()
	if in.Settings.Process.Traits().MaySpread {
		_, high := in.Run.Extremes()
		return max(tallest, high)
	}
	return tallest
}

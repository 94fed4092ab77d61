package view

import (
	"evenout/internal/stage/picture"
)

// mostDim is how far the nodes that take no part in a step fade towards the background.
const mostDim = 0.66

// Lit is how strongly a node stands out, from 0 to 1: as one of a step that can be
// followed, or as the one that the reader points at or has picked.
func (in *Input) Lit(node int) (lit float64) {
	if node == in.Cursor.Node || node == in.Picked {
		return 1
	}
	for _, f := range in.Motion.Flights {
		for i := 0; i < len(f.Exchanges) && f.Traced(); i++ {
			if f.Exchanges[i].U == node || f.Exchanges[i].V == node {
				lit += f.Shown()
			}
		}
	}
	return picture.Min(lit, 1)
}

// Dim is how far the nodes that are not lit fade. They do not where the reader
// chooses among them, nor in the state that a run has been about: the one at T3.
func (in *Input) Dim() (dim float64) {
	if in.Editing || in.Picked != NoNode {
		return 0
	}
	for _, f := range in.Motion.Flights {
		switch t3 := in.Run.Times().T3; {
		case !f.Traced():
		case f.T == t3:
			dim += f.Shown() * (1 - f.Arrived())
		default:
			dim += f.Shown()
		}
	}
	return mostDim * picture.Min(dim, 1)
}

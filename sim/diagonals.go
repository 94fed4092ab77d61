package sim

const (
	// A shorter diagonal costs more than its edges would.
	shortestDiagonal = 8
	// A longer one is cut, so that its loads are still in the cache for the next.
	longestDiagonal = 1024
)

// diagonal is the edges (i+k, j+k) for 0 ≤ k < length. A loop over it reads no list of edges,
// and the processor knows its addresses in advance. Paths, cycles, tori, hypercubes and
// complete graphs consist almost wholly of long diagonals.
type diagonal struct{ i, j, length int32 }

// edgeParts holds each edge of a graph once.
type edgeParts struct {
	diagonals []diagonal
	single    [][2]int32
}

// inDiagonals returns the edges, as far as possible in diagonals.
func (g *Graph) inDiagonals() edgeParts {
	g.partsOnce.Do(func() {
		// latest has the diagonals that end at the node before, in the order of their other ends.
		var latest, next []diagonal
		for node := range int32(g.Nodes()) {
			open := latest
			for _, other := range g.Neighbours(int(node)) {
				if other < node {
					continue
				}
				for len(open) > 0 && open[0].j+open[0].length < other {
					g.parts.add(open[0])
					open = open[1:]
				}
				d := diagonal{node, other, 0}
				if len(open) > 0 && open[0].j+open[0].length == other && open[0].length < longestDiagonal {
					d, open = open[0], open[1:]
				}
				d.length++
				next = append(next, d)
			}
			g.parts.add(open...)
			latest, next = next, latest[:0]
		}
		if g.parts.diagonals == nil {
			g.parts.single = g.edges // spares the memory of a second list
		}
	})
	return g.parts
}

func (p *edgeParts) add(diagonals ...diagonal) {
	for _, d := range diagonals {
		if d.length >= shortestDiagonal {
			p.diagonals = append(p.diagonals, d)
			continue
		}
		for k := range d.length {
			p.single = append(p.single, [2]int32{d.i + k, d.j + k})
		}
	}
}

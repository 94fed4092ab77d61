package sim

import "evenout/sim/internal/random"

// pairDraw gives each step its ordered pair: any two nodes of the complete
// graph, or an edge of another graph in either direction.
type pairDraw struct {
	nodes random.Pairs
	ends  random.Edges
	// edges is nil for the complete graph.
	edges [][2]int32
}

func newPairDraw(s setup) pairDraw {
	if s.graph == nil {
		return pairDraw{nodes: random.NewPairs(s.seed, len(s.loads))}
	}
	return pairDraw{ends: random.NewEdges(s.seed, len(s.graph.edges)), edges: s.graph.edges}
}

func (d *pairDraw) at(t int64) (u, v int) {
	if d.edges == nil {
		return d.nodes.At(t)
	}
	end := d.ends.At(t)
	edge := &d.edges[end>>1]
	return int(edge[end&1]), int(edge[^end&1])
}

// inRandomDirection returns the ends of an edge as (u, v), in either order.
func inRandomDirection(edge [2]int32, source *random.Source) (u, v int) {
	side := source.Uint64() >> 63
	return int(edge[side]), int(edge[1-side])
}

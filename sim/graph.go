package sim

import (
	"fmt"
	"slices"
	"sync"
)

// MaxEdges is the most edges that a [Graph] can list.
const MaxEdges = 20_000_000

// Graph is a simple, undirected, connected graph, as a list of edges. It never
// changes, so runs may share it. The complete graph needs no list, and is nil.
type Graph struct {
	family Family
	edges  [][2]int32
	// The neighbours of node i are neighbours[firsts[i]:firsts[i+1]].
	firsts, neighbours []int32
	maxDegree          int

	colourOnce sync.Once
	colours    [][][2]int32
	partsOnce  sync.Once
	parts      edgeParts
}

// NewGraph returns the graph on the nodes 0…n−1 with the given edges, which may
// come in any order and direction.
func NewGraph(n int, edges [][2]int32) (*Graph, error) {
	switch {
	case n < MinNodes || n > MaxNodes:
		return nil, fmt.Errorf("sim: n = %d is not in %d…%d", n, MinNodes, MaxNodes)
	case len(edges) < n-1 || len(edges) > MaxEdges:
		return nil, fmt.Errorf("sim: a connected graph on %d nodes has %d…%d edges, not %d", n, n-1, MaxEdges, len(edges))
	}
	for _, e := range edges {
		if e[0] == e[1] || min(e[0], e[1]) < 0 || int(max(e[0], e[1])) >= n {
			return nil, fmt.Errorf("sim: edge %v is not a pair of distinct nodes in 0…%d", e, n-1)
		}
	}
	g := newGraph(Own, n, slices.Clone(edges))
	for i := 1; i < len(g.edges); i++ {
		if g.edges[i] == g.edges[i-1] {
			return nil, fmt.Errorf("sim: edge %v is given twice", g.edges[i])
		}
	}
	if node := g.unreached(); node >= 0 {
		return nil, fmt.Errorf("sim: the graph is not connected: no path leads from node 0 to node %d", node)
	}
	return g, nil
}

// newGraph keeps the edges, and sorts them.
func newGraph(family Family, n int, edges [][2]int32) *Graph {
	g := &Graph{family: family, edges: edges[:0], firsts: make([]int32, n+1), neighbours: make([]int32, 2*len(edges))}
	for _, e := range edges {
		g.firsts[e[0]]++
		g.firsts[e[1]]++
	}
	for node := range n {
		g.firsts[node+1] += g.firsts[node]
	}
	// Each list fills from its end, which leaves firsts at its beginning.
	for _, e := range slices.Backward(edges) {
		for side, node := range e {
			g.firsts[node]--
			g.neighbours[g.firsts[node]] = e[1-side]
		}
	}
	for node := range n {
		list := g.Neighbours(node)
		slices.Sort(list)
		g.maxDegree = max(g.maxDegree, len(list))
		for _, other := range list {
			if int(other) > node {
				g.edges = append(g.edges, [2]int32{int32(node), other})
			}
		}
	}
	return g
}

// unreached returns a node that no path joins to node 0, or −1.
func (g *Graph) unreached() int {
	reached := make([]bool, g.Nodes())
	reached[0] = true
	for waiting := []int32{0}; len(waiting) > 0; waiting = waiting[1:] {
		for _, other := range g.Neighbours(int(waiting[0])) {
			if !reached[other] {
				reached[other], waiting = true, append(waiting, other)
			}
		}
	}
	return slices.Index(reached, false)
}

// Nodes returns n.
func (g *Graph) Nodes() int { return len(g.firsts) - 1 }

// Edges returns the edges (i, j), with i < j and sorted. They must not be changed.
func (g *Graph) Edges() [][2]int32 { return g.edges }

// Neighbours returns the neighbours of a node in rising order. They must not be changed.
func (g *Graph) Neighbours(node int) []int32 {
	return g.neighbours[g.firsts[node]:g.firsts[node+1]:g.firsts[node+1]]
}

// Adjacent reports whether an edge joins two nodes of the graph. It works for
// the complete graph too.
func (g *Graph) Adjacent(u, v int) bool {
	if g == nil {
		return u != v
	}
	_, found := slices.BinarySearch(g.Neighbours(u), int32(v))
	return found
}

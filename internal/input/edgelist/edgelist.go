// Package edgelist holds a user's own graph, and spells it as the value of the
// setting "edges":
//
//	0-1,0-2,1-2;names:Ada,Bo,Cy_Young;at:0_0,900_0,450_780
//
// The names and the positions are optional. The spelling needs no escaping in a
// link or a scenario file, and is all that the stage can read by itself; every
// other form of a graph is read by package graphfile.
package edgelist

import (
	"slices"
	"strconv"

	"evenout/internal/text"
)

// Limits bound a graph, and the file that it comes in.
type Limits struct {
	Nodes, Edges int
	Bytes        int64
}

// Page holds the limits of the page.
var Page = Limits{Nodes: 100_000, Edges: 2_000_000, Bytes: 64_000_000}

// Extent is the greatest coordinate of a position.
const Extent = 9999

// Edge joins two nodes, the lower one first.
type Edge = [2]int32

// Graph is a simple, undirected graph. It is never changed once it is in use.
type Graph struct {
	N int
	// Edges is sorted.
	Edges []Edge
	// Names is nil where the nodes go by their numbers.
	Names []string
	// Positions is nil where none were given. Both coordinates go from 0 to
	// Extent at most, and y grows downwards.
	Positions [][2]int32

	spelled string
}

// Name returns what a node is called. A nil graph calls it by its number.
func (g *Graph) Name(node int) string {
	if g != nil && g.Names != nil {
		return g.Names[node]
	}
	return strconv.Itoa(node)
}

// NodeNames returns the names, or nil without them or without a graph.
func (g *Graph) NodeNames() []string {
	if g == nil {
		return nil
	}
	return g.Names
}

// Numbers returns the number of each node by its name. Of nodes with one name, it has the last.
func (g *Graph) Numbers() map[string]int {
	numbers := make(map[string]int, g.N)
	for node := range g.N {
		numbers[g.Name(node)] = node
	}
	return numbers
}

// Between returns the edge that joins two nodes.
func Between(u, v int) Edge { return Edge{int32(min(u, v)), int32(max(u, v))} }

// Sort puts edges in order and drops the repeated ones.
func Sort(edges []Edge) []Edge {
	keys := make([]uint64, len(edges))
	for i, edge := range edges {
		keys[i] = uint64(edge[0])<<32 | uint64(edge[1])
	}
	slices.Sort(keys)
	edges = edges[:0]
	for _, key := range slices.Compact(keys) {
		edges = append(edges, Edge{int32(key >> 32), int32(uint32(key))})
	}
	return edges
}

// Parts labels each node with the lowest node of its connected part, and counts the parts.
func (g *Graph) Parts() (labels []int32, count int) {
	labels = make([]int32, g.N)
	for node := range labels {
		labels[node] = int32(node)
	}
	lowest := func(node int32) int32 {
		for labels[node] != node {
			labels[node] = labels[labels[node]]
			node = labels[node]
		}
		return node
	}
	count = g.N
	for _, edge := range g.Edges {
		if a, b := lowest(edge[0]), lowest(edge[1]); a != b {
			labels[max(a, b)] = min(a, b)
			count--
		}
	}
	for node := range labels {
		labels[node] = lowest(int32(node))
	}
	return labels, count
}

// Toggled returns the graph without an edge that it has, or with one that it
// lacks. The result need not be connected.
func (g *Graph) Toggled(edge Edge) *Graph {
	edges := slices.Clone(g.Edges)
	if i := slices.Index(edges, edge); i >= 0 {
		edges = slices.Delete(edges, i, i+1)
	} else {
		edges = Sort(append(edges, edge))
	}
	return &Graph{N: g.N, Edges: edges, Names: g.Names, Positions: g.Positions}
}

// Fitted scales and moves points, keeping their shape, to make them positions.
// It returns nil if they all coincide.
func Fitted(points [][2]float64) [][2]int32 {
	low, high := points[0], points[0]
	for _, p := range points {
		low, high = [2]float64{min(low[0], p[0]), min(low[1], p[1])}, [2]float64{max(high[0], p[0]), max(high[1], p[1])}
	}
	size := max(high[0]-low[0], high[1]-low[1])
	if !(size > 0 && size < 1e300) {
		return nil
	}
	positions := make([][2]int32, len(points))
	for i, p := range points {
		for axis := range 2 {
			positions[i][axis] = int32(float64((p[axis]-low[axis])/size*Extent) + 0.5)
		}
	}
	return positions
}

// CheckEdges returns the error for too many edges, or nil.
func (l Limits) CheckEdges(count int) error {
	if count > l.Edges {
		return text.Error("graphfile.tooManyEdges", "most", l.Edges)
	}
	return nil
}

// CheckSize returns the error for a file that is too large, or nil.
func (l Limits) CheckSize(bytes int64) error {
	if bytes > l.Bytes {
		return text.Error("graphfile.fileTooLarge", "size", bytes, "megabytes", l.Bytes/1_000_000)
	}
	return nil
}

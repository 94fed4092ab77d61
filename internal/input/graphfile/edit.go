package graphfile

// A list of edges says nothing of the order or the places of its nodes. Where it is the edited
// list of an earlier graph, this file takes both from that graph.

import (
	"cmp"
	"slices"
	"strconv"

	"evenout/internal/input/edgelist"
)

// continueEarlier reports whether the graph is an edit of the earlier one: at least half the edges
// of one are in the other. Then it puts the nodes that were there before first, in their order.
func (b *builder) continueEarlier(nodes []int32) bool {
	earlier := b.options.Earlier
	if earlier == nil || b.format != edgeList || len(b.labels) > 0 {
		return false
	}
	const isNew = -1
	numbers, before := earlier.Numbers(), slices.Repeat([]int{isNew}, len(b.ids))
	for _, node := range nodes {
		if number, known := numbers[b.name(node)]; known {
			before[node] = number
		}
	}
	shared := 0
	for _, edge := range b.edges {
		sought := edgelist.Between(before[edge[0]], before[edge[1]])
		if _, found := slices.BinarySearchFunc(earlier.Edges, sought, compareEdges); found {
			shared++
		}
	}
	if len(numbers) < earlier.N || 2*shared < len(earlier.Edges) && 2*shared < len(b.edges) {
		return false
	}
	if shared < len(b.edges) || shared < len(earlier.Edges) {
		b.note("graphfile.edited")
	}
	// Nodes that go by their numbers must stay in the order of those.
	if earlier.Names != nil || slices.ContainsFunc(nodes, func(node int32) bool { return !isWhole(b.name(node)) }) {
		slices.SortStableFunc(nodes, func(u, v int32) int { return cmp.Compare(uint(before[u]), uint(before[v])) })
	}
	return true
}

func compareEdges(a, b edgelist.Edge) int { return slices.Compare(a[:], b[:]) }

func isWhole(name string) bool {
	_, err := strconv.Atoi(name)
	return err == nil
}

// earlierPositions leaves each node where it was, and puts a new one near its neighbours.
func (b *builder) earlierPositions(g *edgelist.Graph) [][2]int32 {
	earlier := b.options.Earlier
	if earlier.Positions == nil {
		return nil
	}
	numbers := earlier.Numbers()
	points, placed := make([][2]float64, g.N), make([]bool, g.N)
	for node := range g.N {
		if number, known := numbers[g.Name(node)]; known {
			at := earlier.Positions[number]
			points[node], placed[node] = [2]float64{float64(at[0]), float64(at[1])}, true
		}
	}
	placeMissing(points, placed, g.Edges)
	return edgelist.Fitted(points)
}

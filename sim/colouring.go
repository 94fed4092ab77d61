package sim

import "math/bits"

// colouring returns the edges of each colour. Going through the sorted edges,
// each gets the lowest colour that is free at both its ends.
func (g *Graph) colouring() [][][2]int32 {
	g.colourOnce.Do(func() {
		used := newUsedColours(g)
		here, there := make(colourSet, used.words), make(colourSet, used.words)
		for node := range g.Nodes() {
			mine, fullWords := used.open(node, here), 0
			for _, other := range g.Neighbours(node) {
				if int(other) < node {
					continue
				}
				for mine[fullWords] == ^uint64(0) {
					fullWords++
				}
				colour := mine.lowestNotIn(used.open(int(other), there), fullWords)
				used.close(int(other), there)
				mine.add(colour)
				used.add(node, colour)
				used.add(int(other), colour)
				if int(colour) == len(g.colours) {
					g.colours = append(g.colours, nil)
				}
				g.colours[colour] = append(g.colours[colour], [2]int32{int32(node), other})
			}
			used.close(node, here)
		}
	})
	return g.colours
}

// colourSet has a bit for each colour.
type colourSet []uint64

func (s colourSet) add(colour int32) { s[colour/64] |= 1 << (colour % 64) }

// lowestNotIn returns the lowest colour that is in neither set, from a word on.
func (s colourSet) lowestNotIn(other colourSet, word int) int32 {
	for s[word]|other[word] == ^uint64(0) {
		word++
	}
	return int32(64*word + bits.TrailingZeros64(^(s[word] | other[word])))
}

// usedColours holds the colours at each node. A set for every node would take
// n·D bits on a star, and lists alone would be slow on a clique. So only a node
// whose degree pays for a set has one, and the others list their colours.
type usedColours struct {
	graph *Graph
	words int
	sets  map[int]colourSet
	// The list of a node lies where the graph has its neighbours.
	lists, sizes []int32
}

func newUsedColours(g *Graph) usedColours {
	// An edge meets at most 2D − 2 others, so fewer than 2D colours are needed.
	return usedColours{
		g, 2*g.maxDegree/64 + 1, map[int]colourSet{}, make([]int32, len(g.neighbours)), make([]int32, g.Nodes()),
	}
}

func (u *usedColours) hasSet(node int) bool {
	const longestList = 32
	return len(u.graph.Neighbours(node)) > max(u.words, longestList)
}

func (u *usedColours) list(node int) []int32 { return u.lists[u.graph.firsts[node]:][:u.sizes[node]] }

func (u *usedColours) add(node int, colour int32) {
	if u.hasSet(node) {
		u.sets[node].add(colour)
		return
	}
	u.sizes[node]++
	u.list(node)[u.sizes[node]-1] = colour
}

// open returns the colours of a node as a set: its own, or the empty scratch filled from its list.
func (u *usedColours) open(node int, scratch colourSet) colourSet {
	if !u.hasSet(node) {
		for _, colour := range u.list(node) {
			scratch.add(colour)
		}
		return scratch
	}
	if u.sets[node] == nil {
		u.sets[node] = make(colourSet, u.words)
	}
	return u.sets[node]
}

// close empties the scratch again.
func (u *usedColours) close(node int, scratch colourSet) {
	for _, colour := range u.list(node) {
		scratch[colour/64] = 0
	}
}

package spectrum

import (
	"cmp"
	"slices"

	"evenout/sim"
)

// factor is the approximate Gaussian elimination of Kyng and Sachdeva. Exact
// elimination of a node joins all its neighbours to one another; here a random
// tree among them, with the same weights on average, keeps the graph sparse.
type factor struct {
	// order lists the nodes as they are eliminated, and rank is its inverse.
	order, rank []int32
	// links holds the weighted edges from each node to those eliminated after it.
	links [][]link
	total []float64
}

type link struct {
	to     int32
	weight float64
}

func newFactor(g *sim.Graph) factor {
	n := g.Nodes()
	f := factor{make([]int32, n), make([]int32, n), make([][]link, n), make([]float64, n)}
	// Low degrees go first, in random order among equals.
	var source noise
	keys := make([]float64, n)
	for node := range f.order {
		f.order[node], keys[node] = int32(node), float64(len(g.Neighbours(node)))+source.next()
	}
	slices.SortFunc(f.order, func(a, b int32) int { return cmp.Compare(keys[a], keys[b]) })
	for rank, node := range f.order {
		f.rank[node] = int32(rank)
	}
	for _, edge := range g.Edges() {
		f.join(edge[0], edge[1], 1)
	}
	for _, node := range f.order {
		f.eliminate(node, &source)
	}
	return f
}

func (f *factor) join(a, b int32, weight float64) {
	if f.rank[a] > f.rank[b] {
		a, b = b, a
	}
	f.links[a] = append(f.links[a], link{b, weight})
}

// eliminate joins each neighbour to one with a heavier link, drawn by weight.
func (f *factor) eliminate(node int32, source *noise) {
	links := merged(f.links[node])
	slices.SortFunc(links, func(a, b link) int { return cmp.Compare(a.weight, b.weight) })
	upTo, total := make([]float64, len(links)), 0.0
	for i, l := range links {
		total += l.weight
		upTo[i] = total
	}
	for i := range len(links) - 1 {
		heavier := total - upTo[i]
		j, _ := slices.BinarySearch(upTo, upTo[i]+source.next()*heavier)
		f.join(links[i].to, links[min(max(j, i+1), len(links)-1)].to, links[i].weight*heavier/total)
	}
	f.links[node], f.total[node] = links, total
}

// merged adds up the links that lead to the same node.
func merged(links []link) []link {
	slices.SortFunc(links, func(a, b link) int { return cmp.Compare(a.to, b.to) })
	kept := links[:0]
	for _, l := range links {
		if last := len(kept) - 1; last >= 0 && kept[last].to == l.to {
			kept[last].weight += l.weight
		} else {
			kept = append(kept, l)
		}
	}
	return kept
}

// solve sets x to about L⁻¹b. The last node, which has no links left, is held at 0.
func (f *factor) solve(b, x []float64) {
	copy(x, b)
	last := len(f.order) - 1
	for _, node := range f.order[:last] {
		x[node] /= f.total[node]
		for _, l := range f.links[node] {
			x[l.to] += l.weight * x[node]
		}
	}
	x[f.order[last]] = 0
	for _, node := range slices.Backward(f.order[:last]) {
		sum := 0.0
		for _, l := range f.links[node] {
			sum += l.weight * x[l.to]
		}
		x[node] += sum / f.total[node]
	}
	centre(x)
}

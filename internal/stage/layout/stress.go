// Package layout gives the nodes of a graph their places in the plane: by a formula
// for each family, and by their distances for any other graph.
package layout

import (
	"math"
	"math/rand/v2"
	"slices"

	"evenout/internal/input/edgelist"
	"evenout/sim"
)

// Point is a place; y grows downwards.
type Point = [2]float64

// Quick reports whether Of takes only a few milliseconds.
func Quick(g *sim.Graph) bool { return g.Nodes() <= 120 }

// Of places nodes so that their distances in the plane follow those in the graph,
// with the long side lying flat. The same graph always gets the same positions.
//
// It starts from pivot MDS (Brandes and Pich, 2006), and then lowers the stress
// Σ (|xi − xj| − dij)² / dij² by stochastic gradient descent (Zheng, Pawar and
// Goodman, 2018). In a large graph, a few pivots stand in for the distant nodes.
func Of(g *sim.Graph) [][2]int32 {
	n := g.Nodes()
	pivots := choosePivots(g, min(n, max(12, min(400_000/n, 40_000_000/len(g.Edges())))))
	random := rand.NewPCG(1, 1)
	points := project(pivots, n, random)
	terms := stressTerms(g, pivots, random)
	if n > triedUpTo {
		descend(points, terms, 1, random)
	} else {
		points = bestOfSeveral(points, terms, random)
	}
	layFlat(points)
	spread(points)
	return edgelist.Fitted(points)
}

// triedUpTo is the most nodes for which several starts are compared.
const triedUpTo = 40

// term asks that two nodes lie at a distance. Node j only moves if mutual.
type term struct {
	i, j             int32
	distance, weight float32
	mutual           bool
}

func stressTerms(g *sim.Graph, pivots []pivot, random *rand.PCG) (terms []term) {
	n := g.Nodes()
	for _, p := range pivots {
		for node, distance := range p.distances {
			// With every node a pivot, each pair counts once. Else a pivot stands for
			// its share of the nodes, or for fewer if it is near.
			d := float32(distance)
			if len(pivots) == n && int32(node) < p.node {
				terms = append(terms, term{int32(node), p.node, d, 1 / (d * d), true})
			} else if len(pivots) < n && distance > 1 {
				terms = append(terms, term{int32(node), p.node, d, min(float32(n/len(pivots)), d*d/4) / (d * d), false})
			}
		}
	}
	if len(pivots) == n {
		return terms
	}
	edges := g.Edges()
	for i := 0; i < len(edges); i += 1 + len(edges)/400_000 {
		terms = append(terms, term{edges[i][0], edges[i][1], 1, 1, true})
	}
	// The pivots cannot tell close nodes apart, so each is also held off a few that are two steps away.
	next := func(node int32) int32 {
		neighbours := g.Neighbours(int(node))
		return neighbours[random.Uint64()%uint64(len(neighbours))]
	}
	for node := range int32(n) {
		for range min(8, 400_000/n) {
			if other := next(next(node)); other != node && !g.Adjacent(int(node), int(other)) {
				terms = append(terms, term{node, other, 2, 0.125, true})
			}
		}
	}
	return terms
}

// descend satisfies one term after another, by steps that shrink from round to
// round. boldness is the share of the greatest useful step to begin with.
func descend(points []Point, terms []term, boldness float64, random *rand.PCG) {
	const decay, finest = 0.7, 0.02
	longest := 1.0
	for i, t := range terms {
		longest = max(longest, float64(t.distance))
		j := random.Uint64() % uint64(i+1)
		terms[i], terms[j] = terms[j], terms[i]
	}
	for step := boldness * min(longest*longest, 200); step > finest; step *= decay {
		// Another place to begin does nearly as well as another shuffle.
		start := int(random.Uint64() % uint64(len(terms)))
		for _, half := range [2][]term{terms[start:], terms[:start]} {
			for k := range half {
				t := &half[k]
				p, q := &points[t.i], &points[t.j]
				dx, dy := p[0]-q[0], p[1]-q[1]
				share := step * float64(t.weight)
				if share > 1 {
					share = 1
				}
				share *= (1 - float64(t.distance)/(math.Sqrt(dx*dx+dy*dy)+1e-9)) / 2
				p[0], p[1] = p[0]-share*dx, p[1]-share*dy
				if t.mutual {
					q[0], q[1] = q[0]+share*dx, q[1]+share*dy
				}
			}
		}
	}
}

// bestOfSeveral descends several times, as a small graph often settles with a twist.
func bestOfSeveral(start []Point, terms []term, random *rand.PCG) (best []Point) {
	least := math.Inf(1)
	for range 8 {
		points, stress := slices.Clone(start), 0.0
		descend(points, terms, 4, random)
		for _, t := range terms {
			off := distance(points[t.i], points[t.j]) - float64(t.distance)
			stress += float64(t.weight) * off * off
		}
		if stress < least {
			best, least = points, stress
		}
	}
	return best
}

func distance(p, q Point) float64 {
	return math.Sqrt((p[0]-q[0])*(p[0]-q[0]) + (p[1]-q[1])*(p[1]-q[1]))
}

package layout

import (
	"math"
	"math/rand/v2"
	"slices"

	"evenout/sim"
)

// pivot is a node with its distance to every other.
type pivot struct {
	node      int32
	distances []int32
}

// choosePivots takes, one after another, the node that is furthest from those taken.
func choosePivots(g *sim.Graph, count int) []pivot {
	pivots, nearest := make([]pivot, count), slices.Repeat([]int32{math.MaxInt32}, g.Nodes())
	for i := range pivots {
		node := slices.Index(nearest, slices.Max(nearest))
		distances, _ := breadthFirst(g, node)
		for other, distance := range distances {
			nearest[other] = min(nearest[other], distance)
		}
		pivots[i] = pivot{int32(node), distances}
	}
	return pivots
}

// breadthFirst returns each node's distance from one, and the nodes by rising distance.
func breadthFirst(g *sim.Graph, from int) (distances, order []int32) {
	distances, order = slices.Repeat([]int32{-1}, g.Nodes()), append(make([]int32, 0, g.Nodes()), int32(from))
	distances[from] = 0
	for i := 0; i < len(order); i++ {
		for _, other := range g.Neighbours(int(order[i])) {
			if distances[other] < 0 {
				distances[other], order = distances[order[i]]+1, append(order, other)
			}
		}
	}
	return distances, order
}

func uniform(random *rand.PCG) float64 { return float64(random.Uint64()>>11)/(1<<53) - 0.5 }

// project returns the two main directions of the doubly centred squared distances
// to the pivots, scaled so that the picture is as wide as the graph.
func project(pivots []pivot, n int, random *rand.PCG) []Point {
	pivots = pivots[:min(len(pivots), 30)]
	columns, means, diameter := make([][]float64, len(pivots)), make([]float64, n), 0.0
	for i, p := range pivots {
		columns[i], diameter = make([]float64, n), max(diameter, float64(slices.Max(p.distances)))
		for node, distance := range p.distances {
			columns[i][node] = float64(distance) * float64(distance)
		}
		centre(columns[i])
		addTo(means, columns[i], 1/float64(len(pivots)))
	}
	for _, column := range columns {
		addTo(column, means, -1)
	}
	var axes [2][]float64
	var lengths [2]float64
	for axis := range axes {
		direction := make([]float64, n)
		for node := range direction {
			direction[node] = uniform(random)
		}
		for range 15 { // power iteration
			next := make([]float64, n)
			for _, column := range columns {
				addTo(next, column, dot(column, direction))
			}
			if axis == 1 {
				addTo(next, axes[0], -dot(next, axes[0]))
			}
			clear(direction)
			lengths[axis] = math.Sqrt(dot(next, next)) + 1e-100
			addTo(direction, next, 1/lengths[axis])
		}
		axes[axis] = direction
	}
	scale := diameter / (slices.Max(axes[0]) - slices.Min(axes[0]) + 1e-9)
	flatness := math.Sqrt(math.Sqrt(min(lengths[1]/lengths[0], 1)))
	points := make([]Point, n)
	for node := range points {
		// Nodes with the same distances would else stay on one spot.
		points[node] = Point{scale*axes[0][node] + uniform(random)/4, scale*flatness*axes[1][node] + uniform(random)/4}
	}
	return points
}

func dot(a, b []float64) (sum float64) {
	for i, x := range a {
		sum += x * b[i]
	}
	return sum
}

func addTo(sum, part []float64, factor float64) {
	for i, x := range part {
		sum[i] += factor * x
	}
}

func centre(values []float64) {
	mean := 0.0
	for _, value := range values {
		mean += value / float64(len(values))
	}
	for i := range values {
		values[i] -= mean
	}
}

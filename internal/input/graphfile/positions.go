package graphfile

import (
	"math"

	"evenout/internal/input/edgelist"
)

// place gives a node its coordinates, with y growing downwards.
func (b *builder) place(node int32, x, y float64) { b.points[node] = [2]float64{x, y} }

// The ways in which a format's y may grow.
const (
	upwards   = -1
	downwards = 1
)

// placeAt is place for coordinates as text. It reports whether both are numbers.
func (b *builder) placeAt(node int32, x, y string, direction float64) bool {
	across, hasX := number(x)
	along, hasY := number(y)
	if hasX && hasY {
		b.place(node, across, direction*along)
	}
	return hasX && hasY
}

// positions returns those of the kept nodes, or nil if most have none.
func (b *builder) positions(kept []int32, edges []edgelist.Edge) [][2]int32 {
	if len(b.points) == 0 {
		return nil
	}
	points, given, count := make([][2]float64, len(kept)), make([]bool, len(kept)), 0
	meanY := 0.0
	for i, node := range kept {
		points[i], given[i] = b.points[node]
		if given[i] {
			count++
			meanY += (points[i][1] - meanY) / float64(count)
		}
	}
	if 2*count <= len(kept) {
		b.note("graphfile.fewPositions")
		return nil
	}
	if b.onGlobe && math.Abs(meanY) < 85 {
		// Meridians draw together towards the poles.
		for i := range points {
			points[i][0] *= math.Cos(meanY * math.Pi / 180)
		}
	}
	placeMissing(points, given, edges)
	return edgelist.Fitted(points)
}

// placeMissing puts each node without coordinates near its neighbours, going
// outwards from the nodes that have them.
func placeMissing(points [][2]float64, placed []bool, edges []edgelist.Edge) {
	neighbours := make([][]int32, len(points))
	var queue []int32
	length, lengths := 0.0, 0.0
	for _, edge := range edges {
		u, v := edge[0], edge[1]
		if placed[u] && placed[v] {
			length, lengths = length+math.Hypot(points[u][0]-points[v][0], points[u][1]-points[v][1]), lengths+1
			continue
		}
		neighbours[u], neighbours[v] = append(neighbours[u], v), append(neighbours[v], u)
		if placed[u] {
			queue = append(queue, v)
		} else if placed[v] {
			queue = append(queue, u)
		}
	}
	// Each is moved aside in a direction of its own, or a leaf would cover its neighbour.
	const goldenAngle = 2.399963
	aside := length / max(lengths, 1) / 3
	for ; len(queue) > 0; queue = queue[1:] {
		node := queue[0]
		if placed[node] {
			continue
		}
		var x, y, count float64
		for _, other := range neighbours[node] {
			if placed[other] {
				x, y, count = x+points[other][0], y+points[other][1], count+1
			} else {
				queue = append(queue, other)
			}
		}
		sin, cos := math.Sincos(goldenAngle * float64(node))
		points[node], placed[node] = [2]float64{x/count + aside*cos, y/count + aside*sin}, true
	}
}

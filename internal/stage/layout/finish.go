package layout

import (
	"math"
	"slices"
)

// layFlat turns the points so that they spread most from left to right, with node 0 on the left.
func layFlat(points []Point) {
	var mean Point
	for _, p := range points {
		mean = Point{mean[0] + p[0]/float64(len(points)), mean[1] + p[1]/float64(len(points))}
	}
	var xx, xy, yy float64
	for _, p := range points {
		x, y := p[0]-mean[0], p[1]-mean[1]
		xx, xy, yy = xx+x*x, xy+x*y, yy+y*y
	}
	sin, cos := math.Sincos(math.Atan2(2*xy, xx-yy) / 2)
	if (points[0][0]-mean[0])*cos+(points[0][1]-mean[1])*sin > 0 {
		sin, cos = -sin, -cos
	}
	for i, p := range points {
		points[i] = Point{p[0]*cos + p[1]*sin, p[1]*cos - p[0]*sin}
	}
}

// spread pushes apart the nodes that are too close to be seen one by one.
// Stress alone crowds the middle of a graph that has hubs.
func spread(points []Point) {
	low, high := bounds(points)
	width := high[0] - low[0]
	gap := min(0.62*math.Sqrt(width*max(high[1]-low[1], width/4)/float64(len(points))), 0.7)
	if len(points) > 500 {
		gap *= 0.7
	}
	cells := newGrid(points, gap)
	for range min(40, 1+200_000/len(points)) {
		cells.fill(points)
		for i := range points {
			p := &points[i]
			cells.near(*p, func(j int) {
				q := &points[j]
				if apart := distance(*p, *q); j > i && apart < gap {
					push := 0.4 * (gap - apart) / (apart + 1e-9)
					dx, dy := push*(p[0]-q[0]), push*(p[1]-q[1])
					*p, *q = Point{p[0] + dx, p[1] + dy}, Point{q[0] - dx, q[1] - dy}
				}
			})
		}
	}
}

func bounds(points []Point) (low, high Point) {
	low, high = points[0], points[0]
	for _, p := range points {
		low, high = Point{min(low[0], p[0]), min(low[1], p[1])}, Point{max(high[0], p[0]), max(high[1], p[1])}
	}
	return low, high
}

// grid finds the points near a place, by hashing square cells.
type grid struct {
	size float64
	// first holds a point of each bucket, and next the one after each point; both count from 1.
	first, next []int32
}

func newGrid(points []Point, size float64) *grid {
	return &grid{size, make([]int32, 4*len(points)+61), make([]int32, len(points))}
}

func (g *grid) bucket(p Point, right, down int) *int32 {
	x, y := int(math.Floor(p[0]/g.size))+right, int(math.Floor(p[1]/g.size))+down
	return &g.first[uint64(x*7919+y*104_729)%uint64(len(g.first))]
}

func (g *grid) fill(points []Point) {
	clear(g.first)
	for i, p := range points {
		first := g.bucket(p, 0, 0)
		g.next[i], *first = *first, int32(i+1)
	}
}

// near visits the points in the nine cells around p, but only a few of a crowd.
func (g *grid) near(p Point, visit func(point int)) {
	const mostInCell = 12
	for cell := range 9 {
		at := *g.bucket(p, cell%3-1, cell/3-1)
		for seen := 0; at != 0 && seen < mostInCell; seen++ {
			visit(int(at - 1))
			at = g.next[at-1]
		}
	}
}

// Spacing returns how far a typical point is from its nearest neighbour. Three
// quarters of the points have at least that much room.
func Spacing(points []Point) float64 {
	const samples = 48
	var nearest []float64
	for i := 0; i < len(points); i += 1 + len(points)/samples {
		least, p := math.Inf(1), points[i]
		for j, q := range points {
			if squared := (p[0]-q[0])*(p[0]-q[0]) + (p[1]-q[1])*(p[1]-q[1]); squared < least && j != i {
				least = squared
			}
		}
		nearest = append(nearest, least)
	}
	slices.Sort(nearest)
	return math.Sqrt(nearest[len(nearest)/4])
}

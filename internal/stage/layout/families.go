package layout

import (
	"math"
	"math/bits"

	"evenout/sim"
)

// Box is the size of the area to fill. The functions here return points in it.
type Box struct {
	W, H float64
	// Slanted moves each row aside from the next, so that piles stand between the nodes behind them.
	Slanted bool
}

// Natural returns the usual picture of a family, or nil if it has none.
func (b Box) Natural(family sim.Family, n int) []Point {
	switch family {
	case sim.Complete:
		return b.fit(oval(n, min(b.W/b.H, 2.2), b.turn(n)), 1)
	case sim.Ring:
		return b.fit(oval(n, min(b.W/b.H, 5), b.turn(n)), 1)
	case sim.Path:
		return b.snake(n)
	case sim.Torus:
		return b.grid(int(math.Round(math.Sqrt(float64(n)))))
	case sim.Hypercube:
		return b.fit(hypercube(n), 2.8)
	case sim.Barbell:
		return b.barbell(n)
	}
	return nil
}

// turn is a quarter of a step, so that no node of an oval stands right in front of another.
func (b Box) turn(n int) float64 {
	if b.Slanted {
		return -0.25 / float64(n)
	}
	return 0
}

// Scaled fits positions into the box. One direction may be stretched by up to
// the given factor more than the other.
func (b Box) Scaled(positions [][2]int32, stretch float64) []Point {
	points := make([]Point, len(positions))
	for i, p := range positions {
		points[i] = Point{float64(p[0]), float64(p[1])}
	}
	return b.fit(points, stretch)
}

func (b Box) fit(points []Point, stretch float64) []Point {
	low, high := bounds(points)
	across, down := b.W/(high[0]-low[0]+1e-9), b.H/(high[1]-low[1]+1e-9)
	across, down = min(across, stretch*down), min(down, stretch*across)
	for i, p := range points {
		points[i] = Point{b.W/2 + across*(p[0]-(low[0]+high[0])/2), b.H/2 + down*(p[1]-(low[1]+high[1])/2)}
	}
	return points
}

// oval spaces n points evenly along an ellipse of half height 1, clockwise from
// a share of the way round from its left end.
func oval(n int, width, from float64) []Point {
	const steps = 720
	at := func(step float64) Point {
		sin, cos := math.Sincos(2 * math.Pi * step / steps)
		return Point{-width * cos, -sin}
	}
	var lengths [2*steps + 1]float64
	for step := range 2 * steps {
		lengths[step+1] = lengths[step] + distance(at(float64(step)), at(float64(step+1)))
	}
	points, step := make([]Point, n), 0
	for i := range points {
		length := lengths[steps] * (from - math.Floor(from) + float64(i)/float64(n))
		for lengths[step+1] < length {
			step++
		}
		points[i] = at(float64(step) + (length-lengths[step])/(lengths[step+1]-lengths[step]))
	}
	return points
}

// snake lays a path along one row, or to and fro along several.
func (b Box) snake(n int) []Point {
	const rowsApart = 2.5 // times the distance of two nodes in a row
	rows := 1
	if b.W/float64(n) < 24 {
		rows = max(1, min(int(math.Sqrt(float64(n)*b.H/b.W/rowsApart)+0.5), int(b.H/28)))
	}
	columns := (n + rows - 1) / rows
	points := make([]Point, n)
	for i := range points {
		row, column := i/columns, i%columns
		if row%2 == 1 {
			column = columns - 1 - column
		}
		points[i] = Point{float64(column) * b.W / float64(columns), float64(row) * b.H / float64(rows)}
	}
	return b.fit(points, 1)
}

// Overhang is how far the edges that wrap round a torus stick out, in steps of its grid.
const Overhang = 0.38

func (b Box) grid(k int) []Point {
	slant, stretch := 0.0, 1.5
	if b.Slanted {
		slant, stretch = min(0.4, 1/float64(k)+0.08), 4
	}
	at := func(column, row float64) Point { return Point{column - slant*row, row} }
	points := make([]Point, k*k, k*k+4)
	for i := range points {
		points[i] = at(float64(i%k), float64(i/k))
	}
	last := float64(k - 1)
	points = append(points, at(0, -Overhang), at(last+Overhang, 0), at(-Overhang, last), at(last, last+Overhang))
	return b.fit(points, stretch)[:k*k]
}

// hypercube gives each dimension a direction: three make a cube, and each
// further one copies all that came before, in turn to the right and downwards.
func hypercube(n int) []Point {
	directions := []Point{{1, 0}, {-0.2, 1}, {0.42, -0.42}}
	width, height := 1.62, 1.42
	for len(directions) < bits.Len(uint(n-1)) {
		if width < 2.2*height {
			directions, width = append(directions, Point{1.2 * width, 0.21}), 2.3*width
		} else {
			directions, height = append(directions, Point{0.13, 1.25 * height}), 2.25*height
		}
	}
	points := make([]Point, n)
	for node := 1; node < n; node++ {
		rest, way := points[node&(node-1)], directions[bits.TrailingZeros(uint(node))]
		points[node] = Point{rest[0] + way[0], rest[1] + way[1]}
	}
	return points
}

// barbell puts the cliques on two ovals, with the ends of the bridge facing each other.
func (b Box) barbell(n int) []Point {
	left, width := (n+1)/2, max(1, min(b.W/b.H/2.6, 1.9))
	points := oval(left, width, 0.5+1/float64(left)+b.turn(left))
	for _, p := range oval(n-left, width, b.turn(n-left)) {
		points = append(points, Point{p[0] + 3*width, p[1]})
	}
	return b.fit(points, 1.5)
}

// Rings fills an oval from its middle outwards, by distance from node 0. It suits
// a large random graph, whose distances no picture can keep.
func (b Box) Rings(g *sim.Graph) []Point {
	const goldenAngle = 2.399963229728653
	_, order := breadthFirst(g, 0)
	points := make([]Point, len(order))
	for rank, node := range order {
		sin, cos := math.Sincos(goldenAngle * float64(rank))
		radius := math.Sqrt(float64(rank))
		points[node] = Point{radius * cos, radius * sin}
	}
	return b.fit(points, 2)
}

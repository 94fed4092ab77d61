package sim

import (
	"slices"

	"evenout/sim/internal/random"
)

// fruitlessPasses is how often the free ends are paired off in vain before a draw is given up.
const fruitlessPasses = 16

func regularAtLeast(n, degree int) int {
	n = max(n, degree+1)
	return n + n*degree%2
}

func regularShape(n, degree int) (int64, int, float64) {
	return int64(n) * int64(degree) / 2, degree, 0
}

// connectRegular draws until the graph is connected. A dense graph is drawn as
// its complement, since pairing would hardly ever finish; it is always connected.
func connectRegular(s Scenario, join func(i, j int)) {
	source := random.NewStream(s.Seed, random.ForGraph).At(0)
	dense := 2*s.Degree >= s.N
	drawn := regularDraw{degree: s.Degree}
	if dense {
		drawn.degree = s.N - 1 - s.Degree
	}
	for done := false; !done; {
		done = drawn.pairOff(&source, s.N) && (dense || drawn.connected())
	}
	if dense {
		clique(0, s.N, func(i, j int) {
			if !slices.Contains(drawn.of(i), int32(j)) {
				join(i, j)
			}
		})
		return
	}
	for i := range s.N {
		for _, j := range drawn.of(i) {
			if i < int(j) {
				join(i, int(j))
			}
		}
	}
}

// regularDraw is a regular graph in the making, with room for degree neighbours at each node.
type regularDraw struct {
	degree            int
	neighbours, sizes []int32
}

func (d *regularDraw) of(node int) []int32 {
	return d.neighbours[node*d.degree:][:d.sizes[node]]
}

// pairOff gives each node degree free ends and pairs them at random. Ends that
// would make a loop or a second edge are paired again among themselves, as
// Steger and Wormald do. It reports whether none were left over.
func (d *regularDraw) pairOff(source *random.Source, n int) bool {
	d.neighbours, d.sizes = make([]int32, n*d.degree), make([]int32, n)
	free := make([]int32, n*d.degree)
	for i := range free {
		free[i] = int32(i / d.degree)
	}
	for fruitless := 0; len(free) > 0 && fruitless < fruitlessPasses; {
		random.Shuffle(source, free)
		left := free[:0]
		for i := 0; i < len(free); i += 2 {
			if u, v := free[i], free[i+1]; u == v || slices.Contains(d.of(int(u)), v) {
				left = append(left, u, v)
			} else {
				d.add(u, v)
				d.add(v, u)
			}
		}
		if len(left) == len(free) {
			fruitless++
		}
		free = left
	}
	return len(free) == 0
}

func (d *regularDraw) add(node, neighbour int32) {
	d.neighbours[int(node)*d.degree+int(d.sizes[node])] = neighbour
	d.sizes[node]++
}

func (d *regularDraw) connected() bool {
	g := Graph{neighbours: d.neighbours, firsts: make([]int32, len(d.sizes)+1)}
	for node := range g.firsts {
		g.firsts[node] = int32(node * d.degree)
	}
	return g.unreached() < 0
}

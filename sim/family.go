package sim

import (
	"math"
	"math/bits"
)

// Family names a kind of graph, of which there is one for each n that fits.
type Family string

// The families.
const (
	Complete  Family = "complete"  // all pairs
	Path      Family = "path"      // i and i+1
	Ring      Family = "ring"      // i and i+1 mod n, for n ≥ 3
	Torus     Family = "torus"     // a k×k grid that wraps round, row by row, for k ≥ 3
	Hypercube Family = "hypercube" // numbers that differ in one bit, for n a power of 2
	Barbell   Family = "barbell"   // cliques on the first ⌈n/2⌉ nodes and on the rest, and one edge between, for n ≥ 4
	Regular   Family = "regular"   // random, with every degree the scenario's Degree

	// Own stands for a graph from [NewGraph]. It is not among the [Families].
	Own Family = "edges"
)

// The limits and the default of the degree of a Regular graph.
const (
	MinDegree     = 3
	MaxDegree     = 100
	DefaultDegree = 4
)

// Shape is what is known of a graph without building it.
type Shape struct {
	Family    Family
	Edges     int64
	MaxDegree int
	// Lambda2 is the second smallest eigenvalue of the Laplacian. It is 0 for
	// Regular and Own, which have no formula.
	Lambda2 float64
}

type familyRow struct {
	name Family
	// atLeast is the least n that fits, from the given one on.
	atLeast func(n, degree int) int
	shape   func(n, degree int) (edges int64, maxDegree int, lambda2 float64)
	// connect calls join once for each edge.
	connect func(s Scenario, join func(i, j int))
}

var familyTable = []familyRow{
	{Complete, from(MinNodes), completeShape, func(s Scenario, join func(i, j int)) { clique(0, s.N, join) }},
	{Path, from(MinNodes), pathShape, connectPath},
	{Ring, from(3), ringShape, connectRing},
	{Torus, torusAtLeast, torusShape, connectTorus},
	{Hypercube, hypercubeAtLeast, hypercubeShape, connectHypercube},
	{Barbell, from(4), barbellShape, connectBarbell},
	{Regular, regularAtLeast, regularShape, connectRegular},
}

// Families lists every family, the default first.
func Families() []Family {
	names := make([]Family, len(familyTable))
	for i, row := range familyTable {
		names[i] = row.name
	}
	return names
}

func (f Family) row() *familyRow {
	for i := range familyTable {
		if familyTable[i].name == f || f == "" {
			return &familyTable[i]
		}
	}
	return nil
}

// Nearest returns the greatest n up to the given one that fits the family, or 0
// if there is none, and the least from it on. Both are n itself if it fits.
// Only Regular looks at the degree.
func (f Family) Nearest(n, degree int) (below, above int) {
	row := f.row()
	if row == nil {
		return n, n
	}
	// atLeast never falls, so the greatest start that stays within n is found bit by bit.
	for step := 1 << bits.Len(uint(max(n, 0))); step > 0; step >>= 1 {
		if below+step <= n && row.atLeast(below+step, degree) <= n {
			below += step
		}
	}
	return below, row.atLeast(n, degree)
}

func from(least int) func(n, degree int) int { return func(n, _ int) int { return max(n, least) } }

func clique(from, to int, join func(i, j int)) {
	for i := from; i < to; i++ {
		for j := i + 1; j < to; j++ {
			join(i, j)
		}
	}
}

func cliqueEdges(n int) int64 { return int64(n) * int64(n-1) / 2 }

// cycleLambda2 is 2 − 2cos(2π/n), in a form that keeps its digits for large n.
func cycleLambda2(n int) float64 {
	sine := math.Sin(math.Pi / float64(n))
	return 4 * sine * sine
}

func completeShape(n, _ int) (int64, int, float64) { return cliqueEdges(n), n - 1, float64(n) }
func pathShape(n, _ int) (int64, int, float64)     { return int64(n - 1), min(n-1, 2), cycleLambda2(2 * n) }
func ringShape(n, _ int) (int64, int, float64)     { return int64(n), 2, cycleLambda2(n) }

func connectPath(s Scenario, join func(i, j int)) {
	for i := 1; i < s.N; i++ {
		join(i-1, i)
	}
}

func connectRing(s Scenario, join func(i, j int)) {
	connectPath(s, join)
	join(0, s.N-1)
}

// torusSide is the least k ≥ 3 with k² ≥ n.
func torusSide(n int) int { return int(math.Ceil(math.Sqrt(float64(max(n, 9))))) }

func torusAtLeast(n, _ int) int                 { return torusSide(n) * torusSide(n) }
func torusShape(n, _ int) (int64, int, float64) { return 2 * int64(n), 4, cycleLambda2(torusSide(n)) }

func connectTorus(s Scenario, join func(i, j int)) {
	k := torusSide(s.N)
	for row := range k {
		for column := range k {
			join(k*row+column, k*row+(column+1)%k)
			join(k*row+column, k*((row+1)%k)+column)
		}
	}
}

// dimensions is the least d ≥ 1 with 2ᵈ ≥ n.
func dimensions(n int) int { return bits.Len(uint(max(n, 2) - 1)) }

func hypercubeAtLeast(n, _ int) int { return 1 << dimensions(n) }

func hypercubeShape(n, _ int) (int64, int, float64) {
	return int64(n/2) * int64(dimensions(n)), dimensions(n), 2
}

func connectHypercube(s Scenario, join func(i, j int)) {
	for i := range s.N {
		for bit := 1; bit < s.N; bit <<= 1 {
			if i&bit == 0 {
				join(i, i|bit)
			}
		}
	}
}

// barbellShape finds λ₂ by bisection. Its eigenvector is level on each clique
// but for the ends of the bridge, which gives λ = (1−λ)(1/(a−λ) + 1/(b−λ)) for
// cliques of a and b nodes, with one root between 0 and 1.
func barbellShape(n, _ int) (int64, int, float64) {
	a, b := (n+1)/2, n/2
	lambda := 0.0
	for step := 0.5; lambda+step > lambda; step /= 2 {
		if x := lambda + step; x < (1-x)*(1/(float64(a)-x)+1/(float64(b)-x)) {
			lambda = x
		}
	}
	return cliqueEdges(a) + cliqueEdges(b) + 1, a, lambda
}

func connectBarbell(s Scenario, join func(i, j int)) {
	half := (s.N + 1) / 2
	clique(0, half, join)
	join(half-1, half)
	clique(half, s.N, join)
}

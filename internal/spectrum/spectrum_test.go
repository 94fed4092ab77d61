package spectrum

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"

	"evenout/sim"
)

func built(t *testing.T, s sim.Scenario) *sim.Graph {
	t.Helper()
	g, err := s.BuildGraph()
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func own(t *testing.T, n int, edges [][2]int32) *sim.Graph {
	t.Helper()
	g, err := sim.NewGraph(n, edges)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func byGonum(t *testing.T, g *sim.Graph) float64 {
	matrix := mat.NewSymDense(g.Nodes(), nil)
	for node := range g.Nodes() {
		matrix.SetSym(node, node, float64(len(g.Neighbours(node))))
		for _, other := range g.Neighbours(node) {
			matrix.SetSym(node, int(other), -1)
		}
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(matrix, false) {
		t.Fatal("gonum found no eigenvalues")
	}
	return eigen.Values(nil)[1]
}

// randomGraph joins each node to up to `most` of the `reach` nodes before it.
func randomGraph(t *testing.T, random *rand.Rand, n, reach, most int) *sim.Graph {
	var edges [][2]int32
	for node := 1; node < n; node++ {
		before := random.Perm(min(node, reach))
		for _, back := range before[:1+random.IntN(min(most, len(before)))] {
			edges = append(edges, [2]int32{int32(node), int32(node - 1 - back)})
		}
	}
	return own(t, n, edges)
}

func TestEveryMethodAndFormulaAgreesWithGonum(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	graphs := []*sim.Graph{own(t, 2, [][2]int32{{0, 1}}), built(t, sim.Scenario{Family: sim.Regular, N: 9, Degree: 8})}
	for _, size := range []int{3, 9, 30, 200} {
		for _, family := range sim.Families()[1:] {
			_, n := family.Nearest(size, sim.DefaultDegree)
			graphs = append(graphs, built(t, sim.Scenario{Family: family, N: n}))
		}
		for _, reach := range []int{2, 10, size} {
			graphs = append(graphs, randomGraph(t, random, size, reach, 1), randomGraph(t, random, size, reach, 4))
		}
	}
	for _, g := range graphs {
		want, shape := byGonum(t, g), sim.Scenario{Graph: g}.Shape()
		methods := map[string]float64{"Lambda2": Lambda2(g), "OfSmall": OfSmall(g), "byInverse": byInverse(g)}
		if shape.Lambda2 > 0 {
			methods["the formula"] = shape.Lambda2
		}
		for method, got := range methods {
			if !(math.Abs(got-want) <= 1e-6*want) {
				t.Errorf("n = %d, %+v: %s gives %v; want %v", g.Nodes(), shape, method, got, want)
			}
		}
	}
}

func TestLargeGraphsGetThreeDigits(t *testing.T) {
	for _, s := range []sim.Scenario{{
		Family: sim.Path, N: 100_000,
	}, {Family: sim.Torus, N: 10_000}, {Family: sim.Hypercube, N: 1 << 12}, {Family: sim.Barbell, N: 301}} {
		if got, want := Lambda2(built(t, s)), s.Shape().Lambda2; !(math.Abs(got-want) <= 5e-4*want) {
			t.Errorf("%s: got %v; want %v", s.Family, got, want)
		}
	}
	// Here many eigenvalues lie close to λ₂, and the work allowed for more digits runs out.
	g := built(t, sim.Scenario{Family: sim.Regular, N: 6000, Degree: 60})
	thorough := newLanczos(g.Nodes(), laplacian(g), 0)
	if got, want := Lambda2(g), thorough.finish(); !(math.Abs(got-want) <= 5e-4*want) {
		t.Errorf("regular: got %v; want %v", got, want)
	}
}

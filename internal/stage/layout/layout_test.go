package layout

import (
	"math"
	"slices"
	"testing"

	"evenout/sim"
)

// lattice is a grid of columns × rows without wrapping, whose right picture is known.
func lattice(columns, rows int) *sim.Graph {
	var edges [][2]int32
	for node := range int32(columns * rows) {
		if int(node)%columns > 0 {
			edges = append(edges, [2]int32{node - 1, node})
		}
		if int(node) >= columns {
			edges = append(edges, [2]int32{node - int32(columns), node})
		}
	}
	g, _ := sim.NewGraph(columns*rows, edges)
	return g
}

func TestALatticeComesOutFlatAndWithoutAFold(t *testing.T) {
	for _, size := range [][2]int{{5, 3}, {15, 6}, {80, 30}} {
		columns, g := size[0], lattice(size[0], size[1])
		at := Of(g)
		if !slices.Equal(at, Of(g)) {
			t.Errorf("%v: the layout is not repeatable", size)
		}
		turns := map[bool]int{}
		for node := range g.Nodes() - columns {
			if p, right, below := at[node], at[node+1], at[node+columns]; node%columns < columns-1 {
				turns[(right[0]-p[0])*(below[1]-p[1]) > (right[1]-p[1])*(below[0]-p[0])]++
			}
		}
		if min(turns[false], turns[true]) > g.Nodes()/100 || at[0][0] > 1000 || at[columns-1][0] < 9000 {
			t.Errorf("%v: cells turn %v, and the first row goes from %v to %v", size, turns, at[0], at[columns-1])
		}
	}
}

func TestTheLeavesOfAStarAreApart(t *testing.T) {
	for _, n := range []int{2, 3, 30, 1000} {
		var edges [][2]int32
		for leaf := range int32(n - 1) {
			edges = append(edges, [2]int32{0, leaf + 1})
		}
		g, _ := sim.NewGraph(n, edges)
		if spacing := Spacing(Box{W: 100, H: 100}.Scaled(Of(g), 1)); spacing < 25/math.Sqrt(float64(n)) {
			t.Errorf("n = %d: spacing %v", n, spacing)
		}
	}
}

func TestEveryFamilyFitsItsBoxWithNodesApart(t *testing.T) {
	for _, family := range sim.Families() {
		for _, about := range []int{2, 3, 5, 12, 64, 300} {
			_, n := family.Nearest(about, sim.DefaultDegree)
			for _, box := range []Box{{1100, 260, true}, {340, 360, false}} {
				points := box.Natural(family, n)
				if points == nil {
					g, _ := sim.Scenario{N: n, Family: family}.BuildGraph()
					points = box.Rings(g)
				}
				low, high := bounds(points)
				if !(len(points) == n && min(low[0], low[1]) > -0.01 && high[0] < box.W+0.01 && high[1] < box.H+0.01 &&
					Spacing(points) > 2) {
					t.Errorf("%s, n = %d in %v: from %v to %v, spacing %v", family, n, box, low, high, Spacing(points))
				}
			}
		}
	}
}

package main

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

const (
	// tolerance is how far, in points, a fitted number may lie from the true one.
	tolerance = 0.75
	// These bound the poster's bytes and the build's time, whatever the layout does.
	mostTiles, mostDrawings = 120, 3000
)

// size is a width and a height in points. An axis is an index in it.
type size [2]int

// span is the sizes between two, both included.
type span struct{ from, to size }

// corners returns the smallest size, the widest of its height, and the tallest of its width.
func (s span) corners() [3]size {
	return [3]size{s.from, {s.to[0], s.from[1]}, {s.from[0], s.to[1]}}
}

// at returns the size that lies these shares of the way along the two axes.
func (s span) at(x, y float64) size {
	return size{s.from[0] + int(x*float64(s.to[0]-s.from[0])), s.from[1] + int(y*float64(s.to[1]-s.from[1]))}
}

// weight is the area on logarithmic axes, so that phones count as much as projectors.
func (s span) weight() float64 {
	return math.Log(float64(s.to[0]+1)/float64(s.from[0])) * math.Log(float64(s.to[1]+1)/float64(s.from[1]))
}

func byWeight(a, b span) int { return cmp.Compare(a.weight(), b.weight()) }

// drawFunc returns the SVG text for a size.
type drawFunc func(at size, dark bool) string

// tiler cuts spans into tiles. It draws each size at most once.
type tiler struct {
	draw  drawFunc
	drawn map[size]sample
}

func (t tiler) sample(at size) sample {
	if _, known := t.drawn[at]; !known {
		t.drawn[at] = parse(t.draw(at, false))
	}
	return t.drawn[at]
}

// tiles takes the weightiest spans first. Any that are left over at the end are
// slivers, for which the browser extends the nearest tile.
func (t tiler) tiles(spans []span) (tiles []span) {
	open := slices.Clone(spans)
	for len(open) > 0 && len(tiles) < mostTiles && len(t.drawn) < mostDrawings {
		slices.SortStableFunc(open, byWeight)
		s := open[len(open)-1]
		open = open[:len(open)-1]
		if t.isLinear(s) {
			tiles = append(tiles, s)
			continue
		}
		axis, end := t.cut(s)
		first, second := s, s
		first.to[axis], second.from[axis] = end, end+1
		open = append(open, first, second)
	}
	return tiles
}

// cut finds the first bend along an edge. If all edges are straight, it halves the span.
func (t tiler) cut(s span) (axis, end int) {
	for _, side := range []size{s.from, s.to} {
		for axis := range 2 {
			edge := s
			edge.from[1-axis], edge.to[1-axis] = side[1-axis], side[1-axis]
			if t.isLinear(edge) {
				continue
			}
			return axis, s.from[axis] + sort.Search(s.to[axis]-s.from[axis]-1, func(length int) bool {
				edge.to[axis] = s.from[axis] + length + 1
				return !t.isLinear(edge)
			})
		}
	}
	if s.to[1]-s.from[1] > s.to[0]-s.from[0] {
		axis = 1
	}
	return axis, (s.from[axis] + s.to[axis]) / 2
}

// isLinear tells whether the plane through three corners predicts the fourth and some sizes inside.
func (t tiler) isLinear(s span) bool {
	corners := s.corners()
	origin, wide, tall := t.sample(corners[0]), t.sample(corners[1]), t.sample(corners[2])
	if wide.skeleton != origin.skeleton || tall.skeleton != origin.skeleton {
		return false
	}
	width, height := max(s.to[0]-s.from[0], 1), max(s.to[1]-s.from[1], 1)
	for _, probe := range []size{
		s.to, s.at(0.5, 0.5), s.at(0.12, 0.12), s.at(0.88, 0.88), s.at(0.25, 0.75), s.at(0.75, 0.25),
	} {
		actual := t.sample(probe)
		if actual.skeleton != origin.skeleton {
			return false
		}
		x, y := float64(probe[0]-s.from[0])/float64(width), float64(probe[1]-s.from[1])/float64(height)
		for i, base := range origin.numbers {
			if math.Abs(base+x*(wide.numbers[i]-base)+y*(tall.numbers[i]-base)-actual.numbers[i]) > tolerance {
				return false
			}
		}
	}
	return true
}

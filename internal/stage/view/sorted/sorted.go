// Package sorted draws the bars by falling load, so that a large run is a curve
// that flattens. Nodes and tokens keep their numbers.
package sorted

import (
	"cmp"
	"math"
	"slices"

	"evenout/internal/stage/playback"
	"evenout/internal/stage/view"
	"evenout/internal/stage/view/bars"
)

const (
	// Up to mostSliding nodes are sorted exactly, and slide to their new places.
	mostSliding = 400
	// A sliding node covers 63% of its way in slideSeconds.
	slideSeconds = 0.1
	// More nodes are sorted by counting them into so many classes, as often as their range needs.
	classBits = 12
	classes   = 1 << classBits
	// Loads that are not whole are told apart down to this share of a token.
	finestShare = 1.0 / 64
)

// New returns the view.
func New(in *view.Input) view.View { return bars.InOrder(in, &order{in: in}) }

// order sorts by falling load, and nodes of equal load by their numbers.
type order struct {
	in *view.Input
	// nodes is by place, places by node, and sliding by node the place on show.
	nodes, places []int32
	sliding       []float64
	// The order is that of step t, after so many jumps.
	t     int64
	jumps int

	loads  []float64
	spare  []int32
	starts [classes + 1]int32
}

func (o *order) NodeAt(place int) int { return int(o.nodes[place]) }

func (o *order) Place(node int) float64 {
	if len(o.sliding) > 0 {
		return o.sliding[node]
	}
	return float64(o.places[node])
}

// Advance keeps the order from before a step until its tokens have landed.
func (o *order) Advance(seconds float64) (moved bool) {
	in, t := o.in, o.in.Run.T()
	for _, f := range in.Motion.Flights {
		if !f.Landed() || in.Motion.Still {
			t -= in.Run.Stride()
		}
	}
	jumped := o.jumps != in.Jumps && !in.Dragging || len(o.nodes) != in.Settings.N
	if jumped || t != o.t {
		o.t, o.jumps, moved = t, in.Jumps, true
		o.sort()
	}
	if len(o.nodes) > mostSliding || in.Rate > playback.MaxShownSpeed || in.Motion.Still {
		o.sliding = o.sliding[:0]
		return moved
	}
	share := 1 - math.Exp(-seconds/slideSeconds)
	if jumped || len(o.sliding) == 0 {
		o.sliding, share = make([]float64, len(o.nodes)), 1
	}
	for node, shown := range o.sliding {
		wanted := float64(o.places[node])
		o.sliding[node] += (wanted - shown) * share
		if math.Abs(wanted-o.sliding[node]) < 0.003 {
			o.sliding[node] = wanted
		}
		moved = moved || shown != wanted
	}
	return moved
}

func (o *order) sort() {
	in, n := o.in, o.in.Settings.N
	o.loads, o.nodes, o.places = slices.Grow(o.loads[:0], n)[:n],
		slices.Grow(o.nodes[:0], n)[:n], slices.Grow(o.places[:0], n)[:n]
	for node := range o.loads {
		o.loads[node], o.nodes[node] = in.Run.Load(node), int32(node)
	}
	low, high := in.Run.Extremes()
	for _, f := range slices.Backward(in.Motion.Flights) {
		for i := 0; i < len(f.Members) && f.T > o.t; i++ {
			m := f.Members[i]
			o.loads[m.Node] = m.Before
			low, high = min(low, m.Before), max(high, m.Before)
		}
	}
	if n <= mostSliding {
		slices.SortStableFunc(o.nodes, func(a, b int32) int { return cmp.Compare(o.loads[b], o.loads[a]) })
	} else if high > low {
		o.sortByCounting(low, high)
	}
	for place, node := range o.nodes {
		o.places[node] = int32(place)
	}
}

// sortByCounting is a radix sort. It takes linear time, as it may be due in every frame. It tells
// all whole loads apart, since a fixed axis may show the last few tokens of a huge range.
func (o *order) sortByCounting(low, high float64) {
	perLoad := max(1, (classes-1)/(high-low))
	if !o.in.Settings.Process.Traits().HasTokens {
		perLoad = max(perLoad, 1/finestShare)
	}
	rank := func(load float64) uint64 { return uint64((high - load) * perLoad) }
	o.spare = slices.Grow(o.spare[:0], len(o.nodes))[:len(o.nodes)]
	classOf := o.places
	for shift := 0; rank(low)>>shift > 0; shift += classBits {
		clear(o.starts[:])
		for node, load := range o.loads {
			classOf[node] = int32(rank(load) >> shift % classes)
			o.starts[classOf[node]+1]++
		}
		for class := range classes {
			o.starts[class+1] += o.starts[class]
		}
		for _, node := range o.nodes {
			o.spare[o.starts[classOf[node]]] = node
			o.starts[classOf[node]]++
		}
		o.nodes, o.spare = o.spare, o.nodes
	}
}

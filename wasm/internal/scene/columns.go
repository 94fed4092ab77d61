package scene

import (
	"math"
	"slices"

	"evenout/internal/text"
)

// eachColumn splits the nodes among columns about two points wide.
func (s *Scene) eachColumn(p *panel, visit func(x, width float64, from, to int)) {
	n := s.settings.N
	width := larger(1, math.Round(2*s.picture.Scale)) / s.picture.Scale
	count := max(1, min(n, int(p.plot.W/width)))
	for i := range count {
		x := s.picture.snap(p.plot.X + p.plot.W*float64(i)/float64(count))
		visit(x, s.picture.snap(p.plot.X+p.plot.W*float64(i+1)/float64(count))-x, i*n/count, (i+1)*n/count)
	}
}

// drawColumns is solid up to a column's least load and pale up to its greatest,
// so that one node among thousands still shows.
func (s *Scene) drawColumns(p *panel) {
	var flying []int
	for node := range s.floors {
		flying = append(flying, node)
	}
	slices.Sort(flying)
	pale := s.colors.bar.towards(s.colors.card, 0.42)
	s.eachColumn(p, func(x, width float64, from, to int) {
		low, high := p.run.ExtremesOf(from, to)
		if i, _ := slices.BinarySearch(flying, from); i < len(flying) && flying[i] < to {
			low, high = math.Inf(1), 0
			for node := from; node < to; node++ {
				low, high = smaller(low, s.restingLoad(p, node)), larger(high, s.restingLoad(p, node))
			}
		}
		if p.mirrored {
			low, high = high, low
		}
		if box := p.span(x, width, low, high); box.H > 0 {
			s.picture.box(s.picture.snapped(box), 0, pale)
		}
		if box := p.span(x, width, 0, low); box.H > 0 {
			s.picture.box(s.picture.snapped(box), 0, s.colors.bar)
		}
	})
}

// markExtremes rings a highest and a lowest node that stand alone, which a thin
// line would not show from the back row.
func (s *Scene) markExtremes(p *panel) {
	if p.mirrored || s.camera.rush > 0.5 {
		return
	}
	low, high := p.run.Extremes()
	for _, mark := range [2]struct {
		key  string
		load float64
	}{{"stage.min", low}, {"stage.max", high}} {
		node, lone := s.loneNodeAt(mark.load)
		if !lone || math.Abs(mark.load-p.run.Average())*p.unit < 24 {
			continue
		}
		x, y := p.x(node), p.y(mark.load)
		s.picture.use(guideLayer)
		if mark.load > p.run.Average() {
			s.picture.box(s.picture.snapped(p.span(x-1.5, 3, 0, mark.load)), 0, s.colors.bar)
		}
		s.picture.dot(x, y, 5.5, s.colors.card)
		s.picture.dot(x, y, 4, s.colors.ink)
		words := text.Get(mark.key, "load", mark.load)
		side := math.Copysign(pillWidth(words)/2+9, p.plot.midX()-x)
		s.picture.pill(words, x+side, smaller(y, p.plot.bottom()-12), s.colors.card.faded(0.9), s.colors.ink)
	}
}

// loneNodeAt finds the only node whose load is more than half as far from the
// average as the given extreme, on the same side.
func (s *Scene) loneNodeAt(extreme float64) (node int, lone bool) {
	average := s.run.Average()
	far := func(from, to int) bool {
		if from >= to {
			return false
		}
		low, high := s.run.ExtremesOf(from, to)
		return extreme > average && high > (average+extreme)/2 || extreme < average && low < (average+extreme)/2
	}
	const block = 512
	node = NoNode
	for from := 0; from < s.settings.N; from += block {
		to := min(from+block, s.settings.N)
		for other, found := from, far(from, to); found && other < to; other++ {
			if far(other, other+1) {
				if node != NoNode {
					return NoNode, false
				}
				node = other
			}
		}
	}
	_, flying := s.floors[node]
	return node, node != NoNode && !flying
}

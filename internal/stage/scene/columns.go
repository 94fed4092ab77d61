package scene

import (
	"math"
	"slices"

	"evenout/internal/text"
)

// mostOutliers is how many columns may stand out and still each be marked.
const mostOutliers = 6

// column is a few neighbouring nodes with their least and greatest resting load.
type column struct {
	x, width  float64
	low, high float64
}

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

func (s *Scene) measureColumns(p *panel) {
	var flying []int
	for node := range s.floors {
		flying = append(flying, node)
	}
	slices.Sort(flying)
	s.columns = s.columns[:0]
	s.eachColumn(p, func(x, width float64, from, to int) {
		low, high := p.run.ExtremesOf(from, to)
		if len(flying) > 0 && flying[0] < to {
			low, high = math.Inf(1), 0
			for node := from; node < to; node++ {
				low, high = smaller(low, s.restingLoad(p, node)), larger(high, s.restingLoad(p, node))
			}
			passed, _ := slices.BinarySearch(flying, to)
			flying = flying[passed:]
		}
		s.columns = append(s.columns, column{x, width, low, high})
	})
}

// drawColumns is solid up to a column's least load and faint up to its greatest,
// so that one node among thousands still shows.
func (s *Scene) drawColumns(p *panel) {
	faint := s.colors.bar.towards(s.colors.card, 0.42)
	for _, c := range s.columns {
		if p.mirrored {
			c.low, c.high = c.high, c.low
		}
		if box := p.span(c.x, c.width, c.low, c.high); box.H > 0 {
			s.picture.box(s.picture.snapped(box), 0, faint)
		}
		if box := p.span(c.x, c.width, 0, c.low); box.H > 0 {
			s.picture.box(s.picture.snapped(box), 0, s.colors.bar)
		}
	}
}

// markOutliers thickens and dots the few columns that stand far from the rest,
// which a thin line would not show from the back row.
func (s *Scene) markOutliers(p *panel) {
	if p.mirrored || s.camera.rush > 0.5 {
		return
	}
	s.picture.use(guideLayer)
	low, high := p.run.Extremes()
	s.markSide(p, "stage.min", low, func(c column) float64 { return c.low })
	s.markSide(p, "stage.max", high, func(c column) float64 { return c.high })
}

// markSide marks the columns that reach more than half as far as the extreme.
func (s *Scene) markSide(p *panel, key string, extreme float64, reach func(column) float64) {
	average := p.run.Average()
	if math.Abs(extreme-average)*p.unit < 40 {
		return
	}
	outliers := make([]column, 0, mostOutliers+1)
	for _, c := range s.columns {
		if (reach(c)-average)/(extreme-average) > 0.5 {
			if outliers = append(outliers, c); len(outliers) > mostOutliers {
				return
			}
		}
	}
	for _, c := range outliers {
		x, y := c.x+c.width/2, clamp(p.y(reach(c)), p.plot.Y, p.plot.bottom())
		if extreme > average && p.inColumns() {
			s.picture.box(s.picture.snapped(p.span(x-1.5, 3, c.low, c.high)), 0, s.colors.bar)
		}
		s.picture.dot(x, y, 5.5, s.colors.card)
		s.picture.dot(x, y, 4, s.colors.ink)
	}
	if i := slices.IndexFunc(outliers, func(c column) bool { return reach(c) == extreme }); i >= 0 {
		x, words := outliers[i].x, text.Get(key, "load", extreme)
		side := math.Copysign(pillWidth(words)/2+9, p.plot.midX()-x)
		s.picture.pill(words, x+side, p.y(extreme)-12, s.colors.card.faded(0.9), s.colors.ink)
	}
}

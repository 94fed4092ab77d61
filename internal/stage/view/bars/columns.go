package bars

import (
	"math"
	"slices"

	"evenout/internal/stage/picture"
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
func (s *chart) eachColumn(p *panel, visit func(x, width float64, from, to int)) {
	n := s.Settings.N
	width := picture.Max(1, math.Round(2*s.picture.Scale)) / s.picture.Scale
	count := max(1, min(n, int(p.plot.W/width)))
	for i := range count {
		x := s.picture.Snap(p.plot.X + p.plot.W*float64(i)/float64(count))
		visit(x, s.picture.Snap(p.plot.X+p.plot.W*float64(i+1)/float64(count))-x, i*n/count, (i+1)*n/count)
	}
}

func (s *chart) measureColumns(p *panel) {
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
				low, high = picture.Min(low, s.restingLoad(p, node)), picture.Max(high, s.restingLoad(p, node))
			}
			passed, _ := slices.BinarySearch(flying, to)
			flying = flying[passed:]
		}
		s.columns = append(s.columns, column{x, width, low, high})
	})
}

// drawColumns is solid up to a column's least load and faint up to its greatest,
// so that one node among thousands still shows.
func (s *chart) drawColumns(p *panel) {
	faint := s.Colors.Bar.Towards(s.Colors.Card, 0.42)
	for _, c := range s.columns {
		if p.mirrored {
			c.low, c.high = c.high, c.low
		}
		if box := p.span(c.x, c.width, c.low, c.high); box.H > 0 {
			s.picture.Box(s.picture.Snapped(box), 0, faint)
		}
		if box := p.span(c.x, c.width, 0, c.low); box.H > 0 {
			s.picture.Box(s.picture.Snapped(box), 0, s.Colors.Bar)
		}
	}
}

// markOutliers thickens and dots the few columns that stand far from the rest,
// which a thin line would not show from the back row.
func (s *chart) markOutliers(p *panel) {
	if p.mirrored || s.camera.rush > 0.5 {
		return
	}
	s.picture.Use(picture.Front)
	low, high := p.run.Extremes()
	s.markSide(p, "stage.min", low, func(c column) float64 { return c.low })
	s.markSide(p, "stage.max", high, func(c column) float64 { return c.high })
}

// markSide marks the columns that reach more than half as far as the extreme.
func (s *chart) markSide(p *panel, key string, extreme float64, reach func(column) float64) {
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
		x, y := c.x+c.width/2, picture.Clamp(p.y(reach(c)), p.plot.Y, p.plot.Bottom())
		if extreme > average && p.inColumns() {
			s.picture.Box(s.picture.Snapped(p.span(x-1.5, 3, c.low, c.high)), 0, s.Colors.Bar)
		}
		s.picture.Dot(x, y, 5.5, s.Colors.Card)
		s.picture.Dot(x, y, 4, s.Colors.Ink)
	}
	if i := slices.IndexFunc(outliers, func(c column) bool { return reach(c) == extreme }); i >= 0 {
		x, words := outliers[i].x, text.Get(key, "load", extreme)
		side := math.Copysign(picture.PillWidth(words)/2+9, p.plot.MidX()-x)
		s.picture.Pill(words, x+side, p.y(extreme)-12, s.Colors.Card.Faded(0.9), s.Colors.Ink)
	}
}

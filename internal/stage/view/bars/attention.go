package bars

import (
	"math"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/text"
)

// followedAt is where a flight has just drawn the followed token.
type followedAt struct {
	box   picture.Rect
	found bool
}

// drawAttention marks the cursor, a picked node and the followed token.
func (s *chart) drawAttention(p *panel) {
	followed := s.followed
	s.followed = followedAt{}
	if p.mirrored {
		return
	}
	if s.Picked != view.NoNode {
		s.light(p, s.Picked, s.Colors.Pair.Faded(0.16))
	}
	if c := s.Cursor; c.Node != view.NoNode && c.Lane == p.lane {
		load := s.Run.Load(c.Node)
		box := s.barOf(p, c.Node, 0, load)
		if _, ok := s.TokenAt(c); ok && s.OnTokens {
			height := picture.Min(math.Floor(c.Height), load-1)
			box = s.barOf(p, c.Node, height, height+1)
		}
		s.picture.Outline(atLeast(box, 4).Grown(2.5), 5, 2, s.Colors.Accent)
	}
	trail := s.Run.Trail(p.mode)
	if trail == nil {
		return
	}
	if !followed.found {
		followed.box = s.barOf(p, int(trail.Place.Node), float64(trail.Place.Height), float64(trail.Place.Height+1))
	}
	ring := atLeast(followed.box, 6).Grown(3)
	s.picture.Outline(ring.Grown(1.5), 8.5, 5, s.Colors.Card)
	s.picture.Outline(ring, 7, 2.5, s.Colors.Followed)
	words := text.Get("stage.token", "token", s.number(int(trail.Token)))
	x := ring.Right() + 3 + picture.PillWidth(words)/2
	if x+picture.PillWidth(words)/2 > p.plot.Right() {
		x = ring.X - 3 - picture.PillWidth(words)/2
	}
	s.picture.Pill(words, x, picture.Min(ring.MidY(), p.plot.Bottom()-8), s.Colors.Followed, s.Colors.Card)
}

func atLeast(r picture.Rect, size float64) picture.Rect {
	w, h := picture.Max(r.W, size), picture.Max(r.H, size)
	return picture.Rect{X: r.MidX() - w/2, Y: r.MidY() - h/2, W: w, H: h}
}

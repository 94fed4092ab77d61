package scene

import (
	"math"

	"evenout/internal/text"
)

// followedAt is where a flight has just drawn the followed token.
type followedAt struct {
	box   Rect
	found bool
}

// drawAttention marks the cursor, a picked node and the followed token.
func (s *Scene) drawAttention(p *panel) {
	followed := s.followed
	s.followed = followedAt{}
	if p.mirrored {
		return
	}
	if s.Picked != NoNode {
		s.light(p, s.Picked, s.colors.pair.faded(0.16))
	}
	if c := s.Cursor; c.Node != NoNode && c.Panel == p.lane {
		load := s.run.Load(c.Node)
		box := s.barOf(p, c.Node, 0, load)
		if _, ok := s.TokenAt(c); ok && s.OnTokens {
			height := smaller(math.Floor(c.Height), load-1)
			box = s.barOf(p, c.Node, height, height+1)
		}
		s.picture.outline(atLeast(box, 4).grown(2.5), 5, 2, s.colors.accent)
	}
	trail := s.run.Trail(p.mode)
	if trail == nil {
		return
	}
	if !followed.found {
		followed.box = s.barOf(p, int(trail.Place.Node), float64(trail.Place.Height), float64(trail.Place.Height+1))
	}
	ring := atLeast(followed.box, 6).grown(3)
	s.picture.outline(ring.grown(1.5), 8.5, 5, s.colors.card)
	s.picture.outline(ring, 7, 2.5, s.colors.followed)
	words := text.Get("stage.token", "token", s.number(int(trail.Token)))
	x := ring.right() + 3 + pillWidth(words)/2
	if x+pillWidth(words)/2 > p.plot.right() {
		x = ring.X - 3 - pillWidth(words)/2
	}
	s.picture.pill(words, x, smaller(ring.midY(), p.plot.bottom()-8), s.colors.followed, s.colors.card)
}

func atLeast(r Rect, size float64) Rect {
	w, h := larger(r.W, size), larger(r.H, size)
	return Rect{r.midX() - w/2, r.midY() - h/2, w, h}
}

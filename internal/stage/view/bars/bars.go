// Package bars draws each node as a bar of tokens, in the order of their numbers.
package bars

import (
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
)

// chart remembers what must not jump from one frame to the next.
type chart struct {
	*view.Input
	jumps    int
	camera   camera
	ramp     [256]picture.Color // the palette's, faded towards plain bars
	texels   [256]uint32
	picture  *picture.Picture
	panels   []panel
	columns  []column
	floors   map[int]float64
	lag      map[int]float64
	numbers  map[int]string
	followed followedAt
}

// New returns the view.
func New(in *view.Input) view.View {
	return &chart{Input: in, floors: map[int]float64{}, lag: map[int]float64{}, numbers: map[int]string{}}
}

func (s *chart) Advance(seconds float64) bool {
	if s.jumps != s.Jumps {
		s.jumps, s.camera.placed = s.Jumps, s.camera.placed && s.Dragging
	}
	s.layOut()
	defer s.layOut()
	return s.aim(seconds)
}

func (s *chart) Draw(pic *picture.Picture) {
	s.picture = pic
	s.mixRamp()
	for i := range s.panels {
		p := &s.panels[i]
		s.gatherFlights(p)
		s.picture.Use(picture.Back)
		s.drawBackdrop(p)
		s.drawBars(p)
		s.picture.Use(picture.Front)
		s.drawGuides(p)
		s.drawOverlay(p)
		s.drawNodeAxis(p)
		s.drawFlights(p)
		s.drawAttention(p)
		s.drawCloseUp(p)
	}
}

func (s *chart) mixRamp() {
	for i := range s.ramp {
		s.ramp[i] = s.Colors.Ramp[i].Towards(s.Colors.Bar, s.plainness())
		if s.Settings.ShownOverlay() == settings.Squares {
			s.ramp[i] = s.ramp[i].Towards(s.Colors.Card, 0.6)
		}
		s.texels[i] = s.ramp[i].Texel()
	}
}

// number returns a token's or node's number without allocating it every frame.
func (s *chart) number(id int) string {
	const mostKept = 1 << 13
	written, known := s.numbers[id]
	if !known {
		if len(s.numbers) == mostKept {
			clear(s.numbers)
		}
		written = strconv.Itoa(id)
		s.numbers[id] = written
	}
	return written
}

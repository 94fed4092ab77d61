package scene

import (
	"math"

	"evenout/internal/stage/motion"
)

// Tokens are chips from this height and width on, in points; below, stripes.
const chipUnit, chipBar = 5, 6

// chipStyle is how tokens look at one size.
type chipStyle struct {
	chips       bool
	gap, radius float64
	font        font
	numbers     float64 // their opacity
}

func (s *Scene) chipStyle(width, unit float64) chipStyle {
	if unit < chipUnit || width < chipBar {
		return chipStyle{}
	}
	shown := motion.Ease(unit, chipUnit, 9) * motion.Ease(width, chipBar-1, 9) * (1 - s.camera.rush)
	style := chipStyle{chips: true, gap: clamp(unit*0.11, 1, 3) * shown, radius: smaller(smaller(unit, width)*0.3, 8) * shown}
	if shown == 1 {
		style.gap = s.picture.snap(style.gap)
	}
	digits := math.Floor(math.Log10(larger(float64(s.settings.M)-0.5, 1))) + 1
	size := smaller(smaller(unit*0.72, (width-2)/(digits*0.68)), 16)
	if size >= 8 {
		style.font, style.numbers = font{math.Round(size), true}, 1-s.camera.rush
	}
	return style
}

// chip draws one token in its slot, and returns the box that it filled.
func (s *Scene) chip(slot Rect, token int32, style *chipStyle, opacity float64) Rect {
	color := s.plainColor()
	if token != motion.NoToken {
		color = s.ramp[s.tints[token]]
	}
	box := Rect{slot.X, slot.Y + style.gap, slot.W, larger(slot.H-style.gap, 0.5/s.picture.Scale)}
	s.picture.box(box, style.radius, color.faded(opacity))
	if style.numbers > 0 && token != motion.NoToken && box.H > style.font.size {
		s.picture.label(s.number(int(token)), box.midX(), box.midY(), style.font, Centre, color.readableInk().faded(style.numbers*opacity))
	}
	return box
}

package bars

import (
	"math"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
)

// Tokens are chips from this height and width on, in points; below, stripes.
const chipUnit, chipBar = 5, 6

// chipStyle is how tokens look at one size.
type chipStyle struct {
	chips       bool
	gap, radius float64
	font        picture.Font
	numbers     float64 // their opacity
}

func (s *chart) chipStyle(width, unit float64) chipStyle {
	if unit < chipUnit || width < chipBar {
		return chipStyle{}
	}
	shown := motion.Ease(unit, chipUnit, 9) * motion.Ease(width, chipBar-1, 9) * (1 - s.camera.rush)
	style := chipStyle{chips: true, gap: picture.Clamp(unit*0.11, 1, 3) * shown, radius: picture.Min(picture.Min(unit, width)*0.3, 8) * shown}
	if shown == 1 {
		style.gap = s.picture.Snap(style.gap)
	}
	digits := math.Floor(math.Log10(picture.Max(float64(s.Settings.M)-0.5, 1))) + 1
	size := picture.Min(picture.Min(unit*0.72, (width-2)/(digits*0.68)), 16)
	if size >= 8 {
		style.font, style.numbers = picture.Font{Size: math.Round(size), Bold: true}, 1-s.camera.rush
	}
	return style
}

// chip draws one token in its slot, and returns the box that it filled.
func (s *chart) chip(slot picture.Rect, token int32, style *chipStyle, opacity float64) picture.Rect {
	color := s.plainColor()
	if token != motion.NoToken {
		color = s.ramp[s.Tints[token]]
	}
	box := picture.Rect{X: slot.X, Y: slot.Y + style.gap, W: slot.W, H: picture.Max(slot.H-style.gap, 0.5/s.picture.Scale)}
	s.picture.Box(box, style.radius, color.Faded(opacity))
	if style.numbers > 0 && token != motion.NoToken && box.H > style.font.Size {
		s.picture.Label(s.number(int(token)), box.MidX(), box.MidY(), style.font, picture.Centre, color.ReadableInk().Faded(style.numbers*opacity))
	}
	return box
}

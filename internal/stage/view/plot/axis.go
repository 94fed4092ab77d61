package plot

import (
	"math"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/stage/view"
	"evenout/internal/text"
)

const (
	// Ticks lie between these distances apart, or a round number further.
	closestTicks, widestTicks = 30, 48
	// tickGap lies between a tick's label and the plot.
	tickGap = 7
	// footFade is the height over which bars fade out where the axis leaves 0.
	footFade = 24
	// powersFrom is the least number that is written with a power of ten.
	powersFrom = 100_000
)

// RoundStep is the least of 1, 2, 5, 10, 20… that is at least atLeast.
func RoundStep(atLeast float64) float64 { return chart.RoundStep(max(1, atLeast)) }

// ShortNumber writes a load in at most seven characters.
func ShortNumber(value float64) string {
	if math.Abs(value) >= powersFrom {
		return text.Scientific(value, 2)
	}
	return text.Real(value)
}

// AxisWidth is the room for the axis's labels. Only rising loads change it during a run.
func AxisWidth(in *view.Input) float64 {
	switch tallest := max(in.Tallest(), float64(in.Settings.Axis)); {
	case tallest >= 90_000:
		return 70
	case tallest >= 90:
		return 54
	case in.Simulation.OverlayRun != nil:
		return 34 // for a minus sign
	default:
		return 27
	}
}

// DrawGrid draws the ticks' lines, and their labels if asked. It counts from 0,
// or from r once the axis has left 0 behind.
func (p *Plot) DrawGrid(labelled bool) {
	origin := 0.0
	if p.Base > 0 && p.Top > tallLoad {
		origin = float64(p.Run.Rounded())
	}
	step := RoundStep(picture.Clamp(p.Box.H/8, closestTicks, widestTicks) / p.Unit)
	for offset := range chart.Multiples(step, p.Base-origin, p.Top-origin) {
		y := p.Y(p.signed(origin + offset))
		p.Pic.Guide(picture.Rect{X: p.Box.X, Y: y, W: p.Box.W, H: 1 / p.Pic.Scale}, p.Colors.Line.Faded(0.7))
		// A label at the very top would touch the title, but one that the reader fixed stays.
		if labelled && (y > p.Box.Y+tickGap || p.Settings.Axis > 0) {
			p.Pic.Label(p.tick(origin, offset, step), p.Box.X-tickGap, y, picture.Small, picture.Right, p.Colors.Muted)
		}
	}
	if p.Base == 0 {
		p.Pic.Guide(picture.Rect{X: p.Box.X, Y: p.Y(0), W: p.Box.W, H: 1}, p.Colors.Edge)
	}
}

// tick lets the step choose the notation, so that 10⁵ never stands above 90,000.
func (p *Plot) tick(origin, offset, step float64) string {
	r, number := text.Get("stage.r"), text.Real(p.signed(offset))
	if step >= powersFrom {
		number = ShortNumber(p.signed(offset))
	}
	if p.Mirrored {
		r = "−" + r
	}
	switch {
	case origin == 0:
		return number
	case offset == 0:
		return r
	case p.signed(offset) > 0:
		return r + "+" + number
	default:
		return r + number
	}
}

// FadeFoot says that the bars go on below an axis that has left 0 behind.
func (p *Plot) FadeFoot() {
	for depth := 1.0; depth < footFade && p.Base > 0; depth += 2 {
		strip := picture.Rect{X: p.Box.X, Y: p.Y(p.signed(p.Base)) - p.signed(depth) - 1, W: p.Box.W, H: 2}
		p.Pic.Box(p.Pic.Snapped(strip), 0, p.Colors.Card.Faded(1-(depth-1)/footFade))
	}
}

// MarkCutOff puts an arrowhead over a bar that is taller than a fixed axis.
func (p *Plot) MarkCutOff(x, load float64) {
	const size = 4
	if p.Settings.Axis == 0 || load <= p.Top {
		return
	}
	tip := picture.Point{X: x, Y: p.Box.Y - 2 - size}
	for _, side := range [2]float64{-size, size} {
		p.Pic.Line(tip, picture.Point{X: x + side, Y: tip.Y + size}, 1.5, p.Colors.Ink)
	}
}

package graph

import (
	"math"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/view/plot"
	"evenout/internal/text"
)

// loadText writes a load briefly.
func loadText(load float64) string {
	if load >= 100 {
		return text.Count(int64(load + 0.5))
	}
	return text.Real(math.Round(load*10) / 10)
}

// drawKey says which load each colour stands for.
func (g *network) drawKey() {
	const steps, height = 48, 8
	bar := picture.Rect{X: g.key.MidX(), Y: g.key.Y + 8}.Resized(picture.Clamp(g.key.W-100, 10, 320), height)
	for step := range steps {
		share := float64(step) / steps
		g.pic.Guide(picture.Rect{X: bar.X + bar.W*share, Y: bar.Y, W: picture.Min(2.0/steps, 1-share) * bar.W, H: height},
			g.Colors.Ramp[step*255/(steps-1)])
	}
	g.pic.Label(text.Get("graph.load"), bar.X-10, bar.MidY(), picture.Small, picture.Right, g.Colors.Muted)
	tick := func(load float64, words string) {
		x := bar.X + bar.W*float64(g.shades.shade(load))/255
		g.pic.Guide(picture.Rect{X: x - 0.5, Y: bar.Bottom(), W: 1, H: 4}, g.Colors.Edge)
		g.pic.Label(words, x, bar.Bottom()+13, picture.Small, picture.Centre, g.Colors.Muted)
	}
	tick(g.Base, loadText(g.Base))
	tick(g.shades.average, text.Get("graph.average", "load", loadText(g.shades.average)))
	tick(g.Top, loadText(math.Floor(g.Top)))
	if between := roundedTo(g.shades.loadAt(204), 1); bar.W > 280 && g.Top > 20*g.shades.average && between < 1e5 {
		tick(between, loadText(between))
	}
	if g.style == discs && g.edgeCount() > mostEdges && g.area.W > narrow {
		g.pic.Label(text.Get("graph.someEdges"), g.area.W-margin, bar.Bottom()+13,
			picture.Small, picture.Right, g.Colors.Muted)
	}
}

func roundedTo(value float64, digits int) float64 {
	if value <= 0 {
		return 0
	}
	unit := math.Pow10(int(math.Floor(math.Log10(value))) + 1 - digits)
	return math.Round(value/unit) * unit
}

// drawTitle names a lane, and says how far rounding has led the run from the one without it.
func (g *network) drawTitle(l *lane) {
	x, y := l.MidX(), l.Y+margin+4
	if g.style == heatMap {
		y = l.Y + g.cells.Y - 12
	}
	switch {
	case l.unrounded:
		g.pic.Label(text.Get(g.overlayKey("unrounded")), x, y, picture.Strong, picture.Centre, g.Colors.Ink)
	case g.style != piles && g.unrounded:
		words := text.Get(g.overlayKey("rounded"), "load", g.roundingError())
		if picture.Strong.Width(words) > l.W {
			words = text.Get(g.overlayKey("roundedShort"), "load", g.roundingError())
		}
		g.pic.Label(words, x, y, picture.Strong, picture.Centre, g.Colors.Ink)
	case len(g.lanes) > 1:
		g.pic.Label(plot.Title(g.Input, l.index), l.X+margin, y, picture.Title, picture.Left, g.Colors.Ink)
	case g.unrounded:
		g.pic.Line(picture.Point{X: margin, Y: y}, picture.Point{X: margin + 18, Y: y}, 2, g.Colors.Accent)
		g.pic.Label(text.Get(g.overlayKey("marked"), "load", g.roundingError()),
			margin+26, y, picture.Small, picture.Left, g.Colors.Ink)
	}
}

// overlayKey names the wording of a title for the overlay on show.
func (g *network) overlayKey(title string) string {
	if g.Settings.Program != nil {
		return "graph.paper." + title
	}
	return "graph." + title
}

// roundingError is the greatest difference of a node's load from its load without rounding.
func (g *network) roundingError() (worst float64) {
	for node := range g.n {
		worst = picture.Max(worst, math.Abs(g.Run.Load(node)-g.Simulation.OverlayRun.Load(node)))
	}
	return math.Round(worst*10) / 10
}

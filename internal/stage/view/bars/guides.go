package bars

import (
	"math"

	"evenout/internal/stage/picture"
	"evenout/internal/text"
	"evenout/sim"
)

// drawBackdrop draws what lies behind the bars: grid, bands and the lit pair.
func (s *chart) drawBackdrop(p *panel) {
	pic, r := s.picture, float64(p.run.Rounded())
	s.drawLoadAxis(p)
	pic.Rule(p.span(p.plot.X, p.plot.W, r-1, r+1), s.Colors.Band.Faded(0.13))
	if band, ok := s.shuffleBand(p); ok {
		pic.Rule(band, s.Colors.Shuffle.Faded(0.08))
		pic.Rule(picture.Rect{X: band.X, Y: band.Bottom() - 1, W: band.W, H: 1}, s.Colors.Shuffle.Faded(0.6))
	}
	if e, ok := s.namedPair(p); ok {
		s.light(p, e.U, s.Colors.Pair.Faded(0.11))
		s.light(p, e.V, s.Colors.Pair.Faded(0.11))
		return
	}
	for _, f := range s.Motion.Flights {
		if len(f.Exchanges) == 1 {
			s.light(p, f.Exchanges[0].U, s.Colors.Pair.Faded(0.07*math.Sin(math.Pi*f.Progress)))
			s.light(p, f.Exchanges[0].V, s.Colors.Pair.Faded(0.07*math.Sin(math.Pi*f.Progress)))
		}
	}
}

func (s *chart) light(p *panel, node int, color picture.Color) {
	width := picture.Max(picture.Min(p.slot, p.bar+20), 7)
	s.picture.Box(s.picture.Snapped(picture.Rect{X: p.x(node) - width/2, Y: p.plot.Y, W: width, H: p.plot.H}), picture.Min(width/2, 8), color)
}

// shuffleBand is the box of the heights with ĥ = 2…2c, where they are shuffled.
func (s *chart) shuffleBand(p *panel) (picture.Rect, bool) {
	r := float64(s.Run.Rounded())
	band := p.span(p.plot.X, p.plot.W, r+2, r+float64(2*s.Settings.C)+1)
	return band, s.rule(p) == sim.Shuffle && band.H > 0
}

// drawGuides draws and names the average and the bands, over the bars.
func (s *chart) drawGuides(p *panel) {
	pic, r := s.picture, float64(p.run.Rounded())
	band, y := p.span(p.plot.X, p.plot.W, r-1, r+1), p.y(p.run.Average())
	for _, edge := range [2]float64{band.Y, band.Bottom()} {
		if band.H > 6 {
			pic.Rule(picture.Rect{X: band.X, Y: edge, W: band.W, H: 1}, s.Colors.Band.Faded(0.6))
		}
	}
	s.dashes(p.plot.X, p.plot.Right(), y)
	if shuffled, ok := s.shuffleBand(p); ok {
		words := text.Get("stage.shuffleBand", "top", 2*s.Settings.C)
		at := picture.Max(picture.Min(shuffled.Y+12, band.Y-12), p.plot.Y+8)
		pic.Box(picture.Rect{X: shuffled.Right() - picture.Small.Width(words) - 2, Y: at - 9, W: picture.Small.Width(words), H: 18}, 6, s.Colors.Card.Faded(0.7))
		pic.Label(words, shuffled.Right()-2-picture.Small.Width(words)/2, at, picture.Small, picture.Centre, s.Colors.Shuffle)
	}
	if p.sideLabels {
		y = picture.Clamp(y, p.plot.Y+10, p.plot.Bottom()-10)
		pic.Label(s.averageLabel(p), p.plot.Right()+12, y-8, picture.Strong, picture.Left, s.Colors.Ink)
		pic.Label(s.bandLabel(p), p.plot.Right()+12, y+9, picture.Small, picture.Left, s.Colors.Band)
		pic.Label(text.Get("stage.load"), p.frame.X+6, p.frame.Y+10, picture.Small, picture.Left, s.Colors.Muted)
		return
	}
	if p.title != "" {
		pic.Label(p.title, p.frame.X+10, p.frame.Y+14, picture.Title, picture.Left, s.Colors.Ink)
	}
	s.drawLegend(p, p.frame.Right()-8-s.legendWidth(p), p.plot.Y-16)
}

func (s *chart) dashes(from, to, y float64) {
	for x := from; x < to; x += 12 {
		s.picture.Box(s.picture.Snapped(picture.Rect{X: x, Y: y - 0.5, W: picture.Min(7, to-x), H: 1.4}), 0, s.Colors.Ink.Faded(0.8))
	}
}

func (s *chart) drawLegend(p *panel, x, y float64) {
	s.dashes(x, x+19, y)
	s.picture.Label(s.averageLabel(p), x+24, y, picture.Small, picture.Left, s.Colors.Ink)
	x += 28 + picture.Small.Width(s.averageLabel(p))
	s.picture.Box(picture.Rect{X: x, Y: y - 6, W: 14, H: 12}, 2, s.Colors.Band.Faded(0.16))
	s.picture.Outline(picture.Rect{X: x, Y: y - 6, W: 14, H: 12}, 2, 1, s.Colors.Band.Faded(0.7))
	s.picture.Label(text.Get("stage.bandShort"), x+19, y, picture.Small, picture.Left, s.Colors.Band)
}

func (s *chart) legendWidth(p *panel) float64 {
	return 47 + picture.Small.Width(s.averageLabel(p)) + picture.Small.Width(text.Get("stage.bandShort"))
}

func (s *chart) averageLabel(p *panel) string {
	return text.Get("stage.average", "load", p.run.Average())
}

func (s *chart) bandLabel(p *panel) string {
	if r := p.run.Rounded(); r < 1000 {
		return text.Get("stage.band", "low", max(r-1, 0), "high", r+1)
	}
	return text.Get("stage.bandShort")
}

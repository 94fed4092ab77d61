package scene

import (
	"math"

	"evenout/internal/text"
	"evenout/sim"
)

// drawBackdrop draws what lies behind the bars: grid, bands and the lit pair.
func (s *Scene) drawBackdrop(p *panel) {
	pic, r := &s.picture, float64(p.run.Rounded())
	s.drawLoadAxis(p)
	pic.rule(p.span(p.plot.X, p.plot.W, r-1, r+1), s.colors.band.faded(0.13))
	if band, ok := s.shuffleBand(p); ok {
		pic.rule(band, s.colors.shuffle.faded(0.08))
		pic.rule(Rect{band.X, band.bottom() - 1, band.W, 1}, s.colors.shuffle.faded(0.6))
	}
	if e, ok := s.namedPair(p); ok {
		s.light(p, e.U, s.colors.pair.faded(0.11))
		s.light(p, e.V, s.colors.pair.faded(0.11))
		return
	}
	for _, f := range s.Motion.Flights {
		if len(f.Exchanges) == 1 {
			s.light(p, f.Exchanges[0].U, s.colors.pair.faded(0.07*math.Sin(math.Pi*f.Progress)))
			s.light(p, f.Exchanges[0].V, s.colors.pair.faded(0.07*math.Sin(math.Pi*f.Progress)))
		}
	}
}

func (s *Scene) light(p *panel, node int, color Color) {
	width := larger(smaller(p.slot, p.bar+20), 7)
	s.picture.box(s.picture.snapped(Rect{p.x(node) - width/2, p.plot.Y, width, p.plot.H}), smaller(width/2, 8), color)
}

// shuffleBand is the box of the heights with ĥ = 2…2c, where they are shuffled.
func (s *Scene) shuffleBand(p *panel) (Rect, bool) {
	r := float64(s.run.Rounded())
	band := p.span(p.plot.X, p.plot.W, r+2, r+float64(2*s.settings.C)+1)
	return band, s.rule(p) == sim.Shuffle && band.H > 0
}

// drawGuides draws and names the average and the bands, over the bars.
func (s *Scene) drawGuides(p *panel) {
	pic, r := &s.picture, float64(p.run.Rounded())
	band, y := p.span(p.plot.X, p.plot.W, r-1, r+1), p.y(p.run.Average())
	for _, edge := range [2]float64{band.Y, band.bottom()} {
		if band.H > 6 {
			pic.rule(Rect{band.X, edge, band.W, 1}, s.colors.band.faded(0.6))
		}
	}
	s.dashes(p.plot.X, p.plot.right(), y)
	if shuffled, ok := s.shuffleBand(p); ok {
		words := text.Get("stage.shuffleBand", "top", 2*s.settings.C)
		at := larger(smaller(shuffled.Y+12, band.Y-12), p.plot.Y+8)
		pic.box(Rect{shuffled.right() - small.width(words) - 2, at - 9, small.width(words), 18}, 6, s.colors.card.faded(0.7))
		pic.label(words, shuffled.right()-2-small.width(words)/2, at, small, Centre, s.colors.shuffle)
	}
	if p.sideLabels {
		y = clamp(y, p.plot.Y+10, p.plot.bottom()-10)
		pic.label(s.averageLabel(p), p.plot.right()+12, y-8, strong, Left, s.colors.ink)
		pic.label(s.bandLabel(p), p.plot.right()+12, y+9, small, Left, s.colors.band)
		pic.label(text.Get("stage.load"), p.frame.X+6, p.frame.Y+10, small, Left, s.colors.muted)
		return
	}
	if p.title != "" {
		pic.label(p.title, p.frame.X+10, p.frame.Y+14, title, Left, s.colors.ink)
	}
	s.drawLegend(p, p.frame.right()-8-s.legendWidth(p), p.plot.Y-16)
}

func (s *Scene) dashes(from, to, y float64) {
	for x := from; x < to; x += 12 {
		s.picture.box(s.picture.snapped(Rect{x, y - 0.5, smaller(7, to-x), 1.4}), 0, s.colors.ink.faded(0.8))
	}
}

func (s *Scene) drawLegend(p *panel, x, y float64) {
	s.dashes(x, x+19, y)
	s.picture.label(s.averageLabel(p), x+24, y, small, Left, s.colors.ink)
	x += 28 + small.width(s.averageLabel(p))
	s.picture.box(Rect{x, y - 6, 14, 12}, 2, s.colors.band.faded(0.16))
	s.picture.outline(Rect{x, y - 6, 14, 12}, 2, 1, s.colors.band.faded(0.7))
	s.picture.label(text.Get("stage.bandShort"), x+19, y, small, Left, s.colors.band)
}

func (s *Scene) legendWidth(p *panel) float64 {
	return 47 + small.width(s.averageLabel(p)) + small.width(text.Get("stage.bandShort"))
}

func (s *Scene) averageLabel(p *panel) string {
	return text.Get("stage.average", "load", p.run.Average())
}

func (s *Scene) bandLabel(p *panel) string {
	if r := p.run.Rounded(); r < 1000 {
		return text.Get("stage.band", "low", max(r-1, 0), "high", r+1)
	}
	return text.Get("stage.bandShort")
}

package bars

import (
	"math"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/text"
	"evenout/sim"
)

// roundStep is the least of 1, 2, 5, 10, 20… that is at least atLeast.
func roundStep(atLeast float64) float64 {
	for power := 1.0; ; power *= 10 {
		for _, step := range [3]float64{power, 2 * power, 5 * power} {
			if step >= atLeast {
				return step
			}
		}
	}
}

func shortNumber(value float64) string {
	if math.Abs(value) >= 100_000 {
		return text.Scientific(value, 2)
	}
	return text.Real(value)
}

// drawLoadAxis counts from 0, or from r once the axis has left 0 behind.
func (s *chart) drawLoadAxis(p *panel) {
	pic, origin, sign := s.picture, 0.0, 1.0
	if p.base > 0 {
		origin = float64(s.Run.Rounded())
	}
	if p.mirrored {
		sign = -1
	}
	step := roundStep(picture.Clamp(p.plot.H/8, 30, 48) / p.unit)
	for i := math.Ceil((p.base - origin) / step); origin+i*step <= p.top; i++ {
		y, words := p.y(sign*(origin+i*step)), shortNumber(sign*i*step)
		if p.base > 0 {
			words = relative(sign, i*step)
		}
		pic.Rule(picture.Rect{X: p.plot.X, Y: y, W: p.plot.W, H: 1 / pic.Scale}, s.Colors.Line.Faded(0.7))
		pic.Label(words, p.plot.X-7, y, picture.Small, picture.Right, s.Colors.Muted)
	}
	foot := p.y(sign * p.base)
	if p.base == 0 {
		pic.Rule(picture.Rect{X: p.plot.X, Y: foot, W: p.plot.W, H: 1}, s.Colors.Edge)
		return
	}
	// The bars fade out at their foot, to say that they go on below it.
	pic.Use(picture.Front)
	for i := range 12 {
		pic.Rule(picture.Rect{X: p.plot.X, Y: foot - sign*float64(2*i+1) - 1, W: p.plot.W, H: 2}, s.Colors.Card.Faded(1-float64(i)/12))
	}
	pic.Use(picture.Back)
}

func relative(sign, offset float64) string {
	r := text.Get("stage.r")
	if sign < 0 {
		r = "−" + r
	}
	switch {
	case offset == 0:
		return r
	case sign*offset > 0:
		return r + "+" + shortNumber(sign*offset)
	default:
		return r + shortNumber(sign*offset)
	}
}

// namedPair returns the latest pair, while steps are slow enough to name it.
func (s *chart) namedPair(p *panel) (sim.Exchange, bool) {
	exchanges := p.run.Last().Exchanges
	if len(exchanges) != 1 || s.Rate > view.ReadableRate || s.Picked != view.NoNode {
		return sim.Exchange{}, false
	}
	return exchanges[0], true
}

type tag struct {
	words string
	x     float64
}

// tags names the pair under its bars, moved apart where they would collide.
func (s *chart) tags(p *panel) (tags [2]tag, count int) {
	add := func(key string, node int) {
		words := text.Get(key)
		if p.slot >= 56 {
			words = text.Get("stage.named", "name", words, "node", s.number(node))
		}
		tags[count] = tag{words, p.x(node)}
		count++
	}
	if e, ok := s.namedPair(p); ok {
		add("stage.u", e.U)
		add("stage.v", e.V)
		a, b := &tags[0], &tags[1]
		if lack := (picture.PillWidth(a.words)+picture.PillWidth(b.words))/2 + 1 - math.Abs(a.x-b.x); lack > 0 {
			shift := math.Copysign(lack/2, float64(e.U-e.V))
			a.x, b.x = a.x+shift, b.x-shift
		}
	} else if s.Picked != view.NoNode {
		add("stage.u", s.Picked)
	}
	return tags, count
}

func (s *chart) drawNodeAxis(p *panel) {
	y := p.plot.Bottom() + 15
	tags, count := s.tags(p)
	widest := picture.Small.Width(text.Count(int64(s.Settings.N - 1)))
	spacing := widest + 5
	if p.slot < spacing {
		spacing = widest + 34
	}
	every := int(roundStep(spacing / p.slot))
nodes:
	for node := 0; node < s.Settings.N; node += every {
		for _, t := range tags[:count] {
			if math.Abs(t.x-p.x(node)) < (picture.PillWidth(t.words)+widest)/2 {
				continue nodes
			}
		}
		s.picture.Label(text.Count(int64(node)), p.x(node), y, picture.Small, picture.Centre, s.Colors.Muted)
	}
	if p.sideLabels {
		s.picture.Label(text.Get("stage.node"), p.plot.Right()+12, y, picture.Small, picture.Left, s.Colors.Muted)
	}
	for _, t := range tags[:count] {
		s.picture.Pill(t.words, t.x, y, s.Colors.Pair, s.Colors.Card)
	}
}

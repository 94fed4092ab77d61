package experiment

import (
	"math"

	"evenout/internal/lab"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
)

// suitsFit reports whether the theorem's formula has a term for all in which the settings differ.
func (s *study) suitsFit() bool {
	return s.hasBound() && !s.onGraphs && s.rows == nil && !s.hasAny(byC, byProcess, byRule) && len(s.results) > 1
}

// fitted is nil also if a time is missing, or there is nothing to fit.
func (s *study) fitted() *lab.Fit {
	if !s.suitsFit() || !s.isComplete() {
		return nil
	}
	samples := make([]lab.Sample, len(s.groups))
	for i, g := range s.groups {
		samples[i] = g.Sample
	}
	fit := lab.FitTimes(samples, s.quantity.time)
	if fit.Variation == lab.Neither || fit.Constant == 0 {
		return nil
	}
	return &fit
}

// residuals shows by how many percent each mean lies above the fit, with the interval of that mean.
func (s *study) residuals(places chart.Axis) (p panel) {
	p.Title, p.X = text.Get("fit.panel"), places
	p.Marks = []chart.Mark{chart.Guide{Pen: fitPen}}
	residual := func(i int, g group) float64 { return 100 * (g.Mean/s.fit.Fitted[i] - 1) }
	s.join(&p, s.meansPen, residual)
	marks, reach := intervals{meanMarks{reach: 1}}, 1.0
	var dots []chart.Mark
	for i, g := range s.groups {
		m := mean{Summary: lab.Summary{Mean: residual(i, g), Margin: 100 * g.Margin / s.fit.Fitted[i]}, place: g.place}
		marks.means, reach = append(marks.means, m), max(reach, math.Abs(m.Mean)+m.Margin)
		pen := chart.Pen{Hue: chart.SeriesPen(g.series).Hue, Width: 3}
		dots = append(dots, chart.Line{Pen: pen, Points: []picture.Point{{X: m.place, Y: m.Mean}}})
	}
	p.Y = chart.Axis{Label: text.Get("fit.axis"), Min: -1.1 * reach, Max: 1.1 * reach}
	p.Marks = append(append(p.Marks, marks), dots...)
	return p
}

func fitKey(fit *lab.Fit) string {
	if fit.Separate {
		return text.Get("fit.key.formula")
	}
	return text.Get("fit.key.constant", "k", decimals(fit.Constant, 2))
}

// variations ends the keys about a fit of two coefficients.
var variations = map[lab.Variation]string{lab.Apart: "apart", lab.OnlyN: "onlyN", lab.OnlyDelta: "onlyDelta"}

// fitClaim says what the data can tell of the two coefficients, and what it cannot.
func fitClaim(fit *lab.Fit) Claim {
	a, b := plusMinus(fit.A.Value, fit.A.Margin), plusMinus(fit.B.Value, fit.B.Margin)
	var words string
	switch {
	case fit.Separate:
		words = text.Get("fit."+variations[fit.Variation], "a", a, "b", b)
		if min(fit.A.Value, fit.B.Value) < 0 {
			words += " " + text.Get("fit.negative")
		}
	case fit.Variation == lab.Together:
		words = text.Get("fit.together")
	case !fit.HasPair:
		words = text.Get("fit.tooFew")
	case fit.Misfit > lab.MostMisfit:
		words = text.Get("fit.poor", "percent", 100*lab.MostMisfit)
	default:
		words = text.Get("fit.vague", "a", a, "b", b)
	}
	return Claim{text.Get("fit.label"), words}
}

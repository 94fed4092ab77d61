package experiment

import (
	"math"
	"strings"

	"evenout/internal/lab"
	"evenout/internal/text"
)

// unbroken keeps a line from breaking within a term.
var unbroken = strings.NewReplacer(
	"n ln n", "n\u00a0ln\u00a0n", "n ln Δ", "n\u00a0ln\u00a0Δ", " · ", "\u00a0·\u00a0", " = ", "\u00a0=\u00a0",
)

// headline is the result in a line. It gives means or their range, and no confidence interval, which would be
// narrower than that. Nor does it give the fit, whose coefficients mean nothing without their intervals.
func (s *study) headline() string {
	symbol := s.quantity.symbol()
	isRanking := s.rows != nil && s.colour == none && len(s.results) > 1
	switch {
	case isRanking && !s.hasBound():
		return s.ranking()
	case !s.isComplete():
		missing := 0
		for _, g := range s.groups {
			missing += g.Censored
		}
		return text.Get("measure.missing", "count", missing, "trials", s.results.count(), "measure", symbol)
	case len(s.groups) == 1:
		return s.groups[0].headline()
	case s.leadsWithRatios():
		low, high := outwards(s.meanRatios())
		return text.Get("measure.ratios", "measure", symbol, "low", low, "high", high, "bound", s.boundName())
	case s.hasManyTrends():
		low, high := extremes(s.groups)
		return text.Get("measure.range", "measure", symbol, "low", low.meanAlone(), "high", high.meanAlone())
	default:
		return s.trends()
	}
}

func (s *study) leadsWithRatios() bool { return s.fit != nil || s.hasBound() && s.hasAny(byGraph) }

// outwards writes the ends of a range so that they still hold it.
func outwards(s lab.Summary) (low, high string) {
	return decimals(math.Floor(100*s.Min)/100, 2), decimals(math.Ceil(100*s.Max)/100, 2)
}

func (g group) headline() string {
	if g.Min == g.Max {
		return text.Get("measure.always", "measure", g.quantity.symbol(), "value", g.Min, "count", g.Count)
	}
	median, _ := g.Quantile(50)
	return text.Get("measure.spread", "measure", g.quantity.symbol(), "low", g.Min, "high", g.Max, "median", median)
}

// ranking names the groups by their means. Two whose confidence intervals
// overlap are too close to call, and one with an unfinished trial has no place.
func (s *study) ranking() string {
	var order strings.Builder
	var ahead lab.Summary
	var unplaced []string
	why := "Stuck"
	for _, i := range ascending(s.each(func(g group) float64 { return g.Mean })) {
		g := s.groups[i]
		switch {
		case !g.isComplete():
			unplaced = append(unplaced, s.vary.value(g.Sample))
			if len(g.unfinished[stuck]) < g.Censored {
				why = "Unfinished"
			}
			continue
		case isClearlyBelow(ahead, g.Summary):
			order.WriteString(" < ")
		case ahead.Count > 0:
			order.WriteString(" ≈ ")
		}
		order.WriteString(s.vary.value(g.Sample))
		ahead = g.Summary
	}
	key := "measure.ranking"
	if order.Len() == 0 {
		key += ".all" + why
	} else if unplaced != nil {
		key += ".some" + why
	}
	return text.Get(key, "measure", s.quantity.symbol(), "order", order.String(), "names", strings.Join(unplaced, ", "))
}

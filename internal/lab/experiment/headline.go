package experiment

import (
	"math"
	"slices"
	"strings"

	"evenout/internal/lab"
	"evenout/internal/text"
)

// unbroken keeps a line from breaking within a term.
var unbroken = strings.NewReplacer(
	"n ln n", "n\u00a0ln\u00a0n", "n ln Δ", "n\u00a0ln\u00a0Δ", " · ", "\u00a0·\u00a0", " = ", "\u00a0=\u00a0",
)

// headline is the result in a line. It gives ranges, which hold every mean that it speaks of,
// and no confidence interval, which would be narrower than they are.
func (s *study) headline() string {
	symbol := s.quantity.symbol()
	isRanking := s.rows != nil && s.colour == none && len(s.results) > 1
	ratios := lab.Summarize(s.each(func(g group) float64 { return g.Mean / g.bound }))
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
	case s.fit != nil && s.fit.Separate:
		return text.Get("fit.headline."+variations[s.fit.Variation], "measure", symbol,
			"a", decimals(s.fit.A.Value, 2), "b", decimals(s.fit.B.Value, 2), "percent", math.Ceil(100*s.misfitAsPrinted()))
	case s.fit != nil || s.hasBound() && s.hasAny(byGraph):
		low, high := outwards(ratios)
		return text.Get("measure.ratios", "measure", symbol, "low", low, "high", high, "bound", s.boundName())
	}
	order := ascending(s.each(func(g group) float64 { return g.Mean }))
	low, high := s.groups[order[0]], s.groups[order[len(order)-1]]
	if low.Mean == high.Mean {
		return text.Get("measure.level", "measure", symbol, "value", low.Mean)
	}
	return text.Get("measure.range", "measure", symbol, "low", rounded(low.Mean, low.Margin), "lowest", s.name(low),
		"high", rounded(high.Mean, high.Margin), "highest", s.name(high))
}

// misfitAsPrinted is the misfit of the coefficients with the two decimals that the headline gives them.
func (s *study) misfitAsPrinted() float64 {
	a, b := math.Round(100*s.fit.A.Value)/100, math.Round(100*s.fit.B.Value)/100
	return slices.Max(s.each(func(g group) float64 {
		ofN := float64(g.N) * math.Log(float64(g.N))
		return math.Abs(g.Mean/max(a*ofN+b*(g.bound-ofN), 1e-9) - 1)
	}))
}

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
		case min(ahead.Count, g.Count) > 1 && ahead.Mean+ahead.Margin < g.Mean-g.Margin:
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

package experiment

import (
	"cmp"
	"slices"

	"evenout/internal/lab"
	"evenout/internal/text"
)

// isClearlyBelow reports whether both means have a confidence interval, and the two do not overlap.
func isClearlyBelow(a, b lab.Summary) bool {
	return min(a.Count, b.Count) > 1 && a.Mean+a.Margin < b.Mean-b.Margin
}

// extremes returns the groups with the least mean and the greatest.
func extremes(groups []group) (low, high group) {
	byMean := func(a, b group) int { return cmp.Compare(a.Mean, b.Mean) }
	return slices.MinFunc(groups, byMean), slices.MaxFunc(groups, byMean)
}

func byPlace(a, b group) int { return cmp.Compare(a.place, b.place) }

// meanAlone writes the mean with the digits that its interval warrants.
func (g group) meanAlone() string { return rounded(g.Mean, g.Margin) }

// hasManyTrends reports whether there are too many colours for a headline to tell of each.
func (s *study) hasManyTrends() bool { return s.colour != none && len(s.series) > 2 }

// trends says what the means of each colour do.
func (s *study) trends() string {
	if s.colour == none {
		return text.Get("measure.course", "measure", s.quantity.symbol(), "course", s.trend(s.groups))
	}
	var joined string
	for series, name := range s.series {
		groups := slices.DeleteFunc(slices.Clone(s.groups), func(g group) bool { return g.series != series })
		if len(groups) == 0 {
			continue
		}
		next := text.Get("measure.course.with", "course", s.trend(groups), "name", name)
		if joined != "" {
			next = text.Get("measure.course.and", "first", joined, "second", next)
		}
		joined = next
	}
	return text.Get("measure.course", "measure", s.quantity.symbol(), "course", joined)
}

// trend speaks of a rise or a fall only if the ends clearly differ, and the extremes are not clearly beyond them.
func (s *study) trend(groups []group) string {
	between := func(key string, a, b group) string {
		return text.Get("measure.course."+key, "a", a.meanAlone(), "atA", s.vary.label(a.Sample),
			"b", b.meanAlone(), "atB", s.vary.label(b.Sample))
	}
	low, high := extremes(groups)
	spans := func(lower, upper group) bool {
		return s.rows == nil && isClearlyBelow(lower.Summary, upper.Summary) &&
			!isClearlyBelow(low.Summary, lower.Summary) && !isClearlyBelow(upper.Summary, high.Summary)
	}
	first, last := slices.MinFunc(groups, byPlace), slices.MaxFunc(groups, byPlace)
	switch {
	case len(groups) == 1:
		return between("single", low, low)
	case low.Mean == high.Mean:
		return between("level", low, low)
	case spans(first, last):
		return between("rises", first, last)
	case spans(last, first):
		return between("falls", first, last)
	case isClearlyBelow(low.Summary, high.Summary):
		return between("extremes", low, high)
	default:
		return between("chance", low, high)
	}
}

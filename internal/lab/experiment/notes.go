package experiment

import (
	"slices"

	"evenout/internal/lab"
	"evenout/internal/text"
	"evenout/sim"
)

// claims tells of unfinished trials, of the fit, and of what is proved on graphs.
func (s *study) claims() (claims []Claim) {
	for _, why := range endings {
		claims = append(claims, s.endedBy(why)...)
	}
	if s.hasManyTrends() && s.isComplete() && !s.leadsWithRatios() {
		claims = append(claims, Claim{text.Get("measure.course.label"), s.trends()})
	}
	if s.fit != nil {
		claims = append(claims, fitClaim(s.fit))
	}
	if !s.showsRatios() || !s.isComplete() {
		return claims
	}
	trials := lab.Summarize(slices.Concat(s.each(func(g group) float64 { return g.Min / g.bound }),
		s.each(func(g group) float64 { return g.Max / g.bound })))
	low, high := outwards(s.meanRatios())
	lowest, highest := outwards(trials)
	observed := Claim{text.Get("lab.claim.observedLabel"), text.Get("lab.claim.ratios", "measure", s.quantity.symbol(),
		"bound", s.boundName(), "low", low, "high", high, "lowest", lowest, "highest", highest)}
	if s.onGraphs {
		proved := text.Get("lab.claim.proved")
		for _, process := range s.processes(func(t sim.Traits) bool { return !t.TakesPicks || t.MaySpread }) {
			proved += " " + text.Get("lab.claim.otherProcess", "process", process)
		}
		claims = append(claims, Claim{text.Get("lab.claim.provedLabel"), proved})
	}
	return append(claims, observed)
}

// endedBy counts the trials that ended for one reason. The table has them by setting.
func (s *study) endedBy(why ending) []Claim {
	var most group
	var count, trials, settings int
	for _, g := range s.groups {
		if ended := g.unfinished[why]; ended != nil {
			count, trials, settings = count+len(ended), trials+len(g.Trials), settings+1
			if len(ended) > len(most.unfinished[why]) {
				most = g
			}
		}
	}
	if count == 0 {
		return nil
	}
	example, problem := most.unfinished[why][0], ""
	if why == failed {
		problem = example.Failed.Message
	}
	words := text.Get("measure.ended."+string(why), "count", count, "trials", trials,
		"seed", seedText(example.Seed), "problem", problem)
	if settings == 1 {
		return []Claim{{s.name(most), words}}
	}
	words += " " + text.Get("measure.ended.most", "name", s.name(most), "most", len(most.unfinished[why]))
	return []Claim{{text.Get("measure.inSettings", "settings", settings), words}}
}

// processes lists those of the settings that have some traits.
func (s *study) processes(have func(sim.Traits) bool) (names []string) {
	for _, sample := range s.results {
		if have(sample.Process.Traits()) {
			names = withOnce(names, string(sample.Process))
		}
	}
	return names
}

// notes say how to read the results, and where the theorem or the stage does not reach.
func (s *study) notes() (notes []string) {
	switch {
	case s.isComplete():
	case s.quantity.isTime():
		notes = append(notes, text.Get("measure.note.censored"))
	default:
		notes = append(notes, text.Get("measure.note.missing"))
	}
	low, high := extremes(s.groups)
	isOneLine := s.isComplete() && s.rows == nil && s.colour == none
	if isOneLine && s.fit == nil && 0 < low.Mean && isClearlyBelow(low.Summary, high.Summary) {
		notes = append(notes, text.Get("measure.note.factor", "factor", high.Mean/low.Mean))
	}
	switch {
	case !s.suitsFit() || s.fit != nil:
	case !s.isComplete():
		notes = append(notes, text.Get("fit.unfinished"))
	case high.Mean == 0:
		notes = append(notes, text.Get("fit.allZero"))
	default:
		notes = append(notes, text.Get("fit.none"))
	}
	if slices.ContainsFunc(s.groups, group.hasOneValue) {
		notes = append(notes, text.Get("measure.note.noTail"))
	}
	if s.hasBound() && !s.showsRatios() {
		notes = append(notes, text.Get("measure.note.ratio", "bound", s.boundName()))
	}
	fewest := slices.Min(s.each(func(g group) float64 { return float64(len(g.Trials)) }))
	for _, percent := range percents[1:] {
		if needed := lab.TrialsFor(percent); int(fewest) < needed {
			notes = append(notes, text.Get("measure.note.tooFew", "percent", percent, "needed", needed))
		}
	}
	if s.hasAny(byProcess) {
		notes = append(notes, text.Get("lab.note.steps"))
		for _, process := range s.processes(func(t sim.Traits) bool { return !t.SumMayChange }) {
			notes = append(notes, text.Get("lab.note.step."+process))
		}
	}
	if s.hasBound() && s.onGraphs {
		notes = append(notes, text.Get("lab.note.graphScale"))
	} else if s.hasBound() {
		for _, process := range s.processes(func(t sim.Traits) bool { return !t.InTheorem }) {
			notes = append(notes, text.Get("lab.note.otherProcess", "process", process))
		}
	}
	if slices.ContainsFunc(s.results, func(s lab.Sample) bool { return s.Engine == lab.Counts }) {
		notes = append(notes, text.Get("lab.note.counts", "n", lab.CountsAbove))
	}
	return notes
}

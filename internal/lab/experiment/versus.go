package experiment

import (
	"math"
	"slices"

	"evenout/internal/lab"
	"evenout/internal/text"
)

// verdict compares a rule with the paper's, seed by seed. They share their pairs, so their times are not independent.
func verdict(s *study, report *Report) {
	var rules, papers, leads []float64
	wins, losses := 0, 0
	for _, own := range s.results[0].Trials {
		at, found := slices.BinarySearchFunc(s.results[1].Trials, own.Seed, bySeed)
		if !found {
			continue
		}
		rule, paper := s.quantity.time(own), s.quantity.time(s.results[1].Trials[at])
		rules, papers, leads = append(rules, rule), append(papers, paper), append(leads, paper-rule)
		if rule < paper {
			wins++
		} else if paper < rule {
			losses++
		}
	}
	report.Notes = append(report.Notes, text.Get("versus.note", "goal", untilOf(s.results[0].Setting).Words()))
	count, lead := len(leads), lab.Summarize(leads)
	finished := func(times []float64) int { return len(slices.DeleteFunc(times, math.IsNaN)) }
	key := "versus.close"
	switch {
	case math.IsNaN(lead.Mean):
		// A mean of those that finished would flatter whichever rule loses its slow trials.
		report.Headline = text.Get("versus.unequal", "rule", finished(rules), "paper", finished(papers), "count", count)
		return
	case count < 2:
		report.Headline = text.Get("versus.early")
		return
	case wins+losses == 0 && slices.Max(rules) == 0:
		key = "versus.atOnce"
	case wins+losses == 0:
		key = "versus.same"
	case lead.Mean > lead.Margin:
		key = "versus.faster"
	case lead.Mean < -lead.Margin:
		key = "versus.slower"
	}
	report.Headline = text.Get(key, "lead", rounded(math.Abs(lead.Mean), lead.Margin),
		"wins", wins, "losses", losses, "trials", count)
	if wins+losses > 0 {
		report.Notes = append(report.Notes, text.Get("versus.note.lead", "lead", withMargin(lead),
			"low", decimals(lead.Min, 0), "high", decimals(lead.Max, 0)))
	}
}

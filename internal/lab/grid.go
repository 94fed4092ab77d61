package lab

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/rule"
	"evenout/internal/text"
	"evenout/sim"
)

// maxSettings bounds the number of combinations.
const maxSettings = 10_000

// grid holds the lists of a sweep. Averages, if there are any, replace tokens.
type grid struct {
	nodes, tokens []int64
	degrees, cs   []int64
	averages      []float64
	starts        []sim.Start
	families      []sim.Family
	processes     []sim.Process
	rules         []*rule.Program
	ends          Ends
	// common holds what is the same in all settings.
	common Setting
}

// settings returns every combination of the lists.
func (g grid) settings(limits Limits) ([]Setting, Problems) {
	processes := len(g.processes) + max(0, len(g.rules)-1)
	graphs := len(g.families)
	if slices.Contains(g.families, sim.Regular) {
		graphs += len(g.degrees) - 1
	}
	count := len(g.nodes) * max(len(g.tokens), len(g.averages)) * len(g.starts) * graphs * processes * len(g.cs)
	if count > maxSettings {
		return nil, Problems{{"n", text.Error("lab.tooManySettings", "count", count, "most", maxSettings)}}
	}
	var all []Setting
	for _, n := range g.nodes {
		sized, problems := g.sized(int(n))
		if problems != nil {
			return nil, problems
		}
		all = append(all, sized...)
	}
	all = varied(all, g.starts, func(s *Setting, start sim.Start) { s.Start = start })
	all = varied(all, g.families, func(s *Setting, family sim.Family) { s.Family = family })
	all = withDegrees(all, g.degrees)
	all = varied(all, g.processes, func(s *Setting, process sim.Process) { s.Process = process })
	all = withRules(all, g.rules)
	all = varied(all, g.cs, func(s *Setting, c int64) { s.C = int(c) })
	for i := range all {
		s := &all[i]
		var err error
		if s.Graph == nil {
			err = settings.CheckGraph(s.Scenario, settings.Limits{MaxNodes: MaxNodes, MaxEdges: limits.Edges})
		}
		if err == nil {
			s.Engine, err = s.Engine.For(s.Scenario, limits)
		}
		if err != nil {
			return nil, Problems{{"n", err}}
		}
		if s.ToDiscrepancy != nil && s.Steps == nil && s.MaxSteps == 0 {
			err = settings.Until{Goal: sim.AtDiscrepancy, Most: *s.ToDiscrepancy}.CheckReachable(s.Scenario)
		}
		if err != nil {
			return nil, Problems{{"until", err}}
		}
	}
	return all, nil
}

// varied repeats each setting with every value of one field.
func varied[T any](all []Setting, values []T, set func(*Setting, T)) (repeated []Setting) {
	for _, s := range all {
		for _, value := range values {
			set(&s, value)
			repeated = append(repeated, s)
		}
	}
	return repeated
}

// withDegrees repeats each setting on the regular graph with every degree. No other graph depends on it.
func withDegrees(all []Setting, degrees []int64) (repeated []Setting) {
	for _, s := range all {
		for i, degree := range degrees {
			if i == 0 || s.Family == sim.Regular {
				s.Degree = int(degree)
				repeated = append(repeated, s)
			}
		}
	}
	return repeated
}

// sized returns a setting on n nodes for each number of tokens.
func (g grid) sized(n int) (all []Setting, problems Problems) {
	s := g.common
	s.N = n
	problems = g.ends.apply(&s)
	if problems != nil {
		return nil, problems
	}
	if g.averages == nil {
		set := func(s *Setting, m int64) { s.M, s.Average = m, float64(m)/float64(n) }
		return varied([]Setting{s}, g.tokens, set), nil
	}
	for _, average := range g.averages {
		m, err := Tokens(n, average)
		if err != nil {
			return nil, Problems{{"avg", err}}
		}
		if !slices.ContainsFunc(all, func(other Setting) bool { return other.M == m }) {
			s.M, s.Average = m, average
			all = append(all, s)
		}
	}
	return all, nil
}

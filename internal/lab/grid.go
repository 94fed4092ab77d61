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
	averages      []float64
	starts        []sim.Start
	families      []sim.Family
	processes     []sim.Process
	rules         []*rule.Program
	// common holds what is the same in all settings.
	common Setting
}

// settings returns every combination of the lists.
func (g grid) settings(limits Limits) ([]Setting, Problems) {
	processes := len(g.processes) + max(0, len(g.rules)-1)
	count := len(g.nodes) * max(len(g.tokens), len(g.averages)) * len(g.starts) * len(g.families) * processes
	if count > maxSettings {
		return nil, Problems{{"n", text.Error("lab.tooManySettings", "count", count, "most", maxSettings)}}
	}
	var all []Setting
	for _, n := range g.nodes {
		tokens, err := g.tokensFor(int(n))
		if err != nil {
			return nil, Problems{{"avg", err}}
		}
		for _, m := range tokens {
			sized := g.common
			sized.N, sized.M = int(n), m
			all = append(all, sized)
		}
	}
	all = varied(all, g.starts, func(s *Setting) *sim.Start { return &s.Start })
	all = varied(all, g.families, func(s *Setting) *sim.Family { return &s.Family })
	all = varied(all, g.processes, func(s *Setting) *sim.Process { return &s.Process })
	all = withRules(all, g.rules)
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
func varied[T any](all []Setting, values []T, field func(*Setting) *T) (repeated []Setting) {
	for _, s := range all {
		for _, *field(&s) = range values {
			repeated = append(repeated, s)
		}
	}
	return repeated
}

func (g grid) tokensFor(n int) (tokens []int64, err error) {
	if g.averages == nil {
		return g.tokens, nil
	}
	for _, average := range g.averages {
		m, err := Tokens(n, average)
		if err != nil {
			return nil, err
		}
		if !slices.Contains(tokens, m) {
			tokens = append(tokens, m)
		}
	}
	return tokens, nil
}

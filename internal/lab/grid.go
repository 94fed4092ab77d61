package lab

import (
	"slices"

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
	processes     []sim.Process
	c             int
	engine        Engine
	loads         []int64
}

// settings returns every combination of the lists.
func (g grid) settings(limits Limits) ([]Setting, Problems) {
	if count := len(g.nodes) * max(len(g.tokens), len(g.averages)) * len(g.starts) * len(g.processes); count > maxSettings {
		return nil, Problems{{"n", text.Error("lab.tooManySettings", "count", count, "most", maxSettings)}}
	}
	var all []Setting
	for _, n := range g.nodes {
		tokens, err := g.tokensFor(int(n))
		if err != nil {
			return nil, Problems{{"avg", err}}
		}
		for _, m := range tokens {
			for _, start := range g.starts {
				for _, process := range g.processes {
					scenario := sim.Scenario{N: int(n), M: m, Start: start, Loads: g.loads, C: g.c, Process: process}
					engine, err := g.engine.For(scenario, limits)
					if err != nil {
						return nil, Problems{{"n", err}}
					}
					all = append(all, Setting{scenario, engine})
				}
			}
		}
	}
	return all, nil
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

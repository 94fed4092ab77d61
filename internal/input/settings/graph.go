package settings

import (
	"maps"
	"strings"

	"evenout/internal/input/edgelist"
	"evenout/internal/spectrum"
	"evenout/internal/text"
	"evenout/sim"
)

// smallGraph is the most nodes for which λ₂ is computed as soon as it is asked for.
const smallGraph = 300

// builtGraph is shared by all copies of the settings that have one graph.
type builtGraph struct {
	of      graphRecipe
	graph   *sim.Graph
	lambda2 float64
}

// graphRecipe is all that a graph depends on.
type graphRecipe struct {
	own       string
	family    sim.Family
	n, degree int
	seed      uint64
}

func (s Settings) graphRecipe() graphRecipe {
	recipe := graphRecipe{own: s.Own.String(), family: s.Family, n: s.N}
	if s.Family == sim.Regular {
		recipe.degree, recipe.seed = s.Degree, s.Seed
	}
	return recipe
}

func family() Param {
	p := choice("graph", sim.Families(), func(s *Settings) *sim.Family { return &s.Family })
	read := p.read
	p.read = func(s *Settings, value string) error {
		s.Own = nil
		return read(s, value)
	}
	return restarting(p)
}

// nodes is the parameter n. Another n than that of a user's own graph replaces that graph.
func nodes(limits Limits) Param {
	p := named(whole("n", sim.MinNodes, int64(limits.MaxNodes), func(s *Settings) *int { return &s.N }))
	read := p.read
	p.read = func(s *Settings, value string) error {
		err := read(s, value)
		if s.Own != nil && s.Own.N != s.N {
			s.Own = nil
		}
		return err
	}
	return p
}

func edges(limits Limits) Param {
	return restarting(Param{
		Name: "edges",
		read: func(s *Settings, value string) error {
			if strings.TrimSpace(value) == "" {
				s.Own = nil
				return nil
			}
			own := edgelist.Parse(value, edgelist.Limits{Nodes: limits.MaxNodes, Edges: limits.MaxEdges})
			if own == nil {
				return text.Error("input.edges", "value", text.Excerpt(value), "nodes", limits.MaxNodes, "edges", limits.MaxEdges)
			}
			s.setOwn(own)
			return nil
		},
		write: func(s *Settings) string { return s.Own.String() },
	})
}

func (s *Settings) setOwn(own *edgelist.Graph) {
	if len(s.Loads) != own.N {
		s.Loads = nil
	}
	s.Own, s.Family, s.N, s.T, s.Picks = own, sim.Complete, own.N, 0, nil
}

// WithOwnGraph returns the settings at t = 0 on a user's own graph, which must be connected.
func (s Settings) WithOwnGraph(own *edgelist.Graph, limits Limits) (Settings, error) {
	s.setOwn(own)
	return s.WithGraphBuilt(limits)
}

// WithGraphBuilt checks that the graph goes with n, the process and the limits,
// and brings Graph up to date. With does so itself; call it after WithLoads.
func (s Settings) WithGraphBuilt(limits Limits) (Settings, error) {
	s.Graph = nil
	switch {
	case s.Own == nil:
		if err := CheckGraph(s.Scenario, limits); err != nil {
			return s, err
		}
	case s.Own.N != s.N:
		return s, text.Error("input.loadsMisfit", "loads", s.N, "n", s.Own.N)
	}
	if recipe := s.graphRecipe(); s.Own == nil && s.OnCompleteGraph() {
		s.built = nil
	} else if s.built == nil || s.built.of != recipe {
		graph, err := s.buildGraph()
		if err != nil {
			return s, err
		}
		s.built = &builtGraph{of: recipe, graph: graph}
	}
	if s.built != nil {
		s.Graph = s.built.graph
	}
	return s, nil
}

func (s Settings) buildGraph() (*sim.Graph, error) {
	if s.Own != nil {
		return sim.NewGraph(s.Own.N, s.Own.Edges)
	}
	return s.BuildGraph()
}

// graphNames lists the names that decide whether a graph fits, in the order in
// which they are given up when it does not.
var graphNames = []string{"graph", "degree", "process", "loads", "edges", "n"}

// withFittingGraph applies parameters that can be judged only together: a torus
// with n = 9 may become a ring with n = 10. If they do not fit, it leaves out
// one of them, or else as many as it takes.
func (s Settings) withFittingGraph(params []Param, given map[string]Field, limits Limits) (Settings, []error) {
	next, problems := s.applying(params, given)
	next, err := next.WithGraphBuilt(limits)
	if err == nil {
		return next, problems
	}
	misfit := err
	for _, onlyOne := range []bool{true, false} {
		kept := maps.Clone(given)
		for _, name := range graphNames {
			if _, ok := given[name]; !ok {
				continue
			}
			delete(kept, name)
			next, _ = s.applying(params, kept)
			next, err = next.WithGraphBuilt(limits)
			if err == nil {
				// The problem speaks of n, so a reader would take n for what is left out.
				if _, keepsN := kept["n"]; keepsN && onlyOne {
					misfit = text.Error("input.ruledOut", "problem", misfit.Error(), "name", name)
				}
				return next, append(problems, misfit)
			}
			if onlyOne {
				kept[name] = given[name]
			}
		}
	}
	return s, append(problems, misfit)
}

// Lambda2 returns the graph's λ₂, or 0 while it is unknown: without a formula,
// a large graph waits for SetLambda2.
func (s Settings) Lambda2() float64 {
	const formulaDigits = 12
	if formula := s.Shape().Lambda2; formula > 0 || s.built == nil {
		return spectrum.Rounded(formula, formulaDigits)
	}
	if s.built.lambda2 == 0 && s.N <= smallGraph {
		s.built.lambda2 = spectrum.OfSmall(s.built.graph)
	}
	return s.built.lambda2
}

// SetLambda2 hands in λ₂ of s.Graph, for all settings that have that graph.
func (s Settings) SetLambda2(lambda2 float64) {
	if s.built != nil {
		s.built.lambda2 = lambda2
	}
}

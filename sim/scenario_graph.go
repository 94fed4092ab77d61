package sim

import (
	"cmp"
	"fmt"
)

// Shape describes the scenario's graph. N must fit its family.
func (s Scenario) Shape() Shape {
	shape := Shape{Family: cmp.Or(s.Family, Complete)}
	if g := s.Graph; g != nil {
		shape = Shape{Family: g.family, Edges: int64(len(g.edges)), MaxDegree: g.maxDegree}
		s.N, s.Degree = g.Nodes(), g.maxDegree
	}
	if row := shape.Family.row(); row != nil {
		shape.Edges, shape.MaxDegree, shape.Lambda2 = row.shape(s.N, cmp.Or(s.Degree, DefaultDegree))
	}
	return shape
}

// OnCompleteGraph reports whether the graph is the paper's, of the family Complete.
func (s Scenario) OnCompleteGraph() bool {
	return s.Graph == nil && (s.Family == "" || s.Family == Complete)
}

// ListedEdges is the number of edges that a run keeps in a list.
func (s Scenario) ListedEdges() int64 {
	if s.OnCompleteGraph() && !s.Process.Traits().AllEdgesAtOnce {
		return 0
	}
	return s.Shape().Edges
}

// BuildGraph returns the scenario's graph, or nil for the complete graph. As the
// Graph of other scenarios, it spares their runs the building.
func (s Scenario) BuildGraph() (*Graph, error) {
	s, err := s.completed()
	if err != nil {
		return nil, err
	}
	return s.builtGraph(), nil
}

func (s Scenario) builtGraph() *Graph {
	if s.Graph != nil || s.OnCompleteGraph() {
		return s.Graph
	}
	return s.listed()
}

// listed builds the graph of the family, even the complete one.
func (s Scenario) listed() *Graph {
	s.Degree = cmp.Or(s.Degree, DefaultDegree)
	row, edges := s.Family.row(), make([][2]int32, 0, s.Shape().Edges)
	row.connect(s, func(i, j int) { edges = append(edges, [2]int32{int32(i), int32(j)}) })
	return newGraph(row.name, s.N, edges)
}

func (s Scenario) checkGraph() error {
	degree := cmp.Or(s.Degree, DefaultDegree)
	switch {
	case s.Graph != nil && s.N != s.Graph.Nodes():
		return fmt.Errorf("sim: there are %d loads for a graph of %d nodes", s.N, s.Graph.Nodes())
	case s.Graph != nil:
		return nil
	case s.Family.row() == nil:
		return fmt.Errorf("sim: family %q is not one of %v", s.Family, Families())
	case degree < MinDegree || degree > MaxDegree:
		return fmt.Errorf("sim: degree = %d is not in %d…%d", degree, MinDegree, MaxDegree)
	case s.Family.row().atLeast(s.N, degree) != s.N:
		below, above := s.Family.Nearest(s.N, degree)
		if below == 0 {
			below, above = above, s.Family.row().atLeast(above+1, degree)
		}
		return fmt.Errorf("sim: n = %d does not fit family %q; the nearest that do are %d and %d",
			s.N, s.Family, below, above)
	case s.ListedEdges() > MaxEdges:
		return fmt.Errorf("sim: the graph would list %d edges; at most %d are allowed", s.ListedEdges(), MaxEdges)
	}
	return nil
}

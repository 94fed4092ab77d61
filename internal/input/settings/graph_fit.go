package settings

import (
	"cmp"

	"evenout/internal/text"
	"evenout/sim"
)

// CheckGraph says why the n of a scenario does not go with its family.
func CheckGraph(s sim.Scenario, limits Limits) error {
	s.Degree = cmp.Or(s.Degree, sim.DefaultDegree)
	first, second := nearestFitting(s, limits)
	values := []any{
		"n", s.N, "graph", string(s.Family), "degree", s.Degree, "process", string(s.Process),
		"first", first, "second", second,
	}
	switch _, fitting := s.Family.Nearest(s.N, s.Degree); {
	case s.ListedEdges() > int64(limits.MaxEdges):
		key := "input.tooManyEdges"
		if s.OnCompleteGraph() {
			key = "input.tooManyPairs"
		}
		return text.Error(key, append(values, "edges", s.ListedEdges(), "most", limits.MaxEdges)...)
	case fitting != s.N:
		return text.Error("input.misfit."+string(s.Family), values...)
	}
	return nil
}

// SnapN returns the n nearest to the given one that goes with the family, the
// degree, the process and the limits. It is for a slider, and for a change of family.
func (s Settings) SnapN(n int, limits Limits) int {
	s.N, s.Graph = n, nil
	first, second := nearestFitting(s.Scenario, limits)
	if n-first <= second-n {
		return first
	}
	return second
}

// nearestFitting returns two n that fit and are within the limits: one on either
// side of the scenario's if there is, and else the two nearest. first < second.
func nearestFitting(s sim.Scenario, limits Limits) (first, second int) {
	n, most := s.N, 0
	for step := 1 << 30; step > 0; step >>= 1 {
		s.N = most + step
		if s.N <= limits.MaxNodes && s.ListedEdges() <= int64(limits.MaxEdges) {
			most = s.N
		}
	}
	first, _ = s.Family.Nearest(min(n, most), s.Degree)
	if first == 0 {
		_, first = s.Family.Nearest(0, s.Degree)
	}
	_, second = s.Family.Nearest(first+1, s.Degree)
	if second > most {
		second = first
		first, _ = s.Family.Nearest(second-1, s.Degree)
	}
	return first, second
}

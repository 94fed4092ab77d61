package sim

import (
	"slices"

	"evenout/sim/internal/random"
)

// matching balances a fresh random matching each round.
type matching struct {
	wholeLoads[int64]
	stream random.Stream
	graph  *Graph
	// order and matched are room for one round.
	order   []int32
	matched []bool
}

func newMatching(s setup) process {
	purpose := random.ForMatching
	if s.graph != nil {
		purpose = random.ForEdgeOrder
	}
	return &matching{
		wholeLoads: newWholeLoads(s.loads, s.thresholds), stream: random.NewStream(s.seed, purpose), graph: s.graph,
	}
}

func (m *matching) clone() process {
	return &matching{wholeLoads: m.copied(), stream: m.stream, graph: m.graph}
}

func (m *matching) turn(t int64, done []Exchange) []Exchange {
	source := m.stream.At(t)
	done = slices.Grow(done, len(m.loads)/2)
	if m.graph != nil {
		return m.matchEdges(&source, done)
	}
	// On the complete graph, the nodes pair off in a random order.
	m.shuffleOrder(&source, len(m.loads))
	for i := 1; i < len(m.order); i += 2 {
		done = append(done, m.balance(int(m.order[i-1]), int(m.order[i])))
	}
	return done
}

// matchEdges goes through the edges in a random order, and takes each whose ends are both free.
func (m *matching) matchEdges(source *random.Source, done []Exchange) []Exchange {
	m.shuffleOrder(source, len(m.graph.edges))
	m.matched = slices.Grow(m.matched[:0], len(m.loads))[:len(m.loads)]
	clear(m.matched)
	for _, index := range m.order {
		if edge := m.graph.edges[index]; !m.matched[edge[0]] && !m.matched[edge[1]] {
			m.matched[edge[0]], m.matched[edge[1]] = true, true
			done = append(done, m.balance(inRandomDirection(edge, source)))
		}
	}
	return done
}

func (m *matching) shuffleOrder(source *random.Source, count int) {
	m.order = slices.Grow(m.order[:0], count)
	for i := range count {
		m.order = append(m.order, int32(i))
	}
	random.Shuffle(source, m.order)
}

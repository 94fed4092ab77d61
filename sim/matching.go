package sim

import (
	"slices"

	"evenout/sim/internal/random"
)

// matching pairs off neighbours in a fresh random order of the nodes.
type matching struct {
	wholeLoads[int64]
	stream random.Stream
	order  []int32
}

func newMatching(s setup) process {
	return &matching{wholeLoads: newWholeLoads(s.loads, s.thresholds), stream: random.NewStream(s.seed, random.ForMatching)}
}

func (m *matching) stride() int64  { return int64(len(m.loads) / 2) }
func (m *matching) clone() process { return &matching{wholeLoads: m.copied(), stream: m.stream} }

func (m *matching) turn(t int64, done []Exchange) []Exchange {
	m.order, done = slices.Grow(m.order[:0], len(m.loads)), slices.Grow(done, len(m.loads)/2)
	for node := range m.loads {
		m.order = append(m.order, int32(node))
	}
	source := m.stream.At(t)
	source.Shuffle(m.order)
	for i := 1; i < len(m.order); i += 2 {
		done = append(done, m.balance(int(m.order[i-1]), int(m.order[i])))
	}
	return done
}

package sim

// mirrored is the paper's process with every pair swapped.
type mirrored struct {
	wholeLoads[int64]
	draw pairDraw
}

func (m *mirrored) pairAt(t int64) (u, v int) { return m.draw.at(t) }
func (m *mirrored) clone() process            { return &mirrored{m.copied(), m.draw} }
func (m *mirrored) balance(u, v int) Exchange { return m.wholeLoads.balance(v, u) }

func (m *mirrored) turn(t int64, done []Exchange) []Exchange {
	return append(done, m.balance(m.draw.at(t)))
}

// Mirror returns the run that the paper couples with this one to bound the
// minimum: it has the negated loads, and swaps u and v in every later step.
// It has no modes. Only the process Pairs has a mirror; others return nil.
func (r *Run) Mirror() *Run {
	source, ok := r.process.(fastForwarder)
	if !ok {
		return nil
	}
	loads := make([]int64, r.scenario.N)
	for node := range loads {
		loads[node] = -int64(r.Load(node))
	}
	copied := r.withoutTokens()
	copied.thresholds = r.thresholds.Negated()
	copied.process = &mirrored{newWholeLoads(loads, copied.thresholds), source.draws()}
	copied.settle()
	return copied
}

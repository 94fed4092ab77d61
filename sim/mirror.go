package sim

// mirrored is the paper's process with every pair swapped.
type mirrored struct{ *pairs }

func (m mirrored) clone() process { return mirrored{m.pairs.clone().(*pairs)} }

func (m mirrored) balance(u, v int) Exchange { return m.ledger.balance(v, u) }

func (m mirrored) turn(t int64, done []Exchange) []Exchange {
	return append(done, m.balance(m.draw.At(t)))
}

// Mirror returns the run that the paper couples with this one to bound the
// minimum: it has the negated loads, and swaps u and v in every later step.
// It has no modes. Only the process Pairs has a mirror; others return nil.
func (r *Run) Mirror() *Run {
	source, ok := r.process.(*pairs)
	if !ok {
		return nil
	}
	loads := make([]int64, len(source.loads))
	for node, load := range source.loads {
		loads[node] = -load
	}
	twin := r.withoutTokens()
	twin.yard = r.yard.Negated()
	twin.process = mirrored{&pairs{newLedger(loads, twin.yard), source.draw}}
	twin.settle()
	return twin
}

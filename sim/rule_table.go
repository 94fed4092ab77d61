package sim

import "evenout/sim/internal/random"

const (
	// tableSide loads in a row have places of their own in a ruleTable.
	tableSide = 32
	// With fewer nodes or steps, a ruleTable does not pay.
	tableFrom = 64
)

// ruleTable remembers what a rule with LoadsOnly made of pairs of loads, if it kept their
// sum. Near balance the same few pairs come again and again, and then need no call.
type ruleTable [tableSide * tableSide]knownStep

// knownStep says that if the loads u and v meet, the first gains this much from the second.
type knownStep struct{ u, v, gain int64 }

func newRuleTable() *ruleTable {
	table := new(ruleTable)
	table.placeOf(0, 0).u = 1 // every place now holds loads that do not belong there
	return table
}

func (table *ruleTable) placeOf(u, v int64) *knownStep {
	return &table[uint64(u)%tableSide*tableSide+uint64(v)%tableSide]
}

// tableFor returns the table for a stretch of steps, or nil if it is to have none.
func (p *ruled) tableFor(steps int64) *ruleTable {
	if p.table == nil && p.rule.LoadsOnly && p.graph == nil && min(int64(len(p.loads)), steps) >= tableFrom {
		p.table = newRuleTable()
	}
	return p.table
}

// takeKnown takes up to limit steps from t, while they are in the table and cannot ring the watch.
func (p *ruled) takeKnown(t, limit int64, w *watch) (taken int64) {
	// No negative load is in the table, so the loop stops at the watched nodes.
	outlier, high, low := *w.outlier, *w.high, *w.low
	*w.outlier, *w.high, *w.low = -1, -1, -1

	loads, table, squares, squaresLimit := p.loads, p.table, p.squares-w.offset, w.squaresLimit
	state, rejectBelow := p.draw.nodes.Stream.State(t), p.draw.nodes.RejectBelow()
	for ; taken < limit; taken++ {
		first, second := random.Scale(random.Mix(state), uint64(len(loads)))
		u, v := int(first>>32), int(random.Other(first>>32, second>>32))
		a, b := loads[u], loads[v]
		known := table.placeOf(a, b)
		next := squares + riseOfSquares(a, b, known.gain)
		if uint32(first) < rejectBelow || uint32(second) < rejectBelow ||
			known.u != a || known.v != b || next < squaresLimit {
			break
		}
		loads[u], loads[v], squares, state = a+known.gain, b-known.gain, next, state+random.Gamma
		p.nodes[0], p.nodes[1], p.before[0], p.before[1] = u, v, a, b
	}
	p.squares = squares + w.offset

	*w.outlier, *w.high, *w.low = outlier, high, low
	return taken
}

// riseOfSquares is (u + gain)² + (v − gain)² − u² − v², modulo 2⁶⁴.
func riseOfSquares(u, v, gain int64) uint64 { return uint64(2 * gain * (u + gain - v)) }

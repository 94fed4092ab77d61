package sim

const (
	// Below this sum of squares, no product in a sprint overflows.
	sprintSquares = 1 << 56
	// Any step with a load this far above r drops more than sprintSquares.
	tripwire = 1 << 30
)

// sprint takes up to limit steps from t, and stops before any step that could
// reach one of the pending milestones. It returns the number of steps taken.
//
// The loop tests one thing: that the sum of squares stays above a floor, which
// guards T1 and perfect balance. T2 and T3 cannot come while the outlier keeps
// its load, so that node is raised to a height which trips the same test.
func (p *pairs) sprint(t, limit int64, pending Goal) int64 {
	if !p.squares.Below(sprintSquares) {
		return 0
	}
	floor := uint64(0)
	if pending&AtT1 != 0 {
		floor = p.yard.CalmBelow
	} else if pending&AtPerfect != 0 {
		floor = p.yard.PerfectBelow
	}
	kept := p.loads[p.outlier]
	if pending&AtT3 != 0 {
		p.loads[p.outlier] = p.yard.Rounded + tripwire
	}
	taken, slack := dash(p.loads, p.draw, t, limit, int64(p.squares.Lo-floor))
	if pending&AtT3 != 0 {
		p.loads[p.outlier] = kept
	}
	p.squares.Lo = floor + uint64(slack)
	return taken
}

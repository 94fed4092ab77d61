package sim

const (
	// Below this sum of squares, no product in countedSteps overflows.
	countedSquares = 1 << 56
	// Any step with a load this far above r drops more than countedSquares.
	sentinelHeight = 1 << 30
)

// fastForward takes up to limit steps from t, and stops before any step that could
// reach one of the pending milestones. It returns the number of steps taken.
//
// While the outlier keeps its load, no milestone can come, except T1 once the
// loads are inT1Band. So that node gets a false load, which trips the one test that
// each loop has.
func (p *pairs[L]) fastForward(t, limit int64, pending Goal) (taken int64) {
	outlierHoldsAll := pending&AtT1 == 0 || !p.inT1Band
	// Summing the squares afresh pays off only if n steps come before it.
	mayGoStale := p.squaresStale || p.unread+limit >= p.thresholds.N
	if mayGoStale && outlierHoldsAll {
		taken = p.forwardBare(t, limit, pending)
	} else {
		taken = p.forwardCounted(t, limit, pending)
	}
	p.unread += taken
	return taken
}

func (p *pairs[L]) forwardBare(t, limit int64, pending Goal) int64 {
	p.squaresStale = true
	if pending == 0 {
		return bareSteps(p.loads, p.draw, t, limit)
	}
	kept := p.loads[p.outlier]
	p.loads[p.outlier] = -p.ceiling // any step with it has a negative sum
	taken := bareSteps(p.loads, p.draw, t, limit)
	p.loads[p.outlier] = kept
	return taken
}

// forwardCounted keeps the sum of squares above a floor, which guards T1.
func (p *pairs[L]) forwardCounted(t, limit int64, pending Goal) int64 {
	if !p.sumOfSquares().Below(countedSquares) {
		return 0
	}
	floor := uint64(0)
	if pending&AtT1 != 0 {
		floor = p.thresholds.T1Limit
	}
	kept := p.loads[p.outlier]
	if pending != 0 {
		p.loads[p.outlier] = L(p.thresholds.Rounded) + sentinelHeight
	}
	taken, slack := countedSteps(p.loads, p.draw, t, limit, int64(p.squares.Lo-floor))
	if pending != 0 {
		p.loads[p.outlier] = kept
	}
	p.squares.Lo = floor + uint64(slack)
	return taken
}

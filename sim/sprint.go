package sim

import (
	"unsafe"

	"evenout/internal/balance"
	"evenout/internal/random"
)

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

// dash is the hot loop. It also stops at a rejected draw, so that it needs no
// calls. A pair is always below len(loads), which makes bounds checks a waste.
func dash(loads []int64, draw random.Pairs, t, limit, slack int64) (taken, slackLeft int64) {
	base := unsafe.Pointer(unsafe.SliceData(loads))
	state := draw.Stream.State(t)
	for ; taken < limit; taken++ {
		u, v, ok := draw.Split(random.Mix(state))
		if !ok {
			break
		}
		loadU, loadV := (*int64)(unsafe.Add(base, u*8)), (*int64)(unsafe.Add(base, v*8))
		a, b := *loadU, *loadV
		rest := slack - (a-b)*(a-b)>>1
		if rest < 0 {
			break
		}
		*loadU, *loadV = balance.Share(a + b)
		slack = rest
		state += random.Gamma
	}
	return taken, slack
}

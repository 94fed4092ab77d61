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
	left, slack := dash(unsafe.Pointer(&p.loads[0]), uint64(len(p.loads)), p.draw.Stream.State(t), p.draw.Doubt(), limit, int64(p.squares.Lo-floor))
	if pending&AtT3 != 0 {
		p.loads[p.outlier] = kept
	}
	p.squares.Lo = floor + uint64(slack)
	return limit - left
}

// dash is the hot loop, written to fit the registers. It also stops at a draw
// that may be rejected, so that it needs no calls. A pair is always below n,
// which makes bounds checks a waste.
func dash(loads unsafe.Pointer, n, state uint64, doubt uint32, steps, slack int64) (stepsLeft, slackLeft int64) {
	for ; steps > 0; steps-- {
		a, b := random.Scale(random.Mix(state), n)
		if uint32(a) < doubt || uint32(b) < doubt {
			break
		}
		u, v := random.Nodes(a, b)
		loadU, loadV := (*int64)(unsafe.Add(loads, u*8)), (*int64)(unsafe.Add(loads, v*8))
		gap := *loadU - *loadV
		if slack -= gap * gap >> 1; slack < 0 {
			return steps, slack + gap*gap>>1
		}
		*loadU, *loadV = balance.Share(*loadU + *loadV)
		state += random.Gamma
	}
	return steps, slack
}

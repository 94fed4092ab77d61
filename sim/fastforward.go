package sim

import (
	"runtime"

	"evenout/sim/internal/balance"
	"evenout/sim/internal/random"
)

const (
	inWasm = runtime.GOARCH == "wasm"
	// Below this sum of squares, no product in countedSteps overflows.
	countedSquares = 1 << 56
	// Loads of more than this many bytes in all outgrow a core's own caches.
	batchesAbove = 1 << 22
)

// fastForward takes up to limit steps from t, and stops before any step that could
// reach one of the pending milestones. It returns the number of steps taken.
//
// While the outlier keeps its load no milestone can come, except T1 once all
// loads are in its band. A negative load on the outlier makes the loop stop at
// the first step that touches it.
func (p *pairs[L]) fastForward(t, limit int64, pending Goal) (taken int64) {
	outlierHoldsAll := pending&AtT1 == 0 || !p.inT1Band
	// Summing the squares afresh pays off only if n steps come before it.
	mayGoStale := p.squaresStale || p.unread+limit >= p.thresholds.N
	bare := mayGoStale && outlierHoldsAll
	if !bare && !p.sumOfSquares().Below(countedSquares) {
		return 0
	}
	kept := p.loads[p.outlier]
	if pending != 0 {
		p.loads[p.outlier] = -ceiling[L]()
	}
	if bare {
		taken = p.forwardBare(t, limit)
	} else {
		taken = p.forwardCounted(t, limit, pending)
	}
	if pending != 0 {
		p.loads[p.outlier] = kept
	}
	p.unread += taken
	return taken
}

// forwardBare lets the sum of squares go stale.
func (p *pairs[L]) forwardBare(t, limit int64) (taken int64) {
	p.squaresStale = true
	switch {
	case p.draw.edges != nil:
		return bareEdgeSteps(p.loads, &p.draw, t, limit)
	case inWasm:
		return bareStepsByThrees(p.loads, p.draw.nodes, t, limit)
	case p.bytes() > batchesAbove:
		return bareStepsInBatches(p.loads, p.draw.nodes, t, limit)
	default:
		ahead := p.draw.nodes.Ahead(t, limit)
		return bareSteps(p.loads, &ahead)
	}
}

// forwardCounted keeps the sum of squares, and stops before it would fall to T1.
func (p *pairs[L]) forwardCounted(t, limit int64, pending Goal) (taken int64) {
	floor := uint64(0)
	if pending&AtT1 != 0 {
		floor = p.thresholds.T1Limit
	}
	slack := int64(p.squares.Lo - floor)
	if p.draw.edges != nil {
		taken, slack = countedEdgeSteps(p.loads, &p.draw, t, limit, slack)
	} else {
		ahead := p.draw.nodes.Ahead(t, limit)
		taken, slack = countedSteps(p.loads, &ahead, slack)
	}
	p.squares.Lo = floor + uint64(slack)
	return taken
}

// catchUp moves the tokens for steps that fastForward took on the loads. Those
// left no reports, so it draws their pairs again and splits the stacks evenly.
func (p *pile) catchUp(draw pairDraw, t, steps int64, phase Phase) {
	p.log.reset(false)
	mode := p.inPhase[phase]
	shuffles, oneIsTop := mode.traits.Shuffles, mode.lowest(2, 1) == 1
	for end := t + steps; t < end; t++ {
		var u, v int
		if draw.edges != nil {
			u, v = draw.at(t)
		} else {
			first, second, _ := draw.nodes.Split(random.Mix(draw.nodes.Stream.State(t))) // no draw was rejected
			u, v = int(first), int(second)
		}
		// Most steps of a long run move the top token or none.
		a, b := p.stacks.size(u), p.stacks.size(v)
		switch gap := a - b; {
		case gap < -1 || gap > 1 || !oneIsTop || shuffles && max(a, b) > p.bandLow+1:
			kept, _ := balance.Share(int64(a + b))
			p.exchange(u, v, a-int(kept), mode, t)
		case gap == -1:
			p.stacks.moveTop(v, u)
		default:
			continue
		}
		if p.trail != nil {
			p.trail.update(&p.stacks, u, v, t+1)
		}
	}
}

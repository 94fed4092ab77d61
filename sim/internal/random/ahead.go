package random

// Ahead lets a loop work on the pairs of several steps at once. Each draw is a long chain
// of operations that wait for one another, and the processor looks only so far ahead.
//
// The constants are fields, because to read one costs less than to spell it out in each turn.
type Ahead struct {
	// A loop that is to take step t starts with that step's pair, the mix of t+1 after
	// Continue, that of t+2 after Begin, and the state of t+2. It stops at the state End.
	U, V, Continued, Begun, Start, End uint64
	// RejectBelow is that of Pairs.
	RejectBelow uint32

	Gamma, firstFactor, secondFactor, n, others uint64
}

// Ahead prepares up to limit steps from t, but none if the first draw is rejected.
func (p Pairs) Ahead(t, limit int64) (a Ahead) {
	u, v, accepted := p.Split(Mix(p.Stream.State(t)))
	if !accepted {
		limit = 0
	}
	a.Gamma, a.firstFactor, a.secondFactor = Gamma, firstFactor, secondFactor
	a.n, a.others, a.RejectBelow = p.n, p.n-1, p.RejectBelow()
	a.U, a.V, a.Start, a.End = u, v, p.Stream.State(t+2), p.Stream.State(t+2+limit)
	a.Continued, a.Begun = a.Continue(a.Begin(p.Stream.State(t+1))), a.Begin(a.Start)
	return a
}

// Begin is the first part of Mix.
func (a *Ahead) Begin(state uint64) uint64 { return (state ^ state>>30) * a.firstFactor }

// Continue is the second part of Mix.
func (a *Ahead) Continue(begun uint64) uint64 { return (begun ^ begun>>27) * a.secondFactor }

// Finish is the last part of Mix, and Scale.
func (a *Ahead) Finish(continued uint64) (first, second uint64) {
	output := continued ^ continued>>31
	return (output >> 32) * a.n, uint64(uint32(output)) * a.others
}

// Taken returns the number of steps that lead to a state.
func (a *Ahead) Taken(state uint64) int64 {
	const inverseOfGamma = 0xf1de83e19937733d // modulo 2⁶⁴
	return int64((state - a.Start) * inverseOfGamma)
}

// Fill draws the pairs of the steps, of which there must be no more than fit. It stops
// before a draw that may be rejected.
func (a *Ahead) Fill(batch *[256][2]uint32) [][2]uint32 {
	u, v, continued, begun, state := a.U, a.V, a.Continued, a.Begun, a.Start
	for k := uint8(0); state != a.End; k++ {
		batch[k][0], batch[k][1] = uint32(u), uint32(v)
		state += a.Gamma
		first, second := a.Finish(continued)
		if uint32(first) < a.RejectBelow || uint32(second) < a.RejectBelow {
			break
		}
		u, v = first>>32, Other(first>>32, second>>32)
		continued, begun = a.Continue(begun), a.Begin(state)
	}
	return batch[:a.Taken(state)]
}

package random

// Mixer is Mix in three parts. Its constants are variables, so that a loop keeps them
// in registers where the compiler would spend an instruction on each use.
type Mixer struct{ Gamma, firstFactor, secondFactor uint64 }

// Begin is the first part of Mix.
func (m Mixer) Begin(state uint64) uint64 { return (state ^ state>>30) * m.firstFactor }

// Continue is the second part of Mix.
func (m Mixer) Continue(begun uint64) uint64 { return (begun ^ begun>>27) * m.secondFactor }

// Finish is the last part of Mix.
func (Mixer) Finish(continued uint64) uint64 { return continued ^ continued>>31 }

// Ahead is the start of a loop that works on three draws at once. A draw is a long chain
// of operations that wait for one another, and the processor looks only so far ahead.
// So the turn of step t finishes its own draw, continues that of t+1 and begins that of t+2.
type Ahead struct {
	// Continued belongs to the first step, and Begun to the second.
	Continued, Begun uint64
	// Start is the state of the third step. Each step adds Gamma to it, up to End.
	Start, End uint64
	Mixer      Mixer
	// N and RejectBelow are those of Pairs.
	N           uint64
	RejectBelow uint32
}

// Ahead prepares limit steps from t.
func (p Pairs) Ahead(t, limit int64) Ahead {
	mixer, stream := Mixer{Gamma, firstFactor, secondFactor}, p.Stream
	return Ahead{
		Continued: mixer.Continue(mixer.Begin(stream.State(t))), Begun: mixer.Begin(stream.State(t + 1)),
		Start: stream.State(t + 2), End: stream.State(t + 2 + limit),
		Mixer: mixer, N: p.n, RejectBelow: p.RejectBelow(),
	}
}

// Taken returns the number of steps that lead from Start to a state.
func (a *Ahead) Taken(state uint64) int64 {
	const inverseOfGamma = 0xf1de83e19937733d // modulo 2⁶⁴
	return int64((state - a.Start) * inverseOfGamma)
}

// Fill draws the pairs from t on into batch, and returns those before the first draw that may be rejected.
func (p Pairs) Fill(batch [][2]uint32, t int64) [][2]uint32 {
	ahead := p.Ahead(t, int64(len(batch)))
	mixer, continued, begun, state := ahead.Mixer, ahead.Continued, ahead.Begun, ahead.Start
	for k := range batch {
		a, b := Scale(mixer.Finish(continued), ahead.N)
		if uint32(a) < ahead.RejectBelow || uint32(b) < ahead.RejectBelow {
			return batch[:k]
		}
		batch[k][0], batch[k][1] = uint32(a>>32), uint32(Other(a>>32, b>>32))
		continued, begun, state = mixer.Continue(begun), mixer.Begin(state), state+mixer.Gamma
	}
	return batch
}

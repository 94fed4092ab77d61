package sim

// Report tells what a step did. It is valid until the run goes on.
type Report struct {
	// Exchanges has one entry for a step, and one for each pair of a round. In
	// Diffusion it has one for each edge that carried load, with the giver as U,
	// sorted by U and then V. It is empty at t = 0.
	Exchanges []Exchange
	// Phase is the phase in which the step began.
	Phase Phase
}

// Exchange is the meeting of two nodes. Its amounts are whole numbers, except
// in the process Continuous and in an unrounded run.
type Exchange struct {
	U, V         int
	LoadU, LoadV float64 // before the step or round
	Flow         float64 // from U to V; negative from V to U

	// In the process Local, only the token at this height on U may move.
	height int32
}

// Place is where a token lies.
type Place struct{ Node, Height int32 }

// Move is the path of one token in one step.
type Move struct {
	Token    int32
	From, To Place
	// Shuffled is its height on From.Node once the shuffle, if any, is over.
	Shuffled int32
	// InBand tells that it took part in a shuffle, even if it kept its place.
	InBand bool
}

package sim

import "slices"

// moveLog watches the stacks before and after each part of a step. It knows no
// mode, so what it reports is what happened.
type moveLog struct {
	on bool
	// tokens counts the numbers that have been given out.
	tokens int
	moves  []Move
	// entry is each token's index in moves; stale for tokens not in there.
	entry []int32
}

func (l *moveLog) reset(on bool) {
	l.on, l.moves = on, l.moves[:0]
	if on && len(l.entry) < l.tokens {
		l.entry = append(l.entry, make([]int32, l.tokens-len(l.entry))...)
	}
}

// newToken gives out the next number, to a token that comes from a height Outside.
func (l *moveLog) newToken(height int32) int32 {
	token := int32(l.tokens)
	l.tokens++
	if l.on {
		l.entry = append(l.entry, int32(len(l.moves)))
		l.moves = append(l.moves, Move{Token: token, From: Place{Outside, height}, Shuffled: height})
	}
	return token
}

// leaving enters the tokens from height lowest up, except those that are
// already among the moves from index since on.
func (l *moveLog) leaving(node int, stack []int32, lowest, since int) {
	if most := len(stack) - lowest; l.on && len(l.moves)+most > cap(l.moves) {
		// A quarter at a time, as append goes, would copy a tall stack's moves five times over.
		l.moves = slices.Grow(l.moves, max(most, len(l.moves)))
	}
	for height := lowest; l.on && height < len(stack); height++ {
		token := stack[height]
		if i := int(l.entry[token]); i >= since && i < len(l.moves) && l.moves[i].Token == token {
			continue
		}
		place := Place{int32(node), int32(height)}
		l.entry[token] = int32(len(l.moves))
		l.moves = append(l.moves, Move{Token: token, From: place, To: place, Shuffled: place.Height})
	}
}

func (l *moveLog) shuffled(stack []int32, lowest int) {
	for height := lowest; l.on && height < len(stack); height++ {
		move := &l.moves[l.entry[stack[height]]]
		move.Shuffled, move.To.Height, move.InBand = int32(height), int32(height), true
	}
}

func (l *moveLog) arrived(node int, stack []int32, lowest int) {
	for height := lowest; l.on && height < len(stack); height++ {
		l.moves[l.entry[stack[height]]].To = Place{int32(node), int32(height)}
	}
}

package sim

import (
	"slices"

	"evenout/internal/balance"
	"evenout/internal/random"
)

// pile holds the tokens of every node for one mode.
type pile struct {
	mode   Mode
	stacks [][]int32
	// Heights bandLow ≤ h < bandEnd are those with ĥ in 2…2c.
	bandLow, bandEnd int
	shuffles         random.Stream
	trail            *Trail
	log              moveLog
}

func newPile(mode Mode, loads []int64, rounded int64, s Scenario) *pile {
	tokens := make([]int32, s.M)
	for id := range tokens {
		tokens[id] = int32(id)
	}
	return &pile{
		mode:     mode,
		stacks:   cut(tokens, len(loads), func(node int) int { return int(loads[node]) }),
		bandLow:  int(rounded) + 2,
		bandEnd:  int(rounded) + 2*s.C + 1,
		shuffles: random.NewStream(s.Seed, random.ForShuffle),
		log:      moveLog{tokens: len(tokens)},
	}
}

// cut deals tokens out to n stacks, none of which can grow into the next.
func cut(tokens []int32, n int, load func(node int) int) [][]int32 {
	stacks := make([][]int32, n)
	for node := range stacks {
		size := load(node)
		stacks[node], tokens = tokens[:size:size], tokens[size:]
	}
	return stacks
}

// turn moves the tokens for the exchanges that led from step began to step ended.
func (p *pile) turn(report Report, began, ended int64, logged bool) {
	p.log.reset(logged)
	rule := p.mode.In(report.Phase)
	for i, e := range report.Exchanges {
		if e.single {
			p.lift(e)
		} else {
			p.exchange(e.U, e.V, rule, began+int64(i))
		}
		p.trail.update(p.stacks, e.U, e.V, ended)
	}
}

// replay moves the tokens for steps that a sprint took on the loads.
func (p *pile) replay(draw random.Pairs, t, steps int64, phase Phase) {
	p.log.reset(false)
	rule := p.mode.In(phase)
	for end := t + steps; t < end; t++ {
		u, v, _ := draw.Split(random.Mix(draw.Stream.State(t))) // a sprint has no rejected draw
		// Most steps of a long run move one token or none, the same in every mode.
		a, b := p.stacks[u], p.stacks[v]
		switch gap := len(a) - len(b); {
		case gap < -1 || gap > 1 || rule == Shuffle && max(len(a), len(b)) > p.bandLow+1:
			p.exchange(int(u), int(v), rule, t)
		case gap == -1:
			p.stacks[u], p.stacks[v] = append(a, b[len(a)]), b[:len(a)]
		default:
			continue
		}
		if p.trail != nil {
			p.trail.update(p.stacks, int(u), int(v), t+1)
		}
	}
}

func (p *pile) exchange(u, v int, rule Mode, t int64) {
	kept, _ := balance.Share(int64(len(p.stacks[u]) + len(p.stacks[v])))
	giver, taker, k := u, v, len(p.stacks[u])-int(kept)
	if k < 0 {
		giver, taker, k = v, u, -k
	}
	from, to := p.stacks[giver], p.stacks[taker]
	lowest := len(from) - k // the lowest height that the giver's loss disturbs
	if rule == Skip && k > 0 {
		lowest = len(from) - 2*k + 1
	}
	first := len(p.log.moves)
	if rule == Shuffle {
		p.shuffle(u, v, t)
	}
	p.log.leaving(giver, from, lowest, first)
	if rule == Skip {
		for i := range k {
			to = append(to, from[lowest+2*i])
		}
		for i := range k - 1 {
			from[lowest+i] = from[lowest+2*i+1]
		}
	} else {
		to = append(to, from[lowest:]...)
		slices.Reverse(to[len(to)-k:])
	}
	p.stacks[giver], p.stacks[taker] = from[:len(from)-k], to
	p.log.arrived(giver, p.stacks[giver], lowest)
	p.log.arrived(taker, to, len(to)-k)
}

func (p *pile) shuffle(u, v int, t int64) {
	source := p.shuffles.At(t)
	for _, node := range [2]int{u, v} {
		stack := p.stacks[node]
		if len(stack) <= p.bandLow {
			continue
		}
		stack = stack[:min(len(stack), p.bandEnd)]
		p.log.leaving(node, stack, p.bandLow, len(p.log.moves))
		source.Shuffle(stack[p.bandLow:])
		p.log.shuffled(stack, p.bandLow)
	}
}

// lift moves the one token that woke; those above it close the gap.
func (p *pile) lift(e Exchange) {
	if e.Flow == 0 {
		return
	}
	height := int(e.height)
	p.log.leaving(e.U, p.stacks[e.U], height, 0)
	p.stacks[e.V] = append(p.stacks[e.V], p.stacks[e.U][height])
	p.stacks[e.U] = slices.Delete(p.stacks[e.U], height, height+1)
	p.log.arrived(e.U, p.stacks[e.U], height)
	p.log.arrived(e.V, p.stacks[e.V], len(p.stacks[e.V])-1)
}

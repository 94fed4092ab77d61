package sim

import (
	"evenout/sim/internal/balance"
	"evenout/sim/internal/random"
)

// pile holds the tokens of every node for one mode.
type pile struct {
	mode   Mode
	stacks stacks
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
		stacks:   newStacks(tokens, len(loads), func(node int) int { return int(loads[node]) }),
		bandLow:  int(rounded) + 2,
		bandEnd:  int(rounded) + 2*s.C + 1,
		shuffles: random.NewStream(s.Seed, random.ForShuffle),
		log:      moveLog{tokens: len(tokens)},
	}
}

// turn moves the tokens for the exchanges that led from step began to step ended.
func (p *pile) turn(report Report, began, ended int64, logged bool) {
	p.log.reset(logged)
	rule := p.mode.In(report.Phase)
	for i, e := range report.Exchanges {
		switch {
		case e.Flow == 0 && (e.single || rule != Shuffle || int(max(e.LoadU, e.LoadV)) <= p.bandLow):
			continue
		case e.single:
			p.lift(e)
		default:
			p.exchange(e.U, e.V, rule, began+int64(i))
		}
		p.trail.update(&p.stacks, e.U, e.V, ended)
	}
}

// replay moves the tokens for steps that a fastForward took on the loads.
func (p *pile) replay(draw random.Pairs, t, steps int64, phase Phase) {
	p.log.reset(false)
	rule := p.mode.In(phase)
	for end := t + steps; t < end; t++ {
		u, v, _ := draw.Split(random.Mix(draw.Stream.State(t))) // a fastForward has no rejected draw
		// Most steps of a long run move one token or none, the same in every mode.
		a, b := p.stacks.size(int(u)), p.stacks.size(int(v))
		switch gap := a - b; {
		case gap < -1 || gap > 1 || rule == Shuffle && max(a, b) > p.bandLow+1:
			p.exchange(int(u), int(v), rule, t)
		case gap == -1:
			p.stacks.moveTop(int(v), int(u))
		default:
			continue
		}
		if p.trail != nil {
			p.trail.update(&p.stacks, int(u), int(v), t+1)
		}
	}
}

func (p *pile) exchange(u, v int, rule Mode, t int64) {
	kept, _ := balance.Share(int64(p.stacks.size(u) + p.stacks.size(v)))
	giver, taker, k := u, v, p.stacks.size(u)-int(kept)
	if k < 0 {
		giver, taker, k = v, u, -k
	}
	first := len(p.log.moves)
	if rule == Shuffle {
		p.shuffle(u, v, t)
	}
	if k == 0 {
		return
	}
	to := p.stacks.grown(taker, k)
	from, landing := p.stacks.of(giver), to[len(to)-k:]
	lowest := len(from) - k // the lowest height that the giver's loss disturbs
	if rule == Skip {
		lowest = len(from) - 2*k + 1
	}
	p.log.leaving(giver, from, lowest, first)
	if rule == Skip {
		for i := range landing {
			landing[i] = from[lowest+2*i]
		}
		for i := range k - 1 {
			from[lowest+i] = from[lowest+2*i+1]
		}
	} else {
		for i := range landing {
			landing[i] = from[len(from)-1-i]
		}
	}
	p.stacks.shrink(giver, k)
	p.log.arrived(giver, from[:len(from)-k], lowest)
	p.log.arrived(taker, to, len(to)-k)
}

func (p *pile) shuffle(u, v int, t int64) {
	source := p.shuffles.At(t)
	for _, node := range [2]int{u, v} {
		stack := p.stacks.of(node)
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
	height := int(e.height)
	to := p.stacks.grown(e.V, 1)
	from := p.stacks.of(e.U)
	p.log.leaving(e.U, from, height, 0)
	to[len(to)-1] = from[height]
	copy(from[height:], from[height+1:])
	p.stacks.shrink(e.U, 1)
	p.log.arrived(e.U, from[:len(from)-1], height)
	p.log.arrived(e.V, to, len(to)-1)
}

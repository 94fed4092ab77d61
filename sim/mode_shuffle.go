package sim

import "evenout/sim/internal/random"

// shuffle permutes the tokens with ĥ in 2…2c on both nodes, with the random numbers of step t.
func (p *pile) shuffle(u, v int, t int64) {
	source := p.shuffles.At(t)
	p.shuffleBand(u, &source)
	p.shuffleBand(v, &source)
}

func (p *pile) shuffleBand(node int, source *random.Source) {
	stack := p.stacks.of(node)
	if len(stack) <= p.bandLow {
		return
	}
	stack = stack[:min(len(stack), p.bandEnd)]
	p.log.leaving(node, stack, p.bandLow, len(p.log.moves))
	random.Shuffle(source, stack[p.bandLow:])
	p.log.shuffled(stack, p.bandLow)
}

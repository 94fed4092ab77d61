package sim

import (
	"slices"

	"evenout/sim/internal/random"
)

// circuit balances the edges of one colour a round, each in a random direction.
type circuit struct {
	wholeLoads[int64]
	rounds colourRounds
}

func newCircuit(s setup) process {
	return &circuit{newWholeLoads(s.loads, s.thresholds), colourRounds{
		s.graph, len(s.loads), random.NewStream(s.seed, random.ForCircuit),
	}}
}

func (c *circuit) clone() process                    { return &circuit{c.copied(), c.rounds} }
func (c *circuit) unrounded(loads realLoads) process { return &unroundedCircuit{loads, c.rounds} }

func (c *circuit) turn(t int64, done []Exchange) []Exchange {
	return c.rounds.play(t, done, c.balance)
}

// unroundedCircuit splits the same pairs exactly in half.
type unroundedCircuit struct {
	realLoads
	rounds colourRounds
}

func (c *unroundedCircuit) clone() process { return &unroundedCircuit{c.copied(), c.rounds} }

func (c *unroundedCircuit) turn(t int64, done []Exchange) []Exchange {
	return c.rounds.play(t, done, c.balance)
}

// colourRounds gives round k the edges of colour k, modulo the number of colours.
type colourRounds struct {
	graph  *Graph
	n      int
	stream random.Stream
}

func (r colourRounds) play(t int64, done []Exchange, balance func(u, v int) Exchange) []Exchange {
	round, source := t/int64(r.n/2), r.stream.At(t)
	done = slices.Grow(done, r.n/2)
	if r.graph != nil {
		colours := r.graph.colouring()
		for _, edge := range colours[round%int64(len(colours))] {
			done = append(done, balance(inRandomDirection(edge, &source)))
		}
		return done
	}
	// On the complete graph the lowest free colour of (i, j) is always (i xor j) − 1,
	// as in the table of nim-addition, so no edges need be listed.
	xor := 1 + int(round%(1<<dimensions(r.n)-1))
	for i := range r.n {
		if j := i ^ xor; i < j && j < r.n {
			done = append(done, balance(inRandomDirection([2]int32{int32(i), int32(j)}, &source)))
		}
	}
	return done
}

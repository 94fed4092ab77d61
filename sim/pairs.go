package sim

import "evenout/internal/random"

// pairs is the paper's process.
type pairs struct {
	ledger
	draw random.Pairs
}

func newPairs(s setup) process {
	return &pairs{newLedger(s.loads, s.yard), random.NewPairs(s.seed, len(s.loads))}
}

func (p *pairs) stride() int64             { return 1 }
func (p *pairs) pairAt(t int64) (u, v int) { return p.draw.At(t) }
func (p *pairs) clone() process            { return &pairs{p.copied(), p.draw} }

func (p *pairs) turn(t int64, done []Exchange) []Exchange {
	return append(done, p.balance(p.draw.At(t)))
}

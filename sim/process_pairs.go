package sim

// pairs is the paper's process.
type pairs[L whole] struct {
	wholeLoads[L]
	draw pairDraw
	// tooFar is a node whose load does not fit the next narrower type.
	tooFar int
}

func newPairs(s setup) process {
	return &pairs[int64]{wholeLoads: newWholeLoads(s.loads, s.thresholds), draw: newPairDraw(s)}
}

func (p *pairs[L]) pairAt(t int64) (u, v int) { return p.draw.at(t) }
func (p *pairs[L]) draws() pairDraw           { return p.draw }
func (p *pairs[L]) clone() process            { return &pairs[L]{p.copied(), p.draw, p.tooFar} }

func (p *pairs[L]) unrounded(loads realLoads) process { return &continuous{loads, p.draw} }

func (p *pairs[L]) turn(t int64, done []Exchange) []Exchange {
	return append(done, p.balance(p.draw.at(t)))
}

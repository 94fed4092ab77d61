package sim

// continuous splits the loads of the paper's pairs exactly in half.
type continuous struct {
	realLoads
	draw pairDraw
}

func newContinuous(s setup) process {
	return &continuous{newRealLoads(s.loads, s.thresholds, s.c), newPairDraw(s)}
}

func (c *continuous) pairAt(t int64) (u, v int) { return c.draw.at(t) }
func (c *continuous) clone() process            { return &continuous{c.copied(), c.draw} }

func (c *continuous) turn(t int64, done []Exchange) []Exchange {
	return append(done, c.balance(c.draw.at(t)))
}

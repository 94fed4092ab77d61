package sim

// Checkpoint is a compact copy of a run: about 8 bytes a node (16 for Local) and
// 4 bytes a token and mode. It leaves out the report of the latest step.
type Checkpoint struct {
	run    *Run
	piles  []pile
	tokens [][]int32
}

// Checkpoint saves the present state.
func (r *Run) Checkpoint() *Checkpoint {
	c := &Checkpoint{run: r.withoutTokens()}
	for _, p := range r.piles {
		saved := *p
		saved.stacks, saved.trail, saved.log, saved.inTransit = stacks{}, p.trail.clone(), moveLog{tokens: p.log.tokens}, nil
		c.piles = append(c.piles, saved)
		c.tokens = append(c.tokens, p.stacks.flat(p.log.tokens))
	}
	return c
}

// Resume returns a new run in the saved state.
func (c *Checkpoint) Resume() *Run {
	r := c.run.withoutTokens()
	for i, p := range c.piles {
		p.stacks = newStacks(c.tokens[i], r.scenario.N, func(node int) int { return int(r.Load(node)) })
		p.trail = p.trail.clone()
		r.piles = append(r.piles, &p)
	}
	return r
}

func (r *Run) withoutTokens() *Run {
	copied := *r
	copied.process, copied.piles, copied.last, copied.unreported = r.process.clone(), nil, Report{}, false
	return &copied
}

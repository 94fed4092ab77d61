package sim

// Unrounded returns a run that goes on from the present loads with the same
// pairs or rounds as this one, but divides load exactly. It has no modes, and
// its milestones count from now. It is nil without the trait HasUnrounded.
func (r *Run) Unrounded() *Run {
	source, ok := r.process.(roundable)
	if !ok {
		return nil
	}
	loads := make([]int64, r.scenario.N)
	for node := range loads {
		loads[node] = int64(r.Load(node))
	}
	exact := r.withoutTokens()
	exact.process = source.unrounded(newRealLoads(loads, r.thresholds, r.scenario.C))
	exact.awaitAll(milestones)
	return exact
}

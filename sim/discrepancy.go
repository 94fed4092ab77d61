package sim

// discrepancyGoal is the goal AtDiscrepancy.
type discrepancyGoal struct {
	awaited bool
	most    int64
	time    int64
	// The loads of these two nodes differ by more than most, which shows that the goal has not come.
	lowAt, highAt int
	// No random pair before step quietUntil includes one of the two.
	quietUntil int64
}

// AwaitDiscrepancy sets the goal [AtDiscrepancy]: the first step, from the present
// one on, at which the discrepancy is at most the given one.
func (r *Run) AwaitDiscrepancy(most int64) {
	r.discrepancy = discrepancyGoal{awaited: true, most: most, time: NotYet}
	r.findExtremeNodes()
	r.settleDiscrepancy()
}

// settleDiscrepancy records the awaited goal if it has just come.
func (r *Run) settleDiscrepancy() (reached bool) {
	d := &r.discrepancy
	if r.Load(d.highAt)-r.Load(d.lowAt) > float64(d.most) {
		return false
	}
	r.findExtremeNodes()
	if r.Load(d.highAt)-r.Load(d.lowAt) <= float64(d.most) {
		d.awaited, d.time = false, r.t
	}
	return !d.awaited
}

func (r *Run) findExtremeNodes() {
	d := &r.discrepancy
	d.lowAt, d.highAt, d.quietUntil = 0, 0, 0
	low, high := r.Load(0), r.Load(0)
	for node := range r.scenario.N {
		if load := r.Load(node); load < low {
			low, d.lowAt = load, node
		} else if load > high {
			high, d.highAt = load, node
		}
	}
}

// quietSteps returns how many of the limit steps from t cannot bring about the goal.
func (d *discrepancyGoal) quietSteps(draw pairDraw, t, limit int64) int64 {
	for d.quietUntil = max(d.quietUntil, t); d.quietUntil-t < limit; d.quietUntil++ {
		u, v := draw.at(d.quietUntil)
		if u == d.lowAt || u == d.highAt || v == d.lowAt || v == d.highAt {
			break
		}
	}
	return min(limit, d.quietUntil-t)
}

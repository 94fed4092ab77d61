package sim

import (
	"slices"

	"evenout/sim/internal/balance"
	"evenout/sim/internal/random"
)

// ruled is the process of a user's rule. Its statistics assume nothing of a step.
type ruled struct {
	loads   []int64
	rule    Rule
	meeting Meeting
	draw    pairDraw
	further random.Stream
	graph   *Graph
	c       int
	table   *ruleTable

	sum int64
	// thresholds lag behind the sum until followSum.
	thresholds balance.Thresholds
	// squares is Σℓ² modulo 2⁶⁴. That gives Σ(ℓ−r)² exactly whenever it is small enough to matter.
	squares uint64
	// outlier lies outside the widest band that is still awaited, and farOut outside the band of T1.
	outlier, farOut int
	bounds          bounds[int64]

	// The latest step drew the pair nodes[:2]. The first met nodes met, and had the loads before.
	nodes  [MaxMeeting]int
	before [MaxMeeting]int64
	met    int
}

func newRuled(s setup) process {
	p := &ruled{
		loads: s.loads, rule: *s.rule, draw: newPairDraw(s), graph: s.graph, c: s.c,
		meeting: Meeting{N: len(s.loads), Sum: s.thresholds.M, stream: random.NewStream(s.seed, random.ForRule)},
		further: random.NewStream(s.seed, random.ForFurtherNodes),
		sum:     s.thresholds.M, thresholds: s.thresholds,
	}
	for _, load := range s.loads {
		p.squares += uint64(load * load)
	}
	return p
}

func (p *ruled) clone() process {
	copied := *p
	copied.loads, copied.meeting.Scratch, copied.table = slices.Clone(p.loads), nil, nil
	return &copied
}

func (p *ruled) pairAt(t int64) (u, v int) { return p.draw.at(t) }

// take takes up to limit steps from t. It stops after a step that may have brought about a goal.
func (p *ruled) take(t, limit int64, w watch) (taken int64, failure *Failure) {
	if p.rule.Nodes == 2 {
		taken, failure = p.takePairs(t, limit, &w)
	} else {
		taken, failure = p.takeMeetings(t, limit, &w)
	}
	if taken == 1 {
		p.widenBounds()
	} else if taken > 1 {
		p.bounds.known = false
	}
	return taken, failure
}

func (p *ruled) takeMeetings(t, limit int64, w *watch) (taken int64, failure *Failure) {
	for taken < limit {
		u, v := p.draw.at(t + taken)
		sum := p.sum
		failure = p.meet(t+taken, u, v)
		if failure != nil {
			break
		}
		taken++
		if sum != p.sum && !w.loosen(p) || w.rings(p.squares) {
			break
		}
	}
	return taken, failure
}

// takePairs is takeMeetings for two nodes, written out so that a usual step makes no call but the rule's.
func (p *ruled) takePairs(began, limit int64, w *watch) (taken int64, failure *Failure) {
	m, table := &p.meeting, p.tableFor(limit)
	p.met = 2
	// The table is tried after a step that it knew, and then for as long as that pays.
	tryTable := false
	for t := began; t-began < limit; t++ {
		first, second := random.Scale(random.Mix(p.draw.nodes.Stream.State(t)), uint64(len(p.loads)))
		u, v := int(first>>32), int(random.Other(first>>32, second>>32))
		if reject := p.draw.nodes.RejectBelow(); p.graph != nil || uint32(first) < reject || uint32(second) < reject {
			u, v = p.draw.at(t)
		}
		a, b := p.loads[u], p.loads[v]
		m.T, m.Nodes[0], m.Nodes[1], m.Loads[0], m.Loads[1] = t, u, v, a, b
		err := p.rule.Meet(m)
		x, y := m.Loads[0], m.Loads[1]
		if err != nil || x|y < 0 || x+y != a+b {
			failure = p.finish(err)
			if failure != nil {
				return t - began, failure
			}
			if !w.loosen(p) {
				return t - began + 1, nil
			}
		} else {
			p.loads[u], p.loads[v] = x, y
			p.squares += riseOfSquares(a, b, x-a)
			p.nodes[0], p.nodes[1], p.before[0], p.before[1] = u, v, a, b
			if table != nil {
				known := table.placeOf(a, b)
				tryTable = tryTable || known.u == a && known.v == b
				*known = knownStep{a, b, x - a}
			}
		}
		if w.rings(p.squares) {
			return t - began + 1, nil
		}
		if tryTable {
			known := p.takeKnown(t+1, limit-(t+1-began), w)
			t, tryTable = t+known, known > 0
		}
	}
	return limit, nil
}

// meet takes the step from t with the pair (u, v).
func (p *ruled) meet(t int64, u, v int) *Failure {
	m := &p.meeting
	m.T, m.Nodes[0], m.Nodes[1] = t, u, v
	if p.rule.Nodes > 2 && !p.drawFurther() {
		p.nodes, p.met = m.Nodes, 0
		return nil
	}
	for i, node := range m.Nodes[:p.rule.Nodes] {
		m.Loads[i] = p.loads[node]
	}
	return p.finish(p.rule.Meet(m))
}

// drawFurther draws the third and the fourth node, if there are enough to choose from.
func (p *ruled) drawFurther() bool {
	nodes, source := p.meeting.Nodes[:p.rule.Nodes], p.further.At(p.meeting.T)
	// taken holds the ranks, among all candidates, of the nodes that meet already.
	candidates, taken := len(p.loads), append(make([]int, 0, MaxMeeting), nodes[0], nodes[1])
	var neighbours []int32
	if p.graph != nil {
		neighbours = p.graph.Neighbours(nodes[0])
		rank, _ := slices.BinarySearch(neighbours, int32(nodes[1]))
		candidates, taken = len(neighbours), append(taken[:0], rank)
	}
	for i := 2; i < len(nodes); i++ {
		if candidates == len(taken) {
			return false
		}
		rank := int(source.Below(uint64(candidates - len(taken))))
		slices.Sort(taken)
		for _, other := range taken {
			if rank >= other {
				rank++
			}
		}
		nodes[i], taken = rank, append(taken, rank)
		if neighbours != nil {
			nodes[i] = int(neighbours[rank])
		}
	}
	return true
}

// finish checks what the rule has returned, and makes it the new loads.
func (p *ruled) finish(err error) *Failure {
	m, sum := &p.meeting, p.sum
	nodes := m.Nodes[:p.rule.Nodes]
	for i, node := range nodes {
		if err == nil && m.Loads[i] < 0 {
			err = ErrNegativeLoad
		}
		sum += min(m.Loads[i], MaxTokens+1) - p.loads[node]
	}
	if err == nil && sum > MaxTokens {
		err = ErrTooManyTokens
	}
	if err != nil {
		return p.failure(err)
	}
	for i, node := range nodes {
		before, after := p.loads[node], m.Loads[i]
		p.before[i], p.loads[node] = before, after
		p.squares += uint64((after - before) * (after + before))
	}
	p.nodes, p.met, p.sum, m.Sum = m.Nodes, len(nodes), sum, sum
	return nil
}

func (p *ruled) failure(err error) *Failure {
	p.meeting.sourceStep = 0 // another try draws the same numbers
	given := Meeting{N: len(p.loads), Sum: p.sum, T: p.meeting.T, stream: p.meeting.stream}
	for i, node := range p.meeting.Nodes[:p.rule.Nodes] {
		given.Nodes[i], given.Loads[i] = node, p.loads[node]
	}
	return &Failure{given, err}
}

// report describes the latest step.
func (p *ruled) report(report *Report) {
	u, v := p.nodes[0], p.nodes[1]
	loads := [2]int64{p.loads[u], p.loads[v]}
	copy(loads[:], p.before[:p.met])
	report.Changes = report.Changes[:0]
	for i, node := range p.nodes[:p.met] {
		report.Changes = append(report.Changes, Change{node, p.before[i], p.loads[node]})
	}
	// The two come first in the queue, so the one takes all it can of what the other gives.
	lostU, lostV := loads[0]-p.loads[u], loads[1]-p.loads[v]
	flow := max(0, min(lostU, -lostV)) - max(0, min(lostV, -lostU))
	pair := Exchange{U: u, V: v, LoadU: float64(loads[0]), LoadV: float64(loads[1]), Flow: float64(flow)}
	report.Exchanges = append(report.Exchanges[:0], pair)
}

func (p *ruled) followSum() { p.thresholds = balance.NewThresholds(p.thresholds.N, p.sum, p.c) }

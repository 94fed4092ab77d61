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
	copied.loads, copied.meeting.Scratch = slices.Clone(p.loads), nil
	return &copied
}

func (p *ruled) pairAt(t int64) (u, v int) { return p.draw.at(t) }

// watch tells cheaply, while the sum stays, that no awaited goal can have come.
type watch struct {
	// T1 or perfect balance needs squares − offset < squaresLimit.
	offset, squaresLimit uint64
	// T2 or T3 needs the outlier's load to be one of the bandWidth loads from bandLow on.
	outlier   *int64
	bandLow   int64
	bandWidth uint64
	// The goal for the discrepancy needs high − low ≤ gap.
	high, low *int64
	gap       int64
	// onSum tells that a change of the sum moves a threshold that is watched.
	onSum bool
}

func (w *watch) rings(squares uint64) bool {
	return squares-w.offset < w.squaresLimit || uint64(*w.outlier-w.bandLow) < w.bandWidth || *w.high-*w.low <= w.gap
}

func (p *ruled) watchFor(pending Goal, d *discrepancyGoal) watch {
	w := watch{
		offset: p.offset(), outlier: &p.loads[p.outlier], onSum: pending != 0,
		high: &p.loads[0], low: &p.loads[0], gap: -1,
	}
	if pending&AtT1 != 0 {
		w.squaresLimit = p.thresholds.T1Limit
	} else if pending&AtPerfect != 0 {
		w.squaresLimit = p.thresholds.PerfectLimit
	}
	band := p.thresholds.T3Band
	if pending&AtT2 != 0 {
		band = p.thresholds.T2Band
	}
	if pending&(AtT2|AtT3) != 0 {
		w.bandLow, w.bandWidth = band.Low, uint64(band.High-band.Low+1)
	}
	if d.awaited {
		w.high, w.low, w.gap = &p.loads[d.highAt], &p.loads[d.lowAt], d.most
	}
	return w
}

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
		failure = p.meet(t+taken, u, v)
		if failure != nil {
			break
		}
		taken++
		if w.rings(p.squares) || w.onSum && p.sum != p.thresholds.M {
			break
		}
	}
	return taken, failure
}

// takePairs is takeMeetings for two nodes, written out so that a usual step makes no call but the rule's.
func (p *ruled) takePairs(began, limit int64, w *watch) (taken int64, failure *Failure) {
	m := &p.meeting
	p.met = 2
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
			if w.onSum {
				return t - began + 1, nil
			}
		} else {
			p.loads[u], p.loads[v] = x, y
			p.squares += uint64(2 * (x - a) * (x - b)) // x² + y² − a² − b², as the sums are equal
			p.nodes[0], p.nodes[1], p.before[0], p.before[1] = u, v, a, b
		}
		if w.rings(p.squares) {
			return t - began + 1, nil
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

// widenBounds keeps the extremes right after one step, which may have moved them outwards.
func (p *ruled) widenBounds() {
	for _, node := range p.nodes[:p.met] {
		if p.loads[node] < p.bounds.low {
			p.bounds.low, p.bounds.lowAt = p.loads[node], node
		}
		if p.loads[node] > p.bounds.high {
			p.bounds.high, p.bounds.highAt = p.loads[node], node
		}
	}
}

// offset is Σℓ² − Σ(ℓ−r)² = r(2m − nr), modulo 2⁶⁴.
func (p *ruled) offset() uint64 {
	y := &p.thresholds
	return uint64(y.Rounded * (y.M + y.Surplus))
}

func (p *ruled) holds(milestone Goal) bool {
	y := &p.thresholds
	switch milestone {
	case AtT2:
		return allWithin(p.loads, y.T2Band.Low, y.T2Band.High, &p.outlier)
	case AtT3:
		return allWithin(p.loads, y.T3Band.Low, y.T3Band.High, &p.outlier)
	case AtT1:
		return p.squaresBelow(y.T1Limit)
	default:
		return p.squaresBelow(y.PerfectLimit)
	}
}

// squaresBelow decides Σ(ℓ−r)² < limit ≤ T1Limit. Within the band of T1, the sum cannot have wrapped around.
func (p *ruled) squaresBelow(limit uint64) bool {
	band := p.thresholds.T1Band
	return p.squares-p.offset() < limit && allWithin(p.loads, band.Low, band.High, &p.farOut)
}

func (p *ruled) phi() float64 {
	low, high := p.extremes()
	if (high-low)*(high-low)*float64(len(p.loads)) < 1<<63 {
		return p.thresholds.Phi(balance.Wide{Lo: p.squares - p.offset()})
	}
	return p.thresholds.Phi(sumSquares(p.loads, p.thresholds.Rounded))
}

func (p *ruled) allEqual() bool { return p.thresholds.Surplus == 0 && p.squaresBelow(1) }

func (p *ruled) load(node int) float64 { return float64(p.loads[node]) }

func (p *ruled) extremes() (low, high float64) {
	least, most := p.bounds.of(p.loads)
	return float64(least), float64(most)
}

func (p *ruled) span(from, to int) (low, high float64) {
	found := scan(p.loads[from:to])
	return float64(found.low), float64(found.high)
}

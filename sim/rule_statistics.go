package sim

import "evenout/sim/internal/balance"

// The statistics and milestones of the process ByRule.

// watch tells cheaply that no awaited goal can have come.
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
}

// loosen makes the watch hold for the present sum, with limits that are wide enough for any
// sum with the same r. It reports false if r has changed while a milestone is awaited.
func (w *watch) loosen(p *ruled) bool {
	n, r := p.thresholds.N, p.thresholds.Rounded
	surplus := p.sum - n*r
	w.offset = uint64(r * (p.sum + surplus))
	if w.squaresLimit > 0 {
		w.squaresLimit = uint64(n + n/4 + 2)
	}
	if w.bandWidth > 3 { // the band of T2
		w.bandLow, w.bandWidth = r-int64(2*p.c), uint64(4*p.c+1)
	}
	return -n <= 2*surplus && 2*surplus < n || w.squaresLimit == 0 && w.bandWidth == 0
}

func (w *watch) rings(squares uint64) bool {
	return squares-w.offset < w.squaresLimit || uint64(*w.outlier-w.bandLow) < w.bandWidth || *w.high-*w.low <= w.gap
}

func (p *ruled) watchFor(pending Goal, d *discrepancyGoal) watch {
	w := watch{
		offset: p.offset(), outlier: &p.loads[p.outlier],
		high: &p.loads[p.outlier], low: &p.loads[p.outlier], gap: -1,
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

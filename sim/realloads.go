package sim

import (
	"math"
	"slices"

	"evenout/sim/internal/balance"
)

// realLoads keeps divisible loads and their statistics. It keeps them as offsets
// from r, so that they gain precision as they level out.
type realLoads struct {
	offsets    []float64
	thresholds balance.Thresholds
	reach      float64 // 2c
	mean       float64 // of the offsets
	// Subtracting drops loses digits, so potential is summed afresh whenever
	// it falls below recountAt.
	potential, recountAt float64
	outlier              int
	bounds               bounds[float64]
}

func newRealLoads(loads []int64, thresholds balance.Thresholds, c int) realLoads {
	l := realLoads{
		offsets:    make([]float64, len(loads)),
		thresholds: thresholds,
		reach:      float64(2 * c),
		mean:       float64(thresholds.Surplus) / float64(thresholds.N),
	}
	for node, load := range loads {
		l.offsets[node] = float64(load - thresholds.Rounded)
	}
	l.recount()
	return l
}

// recount sums Φ as (nΣd² − (Σd)²)/n around one of the loads, which is exact
// for small runs and has little to cancel in large ones.
func (l *realLoads) recount() {
	centre := l.offsets[0]
	if low, high := l.bounds.of(l.offsets); high-low > 1 {
		centre = 0
	}
	var sum, squares float64
	for _, offset := range l.offsets {
		d := offset - centre
		sum += d
		squares += float64(d * d)
	}
	n := float64(l.thresholds.N)
	l.potential = max(0, (float64(n*squares)-float64(sum*sum))/n)
	l.recountAt = l.potential / 16
}

func (l *realLoads) balance(u, v int) Exchange {
	a, b := l.offsets[u], l.offsets[v]
	done := Exchange{U: u, V: v, LoadU: l.load(u), LoadV: l.load(v), Flow: (a - b) / 2}
	l.offsets[u], l.offsets[v] = (a+b)/2, (a+b)/2
	l.potential -= float64((a - b) * done.Flow)
	if l.potential < l.recountAt {
		l.recount()
	}
	return done
}

func (l *realLoads) holds(milestone Goal) bool {
	switch n := float64(l.thresholds.N); milestone {
	case AtT1:
		if math.Abs(l.potential-n) < 1e-9*n {
			l.recount()
		}
		return l.potential < n
	case AtT2:
		return allWithin(l.offsets, l.mean-l.reach, l.mean+l.reach, &l.outlier)
	case AtT3:
		return allWithin(l.offsets, -1, 1, &l.outlier)
	default:
		low, high := l.bounds.of(l.offsets)
		return high-low <= 1
	}
}

func (l *realLoads) phi() float64          { return l.potential }
func (l *realLoads) load(node int) float64 { return float64(l.thresholds.Rounded) + l.offsets[node] }

func (l *realLoads) allEqual() bool {
	low, high := l.bounds.of(l.offsets)
	return low == high
}

func (l *realLoads) extremes() (low, high float64) {
	low, high = l.bounds.of(l.offsets)
	return float64(l.thresholds.Rounded) + low, float64(l.thresholds.Rounded) + high
}

func (l *realLoads) span(from, to int) (low, high float64) {
	found := scan(l.offsets[from:to])
	return float64(l.thresholds.Rounded) + found.low, float64(l.thresholds.Rounded) + found.high
}

func (l *realLoads) copied() realLoads {
	copied := *l
	copied.offsets = slices.Clone(l.offsets)
	return copied
}

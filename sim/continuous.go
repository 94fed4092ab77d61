package sim

import (
	"math"
	"slices"

	"evenout/sim/internal/balance"
	"evenout/sim/internal/random"
)

// continuous splits loads exactly in half. It keeps them as offsets from r, so
// that they gain precision as they level out.
type continuous struct {
	offsets    []float64
	thresholds balance.Thresholds
	reach      float64 // 2c
	mean       float64 // of the offsets
	// Subtracting drops loses digits, so potential is summed afresh whenever
	// it falls below recountAt.
	potential, recountAt float64
	outlier              int
	bounds               bounds[float64]
	draw                 random.Pairs
}

func newContinuous(s setup) process {
	c := &continuous{
		offsets:    make([]float64, len(s.loads)),
		thresholds: s.thresholds,
		reach:      float64(2 * s.c),
		mean:       float64(s.thresholds.Surplus) / float64(s.thresholds.N),
		draw:       random.NewPairs(s.seed, len(s.loads)),
	}
	for node, load := range s.loads {
		c.offsets[node] = float64(load - s.thresholds.Rounded)
	}
	c.recount()
	return c
}

// recount sums Φ as (nΣd² − (Σd)²)/n around one of the loads, which is exact
// for small runs and has little to cancel in large ones.
func (c *continuous) recount() {
	centre := c.offsets[0]
	if low, high := c.bounds.of(c.offsets); high-low > 1 {
		centre = 0
	}
	var sum, squares float64
	for _, offset := range c.offsets {
		d := offset - centre
		sum += d
		squares += float64(d * d)
	}
	n := float64(c.thresholds.N)
	c.potential = max(0, (float64(n*squares)-float64(sum*sum))/n)
	c.recountAt = c.potential / 16
}

func (c *continuous) balance(u, v int) Exchange {
	a, b := c.offsets[u], c.offsets[v]
	done := Exchange{U: u, V: v, LoadU: c.load(u), LoadV: c.load(v), Flow: (a - b) / 2}
	c.offsets[u], c.offsets[v] = (a+b)/2, (a+b)/2
	c.potential -= float64((a - b) * done.Flow)
	if c.potential < c.recountAt {
		c.recount()
	}
	return done
}

func (c *continuous) holds(milestone Goal) bool {
	switch n := float64(c.thresholds.N); milestone {
	case AtT1:
		if math.Abs(c.potential-n) < 1e-9*n {
			c.recount()
		}
		return c.potential < n
	case AtT2:
		return allWithin(c.offsets, c.mean-c.reach, c.mean+c.reach, &c.outlier)
	case AtT3:
		return allWithin(c.offsets, -1, 1, &c.outlier)
	default:
		low, high := c.bounds.of(c.offsets)
		return high-low <= 1
	}
}

func (c *continuous) stride() int64             { return 1 }
func (c *continuous) pairAt(t int64) (u, v int) { return c.draw.At(t) }
func (c *continuous) phi() float64              { return c.potential }
func (c *continuous) load(node int) float64     { return float64(c.thresholds.Rounded) + c.offsets[node] }

func (c *continuous) turn(t int64, done []Exchange) []Exchange {
	return append(done, c.balance(c.draw.At(t)))
}

func (c *continuous) extremes() (low, high float64) {
	low, high = c.bounds.of(c.offsets)
	return float64(c.thresholds.Rounded) + low, float64(c.thresholds.Rounded) + high
}

func (c *continuous) span(from, to int) (low, high float64) {
	found := scan(c.offsets[from:to])
	return float64(c.thresholds.Rounded) + found.low, float64(c.thresholds.Rounded) + found.high
}

func (c *continuous) clone() process {
	copied := *c
	copied.offsets = slices.Clone(c.offsets)
	return &copied
}

package counts

import "math"

// Nothing here affects the distribution of a run, but all of it affects which
// run a seed gives. Work is therefore counted, in rough nanoseconds, never timed.
const (
	batchCost     = 300 // setting up a batch
	drawCost      = 60  // a hypergeometric draw and the meeting it yields
	linkCost      = 25
	looseNodeCost = 8

	// batchBudget is the most that a batch is meant to cost.
	batchBudget = 1_500_000
)

// rareNodeCost rises as the rare loads outgrow the processor's caches.
func rareNodeCost(loads int) int64 { return 100 + int64(min(loads/512, 800)) }

// effort is the cost of a batch, by how it grows with the length.
type effort struct {
	perBatch int64 // not at all
	perStep  int64 // linearly
	links    int64 // quadratically
}

func (e effort) total() int64 { return e.perBatch + e.perStep + e.links }

// pace is what may change from one batch to the next.
type pace struct {
	length     int64
	commonFrom int64 // see urn
}

// tuning holds the choices that are free. Tests set them to reach every path on
// few nodes.
type tuning struct {
	nodesPerDraw int64 // see pairing
	first        pace
	next         func(n, length int64, spent effort) pace
}

func tuningFor(n int64) tuning {
	return tuning{nodesPerDraw: 5, first: pace{min(root(n), 1024), leastCommon(n)}, next: cheapestPace}
}

// cheapestPace plans a batch from the cost of the one before.
//
// A step is cheapest when the links, about 4·length²/n, cost as much as the
// fixed part. A common load pays for its draws if a batch takes one of its nodes
// about every fourth time.
func cheapestPace(n, length int64, spent effort) pace {
	best := root(spent.perBatch * n / (4 * linkCost))
	affordable := length * batchBudget / spent.total()
	length = max(1, min(best, affordable, 2*length))
	return pace{length, max(leastCommon(n), n/(8*length))}
}

// leastCommon keeps long batches from making every load common.
func leastCommon(n int64) int64 { return 2 + root(n)/16 }

func root(x int64) int64 { return int64(math.Sqrt(float64(x))) }

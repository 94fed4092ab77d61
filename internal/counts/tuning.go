package counts

import "math"

// Nothing here affects the distribution of a run, but all of it affects which
// run a seed gives. Work is therefore counted, in rough nanoseconds, never timed.
const (
	batchCost     = 300 // setting up a batch
	drawCost      = 50  // a hypergeometric draw and the meeting it yields
	linkCost      = 30
	looseNodeCost = 8
	rareNodeCost  = 120

	// batchBudget is the most that a batch is meant to cost.
	batchBudget = 2_000_000
)

// effort is the cost of a batch, by how it grows with the length.
type effort struct {
	perBatch int64 // not at all
	perStep  int64 // linearly
	links    int64 // quadratically
}

func (e effort) total() int64 { return e.perBatch + e.perStep + e.links }

// tuning holds the choices that are free. Tests set them to reach every path on
// few nodes.
type tuning struct {
	commonFrom   int64 // see urn
	nodesPerDraw int64 // see pairing
	firstLength  int64
	nextLength   func(n, length int64, spent effort) int64
}

func tuningFor(n int64) tuning {
	root := int64(math.Sqrt(float64(n)))
	return tuning{commonFrom: 2 + root/16, nodesPerDraw: 5, firstLength: min(root, 1024), nextLength: cheapestLength}
}

// cheapestLength picks the length of a batch from the cost of the one before.
// A step is cheapest when the links, about 4·length²/n, cost as much as the
// fixed part.
func cheapestLength(n, length int64, spent effort) int64 {
	best := int64(math.Sqrt(float64(spent.perBatch * n / (4 * linkCost))))
	affordable := length * batchBudget / spent.total()
	return max(1, min(best, affordable, 2*length))
}

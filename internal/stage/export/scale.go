package export

import (
	"math"

	"evenout/internal/stage/view/plot"
	"evenout/sim"
)

// commonAxis is the top of a scale for a run from its present step on. The highest
// load never rises, so every later step fits too.
func commonAxis(run *sim.Run) int64 {
	_, high := run.Extremes()
	return int64(math.Ceil(plot.Above(0, max(high, float64(run.Rounded()+1))).Top))
}

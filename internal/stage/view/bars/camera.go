package bars

import (
	"math"

	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/playback"
)

const (
	// easeSeconds is the time in which an eased value covers 63% of its way.
	easeSeconds = 0.22
	// Tokens are no taller than tallestUnit. The axis leaves 0 only when they
	// would be thinner than thinUnit.
	tallestUnit, thinUnit = 60, 3
)

// camera is the part of the load axis on show, and how much detail it gets.
type camera struct {
	// The axis reaches this far below and above the average. While a bar is
	// dragged, that is the average from before the drag.
	average, below, above float64
	// rush goes to 1 as bars change too often for their colours to be read.
	rush float64
	// closeUp goes to 1 as the close-up slides in.
	closeUp float64
	// blurred holds the loads, smoothed in time, while rush is 1.
	blurred []float64
	placed  bool
	resting bool
}

// aim moves the camera towards where it should be and reports whether it was not there yet.
func (s *chart) aim(seconds float64) bool {
	c, p := &s.camera, &s.panels[0]
	share := 1 - math.Exp(-seconds/easeSeconds)
	if !c.placed || s.Motion.Still {
		share = 1
	}
	below, above := s.wantedReach(p.plot.H)
	if s.Dragging {
		below, above = c.below, c.above
	} else {
		c.average = s.Run.Average()
	}
	rush := motion.Ease(2*s.Rate*float64(s.Run.Stride())/float64(s.Settings.N), 5, 14)
	if s.Rate <= playback.MaxShownSpeed {
		rush = 0
	}
	closeUp := 0.0
	if s.needsCloseUp(p, p.plot.H/(below+above)) {
		closeUp = 1
	}
	was := [4]float64{c.below, c.above, c.rush, c.closeUp}
	c.below, c.above = approachByRatio(c.below, below, share), approachByRatio(c.above, above, share)
	c.rush, c.closeUp = approach(c.rush, rush, share), approach(c.closeUp, closeUp, share)
	c.resting, c.placed = c.below == below && c.above == above, true
	s.blur(1 - math.Exp(-seconds/0.12))
	return was != [4]float64{below, above, rush, closeUp}
}

// approachByRatio suits the reaches, which span many powers of ten.
func approachByRatio(now, wanted, share float64) float64 {
	if next := approach(math.Log1p(now), math.Log1p(wanted), share); next != math.Log1p(wanted) {
		return math.Expm1(next)
	}
	return wanted
}

func approach(now, wanted, share float64) float64 {
	if math.Abs(wanted-now) < 0.0015 || share == 1 {
		return wanted
	}
	return now + (wanted-now)*share
}

// wantedReach fits the loads, those of steps still in flight, and the band.
func (s *chart) wantedReach(height float64) (below, above float64) {
	low, high := s.Run.Extremes()
	if twin := s.Simulation.OverlayRun; twin != nil && twin.Average() >= 0 {
		twinLow, twinHigh := twin.Extremes()
		low, high = picture.Min(low, twinLow), picture.Max(high, twinHigh)
	}
	for _, f := range s.Motion.Flights {
		for _, e := range f.Exchanges {
			low, high = picture.Min(low, picture.Min(e.LoadU, e.LoadV)), picture.Max(high, picture.Max(e.LoadU, e.LoadV))
		}
	}
	r, average := float64(s.Run.Rounded()), s.Run.Average()
	low, high = picture.Min(low, r-1), picture.Max(high, r+1)
	base := 0.0
	if height/high < thinUnit && !s.Editing {
		base = picture.Max(0, math.Floor(low-picture.Max(high-low, 8)))
	}
	headroom := 1.13
	if s.Editing {
		headroom = 1.45
	}
	top := base + picture.Max((high-base)*headroom+0.3, height/tallestUnit)
	return average - base, top - average
}

// blur smooths the bars where single frames would only flicker.
func (s *chart) blur(share float64) {
	c := &s.camera
	switch {
	case c.rush < 0.9 || s.Rate == 0 || s.panels[0].inColumns():
		c.blurred = c.blurred[:0]
	case len(c.blurred) != s.Settings.N:
		c.blurred = s.Run.Loads()
	default:
		for node, shown := range c.blurred {
			c.blurred[node] += (s.Run.Load(node) - shown) * share
		}
	}
}

// plainness is 0 where tokens have their own colours and 1 for plain bars.
func (s *chart) plainness() float64 {
	if !s.Settings.HasIdentities() {
		return 1
	}
	return picture.Max(s.camera.rush, 1-motion.Ease(s.panels[0].slot, columnsBelow, 1.4*columnsBelow))
}

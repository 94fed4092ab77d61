package heights

import (
	"math"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/sim"
)

const (
	// leastSpan keeps a few heights from filling a panel.
	leastSpan = 5
	// A scale covers 63% of its way in rescaleSeconds.
	rescaleSeconds = 0.1
	// Fit is offered once the tokens fill less than this share of the height.
	fitBelow = 0.45
	// Below this share the scale fits by itself, but not between steps taken by hand.
	refitBelow = 0.24
	// headroom is the share of a fitted scale that is added above the tokens.
	headroom = 0.12
)

// extent is the heights that the panels hold: from low on both axes, up to earlier on x and up to now on y.
type extent struct{ low, earlier, now float64 }

// scale holds still from step to step, so that dots are seen to fall.
type scale struct {
	wanted, shown extent
	// busy tells that the next step should wait for it.
	busy bool
}

// fitting returns the extent of the tokens at the step that is compared with.
func (h *heights) fitting() extent {
	least, most := h.Run.Extremes()
	loads := make([]int32, h.Settings.N)
	for _, place := range h.lanes[0].earlier {
		if place.Node != sim.Outside {
			loads[place.Node]++
		}
	}
	for _, load := range loads {
		least, most = picture.Min(least, float64(load)), picture.Max(most, float64(load))
	}
	top, low := max(most, leastSpan), 0.0
	// Where pairs share evenly, nothing below the least load ever moves.
	if least > top/2 && h.Settings.HasModes() && h.Settings.Program == nil {
		low = max(0, min(least-1, top-2*leastSpan))
	}
	return extent{low, top, top}
}

func (h *heights) resetScale() {
	h.scale.wanted = h.fitting()
	if h.fillsLess(refitBelow) {
		h.Fit()
	}
	h.scale.shown = h.scale.wanted
}

// followsSteps reports whether the step that is compared with moves on with the run.
func (h *heights) followsSteps() bool { return h.oneStep() || h.Settings.Since > h.Run.T() }

func (h *heights) advanceScale(seconds float64) (moved bool) {
	wanted, shown := &h.scale.wanted, &h.scale.shown
	_, most := h.Run.Extremes()
	if most > wanted.now { // only under a rule
		wanted.now = math.Ceil(1.5 * most)
	}
	// Fast steps overlap, so there is no moment between them to wait for.
	slow, atEnd := h.Rate <= view.ReadableRate, h.Run.T() == h.Run.Times().T3
	due := (h.Rate > 0 || atEnd) && h.fillsLess(refitBelow)
	if due && (!slow || !h.Motion.Flying()) {
		h.Fit()
	}
	if h.followsSteps() {
		wanted.earlier = wanted.now
	}
	before, share := *shown, 1-math.Exp(-seconds/rescaleSeconds)
	approach := func(from, to float64) float64 {
		if h.Motion.Still || math.Abs(to-from) < 0.002*(wanted.now-wanted.low) {
			return to
		}
		return from + (to-from)*share
	}
	shown.low, shown.now = approach(shown.low, wanted.low), approach(shown.now, wanted.now)
	shown.earlier = approach(shown.earlier, wanted.earlier)
	if axis := float64(h.Settings.Axis); axis > 0 {
		shown.low, shown.now = 0, axis
	}
	h.scale.busy = slow && (due || h.Settings.Axis == 0 && *shown != *wanted)
	return *shown != before || h.scale.busy
}

// CanFit reports whether the dots have sunk to the foot of the panels.
func (h *heights) CanFit() bool { return h.fillsLess(fitBelow) }

func (h *heights) fillsLess(share float64) bool {
	if h.problem != nil || h.Settings.Axis > 0 {
		return false
	}
	wanted := h.scale.wanted
	return h.fittedTop()-wanted.low < share*(wanted.now-wanted.low)
}

// fittedTop has room for the piles of the latest step as they were before it.
func (h *heights) fittedTop() float64 {
	_, most := h.Run.Extremes()
	if exchanges := h.Run.Last().Exchanges; h.oneStep() || len(exchanges) == 1 {
		for _, e := range exchanges {
			most = picture.Max(most, picture.Max(e.LoadU, e.LoadV))
		}
	}
	return max(most, h.scale.wanted.low+leastSpan)
}

// Fit stretches the heights of now. The earlier ones keep their scale.
func (h *heights) Fit() {
	if h.problem == nil {
		top := h.fittedTop()
		h.scale.wanted.now = math.Ceil(top + headroom*(top-h.scale.wanted.low))
	}
}

func (h *heights) Rescaling() bool { return h.problem == nil && h.scale.busy }

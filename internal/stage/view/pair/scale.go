package pair

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/stage/view/plot"
)

const (
	// legibleUnit is the least height of a token, in points, that needs no closer look.
	legibleUnit = 7
	// An axis shows at least leastSpan loads, and leaves 0 only below a load above tallFoot.
	leastSpan, tallFoot = 12, 24
	// r is kept in view if that stretches the axis to no more than this many loads.
	nearR = 45
	// A new pair keeps the range of the last unless its own would enlarge it by this.
	changeGain = 2.5
)

// ownScale is the range of a pair whose tokens would be too thin on the scale of the whole run.
type ownScale struct {
	plot.Range
	// fitted is the best range for the pair on show.
	fitted   plot.Range
	scenario settings.Settings
}

// follow takes in a pair with loads from low to high. A step by hand that shares a
// node with the last keeps the range if it can, so that this node is seen to fall.
func (s *ownScale) follow(in *view.Input, low, high, height float64, sameNode bool) {
	s.fitted = rangeFor(low, high, float64(in.Run.Rounded()))
	keeps := sameNode || s.Gain(s.fitted, height) < changeGain
	if !keeps || !s.Holds(low, high) || !settings.Same(s.scenario, in.Settings, settings.OfScenario) {
		s.Range = s.fitted
	}
	s.scenario = in.Settings
}

func rangeFor(low, high, r float64) plot.Range {
	if picture.Max(high, r+1)-picture.Min(low, r) <= picture.Max(nearR, 1.5*(high-low)) {
		low, high = picture.Min(low, r-1), picture.Max(high, r+1)
	}
	base := 0.0
	if foot := math.Floor(low - picture.Max(4, (high-low)/4)); low > tallFoot && foot > 0 {
		base = foot
	}
	return plot.Above(base, picture.Max(high, base+leastSpan))
}

// usesWhole keeps the pair from changing scales during a run, unless loads outgrow the start.
func (p *pair) usesWhole(height float64) bool {
	return p.Settings.Axis != 0 || p.Tallest() <= 1.5*height/legibleUnit
}

func (p *pair) shownRange(height float64) plot.Range {
	if p.usesWhole(height) {
		return p.whole.Range
	}
	return p.own.Range
}

func (p *pair) CanFit() bool {
	height := p.lanes[0].Box.H
	if p.usesWhole(height) {
		return p.whole.CanFit()
	}
	return p.own.WorthFitting(p.own.fitted, height)
}

func (p *pair) Fit() {
	p.whole.Fit()
	p.own.Range = p.own.fitted
}

func (p *pair) Rescaling() bool { return p.usesWhole(p.lanes[0].Box.H) && p.whole.Rescaling() }

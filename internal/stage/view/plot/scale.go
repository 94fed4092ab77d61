package plot

import (
	"math"
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/stage/motion"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/playback"
	"evenout/internal/stage/view"
	"evenout/sim"
)

const (
	// Fit is offered once it would enlarge the picture by offerGain. Play and long
	// jumps fit by themselves from refitGain on.
	offerGain, refitGain = 1.6, 4
	// moveSeconds is the time that a change of scale takes.
	moveSeconds = 0.6
	// The axis leaves 0 only for loads above tallLoad, whose tokens would be hairlines.
	tallLoad = 130
	// The top of the axis lies this many times as high as the highest load. Bars that
	// are being edited get more, and more again once they reach nearTop of it.
	headroom, editingHeadroom, nearTop = 1.1, 1.45, 0.9
	// risingRoom stretches an axis that the loads have outgrown, by too little for Fit to be offered.
	risingRoom = 1.4
)

// Range is the loads at the foot and at the top of an axis.
type Range struct{ Base, Top float64 }

func (r Range) span() float64 { return r.Top - r.Base }

// Holds reports whether bars from low to high all end inside the range.
func (r Range) Holds(low, high float64) bool { return high <= r.Top && (r.Base == 0 || low > r.Base) }

// Above returns the range from base that leaves some room above a load.
func Above(base, high float64) Range { return Range{base, base + (high-base)*headroom + 0.5} }

// Gain is how many times taller a token gets in a plot of some height when the range changes to next.
func (r Range) Gain(next Range, height float64) float64 {
	return picture.Max(r.span(), height/tallestUnit) / picture.Max(next.span(), height/tallestUnit)
}

// WorthFitting reports whether the reader should be offered the change to next.
func (r Range) WorthFitting(next Range, height float64) bool {
	return r.Gain(next, height) >= offerGain
}

// Scale is the range on show of a whole run. It stands still during a step and
// between steps taken by hand, so that what falls is seen to fall.
type Scale struct {
	Range
	in *view.Input
	// The range moves from from to to as progress goes from 0 to 1.
	from, to Range
	progress float64
	// mayRefit tells that the present step was reached by play or by a long jump,
	// and due that the scale will move when the flights have landed.
	mayRefit, due bool

	// What the last call of Advance saw.
	run      *sim.Run
	settings settings.Settings
	t        int64
	playing  bool
	height   float64
}

// NewScale returns the scale of a view's input.
func NewScale(in *view.Input) Scale { return Scale{in: in, progress: 1} }

// Advance follows the run, for plots of the given height. It reports whether the range moved.
func (s *Scale) Advance(seconds, height float64) (moved bool) {
	in, was := s.in, s.Range
	s.height = height
	s.noteChanges()
	low, high := s.loads(in.Motion.Flying())
	wanted := s.fitted(s.loads(true))
	s.due = s.mayRefit && s.to.Gain(wanted, height) >= refitGain
	switch {
	case in.Settings.Axis != 0:
		s.due = false
		s.jumpTo(Range{0, float64(in.Settings.Axis)})
	case in.Dragging:
	case !s.to.Holds(low, high) && in.Settings.Process.Traits().MaySpread && !in.Editing:
		// Loads that have risen may go on rising, and in fast play they would outrun a moving scale.
		wanted.Top = wanted.Base + wanted.span()*risingRoom
		s.moveTo(wanted)
		if in.Rate > playback.MaxShownSpeed {
			s.jumpTo(wanted)
		}
	case !s.to.Holds(low, high), in.Editing && (s.to.Base > 0 || high > nearTop*s.to.Top):
		s.moveTo(wanted)
	case s.due && s.Still() && !in.Motion.Flying():
		s.moveTo(wanted)
	}
	s.progress += seconds / moveSeconds
	if s.progress >= 1 || in.Motion.Still {
		s.jumpTo(s.to)
	} else {
		s.Range = between(s.from, s.to, motion.Ease(s.progress, 0, 1))
	}
	return s.Range != was || !s.Still()
}

// noteChanges looks at how the run has come to its present state.
func (s *Scale) noteChanges() {
	in := s.in
	edited := (in.Editing || in.Dragging) && in.Settings.N == s.settings.N && in.Settings.Loads != nil
	if taken := in.Run.T() - s.t; taken != 0 {
		s.mayRefit = s.playing || in.Rate > 0 || max(taken, -taken) > in.Run.Stride()
	}
	if in.Settings.Axis != s.settings.Axis ||
		in.Run != s.run && !edited && !settings.Same(in.Settings, s.settings, settings.OfScenario) {
		s.open()
	}
	s.run, s.settings, s.t, s.playing = in.Run, in.Settings, in.Run.T(), in.Rate > 0
}

// open takes the scale of the start unless that wastes much room, so that links
// to different steps of a small run can be compared.
func (s *Scale) open() {
	now := s.fitted(s.loads(true))
	s.jumpTo(now)
	if s.in.Run.T() > 0 {
		loads := s.in.Settings.StartLoads()
		if start := s.fitted(float64(slices.Min(loads)), float64(slices.Max(loads))); start.Gain(now, s.height) < refitGain {
			s.jumpTo(start)
		}
	}
}

// loads returns the least and the greatest load to show, if asked with those before the flights.
func (s *Scale) loads(before bool) (low, high float64) {
	low, high = s.in.Run.Extremes()
	if overlay := s.in.Simulation.OverlayRun; overlay != nil && overlay.Average() >= 0 {
		overlayLow, overlayHigh := overlay.Extremes()
		low, high = picture.Min(low, overlayLow), picture.Max(high, overlayHigh)
	}
	for _, f := range s.in.Motion.Flights {
		if !before || f.Landed() && f != s.in.Motion.Latest() {
			continue
		}
		for _, m := range f.Members {
			low, high = picture.Min(low, m.Before), picture.Max(high, m.Before)
		}
	}
	return low, high
}

// fitted returns the range for some loads and the band r ± 1.
func (s *Scale) fitted(low, high float64) Range {
	const leastFoot = 8
	r := float64(s.in.Run.Rounded())
	low, high = picture.Min(low, r-1), picture.Max(high, r+1)
	switch {
	case s.in.Editing:
		return Range{0, high*editingHeadroom + 0.5}
	case high > tallLoad:
		return Above(picture.Max(0, math.Floor(low-picture.Max(high-low, leastFoot))), high)
	default:
		return Above(0, high)
	}
}

func (s *Scale) jumpTo(r Range) { s.Range, s.to, s.progress = r, r, 1 }

func (s *Scale) moveTo(r Range) {
	if r != s.to {
		s.from, s.to, s.progress = s.Range, r, 0
	}
}

// between zooms at an even pace, also across many powers of ten.
func between(from, to Range, share float64) Range {
	span := from.span() * math.Pow(to.span()/from.span(), share)
	if math.Abs(to.span()-from.span()) > 1e-9 {
		share = (span - from.span()) / (to.span() - from.span())
	}
	base := picture.Max(0, from.Base+(to.Base-from.Base)*share)
	return Range{base, base + span}
}

// Still reports whether the range is at rest.
func (s *Scale) Still() bool { return s.progress >= 1 }

// CanFit reports whether Fit would enlarge the picture by much.
func (s *Scale) CanFit() bool {
	return s.in.Settings.Axis == 0 && s.to.WorthFitting(s.fitted(s.loads(false)), s.height)
}

// Fit moves to the range of the present loads.
func (s *Scale) Fit() { s.moveTo(s.fitted(s.loads(s.in.Motion.Flying()))) }

// Rescaling reports whether steps that are shown one by one should wait for the scale.
func (s *Scale) Rescaling() bool { return (s.due || !s.Still()) && s.in.Rate <= playback.MaxShownSpeed }

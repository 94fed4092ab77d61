package experiment

import (
	"math"
	"slices"

	"evenout/internal/lab"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
	"evenout/sim"
)

// quantity is what an experiment measures of each trial: a time, or something about the loads at a step.
type quantity string

const (
	t1, t2, t3, perfect, reached quantity = "t1", "t2", "t3", "perfect", "until"
	phi, least, greatest         quantity = "phi", "min", "max"
	gap, gapBelow, discrepancy   quantity = "gap", "gap-below", "discrepancy"
)

var (
	// milestones are the times that the theorem bounds.
	milestones = []quantity{t1, t2, t3}
	atAStep    = []quantity{phi, least, greatest, gap, gapBelow, discrepancy}
	quantities = slices.Concat(milestones, []quantity{perfect, reached}, atAStep)
)

func (q quantity) isTime() bool   { return !slices.Contains(atAStep, q) }
func (q quantity) symbol() string { return text.Get("measure.symbol." + string(q)) }

// measure gives a number for a trial, or NaN if the trial has none.
type measure = func(lab.Trial) float64

// of returns the measure of the quantity for the trials of a setting.
func (q quantity) of(s lab.Setting) measure {
	if q.isTime() {
		return q.time
	}
	return func(t lab.Trial) float64 {
		if t.End == nil {
			return math.NaN()
		}
		average := float64(t.Sum) / float64(s.N)
		switch q {
		case phi:
			return chart.OrZero(t.End.Phi)
		case least:
			return t.End.Low
		case greatest:
			return t.End.High
		case gap:
			return chart.OrZero(t.End.High - average)
		case gapBelow:
			return chart.OrZero(average - t.End.Low)
		default:
			return chart.OrZero(t.End.High - t.End.Low)
		}
	}
}

func (q quantity) time(t lab.Trial) float64 {
	time := int64(sim.NotYet)
	switch {
	case q == t1:
		time = t.T1
	case q == t2:
		time = t.T2
	case q == t3:
		time = t.T3
	case q == perfect:
		time = t.Perfect
	case t.Reached != nil:
		time = *t.Reached
	}
	if time == sim.NotYet {
		return math.NaN()
	}
	return float64(time)
}

// ending is why a trial has no value. It is also the end of the keys that say so.
type ending string

const failed, stuck, gaveUp ending = "failed", "stuck", "gaveUp"

var endings = []ending{failed, stuck, gaveUp}

// endOf tells why and at which step a trial ended without a value.
func endOf(s lab.Setting, t lab.Trial) (ending, int64) {
	switch {
	case t.Failed != nil:
		return failed, t.Failed.T
	case t.Stuck != sim.NotYet:
		return stuck, t.Stuck
	default:
		return gaveUp, s.LastStep()
	}
}

// companions are the quantities that describe a trial along with this one.
func (q quantity) companions() []quantity {
	if q.isTime() {
		return slices.Clone(milestones)
	}
	return []quantity{phi, least, greatest}
}

// text is a trial's value, or a dash.
func (q quantity) text(s lab.Setting, t lab.Trial) string {
	if value := q.of(s)(t); !math.IsNaN(value) {
		return text.Real(value)
	}
	return text.Get("lab.unknown")
}

// outcome is a trial's value, or why it has none.
func (q quantity) outcome(s lab.Setting, t lab.Trial) string {
	if !math.IsNaN(q.of(s)(t)) {
		return q.text(s, t)
	}
	why, step := endOf(s, t)
	return text.Get("measure.at."+string(why), "t", step)
}

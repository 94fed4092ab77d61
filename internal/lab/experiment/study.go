package experiment

import (
	"math"
	"slices"

	"evenout/internal/lab"
	"evenout/internal/text"
)

// design says what an experiment shows: a quantity against one parameter, with another as colour.
type design struct {
	quantity     quantity
	vary, colour parameter
	// step is that at which a quantity that is no time is read.
	step *lab.StepCount
}

// hasAny reports whether one of the parameters varies.
func (d design) hasAny(some ...parameter) bool {
	return slices.Contains(some, d.vary) || slices.Contains(some, d.colour)
}

// hasBound reports whether the quantity has a bound in something that varies.
func (d design) hasBound() bool {
	return slices.Contains(milestones, d.quantity) && d.hasAny(byN, byAverage, byDelta, byGraph, byDegree)
}

// isRace reports whether processes or rules, and nothing else, compete for a time.
func (d design) isRace() bool {
	return d.quantity.isTime() && d.colour == none && d.hasAny(byProcess, byRule, byRacer)
}

// group is one quantity of the trials of one setting.
type group struct {
	lab.Sample
	// index is that of the setting.
	index    int
	quantity quantity
	// The Summary leaves out the trials that the Distribution counts as censored.
	lab.Summary
	lab.Distribution
	unfinished map[ending][]lab.Trial
	// bound is the mean of n ln n + n ln Δ, or on graphs of (2E/λ₂)·ln(nΔ).
	bound float64
	// place is where the group lies along the varied parameter, and series gives its colour.
	place  float64
	series int
}

func newGroup(index int, s lab.Sample, q quantity, bound measure) group {
	g := group{Sample: s, index: index, quantity: q, unfinished: map[ending][]lab.Trial{}, bound: summary(s, bound).Mean}
	var values []float64
	for i, value := range s.Values(q.of(s.Setting)) {
		if math.IsNaN(value) {
			why, _ := endOf(s.Setting, s.Trials[i])
			g.unfinished[why] = append(g.unfinished[why], s.Trials[i])
		} else {
			values = append(values, value)
		}
	}
	slices.Sort(values)
	g.Summary = lab.Summarize(values)
	g.Distribution = lab.Distribution{Sorted: values, Censored: len(s.Trials) - len(values)}
	return g
}

func (g group) isComplete() bool { return g.Censored == 0 }

// rank orders the trials of a setting by a quantity. One without a value comes after all that have one.
func (q quantity) rank(s lab.Setting) measure {
	of := q.of(s)
	return func(t lab.Trial) float64 {
		const afterAll = 1e300
		if value := of(t); !math.IsNaN(value) {
			return value
		}
		_, step := endOf(s, t)
		return afterAll * (1 + math.Log1p(float64(step)))
	}
}

// shown is where a trial is drawn: at its value, or for want of a time at the step where it ended. Else it is NaN.
func (g group) shown(t lab.Trial) float64 {
	value := g.quantity.of(g.Setting)(t)
	if math.IsNaN(value) && g.quantity.isTime() {
		_, step := endOf(g.Setting, t)
		return float64(step)
	}
	return value
}

// worst is the trial with the greatest value.
func (g group) worst() lab.Trial { return slices.MaxFunc(g.Trials, by(g.quantity.rank(g.Setting))) }

// study is the results of an experiment, arranged by its design.
type study struct {
	design
	results results
	// groups has one for each setting that has a trial.
	groups []group
	// rows names the values of a varied parameter that is no number, and series the colours.
	rows, series []string
	onGraphs     bool
	// fit is nil where the theorem's formula is not fitted.
	fit *lab.Fit
}

// rowFill is the share of a row over which its colours are spread.
const rowFill = 0.7

func newStudy(d design, r results) *study {
	s := &study{design: d, results: r, onGraphs: d.hasAny(byGraph) || !r[0].OnCompleteGraph()}
	coloured := d.colour
	if coloured == none && !d.vary.isNumber() {
		coloured = d.vary
	}
	for _, sample := range r {
		s.series = withOnce(s.series, coloured.label(sample))
		if !d.vary.isNumber() {
			s.rows = withOnce(s.rows, d.vary.value(sample))
		}
	}
	slices.Reverse(s.rows) // the y axis goes up
	for i, sample := range r.begun() {
		bound := sample.Scale
		if s.onGraphs {
			bound = sample.GraphScale
		}
		g := newGroup(i, sample, d.quantity, bound)
		g.series = slices.Index(s.series, coloured.label(sample))
		g.place, _ = d.vary.number(sample)
		if s.rows != nil {
			g.place = float64(slices.Index(s.rows, d.vary.value(sample)))
		}
		if s.rows != nil && d.colour != none {
			g.place += rowFill * (0.5 - (float64(g.series)+0.5)/float64(len(s.series)))
		}
		s.groups = append(s.groups, g)
	}
	s.fit = s.fitted()
	return s
}

func (s *study) isComplete() bool {
	return !slices.ContainsFunc(s.groups, func(g group) bool { return !g.isComplete() })
}

// showsRatios reports whether dividing by the bound shows anything new, as it differs between the settings.
func (s *study) showsRatios() bool {
	return s.hasBound() && (s.hasAny(byGraph) || spanOf(s.each(func(g group) float64 { return g.bound })) > 1.05)
}

// each returns a number for each group.
func (s *study) each(number func(group) float64) (numbers []float64) {
	for _, g := range s.groups {
		numbers = append(numbers, number(g))
	}
	return numbers
}

// meanRatios describes the means of the groups, each divided by its bound.
func (s *study) meanRatios() lab.Summary {
	return lab.Summarize(s.each(func(g group) float64 { return g.Mean / g.bound }))
}

// name tells a group from the others.
func (s *study) name(g group) string {
	if s.colour == none {
		return s.vary.label(g.Sample)
	}
	return s.vary.label(g.Sample) + ", " + s.colour.label(g.Sample)
}

func (s *study) boundName() string {
	if s.onGraphs {
		return text.Get("measure.graphBound")
	}
	return text.Get("measure.bound")
}

// report is how every experiment is shown. A preset may then change it.
func (s *study) report() Report {
	report := Report{Headline: unbroken.Replace(s.headline()), Claims: s.claims(), Notes: s.notes(), Table: s.table()}
	report.panels, report.legend = s.panels()
	return report
}

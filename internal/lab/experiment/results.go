package experiment

import (
	"cmp"
	"iter"
	"slices"

	"evenout/internal/lab"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
	"evenout/sim"
)

// results holds a sample for each setting, with its trials by seed.
type results []lab.Sample

func (r results) count() (trials int) {
	for _, sample := range r {
		trials += len(sample.Trials)
	}
	return trials
}

// at is empty for an index that the page still has from an earlier experiment.
func (r results) at(index int) lab.Sample {
	if index < 0 || index >= len(r) {
		return lab.Sample{}
	}
	return r[index]
}

// begun yields the samples that have a trial, with their index.
func (r results) begun() iter.Seq2[int, lab.Sample] {
	return func(yield func(int, lab.Sample) bool) {
		for i, sample := range r {
			if len(sample.Trials) > 0 && !yield(i, sample) {
				return
			}
		}
	}
}

type measure = func(lab.Trial) float64

func t1(t lab.Trial) float64    { return float64(t.T1) }
func t2(t lab.Trial) float64    { return float64(t.T2) }
func t3(t lab.Trial) float64    { return float64(t.T3) }
func delta(t lab.Trial) float64 { return float64(t.Delta) }

// end is T3, or the step at which the trial got stuck short of it.
func end(t lab.Trial) float64 {
	if t.T3 == sim.NotYet {
		return float64(t.Stuck)
	}
	return float64(t.T3)
}

func stuckShort(s lab.Sample) bool {
	return slices.ContainsFunc(s.Trials, func(t lab.Trial) bool { return t.T3 == sim.NotYet })
}

func summary(s lab.Sample, of measure) lab.Summary { return lab.Summarize(s.Values(of)) }

func by(of measure) func(a, b lab.Trial) int {
	return func(a, b lab.Trial) int { return cmp.Compare(of(a), of(b)) }
}

// ascending returns the indices of the values from the least to the greatest, equal ones in their order.
func ascending(values []float64) []int {
	order := make([]int, len(values))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(values[a], values[b]), a-b) })
	return order
}

func always(value float64) measure { return func(lab.Trial) float64 { return value } }

// sampleKeys explains the marks of a sample. Where they stand for several series, their hue is Muted.
func (r results) sampleKeys(hue chart.Hue) chart.Legend {
	dot := text.Get("lab.key.dot")
	if slices.ContainsFunc(r, func(s lab.Sample) bool { return len(s.Trials) > dotsShown }) {
		dot = text.Get("lab.key.someDots")
	}
	return chart.Legend{
		{Label: dot, Mark: chart.Dots{{Hue: hue}}},
		spreadKey(text.Get("lab.key.spread"), hue),
		{Label: text.Get("lab.key.interval"), Mark: intervals{}},
	}
}

func lineKey(label string, pen chart.Pen) chart.Key {
	return chart.Key{Label: label, Mark: chart.Line{Pen: pen}}
}

// wide reports whether values lie too far apart for a linear axis.
func wide(values []float64) bool {
	s := lab.Summarize(values)
	return s.Max > 15*s.Min
}

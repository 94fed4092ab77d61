package experiment

import (
	"cmp"
	"iter"
	"slices"

	"evenout/internal/lab"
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

func withOnce[T comparable](list []T, value T) []T {
	if slices.Contains(list, value) {
		return list
	}
	return append(list, value)
}

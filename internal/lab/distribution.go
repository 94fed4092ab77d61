package lab

// Distribution is what some trials gave.
type Distribution struct {
	// Sorted has their values, from the least.
	Sorted []float64
	// Censored counts the trials without a value, of which it is known only that they lie beyond all others.
	Censored int
}

func (d Distribution) count() int { return len(d.Sorted) + d.Censored }

// TrialsFor is the least number of trials of which one lies beyond a quantile.
// With fewer, the quantile would be the greatest value under another name.
func TrialsFor(percent int) int { return (199 - percent) / (100 - percent) }

// Quantile returns the least value that so many percent of all trials do not pass.
// ok is false if it lies among the censored ones.
func (d Distribution) Quantile(percent int) (value float64, ok bool) {
	rank := (percent*d.count() + 99) / 100
	if rank < 1 || rank > len(d.Sorted) {
		return 0, false
	}
	return d.Sorted[rank-1], true
}

// Beyond is the share of all trials that lie beyond a value.
type Beyond struct{ Value, Share float64 }

// Tail returns the share beyond each of the values, from the least to the greatest.
func (d Distribution) Tail() (tail []Beyond) {
	for i, value := range d.Sorted {
		if i+1 == len(d.Sorted) || d.Sorted[i+1] > value {
			tail = append(tail, Beyond{value, float64(d.count()-i-1) / float64(d.count())})
		}
	}
	return tail
}

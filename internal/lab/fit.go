package lab

// Sample is the finished trials of one setting.
type Sample struct {
	Setting
	Trials []Trial
}

// Values measures every trial.
func (s Sample) Values(measure func(Trial) float64) []float64 {
	values := make([]float64, len(s.Trials))
	for i, trial := range s.Trials {
		values[i] = measure(trial)
	}
	return values
}

// Ratio is the trial's T3 divided by its n ln n + n ln Δ.
func (s Setting) Ratio(t Trial) float64 { return float64(t.T3) / s.Scale(t) }

// Fit returns the constant k of T3 ≈ k(n ln n + n ln Δ) that has the least
// squared error relative to the bound, so that small and large settings count
// alike. That is the mean of the settings' mean ratios.
//
// Settings share their seeds, so their trials are not independent; the seeds
// are. The margin therefore comes from one mean ratio for each seed that every
// sample has, and Count is the number of those seeds. Min and Max are the
// extremes of the settings' mean ratios.
func Fit(samples []Sample) Summary {
	var means []float64
	var seeds []uint64
	bySeed := map[uint64]struct {
		sum   float64
		count int
	}{}
	for _, sample := range samples {
		if len(sample.Trials) == 0 {
			continue
		}
		ratios := sample.Values(sample.Ratio)
		means = append(means, Summarize(ratios).Mean)
		for i, trial := range sample.Trials {
			total := bySeed[trial.Seed]
			total.sum += ratios[i]
			total.count++
			if total.count == 1 {
				seeds = append(seeds, trial.Seed)
			}
			bySeed[trial.Seed] = total
		}
	}
	var complete []float64
	for _, seed := range seeds {
		if total := bySeed[seed]; total.count == len(means) {
			complete = append(complete, total.sum/float64(total.count))
		}
	}
	fit, across := Summarize(complete), Summarize(means)
	fit.Mean, fit.Min, fit.Max = across.Mean, across.Min, across.Max
	return fit
}

// Straight is a line through a point.
type Straight struct{ X, Y, Slope float64 }

// At returns the line's height at x.
func (s Straight) At(x float64) float64 { return s.Y + s.Slope*(x-s.X) }

// Regress returns the line of least squares. ok is false if all x are the same.
func Regress(xs, ys []float64) (line Straight, ok bool) {
	across := Summarize(xs)
	if across.Min == across.Max {
		return Straight{}, false
	}
	line = Straight{X: across.Mean, Y: Summarize(ys).Mean}
	var products, squares float64
	for i, x := range xs {
		products += (x - line.X) * (ys[i] - line.Y)
		squares += (x - line.X) * (x - line.X)
	}
	line.Slope = products / squares
	return line, true
}

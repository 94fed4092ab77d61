package lab

import "math"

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

// Variation tells how n and Δ differ between samples, and so which coefficients those can measure.
type Variation int

// The variations.
const (
	Neither   Variation = iota
	Together            // ln Δ is a straight line in ln n, so any a can be made up for by b
	OnlyN               // a is a slope, and b stands for all that does not depend on n
	OnlyDelta           // the other way round
	Apart
)

// Estimate is a coefficient with its 95% interval, Value ± Margin.
type Estimate struct{ Value, Margin float64 }

// Fit is T ≈ A · n ln n + B · n ln Δ. It has the least squared error relative to n ln n + n ln Δ, so that
// small and large settings count alike. As in the bound, Δ = 0 counts as 1.
type Fit struct {
	Variation Variation
	// HasPair tells that there are enough settings to work out A, B and Misfit.
	HasPair bool
	A, B    Estimate
	// Misfit is how far the worst mean lies from the pair's formula, as a share of the fitted time.
	Misfit float64
	// Separate tells that the pair describes the times, with intervals narrow enough to mean something.
	// Otherwise Constant, the mean ratio of the times to n ln n + n ln Δ, stands for both.
	Separate bool
	Constant float64
	// Fitted has the time that the fit gives for each sample.
	Fitted []float64
}

const (
	// MostMisfit is the greatest Misfit at which two coefficients still describe the times.
	MostMisfit = 0.25
	// mostMargin is the widest margin that a measured coefficient may have, as a share of the Constant.
	mostMargin = 0.5
)

// FitTimes fits the mean times of samples, each of which must have a trial.
//
// Divided by the bound, the formula reads ratio = B + (A − B) · w, with w = ln n / (ln n + ln Δ).
// So the fit is a straight line, which has B at w = 0 and A at w = 1.
func FitTimes(samples []Sample, time func(Trial) float64) Fit {
	var logN, logDelta, bounds, shares, ratios []float64
	for _, s := range samples {
		ofN := math.Log(float64(s.N))
		ofDelta := Summarize(s.Values(func(t Trial) float64 { return math.Log(max(1, float64(t.Delta))) })).Mean
		bound := float64(s.N) * (ofN + ofDelta)
		logN, logDelta, bounds = append(logN, ofN), append(logDelta, ofDelta), append(bounds, bound)
		shares, ratios = append(shares, ofN/(ofN+ofDelta)), append(ratios, Summarize(s.Values(time)).Mean/bound)
	}
	fit := Fit{Variation: variationOf(logN, logDelta), Constant: Summarize(ratios).Mean}
	line, ok := regress(shares, ratios)
	// Two samples would lie on any such fit, and so could not speak against it.
	fit.HasPair = ok && len(samples) > 2 && fit.Variation != Neither && fit.Variation != Together
	if fit.HasPair {
		for i, share := range shares {
			fit.Misfit = max(fit.Misfit, math.Abs(ratios[i]-line.at(share))/max(line.at(share), 1e-9))
		}
		// An interval must cover both what chance does and how far the means stray from the formula.
		a, b := marginsOfChance(samples, time, shares, bounds)
		fit.A, fit.B = Estimate{line.at(1), max(a, line.marginAt(1))}, Estimate{line.at(0), max(b, line.marginAt(0))}
		fit.Separate = fit.Misfit <= MostMisfit && fit.measuredMargin() <= mostMargin*fit.Constant
	}
	if !fit.Separate {
		line = straight{y: fit.Constant}
	}
	for i, bound := range bounds {
		fit.Fitted = append(fit.Fitted, bound*line.at(shares[i]))
	}
	return fit
}

// measuredMargin is the widest among the coefficients whose quantity varies.
func (f Fit) measuredMargin() float64 {
	switch f.Variation {
	case OnlyN:
		return f.A.Margin
	case OnlyDelta:
		return f.B.Margin
	default:
		return max(f.A.Margin, f.B.Margin)
	}
}

// variationOf takes a quantity to vary if it spans a factor of two or more.
func variationOf(logN, logDelta []float64) Variation {
	spans := func(values []float64) bool {
		s := Summarize(values)
		return s.Max-s.Min > math.Ln2-1e-9
	}
	switch {
	case !spans(logN) && !spans(logDelta):
		return Neither
	case !spans(logDelta):
		return OnlyN
	case !spans(logN):
		return OnlyDelta
	}
	byN, _ := regress(logN, logDelta)
	byDelta, _ := regress(logDelta, logN)
	if spans(byN.residuals) && spans(byDelta.residuals) {
		return Apart
	}
	return Together
}

// marginsOfChance fits each seed that all samples have on its own. Samples share their seeds,
// so their trials are not independent; the seeds are.
func marginsOfChance(samples []Sample, time func(Trial) float64, shares, bounds []float64) (a, b float64) {
	ratios := map[uint64][]float64{}
	for i, s := range samples {
		for _, trial := range s.Trials {
			ratios[trial.Seed] = append(ratios[trial.Seed], time(trial)/bounds[i])
		}
	}
	var as, bs []float64
	for _, trial := range samples[0].Trials {
		if ofSeed := ratios[trial.Seed]; len(ofSeed) == len(samples) {
			line, _ := regress(shares, ofSeed)
			as, bs = append(as, line.at(1)), append(bs, line.at(0))
		}
	}
	return Summarize(as).Margin, Summarize(bs).Margin
}

// straight is a line of least squares, through the mean x and y of its points.
type straight struct {
	x, y, slope float64
	// squares is the sum of the squared distances of the points from x.
	squares   float64
	residuals []float64
}

// regress fails if all x are the same.
func regress(xs, ys []float64) (line straight, ok bool) {
	across := Summarize(xs)
	if across.Min == across.Max {
		return straight{}, false
	}
	line = straight{x: across.Mean, y: Summarize(ys).Mean}
	var products float64
	for i, x := range xs {
		products += (x - line.x) * (ys[i] - line.y)
		line.squares += (x - line.x) * (x - line.x)
	}
	line.slope = products / line.squares
	for i, x := range xs {
		line.residuals = append(line.residuals, ys[i]-line.at(x))
	}
	return line, true
}

func (s straight) at(x float64) float64 { return s.y + s.slope*(x-s.x) }

// marginAt is half the 95% interval of the line's height at x. It needs three points.
func (s straight) marginAt(x float64) float64 {
	count, freedom := float64(len(s.residuals)), len(s.residuals)-2
	var errors float64
	for _, residual := range s.residuals {
		errors += residual * residual
	}
	return student975(freedom) * math.Sqrt(errors/float64(freedom)*(1/count+(x-s.x)*(x-s.x)/s.squares))
}

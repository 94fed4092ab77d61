package lemmas

import (
	"math"

	"evenout/internal/lab"
	"evenout/internal/lab/tally"
	"evenout/internal/theory"
)

// Findings sums up the trials that watched every token.
type Findings struct {
	lab.Sample
	tally.Lucky
	// Readings are at even gaps from t = 0 on.
	Readings []Reading
	// AboveBound counts the runs whose own Φ was above the bound on the mean at some reading.
	AboveBound int
	// T1 and T2 are times. Phase2 describes T2 − T1 in the runs that had T1 first.
	T1, T2, Phase2 lab.Summary
}

// Reading describes all runs at one step.
type Reading struct {
	T   int64
	Phi lab.Summary
	// Bound is the paper's, on the mean of Φ.
	Bound float64
	// High is the number of tokens at ĥ > 2c, in each mode.
	High []lab.Summary
}

// Find sums up the first sample of a sweep from Read. It must have a trial.
func Find(s lab.Sample) Findings {
	over := func(measure func(lab.Trial) float64) lab.Summary { return lab.Summarize(s.Values(measure)) }
	f := Findings{Sample: s, Lucky: tally.NewLucky()}
	f.T1 = over(func(t lab.Trial) float64 { return float64(t.T1) })
	f.T2 = over(func(t lab.Trial) float64 { return float64(t.T2) })
	start := over(func(t lab.Trial) float64 { return t.Tally.Phi[0] })
	for i := range tally.Readings {
		reading := Reading{T: int64(i) * s.TallyGap, Phi: over(func(t lab.Trial) float64 { return t.Tally.Phi[i] })}
		reading.Bound = theory.MeanPhiBound(int64(s.N), start.Mean, reading.T)
		for mode := range tally.Modes {
			reading.High = append(reading.High, over(func(t lab.Trial) float64 { return float64(t.Tally.High[mode][i]) }))
		}
		f.Readings = append(f.Readings, reading)
	}
	var phase2 []float64
	for _, trial := range s.Trials {
		f.Add(trial.Tally.Lucky)
		if passesBound(s.Setting, trial.Tally.Phi) {
			f.AboveBound++
		}
		if trial.T2 > trial.T1 {
			phase2 = append(phase2, float64(trial.T2-trial.T1))
		}
	}
	f.Phase2 = lab.Summarize(phase2)
	return f
}

// passesBound compares a run with the bound for its own start.
func passesBound(s lab.Setting, phis []float64) bool {
	for i, phi := range phis {
		if phi > theory.MeanPhiBound(int64(s.N), phis[0], int64(i)*s.TallyGap) {
			return true
		}
	}
	return false
}

// Share is how often something happened, with its 95% interval.
type Share struct{ Value, Low, High float64 }

// GotDown returns, from ĥ = 2 up, the share of the Hardest steps that left the token of this height at ĥ ≤ 1.
func (f Findings) GotDown(mode int) (shares []Share) {
	for _, down := range f.Hardest.Down[mode] {
		shares = append(shares, wilson(float64(down), float64(f.Hardest.Steps)))
	}
	return shares
}

// wilson gives Wilson's score interval, which stays within 0…1 and also fits shares near its ends.
func wilson(hits, count float64) Share {
	const z = lab.Normal975
	reach := z * math.Sqrt(hits*(count-hits)/count+z*z/4)
	share := Share{hits / count, (hits + z*z/2 - reach) / (count + z*z), (hits + z*z/2 + reach) / (count + z*z)}
	share.Low, share.High = min(max(share.Low, 0), share.Value), max(min(share.High, 1), share.Value)
	return share
}

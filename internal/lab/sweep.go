package lab

import "evenout/internal/theory"

// Sweep is a number of trials of each setting. Trial i of every setting has the
// seed Seed + i, or Seeds[i] if there is such a list.
type Sweep struct {
	Settings []Setting
	Seed     uint64
	Seeds    []uint64
	Trials   int64
	Columns  Columns
	Ends     Ends
	// Averages holds the list from which m was worked out, if it was.
	Averages []float64
}

// Size is the number of all trials.
func (s Sweep) Size() int64 { return s.Trials * int64(len(s.Settings)) }

// Batch returns up to most trials of a setting, from trial number first on.
func (s Sweep) Batch(setting Setting, first, most int64) Batch {
	if s.Seeds != nil {
		return Batch{Setting: setting, Seed: s.Seeds[first], Count: 1}
	}
	return Batch{Setting: setting, Seed: s.Seed + uint64(first), Count: min(most, s.Trials-first)}
}

// Seconds guesses the time that all trials take on one core.
func (s Sweep) Seconds() (total float64) {
	for _, setting := range s.Settings {
		total += setting.Seconds() * float64(s.Trials)
	}
	return total
}

// Steps guesses the steps of all trials.
func (s Sweep) Steps() (total float64) {
	for _, setting := range s.Settings {
		total += setting.ExpectedSteps(theory.GuessStart(setting.Scenario)) * float64(s.Trials)
	}
	return total
}

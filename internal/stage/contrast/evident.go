package contrast

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/sim"
)

// Evident reports whether the modes on show suffice to tell that the modes differ in the latest turn. They do
// if a pair displaces more tokens than the one that every mode takes from the top.
func Evident(s settings.Settings, run *sim.Run) bool {
	if s.Program != nil {
		return false // a rule may hand over a whole pile, which can land alike in all modes
	}
	givers := 0
	for _, exchange := range run.Last().Exchanges {
		if exchange.Flow != 0 {
			givers++
		}
	}
	return slices.ContainsFunc(s.Modes(), func(mode sim.Mode) bool {
		displaced := 0
		for _, move := range run.Moves(mode) {
			if move.From != move.To {
				displaced++
			}
		}
		return displaced > givers
	})
}

package scene

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/sim"
)

// tints returns each token's place on the ramp.
func tints(s settings.Settings) []uint8 {
	if !s.HasIdentities() {
		return nil
	}
	loads := s.StartLoads()
	tallest := slices.Max(loads)
	byToken := make([]uint8, 0, s.M)
	for node, load := range loads {
		for height := range load {
			tint := 255 * height / max(tallest-1, 1)
			if s.Color == settings.ByHome {
				tint = int64(255 * node / (s.N - 1))
			}
			byToken = append(byToken, uint8(tint))
		}
	}
	return byToken
}

// withNewTints adds the tokens that a rule has made. In the order of their arrival
// they go up the ramp and down again, so that piles grow in layers.
func withNewTints(tints []uint8, run *sim.Run) []uint8 {
	const layers = 10
	way := layers * int64(run.Scenario().N)
	for token := int64(len(tints)); token < run.Numbered(); token++ {
		along := (token - run.Scenario().M) % (2 * way)
		tints = append(tints, uint8(255*min(along, 2*way-along)/way))
	}
	return tints
}

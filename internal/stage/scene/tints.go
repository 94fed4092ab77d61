package scene

import (
	"slices"

	"evenout/internal/input/settings"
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

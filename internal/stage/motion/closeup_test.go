package motion

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	_ "evenout/internal/seeded"
	"evenout/sim"
)

func TestACloseUpEndsOnBothTopsOrOnTheFollowedToken(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := settings.Default().WithLoads([]int64{rapid.Int64Range(1, 300).Draw(t, "first"), rapid.Int64Range(1, 300).Draw(t, "second")})
		s.Mode = rapid.SampledFrom([]sim.Mode{sim.Stack, sim.Skip, sim.Shuffle}).Draw(t, "mode")
		s.Follow = rapid.IntRange(settings.NoToken, int(s.M)-1).Draw(t, "follow")
		simulation, _ := runs.New(s)
		simulation.Advance(1, 0)
		var a Animator
		f := a.CloseUp(simulation, s)
		lane := &f.Lanes[0]
		for node := range 2 {
			stack := simulation.Run.Tokens(s.Mode, node)
			height := len(stack) - 1
			if followed := slices.Index(stack, int32(s.Follow)); followed >= 0 {
				height = followed
			}
			drawn := slices.ContainsFunc(lane.Pieces, func(p Piece) bool { return p.Token == stack[height] })
			if !drawn || !fits(float64(height), f.WindowBase(lane, node)) {
				t.Fatalf("height %d of node %d is not in %+v", height, node, lane.Windows)
			}
		}
	})
}

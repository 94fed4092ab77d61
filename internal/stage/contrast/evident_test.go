package contrast

import (
	"testing"

	"evenout/internal/input/settings"
	"evenout/sim"
)

func TestWhereItIsEvidentTheModesDoDiffer(t *testing.T) {
	for _, process := range []sim.Process{sim.Pairs, sim.Matching} {
		s, evident := settings.Default(), 0
		for s.Process, s.Seed = process, 1; s.Seed <= 20; s.Seed++ {
			search, err := NewSearch(s)
			if err != nil {
				t.Fatal(err)
			}
			for run := search.simulation.Run; run.T() < 80; {
				search.simulation.Advance(run.Stride(), 0)
				apart := 0
				for _, mode := range search.modes {
					apart += search.apart(run.Moves(sim.Stack), run.Moves(mode))
				}
				for _, s.Mode = range search.modes {
					if !Evident(s, run) {
						continue
					}
					evident++
					if apart == 0 {
						t.Fatalf("%s, %s, seed %d: the modes agree in step %d", process, s.Mode, s.Seed, run.T())
					}
				}
			}
		}
		if evident == 0 {
			t.Errorf("%s has no such step", process)
		}
	}
}

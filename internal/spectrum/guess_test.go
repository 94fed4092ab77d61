package spectrum

import (
	"testing"

	"evenout/sim"
)

func TestGuessIsANearUpperBound(t *testing.T) {
	for family, factor := range map[sim.Family]float64{
		sim.Path: 1.5, sim.Ring: 1.5, sim.Torus: 1.5, sim.Barbell: 1.5, sim.Hypercube: 1.5, sim.Regular: 5,
	} {
		run, err := sim.New(sim.Scenario{N: 256, M: 1, Family: family, Seed: 1})
		if err != nil {
			t.Fatal(err)
		}
		if ratio := Guess(run.Graph()) / Lambda2(run.Graph()); ratio < 0.999 || ratio > factor {
			t.Errorf("%s: the guess is %.2f times λ₂", family, ratio)
		}
	}
}

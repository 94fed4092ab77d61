package main

import (
	"fmt"
	"slices"
	"testing"

	"evenout/sim"
)

func TestDiagramsTellTheModesApart(t *testing.T) {
	all, err := modeDiagrams([]string{"proof", "all"})
	if err != nil {
		t.Fatal(err)
	}
	for got, want := range map[string]string{
		fmt.Sprint(all.Steps[sim.Stack]): "{[0 1 2 3 4 5] [5 4 3]}",
		fmt.Sprint(all.Steps[sim.Skip]):  "{[0 1 2 3 4 5] [1 3 5]}",
		fmt.Sprint(all.Modes["proof"]):   "[[stack] [skip] [shuffle] [shuffle]]",
		fmt.Sprint(all.Modes["all"][0]):  "[stack skip shuffle]",
	} {
		if got != want {
			t.Errorf("got %s; want %s", got, want)
		}
	}
	step := all.Steps[sim.Shuffle]
	if tower := step.Shuffled; slices.IsSorted(tower) ||
		!slices.Equal(step.Landed, []int32{tower[5], tower[4], tower[3]}) {
		t.Errorf("shuffle does not permute and then stack: %v", step)
	}
}

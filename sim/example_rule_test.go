package sim_test

import (
	"fmt"
	"log"

	"evenout/sim"
)

// The power of two choices: each new token goes to the poorer of two random nodes.
func ExampleRule() {
	twoChoices := &sim.Rule{Nodes: 2, Meet: func(m *sim.Meeting) error {
		if m.Loads[0] <= m.Loads[1] {
			m.Loads[0]++
		} else {
			m.Loads[1]++
		}
		return nil
	}}
	run, err := sim.New(sim.Scenario{N: 1000, Seed: 1, Rule: twoChoices})
	if err != nil {
		log.Fatal(err)
	}
	run.Advance(100_000)
	_, high := run.Extremes()
	fmt.Println(run.Sum(), "tokens; the greatest load is", high-run.Average(), "above the average")
	// Output: 100000 tokens; the greatest load is 2 above the average
}

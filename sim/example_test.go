package sim_test

import (
	"fmt"
	"log"

	"evenout/sim"
)

func Example() {
	run, err := sim.New(sim.Scenario{N: 1000, M: 10_000, Start: sim.One, Seed: 1})
	if err != nil {
		log.Fatal(err)
	}
	run.AdvanceUntil(1_000_000, sim.AtT3)
	low, high := run.Extremes()
	fmt.Println("after", run.T(), "steps, all loads are in", low, "…", high)
	// Output:
	// after 13900 steps, all loads are in 9 … 11
}

func ExampleRun_Step() {
	run, err := sim.New(sim.Scenario{Loads: []int64{9, 2, 0}, Seed: 1})
	if err != nil {
		log.Fatal(err)
	}
	for range 3 {
		met := run.Step().Exchanges[0]
		fmt.Printf("u = %d, v = %d: %v\n", met.U, met.V, run.Loads())
	}
	// Output:
	// u = 2, v = 0: [4 2 5]
	// u = 2, v = 1: [4 3 4]
	// u = 1, v = 0: [3 4 4]
}

// The modes move the same number of tokens, but different ones.
func ExampleRun_Balance() {
	run, err := sim.New(sim.Scenario{Loads: []int64{9, 2}}, sim.Stack, sim.Skip)
	if err != nil {
		log.Fatal(err)
	}
	if _, err := run.Balance(0, 1); err != nil {
		log.Fatal(err)
	}
	fmt.Println(run.Tokens(sim.Stack, 0), run.Tokens(sim.Stack, 1))
	fmt.Println(run.Tokens(sim.Skip, 0), run.Tokens(sim.Skip, 1))
	// Output:
	// [0 1 2 3 4 5] [9 10 8 7 6]
	// [0 1 2 3 5 7] [9 10 4 6 8]
}

// In skip, the top token about halves its height each time its node gives.
func ExampleRun_Follow() {
	run, err := sim.New(sim.Scenario{N: 12, M: 120, Start: sim.One, Seed: 1}, sim.Skip)
	if err != nil {
		log.Fatal(err)
	}
	if err := run.Follow(119); err != nil {
		log.Fatal(err)
	}
	run.AdvanceUntil(1000, sim.AtT3)
	fmt.Println(run.Trail(sim.Skip).Heights)
	// Output:
	// [{0 119} {10 59} {12 29} {21 14} {29 7} {48 5}]
}

func ExampleRun_Checkpoint() {
	run, err := sim.New(sim.Scenario{N: 4, M: 40, Start: sim.One, Seed: 1})
	if err != nil {
		log.Fatal(err)
	}
	saved := run.Checkpoint()
	run.Advance(5)
	again := saved.Resume()
	fmt.Println(again.Loads())
	again.Advance(5)
	fmt.Println(again.Loads(), run.Loads())
	// Output:
	// [40 0 0 0]
	// [20 5 5 10] [20 5 5 10]
}

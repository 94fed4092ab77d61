package main

import (
	"fmt"
	"log"
	"maps"

	"evenout/sim"
	"evenout/sim/counts"
)

func init() {
	printAPI("evenout/sim/counts")
	fmt.Println("the first families:", sim.Families()[:7], "and processes:", sim.Processes()[:6])
	for _, family := range sim.Families()[:7] {
		for _, process := range sim.Processes()[:6] {
			printGraphRun(sim.Scenario{N: 16, M: 500, Start: sim.One, Seed: 9, Family: family, Process: process})
		}
		below, above := family.Nearest(21, 3)
		fmt.Println(family, "nearest to 21:", below, above)
	}
	graph, err := sim.NewGraph(4, [][2]int32{{2, 3}, {1, 0}, {1, 2}, {0, 2}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("own graph:", graph.Nodes(), graph.Edges(), graph.Neighbours(2), graph.Adjacent(0, 3))
	printGraphRun(sim.Scenario{Loads: []int64{9, 2, 0, 31}, Graph: graph})
	for _, start := range []sim.Start{sim.One, sim.Half, sim.Hole, sim.Spike} {
		printCountsRun(sim.Scenario{N: 30_000, M: 100_003, Start: start, Seed: 9})
	}
}

func printGraphRun(scenario sim.Scenario) {
	run, err := sim.New(scenario)
	if err != nil {
		log.Fatal(err)
	}
	shape := run.Scenario().Shape()
	stopped := run.AdvanceUntil(3000, sim.AtT3|sim.AtStuck)
	fmt.Println(shape.Family, run.Scenario().Process, "on a graph:", shape.Edges, shape.MaxDegree, run.Stride(),
		stopped, run.T(), run.Stuck(), run.AtRest(), run.Times().T1, digest(run.Loads()))
}

func printCountsRun(scenario sim.Scenario) {
	run, err := counts.New(scenario)
	if err != nil {
		log.Fatal(err)
	}
	for finished := false; !finished; {
		finished = run.Work(10_000_000, sim.AtT3)
	}
	low, high := run.Extremes()
	times := run.Times()
	fmt.Println("counts", scenario.Start, run.T(), run.Delta(), run.Phi(), low, high, times.T1, times.T2, times.T3,
		maps.Collect(run.Histogram()))
}

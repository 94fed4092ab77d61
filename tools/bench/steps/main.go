// Command steps times whole runs to T3, set-up included, natively or as wasm.
// It takes n and a number of steps to spend, and prints the steps a second.
// A third argument names a rule to run in place of the process pairs.
package main

import (
	"fmt"
	"log"
	"os"
	"strconv"
	"time"

	"evenout/internal/lab"
	"evenout/internal/rule"
	"evenout/sim"
)

func main() {
	if len(os.Args) != 3 && len(os.Args) != 4 {
		log.Fatal("usage: steps N STEPS [RULE]")
	}
	n, _ := strconv.Atoi(os.Args[1])
	budget, _ := strconv.ParseInt(os.Args[2], 10, 64)
	scenario := sim.Scenario{N: n, M: 10 * int64(n), Start: sim.One}
	if len(os.Args) == 4 {
		program, err := rule.Read(os.Args[3])
		if err != nil {
			log.Fatal(err)
		}
		scenario.Rule = program.Rule
	}
	var steps int64
	began := time.Now()
	for scenario.Seed = 1; steps < budget; scenario.Seed++ {
		run, err := sim.New(scenario)
		if err != nil {
			log.Fatal(err)
		}
		// In slices, as the lab and the command line go.
		for run.Phase() != sim.Done {
			run.AdvanceUntil(lab.Slice, sim.AtT3)
		}
		steps += run.T()
	}
	fmt.Printf("%.0f\n", float64(steps)/time.Since(began).Seconds())
}

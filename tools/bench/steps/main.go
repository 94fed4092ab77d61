// Command steps times whole runs to T3, set-up included, natively or as wasm.
// It takes n and a number of steps to spend, and prints the steps a second.
package main

import (
	"fmt"
	"log"
	"os"
	"strconv"
	"time"

	"evenout/internal/lab"
	"evenout/sim"
)

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: steps N STEPS")
	}
	n, _ := strconv.Atoi(os.Args[1])
	budget, _ := strconv.ParseInt(os.Args[2], 10, 64)
	var steps int64
	began := time.Now()
	for seed := uint64(1); steps < budget; seed++ {
		run, err := sim.New(sim.Scenario{N: n, M: 10 * int64(n), Start: sim.One, Seed: seed})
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

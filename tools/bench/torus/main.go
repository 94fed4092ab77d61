// Command torus times a process on a torus, with its milestones watched. It takes
// the process, the side and a number of turns, and prints the steps or rounds a second.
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
	if len(os.Args) != 4 {
		log.Fatal("usage: torus PROCESS SIDE TURNS")
	}
	side, _ := strconv.Atoi(os.Args[2])
	budget, _ := strconv.ParseInt(os.Args[3], 10, 64)
	// The baseline's ramp, which has load to move all over the torus.
	scenario := sim.Scenario{
		Family: sim.Torus, N: side * side, M: int64(side*side) * int64(side*side-1), Process: sim.Process(os.Args[1]),
	}
	var turns int64
	var spent time.Duration
	for ; turns < budget; scenario.Seed++ {
		run, err := sim.New(scenario)
		if err != nil {
			log.Fatal(err)
		}
		began, end := time.Now(), (budget-turns)*run.Stride()
		// In slices and to the end of a run, as the lab and the command line go.
		for ended := false; !ended && run.T() < end; {
			ended = run.AdvanceUntil(max(lab.Slice, run.Stride()), sim.AtT3|sim.AtStuck)
		}
		turns, spent = turns+run.T()/run.Stride(), spent+time.Since(began)
	}
	fmt.Printf("%.1f\n", float64(turns)/spent.Seconds())
}

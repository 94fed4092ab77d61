package sim_test

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"evenout/sim"
)

func readTestdata(t *testing.T, name string) string {
	content, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func TestWorkedTokenMoves(t *testing.T) {
	var cases []struct {
		Mode                 sim.Mode
		U, V, UAfter, VAfter []int32
	}
	if err := json.Unmarshal([]byte(readTestdata(t, "token-moves.json")), &cases); err != nil || len(cases) == 0 {
		t.Fatal("no cases:", err)
	}
	for _, c := range cases {
		run := start(t, sim.Scenario{Loads: []int64{int64(len(c.U)), int64(len(c.V))}}, c.Mode)
		expectEqual(t, "before", stacks(run, c.Mode), [][]int32{c.U, c.V})
		if _, err := run.Balance(0, 1); err != nil {
			t.Fatal(err)
		}
		expectEqual(t, fmt.Sprint(c.Mode, c.U, c.V), stacks(run, c.Mode), [][]int32{c.UAfter, c.VAfter})
	}
}

func TestMeanTimesMatchAnIndependentModel(t *testing.T) {
	rows, err := csv.NewReader(strings.NewReader(readTestdata(t, "mean-times.csv"))).ReadAll()
	if err != nil || len(rows) < 2 {
		t.Fatal("no rows:", err)
	}
	goals := map[string]sim.Goal{"t1": sim.AtT1, "t2": sim.AtT2, "t3": sim.AtT3}
	for _, row := range rows[1:] {
		t.Run(strings.Join(row[:4], " "), func(t *testing.T) {
			var s sim.Scenario
			var time string
			var mean, sd float64
			runs := 1.0
			fields, into := strings.Join(row, " "), []any{&s.N, &s.M, &s.Start, &time, &mean, &sd, &runs}
			if row[5] == "" { // an exact value
				into = into[:5]
			}
			if _, err := fmt.Sscan(fields, into...); err != nil {
				t.Fatal(err)
			}
			meanOver(t, s, min(20_000, 1_000_000/s.N), mean, sd/math.Sqrt(runs), timeOf(goals[time]))
		})
	}
}

func TestT3IsAboutNineTenthsOfTheTheoremsScale(t *testing.T) {
	const n, m, trials = 10_000, 100_000, 20
	var ratio float64
	for seed := range uint64(trials) {
		ratio += timeOf(sim.AtT3)(start(t, sim.Scenario{N: n, M: m, Start: sim.One, Seed: seed})) / (n * math.Log(n*m)) /
			trials
	}
	if ratio < 0.85 || ratio > 0.97 {
		t.Errorf("T3/(n ln n + n ln Δ) = %.3f", ratio)
	}
}

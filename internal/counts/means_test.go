package counts

import (
	"encoding/csv"
	"math"
	"os"
	"strconv"
	"testing"

	"evenout/sim"
)

func TestMeanTimesMatchTheReference(t *testing.T) {
	file, err := os.Open("../../sim/testdata/mean-times.csv")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil || len(rows) < 2 {
		t.Fatalf("read %d rows: %v", len(rows), err)
	}
	for name, tune := range tunings {
		results := map[sim.Start]map[[2]int64][]sim.Times{sim.One: {}}
		for _, row := range rows[1:] {
			n, m, start := int64(number(t, row[0])), int64(number(t, row[1])), sim.Start(row[2])
			runs := results[start][[2]int64{n, m}]
			for seed := len(runs); seed < int(60_000/n); seed++ {
				r := tuned(t, sim.Scenario{N: int(n), M: m, Start: start, Seed: uint64(seed)}, tune)
				for finish(r, forever, true); r.Times().T1 == sim.NotYet; {
					finish(r, r.T()+n, false)
				}
				runs = append(runs, r.Times())
			}
			results[start][[2]int64{n, m}] = runs

			var sum, squares float64
			for _, times := range runs {
				x := float64(map[string]int64{"t1": times.T1, "t2": times.T2, "t3": times.T3}[row[3]])
				sum, squares = sum+x, squares+x*x
			}
			trials := float64(len(runs))
			mean := sum / trials
			// The reference has an error too, but from many more runs.
			margin := 4.5 * math.Sqrt((squares/trials-mean*mean)/trials)
			if want := number(t, row[4]); math.Abs(mean-want) > margin {
				t.Errorf("%s: mean %s at n = %d, m = %d is %.3f, want %.3f ± %.3f", name, row[3], n, m, mean, want, margin)
			}
		}
	}
}

func number(t *testing.T, text string) float64 {
	t.Helper()
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		t.Fatal(err)
	}
	return x
}

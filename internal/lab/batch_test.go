package lab

import (
	"encoding/csv"
	"math"
	"os"
	"strconv"
	"testing"

	"evenout/sim"
)

func trialsOf(t *testing.T, batch Batch) (trials []Trial) {
	t.Helper()
	for before := 0.0; batch.Count > 0; before = batch.Share() {
		trial, finished, err := batch.Work()
		switch share := batch.Share(); {
		case err != nil:
			t.Fatal(err)
		case finished:
			trials = append(trials, trial)
		case share < before || share >= 1:
			t.Fatalf("the share went from %v to %v", before, share)
		}
	}
	return trials
}

func TestMeansMatchTheIndependentModel(t *testing.T) {
	file, err := os.Open("../../sim/testdata/mean-times.csv")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	records, err := csv.NewReader(file).ReadAll()
	if err != nil || len(records) < 2 {
		t.Fatal(err)
	}
	for _, record := range records[1:] {
		sweep, problems := Request{
			Values: map[string]string{"n": record[0], "m": record[1], "start": record[2]},
		}.Read(Terminal)
		if problems != nil {
			t.Fatal(problems)
		}
		sample := Sample{Trials: trialsOf(t, Batch{Setting: sweep.Settings[0], Count: 1000})}
		got := Summarize(sample.Values(func(t Trial) float64 {
			return float64(map[string]int64{"t1": t.T1, "t2": t.T2, "t3": t.T3}[record[3]])
		}))
		if want, _ := strconv.ParseFloat(record[4], 64); math.Abs(got.Mean-want) > 2*got.Margin {
			t.Errorf("%v: got %+v", record, got)
		}
	}
}

func TestTracingChangesNoTrial(t *testing.T) {
	for _, process := range sim.Processes() {
		setting := Setting{
			Scenario: sim.Scenario{N: 101, M: 5000, Start: sim.One, Process: process, Family: sim.Regular}, Engine: Nodes,
		}
		columns := Columns{Stuck: true}
		plain, traced := trialsOf(t, Batch{Setting: setting, Count: 2})[1],
			trialsOf(t, Batch{Setting: setting, Count: 2, Traced: true})[1]
		if a, b := columns.AppendRow(nil, setting, plain), columns.AppendRow(nil, setting, traced); string(a) != string(b) ||
			plain.Trace != nil {
			t.Errorf("%s against %s", a, b)
		}
		setting.Seed = 1
		run, _ := sim.New(setting.Scenario)
		for _, reading := range traced.Trace {
			run.Advance(int64(reading.T) - run.T())
			if run.Phi() != reading.Phi {
				t.Fatalf("%s: read %v, but Φ is %v", process, reading, run.Phi())
			}
		}
		if run.T() != max(traced.T3, traced.Stuck) || len(traced.Trace) < 10 {
			t.Errorf("%s: %d readings end at %d, and T3 is %d", process, len(traced.Trace), run.T(), traced.T3)
		}
	}
}

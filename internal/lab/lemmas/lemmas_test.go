package lemmas

import (
	"encoding/csv"
	"math"
	"os"
	"strconv"
	"strings"
	"sync"
	"testing"

	"evenout/internal/lab"
	"evenout/internal/lab/pool"
	"evenout/sim"
)

type values = map[string]string

func samplesOf(t *testing.T, given values) []lab.Sample {
	t.Helper()
	sweep, problems := Read(given)
	if problems != nil {
		t.Fatal(problems)
	}
	samples, err := pool.New(sweep, 2).Samples(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return samples
}

var defaults struct {
	sync.Once
	samples []lab.Sample
}

func defaultSamples(t *testing.T) []lab.Sample {
	t.Helper()
	defaults.Do(func() { defaults.samples = samplesOf(t, nil) })
	return defaults.samples
}

// rows returns the rows of the CSV that have a measure and a mode.
func rows(t *testing.T, samples []lab.Sample, measure string, mode sim.Mode) (found []cells) {
	t.Helper()
	records, err := csv.NewReader(strings.NewReader(CSV(samples))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, record := range records[1:] {
		if record[1] == measure && record[2] == string(mode) {
			row := cells{}
			for i, cell := range record {
				row[records[0][i]], _ = strconv.ParseFloat(cell, 64)
			}
			found = append(found, row)
		}
	}
	return found
}

func TestTheDefaultsReachTheWorstCasesOfTheModel(t *testing.T) {
	f := Find(defaultSamples(t)[0])
	var labels []string
	for _, s := range f.Statements() {
		if len(s.Plots) == 0 {
			t.Errorf("%q has no plot", s.Title)
		}
		for _, c := range s.Cases {
			labels = append(labels, c.Label)
		}
	}
	if got := strings.Join(labels, ", "); got != "stack: 1, skip: 16/21, shuffle: 1, stack: 0, skip: 0, shuffle: 2/19" {
		t.Errorf("the worst cases are %s", got)
	}
	// There are steps enough to tell each token's share from 1/20, and none is far from 2/19.
	for i, share := range f.GotDown(2) {
		if share.Low <= 0.05 || math.Abs(share.Value-2.0/19) > share.High-share.Low {
			t.Errorf("ĥ = %d: %+v in %d steps", i+2, share, f.Hardest.Steps)
		}
	}
}

func TestTheCSVHasTheMeansOfSingleRuns(t *testing.T) {
	samples := samplesOf(t, values{"n": "20", "avg": "30.5", "start": "one", "c": "3", "trials": "4", "seed": "8"})
	phis, highs := rows(t, samples, "mean_phi", ""), rows(t, samples, "mean_high_tokens", sim.Skip)
	for i, row := range phis {
		var phi, high float64
		for seed := range uint64(4) {
			run, _ := sim.New(sim.Scenario{N: 20, M: 610, Start: sim.One, Seed: 8 + seed})
			run.Advance(int64(row["at"]))
			for _, load := range run.Loads() {
				phi, high = phi+(load-30.5)*(load-30.5)/4, high+max(0, load-31-7)/4
			}
		}
		bound := 610*610 - 610*30.5
		for range int(row["at"]) {
			bound = bound*19/20 + 0.5
		}
		if math.Abs(row["value"]/phi-1) > 1e-6 || math.Abs(row["proved"]/bound-1) > 1e-6 || highs[i]["value"] != high {
			t.Fatalf("got %v and %v, want Φ = %v under %v, and %v high tokens", row, highs[i], phi, bound, high)
		}
	}
	times := rows(t, samples, "mean_t3", "")
	for _, row := range times {
		var mean float64
		for seed := range uint64(4) {
			run, _ := sim.New(sim.Scenario{N: int(row["n"]), M: int64(row["m"]), Start: sim.One, Seed: 8 + seed})
			run.AdvanceUntil(1e6, sim.AtT3)
			mean += float64(run.T()) / 4
		}
		if _, fraction := math.Modf(row["m"] / row["n"]); row["value"] != mean || row["at"] != row["m"] || fraction != 0.5 {
			t.Errorf("got %v, want the mean %v", row, mean)
		}
	}
	if len(phis) != 41 || len(times) != 8 {
		t.Errorf("%d readings and %d settings", len(phis), len(times))
	}
}

func TestAStatementWithoutDataSaysWhy(t *testing.T) {
	for _, c := range []struct {
		given     values
		statement int
		reason    string
	}{
		{values{"avg": "10"}, 1, "no token starts at ĥ > 20"},
		{values{"avg": "10"}, 2, "no token starts at ĥ > 20"},
		{values{"avg": "0"}, 3, "no node with a load from 3 to 21 met one with 0 or less"},
		{values{"n": "2", "avg": "100"}, 3, "no node with a load from 103 to 121"},
	} {
		c.given["trials"] = "2"
		s := Find(samplesOf(t, c.given)[0]).Statements()[c.statement]
		if s.Plots != nil || s.Cases != nil || !strings.Contains(s.Measured, c.reason) {
			t.Errorf("%v: %d plots, and %q", c.given, len(s.Plots), s.Measured)
		}
	}
}

func TestPhase2IsEmptyByDefaultAndRealFromASpike(t *testing.T) {
	if got := Find(defaultSamples(t)[0]).phase2().Measured; !strings.Contains(got, "empty in all 300 runs") {
		t.Error(got)
	}
	spike := samplesOf(t, values{"n": "600", "start": "spike", "trials": "3"})
	if got := Find(spike[0]).phase2(); got.Plots == nil || !strings.Contains(got.Measured, "after T1 in 3 of 3 runs") {
		t.Error(got.Measured)
	}
}

// Links leave out defaults, so the manual's table is a promise.
func TestTheManualGivesEveryDefault(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/lemmas.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, field := range Fields {
		_, row, _ := strings.Cut(string(manual), "\n| `lab-"+field.Name+"` |")
		if row, _, _ = strings.Cut(row, "\n"); !strings.HasSuffix(row, "| `"+field.Value+"` |") {
			t.Errorf("the manual does not give %s as the default of %s", field.Value, field.Name)
		}
	}
}

func TestAShareUnderTheBoundIsPutDownToSampling(t *testing.T) {
	few, many := Find(samplesOf(t, values{"trials": "2"})[0]).phase3(), Find(defaultSamples(t)[0]).phase3()
	if !strings.Contains(few.Measured, "by chance") || strings.Contains(many.Measured, "by chance") {
		t.Errorf("with few trials: %q; with many: %q", few.Measured, many.Measured)
	}
}

func TestLimitsAreStatedAndRefusedAtOnce(t *testing.T) {
	for _, c := range []struct{ name, value, mention string }{
		{"n", "10001", "2 to 10,000"},
		{"n", "10,20", "“10,20”"},
		{"avg", "1000.01", "an average of up to 1,000"},
		{"avg", "1e300", "an average of up to 1,000"},
		{"avg", "-1", "from 0 to 1,000"},
		{"trials", "10001", "10,000"},
		{"c", "0", "1 to 100"},
		{"start", "tower", "ramp"},
	} {
		_, problems := Read(values{c.name: c.value})
		if len(problems) != 1 || problems[0].Name != c.name || !strings.Contains(problems.Error(), c.mention) {
			t.Errorf("%v: %v", c, problems)
		}
	}
	if _, problems := Read(values{"n": "1e4", "avg": "10"}); problems != nil {
		t.Error(problems)
	}
}

// The ends of Wilson's interval are the chances from which the share lies 1.96 standard deviations away.
func TestWilsonsInterval(t *testing.T) {
	for _, c := range [][2]float64{{81, 263}, {0, 20}, {1, 29}, {7, 7}} {
		got := wilson(c[0], c[1])
		for _, end := range []float64{got.Low, got.High} {
			if math.Abs(math.Abs(got.Value-end)-1.959964*math.Sqrt(end*(1-end)/c[1])) > 1e-6 || got.Low >= got.High {
				t.Errorf("%v: got %+v", c, got)
			}
		}
	}
}

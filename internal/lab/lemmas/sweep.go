// Package lemmas measures the paper's five statements: it chooses the trials, sums them up, and gives
// the plots, sentences and CSV of the result. Package tally watches a single run.
package lemmas

import (
	"math"
	"slices"

	"evenout/internal/input/numeral"
	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/lab/tally"
	"evenout/internal/text"
	"evenout/sim"
)

// Fields lists the values that can be given, with their defaults. Links leave out defaults, so these never change.
//
// From half, an average of 42 soon gives many nodes the loads r, r + 10 and r + 21. For c = 10 the worst cases
// of both lemmas on tokens need just these.
var Fields = []settings.Field{
	{Name: "n", Value: "100"}, {Name: "avg", Value: "42"}, {Name: "start", Value: string(sim.Half)},
	{Name: "trials", Value: "300"}, {Name: "seed", Value: "1"}, {Name: "c", Value: "10"},
}

// MaxNodes leaves the theorem's largest n small enough for the stage.
const MaxNodes = 10_000

// The theorem is measured at these multiples of n, and with these loads added to the average. Whole loads
// keep its fraction, on which T3 depends.
var (
	nodeFactors = []float64{0.1, 0.3, 3, 10}
	extraLoads  = []int64{1e3, 1e5, 1e7}
)

// Read returns the trials for some values of the Fields. Those of its first setting, which is the one given,
// watch every token. The other settings vary n and Δ around it.
func Read(given map[string]string) (lab.Sweep, lab.Problems) {
	values := map[string]string{}
	for _, field := range Fields {
		values[field.Name] = field.Value
		if value, isGiven := given[field.Name]; isGiven {
			values[field.Name] = value
		}
	}
	problems := checkSize(values["n"], values["avg"])
	if problems != nil {
		return lab.Sweep{}, problems
	}
	sweep, problems := lab.Request{Values: values}.Read(lab.Page)
	if problems != nil {
		return lab.Sweep{}, problems
	}
	sweep.Settings = around(sweep.Settings[0])
	sweep.Settings[0].TallyGap = gapOf(sweep.Settings[0].Scenario)
	return sweep, nil
}

// checkSize has limits that are narrower than those of a sweep, since every token is followed.
func checkSize(nodes, average string) lab.Problems {
	n, err := settings.Whole("n", nodes, sim.MinNodes, MaxNodes)
	if err != nil {
		return lab.Problems{{Name: "n", Err: err}}
	}
	most := math.Floor(100*sim.MaxIdentities/float64(n)) / 100
	load, err := numeral.Real(average)
	if err == nil {
		err = numeral.Within(load, 0, math.Inf(1))
	}
	switch {
	case err != nil:
		err = text.Error("input.real", "problem", numeral.Explain(err, "avg", average), "low", 0, "high", most)
	case math.Round(float64(n)*load) > sim.MaxIdentities:
		err = text.Error("lemmas.tooManyTokens", "avg", text.Excerpt(average), "n", n, "max", sim.MaxIdentities, "most", most)
	default:
		return nil
	}
	return lab.Problems{{Name: "avg", Err: err}}
}

func around(given lab.Setting) []lab.Setting {
	all := []lab.Setting{given}
	for _, factor := range nodeFactors {
		s := given
		s.N = max(sim.MinNodes, int(math.Round(factor*float64(given.N))))
		s.M = int64(math.Round(float64(s.N) * s.Average))
		if !slices.ContainsFunc(all, func(other lab.Setting) bool { return other.N == s.N }) {
			all = append(all, s)
		}
	}
	if given.Start == sim.Spike { // its Δ does not grow with the average
		return all
	}
	for _, load := range extraLoads {
		s := given
		s.M, s.Average = s.M+load*int64(s.N), s.Average+float64(load)
		all = append(all, s)
	}
	return all
}

// gapOf spreads the readings over the steps in which the bound on Φ falls to n, and n ln n more.
// It takes the start of seed 0, so that all trials are read at the same steps.
func gapOf(scenario sim.Scenario) int64 {
	n, phi := float64(scenario.N), 0.0
	for _, load := range scenario.StartLoads() {
		distance := float64(load) - float64(scenario.M)/n
		phi += distance * distance
	}
	return int64(math.Ceil(n * math.Log(2*phi+n) / (tally.Readings - 1)))
}

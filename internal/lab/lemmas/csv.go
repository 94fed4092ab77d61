package lemmas

import (
	"math"
	"strconv"
	"strings"

	"evenout/internal/lab"
	"evenout/internal/lab/tally"
	"evenout/internal/theory"
	"evenout/sim"
)

// columns are never moved or renamed. No cell holds a user's text, so none needs quoting.
var columns = []string{
	"statement", "measure", "mode", "n", "m", "start", "c", "at", "value", "low", "high", "count", "proved",
	"seed", "t", "token", "before", "after",
}

// cells holds numbers by their column.
type cells map[string]float64

// table is the CSV so far, with what its next rows are about.
type table struct {
	strings.Builder
	statement string
	setting   lab.Setting
}

// CSV has a row for each number of the plots. The samples are those of a sweep from Read.
func CSV(samples []lab.Sample) string {
	t := &table{statement: "theorem"}
	t.WriteString(strings.Join(columns, ",") + "\n")
	for _, s := range samples {
		if len(s.Trials) == 0 {
			continue
		}
		row := meanOf(lab.Summarize(s.Values(func(t lab.Trial) float64 { return float64(t.T3) })))
		row["at"] = lab.Summarize(s.Values(func(t lab.Trial) float64 { return float64(t.Delta) })).Mean
		t.setting = s.Setting
		t.add("mean_t3", "", row)
	}
	if len(samples[0].Trials) > 0 {
		t.addLemmas(Find(samples[0]))
	}
	return t.String()
}

func (t *table) addLemmas(f Findings) {
	runs := float64(len(f.Trials))
	t.statement, t.setting = "phase1", f.Setting
	for _, reading := range f.Readings {
		row := meanOf(reading.Phi)
		row["at"], row["proved"] = float64(reading.T), reading.Bound
		t.add("mean_phi", "", row)
	}
	t.add("runs_above_bound", "", cells{"value": float64(f.AboveBound), "count": runs})
	t.add("mean_t1", "", meanOf(f.T1))

	t.statement = "token"
	t.addSpreads("factor", f.Factors, theory.LuckyFactor(f.C))

	t.statement = "phase2"
	for mode, name := range tally.Modes {
		for _, reading := range f.Readings {
			row := meanOf(reading.High[mode])
			row["at"] = float64(reading.T)
			t.add("mean_high_tokens", name, row)
		}
	}
	t.add("mean_t2", "", meanOf(f.T2))
	t.add("runs_with_phase2", "", cells{"value": float64(f.Phase2.Count), "count": runs})
	if f.Phase2.Count > 0 {
		t.add("longest_phase2", "", cells{"value": f.Phase2.Max, "count": float64(f.Phase2.Count)})
	}

	t.statement = "phase3"
	t.addSpreads("chance", f.Chances, theory.LuckyChance(f.C))
	if f.Hardest == nil {
		return
	}
	steps := float64(f.Hardest.Steps)
	t.add("hardest_load", "", cells{"value": float64(f.Hardest.Load), "count": steps})
	t.add("hardest_partner", "", cells{"value": float64(f.Hardest.Partner), "count": steps})
	for mode, name := range tally.Modes {
		for i, share := range f.GotDown(mode) {
			t.add("share_down", name, cells{
				"at": float64(tally.BandLow + i), "value": share.Value, "low": share.Low, "high": share.High, "count": steps,
			})
		}
	}
}

func (t *table) addSpreads(quantity string, spreads []tally.Spread, bound theory.Fraction) {
	for i, spread := range spreads {
		mode, tokens := tally.Modes[i], float64(spread.Tokens)
		t.add("lucky_steps", mode, cells{"value": float64(spread.Steps)})
		w := spread.Worst
		if w == nil {
			continue
		}
		for bin, count := range spread.Bins {
			t.add("tokens_by_"+quantity, mode, cells{"at": float64(bin) / tally.Parts, "value": float64(count), "count": tokens})
		}
		t.add("tokens_beyond_bound", mode, cells{"at": bound.Value(), "value": float64(spread.Beyond), "count": tokens})
		t.add("worst_"+quantity, mode, cells{
			"value": w.Value.Value(), "count": tokens, "seed": float64(w.Seed), "t": float64(w.T),
			"token": float64(w.Token), "before": float64(w.Before), "after": float64(w.After),
		})
	}
}

// meanOf leaves out the interval of a single value, which has none.
func meanOf(s lab.Summary) cells {
	row := cells{"value": s.Mean, "count": float64(s.Count)}
	if s.Count > 1 {
		row["low"], row["high"] = s.Mean-s.Margin, s.Mean+s.Margin
	}
	return row
}

func (t *table) add(measure string, mode sim.Mode, row cells) {
	words := map[string]string{
		"statement": t.statement, "measure": measure, "mode": string(mode), "start": string(t.setting.Start),
	}
	row["n"], row["m"], row["c"] = float64(t.setting.N), float64(t.setting.M), float64(t.setting.C)
	line := make([]string, len(columns))
	for i, column := range columns {
		line[i] = words[column]
		if number, has := row[column]; has {
			line[i] = written(number)
		}
	}
	t.WriteString(strings.Join(line, ",") + "\n")
}

// written keeps a whole number whole. Any other gets seven digits, as processors differ in the last of a logarithm.
func written(number float64) string {
	if number != math.Trunc(number) {
		number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', 7, 64), 64)
	}
	return strconv.FormatFloat(number, 'f', -1, 64)
}

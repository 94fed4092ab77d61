package experiment

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"evenout/internal/lab"
	"evenout/internal/text"
)

// Table is text. The last cell of a row stands for the row's trial.
type Table struct {
	Head []string
	Rows []Row
}

// Row is a line of a table.
type Row struct {
	Cells []string
	Trial Ref
}

func newTable(columns ...string) Table {
	table := Table{}
	for _, column := range columns {
		table.Head = append(table.Head, text.Get("lab.head."+column))
	}
	return table
}

// summaryTable has the given columns, and then those that addSummary fills,
// of which the caller names the first: the mean.
func summaryTable(leading ...string) Table {
	return newTable(append(leading, "sd", "ratio", "trials", "fastest", "slowest")...)
}

func (t *Table) addSummary(index int, s lab.Sample, time, scale measure, cells ...string) {
	times := summary(s, time)
	ratio := summary(s, func(trial lab.Trial) float64 { return time(trial) / scale(trial) })
	sd := text.Get("lab.unknown")
	if times.Count > 1 {
		sd = rounded(times.SD, times.Margin)
	}
	cells = append(cells, withMargin(times), sd, decimals(ratio.Mean, 2),
		text.Count(int64(times.Count)), text.Real(times.Min), text.Real(times.Max))
	t.Rows = append(t.Rows, Row{cells, Ref{index, slices.MaxFunc(s.Trials, by(time)).Seed}})
}

// withMargin writes a mean with its confidence interval, if it has one.
func withMargin(s lab.Summary) string {
	if s.Count < 2 {
		return text.Real(s.Mean)
	}
	return rounded(s.Mean, s.Margin) + " ± " + rounded(s.Margin, s.Margin)
}

// rounded writes a value with the decimals that give its margin two digits.
func rounded(value, margin float64) string {
	if margin < 1e-9 { // all values are equal
		return text.Real(value)
	}
	return decimals(value, max(0, 1-int(math.Floor(math.Log10(margin)))))
}

// decimals keeps trailing zeros, which tell the precision.
func decimals(value float64, places int) string {
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(value, 'f', places, 64), ".")
	count, _ := strconv.ParseInt(whole, 10, 64)
	if places == 0 {
		return text.Count(count)
	}
	return text.Count(count) + text.Current().Point + fraction
}

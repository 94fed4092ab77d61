package experiment

import (
	"cmp"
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

// percents are those of the quantiles on show.
var percents = []int{50, 95, 99}

// table has a row for each group.
func (s *study) table() Table {
	table := newTable(s.columns()...)
	table.Head = slices.Insert(table.Head, 0, s.vary.heading())
	if s.colour != none {
		table.Head = slices.Insert(table.Head, 1, s.colour.heading())
	}
	for _, g := range s.groups {
		names := []string{s.vary.value(g.Sample)}
		if s.colour != none {
			names = append(names, s.colour.value(g.Sample))
		}
		table.Rows = append(table.Rows, s.row(g, names...))
	}
	return table
}

func (s *study) columns() []string {
	first, last := []string{"mean", "sd"}, []string{"fastest", "slowest"}
	switch {
	case s.hasBound() && s.onGraphs: // two columns make room for what describes the graph
		first, last = []string{"edges", "lambda2", "mean", "ratio"}, last[1:]
	case s.hasBound():
		first = append(first, "ratio")
	case !s.quantity.isTime():
		last = []string{"least", "greatest"}
	}
	var ended []string
	for _, why := range endings {
		if slices.ContainsFunc(s.groups, func(g group) bool { return g.unfinished[why] != nil }) {
			ended = append(ended, string(why))
		}
	}
	// Unfinished trials come first, where a narrow screen still shows them.
	return slices.Concat(ended, first, []string{"median", "q95", "q99", "trials"}, last)
}

func (s *study) row(g group, names ...string) Row {
	row := Row{names, Ref{g.index, g.worst().Seed}}
	for _, column := range s.columns() {
		row.Cells = append(row.Cells, cmp.Or(g.cell(column), text.Get("lab.unknown")))
	}
	return row
}

// cell is empty for what the trials cannot tell.
func (g group) cell(column string) string {
	switch column {
	case "edges":
		return text.Count(g.Shape().Edges)
	case "lambda2":
		return text.Digits(summary(g.Sample, g.GraphLambda2).Mean, 3)
	case "mean":
		return g.meanText()
	case "sd":
		if g.isComplete() && g.Count > 1 {
			return rounded(g.SD, g.Margin)
		}
	case "ratio":
		if g.isComplete() {
			return decimals(g.Mean/g.bound, 2)
		}
	case "median", "q95", "q99":
		return g.quantileText(percents[slices.Index([]string{"median", "q95", "q99"}, column)])
	case "trials":
		return text.Count(int64(len(g.Trials)))
	case "fastest", "least":
		if g.Count > 0 {
			return text.Real(g.Min)
		}
	case "slowest", "greatest":
		return g.quantity.outcome(g.Setting, g.worst())
	default:
		return text.Count(int64(len(g.unfinished[ending(column)])))
	}
	return ""
}

// meanText gives a lower bound if trials gave up, which counts each of them with the steps that it took.
func (g group) meanText() string {
	switch {
	case g.isComplete():
		return withMargin(g.Summary)
	case len(g.unfinished[gaveUp]) == g.Censored:
		return "> " + decimals(math.Floor(summary(g.Sample, g.shown).Mean), 0)
	default:
		return ""
	}
}

func (g group) quantileText(percent int) string {
	value, isKnown := g.Quantile(percent)
	switch {
	case len(g.Trials) < lab.TrialsFor(percent), !g.isComplete() && !g.quantity.isTime():
		return ""
	case isKnown:
		return text.Real(value)
	case g.unfinished[gaveUp] != nil:
		return "> " + text.Count(g.LastStep())
	default:
		return text.Get("measure.never")
	}
}

// withMargin writes a mean with its confidence interval, if it has one.
func withMargin(s lab.Summary) string {
	if s.Count < 2 {
		return text.Real(s.Mean)
	}
	return plusMinus(s.Mean, s.Margin)
}

// plusMinus has spaces at which no line breaks.
func plusMinus(value, margin float64) string {
	return rounded(value, margin) + "\u00a0±\u00a0" + rounded(margin, margin)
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
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(math.Abs(value), 'f', places, 64), ".")
	count, err := strconv.ParseInt(whole, 10, 64)
	if err != nil { // Φ can pass 64 bits
		return text.Real(value)
	}
	number := text.Count(count)
	if places > 0 {
		number += text.Current().Point + fraction
	}
	if value < 0 && strings.Trim(whole+fraction, "0") != "" {
		return "−" + number
	}
	return number
}

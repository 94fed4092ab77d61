package lab

import (
	"strconv"

	"evenout/internal/runs"
	"evenout/sim"
)

// Columns tells which columns follow the eleven that every CSV has. None is ever
// moved or renamed, and no cell holds a user's text, so none needs quoting.
type Columns struct{ Graph, Degree, Stuck, Perfect, Rule, Reached, End, Sum bool }

// Header is the first line of the CSV.
func (c Columns) Header() string {
	header := "n,m,seed,t1,t2,t3,delta,start,process,c,engine"
	for _, column := range []struct {
		wanted bool
		name   string
	}{
		{c.Graph, "graph"}, {c.Degree, "degree"}, {c.Stuck, "stuck"}, {c.Perfect, "perfect"},
		{c.Rule, "rule"}, {c.Reached, "reached"}, {c.End, "phi,min,max"}, {c.Sum, "sum"},
	} {
		if column.wanted {
			header += "," + column.name
		}
	}
	return header + "\n"
}

// AppendRow appends the line of one trial.
func (c Columns) AppendRow(csv []byte, s Setting, t Trial) []byte {
	for _, number := range [...]int64{int64(s.N), s.M, int64(t.Seed), t.T1, t.T2, t.T3, t.Delta} {
		csv = appendNumber(csv, number)
	}
	start := string(s.Start)
	if s.Loads != nil {
		start = "loads"
	}
	for _, word := range [...]string{start, string(s.Process), strconv.Itoa(s.C), string(s.Engine)} {
		csv = append(append(csv, word...), ',')
	}
	if c.Graph {
		csv = append(append(csv, s.Shape().Family...), ',')
	}
	if c.Degree {
		csv = appendNumber(csv, int64(s.Shape().MaxDegree))
	}
	if c.Stuck {
		csv = appendNumber(csv, t.Stuck)
	}
	if c.Perfect {
		csv = appendNumber(csv, t.Perfect)
	}
	if c.Rule {
		csv = append(append(csv, s.RuleName()...), ',')
	}
	if c.Reached && t.Reached != nil {
		csv = appendNumber(csv, *t.Reached)
	} else if c.Reached {
		csv = append(csv, ',')
	}
	if c.End && t.End != nil {
		for _, value := range [...]float64{t.End.Phi, t.End.Low, t.End.High} {
			csv = append(append(csv, runs.Cell(value)...), ',')
		}
	} else if c.End {
		csv = append(csv, ",,,"...)
	}
	if c.Sum && t.End != nil {
		csv = appendNumber(csv, t.Sum)
	} else if c.Sum {
		csv = append(csv, ',')
	}
	csv[len(csv)-1] = '\n'
	return csv
}

// appendNumber leaves the cell empty for a time that was not reached.
func appendNumber(csv []byte, number int64) []byte {
	if number != sim.NotYet {
		csv = strconv.AppendInt(csv, number, 10)
	}
	return append(csv, ',')
}

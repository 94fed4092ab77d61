package experiment

import "evenout/internal/stage/picture/chart"

// Report is all that the page shows of the results.
type Report struct {
	// Headline is the result in a line, and Notes say how to read it.
	Headline string
	Notes    []string
	Claims   []Claim
	Table    Table
	// Statements, if there are any, take the place of the report's own panels and table.
	Statements []Statement

	// The panels share one legend. If they are stacked, they also share their x axis.
	panels  []panel
	stacked bool
	legend  chart.Legend
}

// Claim is a statement under a label that says how sure it is.
type Claim struct {
	Label string
	Text  string
}

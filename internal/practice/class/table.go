// Package class is the lecturer's side of practice: the key for a class list, and the
// scores for a table of handed-in links. The page and the command line both go through it.
package class

import (
	"slices"
	"strconv"
	"strings"

	"evenout/internal/input/cells"
	"evenout/internal/practice"
	"evenout/internal/text"
)

// maxRows is the size of the largest class.
const maxRows = 20_000

// Table is a lecturer's table with further columns at its right.
type Table struct {
	Header []string   `json:"header"`
	Rows   [][]string `json:"rows"`
	// Kept counts the columns that she brought.
	Kept int `json:"kept"`
	// Flagged lists the rows whose status is not "ok", from 0.
	Flagged []int `json:"flagged,omitempty"`
	// Notes say what was passed over, and what was decided for her.
	Notes []string `json:"notes,omitempty"`
}

// newTable pads the rows to one width. It gives each column a name, and no added one a name that is taken.
func newTable(header []string, rows [][]string, added ...string) Table {
	t := Table{Kept: len(header)}
	for _, row := range rows {
		t.Kept = max(t.Kept, len(row))
	}
	padded := func(row []string) []string { return slices.Concat(row, make([]string, t.Kept-len(row))) }
	t.Header = padded(header)
	for i, heading := range t.Header {
		if heading == "" {
			t.Header[i] = "list_" + strconv.Itoa(i+1)
		}
	}
	for _, name := range added {
		for slices.ContainsFunc(t.Header, func(heading string) bool { return strings.EqualFold(heading, name) }) {
			name = "evenout_" + name
		}
		t.Header = append(t.Header, name)
	}
	for _, row := range rows {
		t.Rows = append(t.Rows, padded(row))
	}
	return t
}

// CSV writes the table. What a spreadsheet would run as a formula stays text.
func (t Table) CSV() string {
	var out strings.Builder
	for _, row := range slices.Concat([][]string{t.Header}, t.Rows) {
		for i, cell := range row {
			if i > 0 {
				out.WriteByte(',')
			}
			out.WriteString(cells.Quote(cell))
		}
		out.WriteByte('\n')
	}
	return out.String()
}

// questionHeadings names a column for each question: q1_loads, q2_move and so on.
func questionHeadings(a practice.Assignment) []string {
	headings := make([]string, a.Questions)
	for i := range headings {
		headings[i] = "q" + strconv.Itoa(i+1) + "_" + string(a.Kinds[i%len(a.Kinds)])
	}
	return headings
}

func checkSize(rows int) error {
	if rows > maxRows {
		return text.Error("class.tooMany", "count", rows, "most", maxRows)
	}
	return nil
}

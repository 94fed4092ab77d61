package loadlist

import (
	"slices"
	"strings"

	"evenout/internal/input/numeral"
	"evenout/internal/text"
)

// pick returns the loads of a table in the order of their nodes.
func pick(header row, rows []row) ([]cell, error) {
	if len(rows) == 0 {
		return nil, nil
	}
	if liesAcross(header, rows) {
		header, rows = transposed(rows)
	}
	var total row
	if last := rows[len(rows)-1]; len(rows) > 1 && len(last) > 1 && slices.ContainsFunc(last, isTotal) {
		total, rows = last, rows[:len(rows)-1]
	}
	for _, cells := range rows {
		if isEllipsis(cells[0].text) {
			return nil, cells[0].refuse("loads.ellipsis")
		}
	}
	header = aligned(header, rows)
	load, err := loadColumn(header, rows)
	if err != nil {
		return nil, err
	}
	order, err := rowOrder(header, rows, load)
	if err != nil {
		return nil, err
	}
	cells := make([]cell, len(rows))
	for i := range rows {
		if len(header) > 1 && len(rows[i]) > len(header) {
			return nil, rows[i][len(header)].refuse("loads.extraCell")
		}
		if order == nil {
			cells[i] = rows[i].at(load)
		} else {
			cells[order[i]] = rows[i].at(load)
		}
	}
	if total != nil {
		return cells, checkTotal(total.at(load), cells)
	}
	return cells, nil
}

func widthOf(rows []row) int {
	width := 0
	for _, cells := range rows {
		width = max(width, len(cells))
	}
	return width
}

// liesAcross recognizes a row of nodes above a row of loads.
func liesAcross(header row, rows []row) bool {
	if len(rows) != 2 || len(rows[0]) < 3 || len(header) > 1 && namedColumn(header, loadWords) >= 0 {
		return false
	}
	if startsWithLabel(rows[1]) {
		return true
	}
	_, across := transposed(rows)
	return len(rows[0]) == len(rows[1]) && nodeOrder(across, 0) != nil && rows[0][0].text == "0"
}

func transposed(pair []row) (header row, rows []row) {
	for i := range widthOf(pair) {
		rows = append(rows, row{pair[0].at(i), pair[1].at(i)})
	}
	if pair[1][0].word() {
		return rows[0], rows[1:]
	}
	return nil, rows
}

// aligned returns a heading for each column, or nil where the line above the
// data is only a title. pandas and R leave the column of row names unheaded.
func aligned(header row, rows []row) row {
	width := len(rows[0])
	switch {
	case widthOf(rows) == 1 && (!namesBoth(header) || nodeOrder(rows, 0) == nil || len(rows) < 3):
		return nil
	case len(header) > 1 && len(header) == width-1 && header[0].filled() && len(rows[len(rows)-1]) == width &&
		nodeOrder(rows, 0) != nil &&
		(namedColumn(header, nodeWords) != 0 || nodeOrder(rows, 1) != nil || rows[0][1].word()):
		return append(row{{}}, header...)
	case len(header) < 2:
		return nil
	case len(header) > widthOf(rows) && widthOf(rows) > 1 && namedColumn(header, loadWords) >= widthOf(rows):
		return nil
	}
	return header
}

func isTotal(c cell) bool {
	return c.word() && slices.Contains([]string{"total", "sum", "grand total", "summe", "gesamt"},
		strings.ToLower(strings.TrimSuffix(c.text, ":")))
}

// checkTotal makes sure that a row passed over as the total is one.
func checkTotal(total cell, cells []cell) error {
	loads, err := values(cells)
	if err != nil {
		return err
	}
	var sum int64
	for _, load := range loads {
		sum += load
	}
	if stated, err := numeral.Whole(total.text); err != nil || stated != sum {
		return text.Error("loads.total", "place", total.place(), "value", text.Excerpt(total.text), "sum", sum)
	}
	return nil
}

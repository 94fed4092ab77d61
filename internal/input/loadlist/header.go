package loadlist

import (
	"slices"
	"strings"
)

// headerOf counts the titles and headers above the data, and returns the one
// that heads the columns.
func headerOf(rows []row) (header row, skipped int) {
	last := rows[len(rows)-1]
	for skipped = preamble(rows); skipped < len(rows)-1 && isHeading(rows[skipped], rows[skipped+1], last); skipped++ {
		switch cells := rows[skipped]; {
		case !isFinal(header) || isFinal(cells):
			header = cells
		case !slices.ContainsFunc(cells, isUnit) && (len(cells) == 1 || cells[0].text != "-" || cells[1].text != "-"):
			return header, skipped // a node whose load is missing or mistyped
		}
	}
	// "Load test" is a title, not a header that takes node numbers for loads.
	if load := namedColumn(header, loadWords); load >= 0 && !namesBoth(header) && header[load].text != loadWords[0] {
		if order := nodeOrder(rows[skipped:], load); len(order) > 1 && slices.IsSorted(order) {
			return header[:1], skipped
		}
	}
	return header, skipped
}

// preamble counts the rows above an unmistakable header, such as a date or
// "Run 3". A row of plain numbers is never one of them.
func preamble(rows []row) int {
	for i, cells := range rows[:min(len(rows)-1, spare)] {
		if isFinal(cells) && !slices.ContainsFunc(cells, cell.numeric) {
			return i
		}
		if !slices.ContainsFunc(cells, func(c cell) bool { return !isNumber(c) }) {
			break
		}
	}
	return 0
}

// isFinal reports whether nothing but units can follow the header.
func isFinal(header row) bool {
	return namesBoth(header) || len(header) == 1 && strings.EqualFold(header[0].text, loadWords[0])
}

// headsOnlyNodes recognizes a table whose column of loads is empty or gone.
func headsOnlyNodes(header row, rows []row) bool {
	if len(header) != 1 || widthOf(rows) != 1 {
		return false
	}
	first := header[0].text
	if end := strings.IndexAny(first, ",;"); end >= 0 {
		first = first[:end]
	}
	return strings.EqualFold(strings.Trim(first, `"' `), nodeWords[0]) && nodeOrder(rows, 0) != nil
}

func namesBoth(header row) bool {
	node, load := namedColumn(header, nodeWords), namedColumn(header, loadWords)
	return node >= 0 && load >= 0 && node != load
}

func isUnit(c cell) bool {
	return c.filled() && nesting(c.text[0]) > 0 || namedColumn(row{c}, loadWords) == 0
}

func isHeading(cells, next, last row) bool {
	switch {
	case !slices.ContainsFunc(cells, cell.numeric):
		return slices.ContainsFunc(cells, cell.filled) || !slices.ContainsFunc(next, cell.numeric)
	case len(next) == 2 && next[0].text == "0" && cells[len(cells)-1].text == "0":
		// pandas heads a column that has no name with 0.
		if len(cells) == 1 || len(cells) == 2 && !cells[0].filled() {
			return true
		}
	}
	// A title with a number in it has words, and not the shape of the data.
	if len(cells) == len(last) {
		return len(cells) == 1 && isPhrase(cells[0])
	}
	return slices.ContainsFunc(cells, isProse) && len(cells) != len(next) && !startsWithLabel(cells) &&
		(len(cells) == 1 || !slices.ContainsFunc(last, cell.word) || namesBoth(next))
}

func isProse(c cell) bool { return c.word() && (len(c.text) >= 3 || c.text == "=") || isPhrase(c) }

func isPhrase(c cell) bool {
	_, rest, spaced := strings.Cut(c.text, " ")
	return spaced && (c.word() || startsWithLetter(rest))
}

// startsWithLabel recognizes the "loads:" in front of several numbers.
func startsWithLabel(cells row) bool {
	return len(cells) > 2 && namedColumn(cells[:1], loadWords) == 0 && !slices.ContainsFunc(cells[1:], cell.word)
}

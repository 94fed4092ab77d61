package loadlist

import (
	"slices"
	"strings"

	"evenout/internal/text"
)

// delimited reads text without brackets: a list, a column or a table.
func (r reader) delimited(lines []line, separator byte) ([]cell, error) {
	last := &lines[len(lines)-1]
	if len(lines) == 1 || !slices.ContainsFunc(lines[:len(lines)-1], hasDigits) {
		last.text = withoutOuterQuotes(withoutLabel(last.text))
	}
	if separator == 0 {
		separator = separatorOf(lines)
	}
	rows, err := r.splitAll(lines, separator)
	if err != nil {
		return nil, err
	}
	header, skipped := headerOf(rows)
	rows, lines = rows[skipped:], lines[skipped:]
	header = withoutMargin(header, rows)
	if len(rows) == 1 {
		return r.singleRow(header, rows[0], lines[0], separator)
	}
	if column, err := wholeLines(header, rows, lines, separator); column != nil || err != nil {
		return column, err
	}
	if isWrapped(header, rows, lines) {
		list := slices.Concat(rows...)
		return list, checkGroups(list)
	}
	return pick(header, rows)
}

func hasDigits(l line) bool { return strings.ContainsAny(l.text, "0123456789") }

// withoutOuterQuotes unwraps "5,0,3", but not "1,000", which is one value.
func withoutOuterQuotes(content string) string {
	if inner := unquoted(content); !strings.ContainsAny(inner, `"'`) && strings.ContainsAny(content, `"'`) && !isWhole(inner) {
		return inner
	}
	return content
}

func (r reader) splitAll(lines []line, separator byte) ([]row, error) {
	const widest = 20 // columns a node, on average: this bounds the memory
	if r.exceeded(len(lines)) {
		return nil, r.tooMany()
	}
	rows, count := make([]row, len(lines)), 0
	for i, l := range lines {
		var err error
		if rows[i], err = r.split(l, separator); err != nil {
			return nil, err
		}
		if count += len(rows[i]); r.exceeded(count / widest) {
			return nil, text.Error("loads.tableTooLarge", "line", int(l.number), "most", r.maxNodes)
		}
	}
	return rows, nil
}

// headerOf counts the titles and headers above the data, and returns the last.
func headerOf(rows []row) (header row, skipped int) {
	last := rows[len(rows)-1]
	for skipped < len(rows)-1 && isHeading(rows[skipped], rows[skipped+1], last) {
		// A row of units or a note may stand between the header and the data.
		if namedColumn(rows[skipped], loadWords) >= 0 && len(rows[skipped]) > 1 || namedColumn(header, loadWords) < 0 || len(header) < 2 {
			header = rows[skipped]
		}
		skipped++
	}
	return header, skipped
}

func isHeading(cells, next, last row) bool {
	if !slices.ContainsFunc(cells, cell.numeric) {
		// Below a header, a name without a load is data.
		return slices.ContainsFunc(cells, cell.filled)
	}
	// pandas heads a column that has no name with 0.
	if len(next) == 2 && next[0].text == "0" && cells[len(cells)-1].text == "0" && (len(cells) == 1 || len(cells) == 2 && !cells[0].filled()) {
		return true
	}
	// A title with a number in it does not look like the data.
	if len(cells) == len(last) {
		return len(cells) == 1 && strings.Contains(cells[0].text, " ") && isProse(cells[0].text)
	}
	words := slices.ContainsFunc(cells, func(c cell) bool {
		return isProse(c.text) && !c.numeric() || isProse(c.text) && strings.Contains(c.text, " ")
	})
	return words && len(cells) != len(next) && !isLabel(cells[0], cells) && (len(cells) == 1 || !slices.ContainsFunc(last, cell.word))
}

// isProse reports whether the text has a word of three letters or more.
func isProse(content string) bool {
	for word := range strings.FieldsSeq(content) {
		if len(word) >= 3 && startsWithLetter(word) {
			return true
		}
	}
	return false
}

// isLabel recognizes the "loads:" in front of several numbers.
func isLabel(first cell, cells row) bool {
	return len(cells) > 2 && namedColumn(row{first}, loadWords) == 0 && !slices.ContainsFunc(cells[1:], cell.word)
}

// isWrapped recognizes one list that runs over several lines: each but the
// last ends in a comma, or the rows are too long and uneven for a table.
func isWrapped(header row, rows []row, lines []line) bool {
	continued, even := true, true
	for i, cells := range rows {
		if slices.ContainsFunc(cells, cell.word) {
			return false
		}
		continued = continued && strings.HasSuffix(strings.TrimSpace(lines[i].text), ",") == (i < len(rows)-1)
		even = even && len(cells) == len(rows[0])
	}
	if len(header) > 1 && namedColumn(header, loadWords) >= 0 && len(header) >= len(rows[0]) || widthOf(rows) == 1 {
		return false
	}
	// Rows that begin with node numbers are a table, if one with a gap.
	if nodeOrder(rows, 0) != nil && (len(rows) > 2 || widthOf(rows) == 2) {
		return false
	}
	return continued || !even && widthOf(rows) > 2
}

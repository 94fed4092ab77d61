package loadlist

import (
	"slices"
	"strings"

	"evenout/internal/input/cells"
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
	cells, err := r.separated(lines, separator)
	if err == nil && separator == ';' {
		err = checkDecimalCommas(cells)
	}
	return cells, err
}

func (r reader) separated(lines []line, separator byte) ([]cell, error) {
	rows, err := r.splitAll(lines, separator)
	if err != nil {
		return nil, err
	}
	header, skipped := headerOf(rows)
	rows, lines = rows[skipped:], lines[skipped:]
	if len(rows) == 1 {
		return r.singleRow(header, rows[0], lines[0], separator)
	}
	header = withoutMargin(header, rows)
	if headsOnlyNodes(header, rows) {
		return nil, header[0].refuse("loads.onlyNodes")
	}
	if len(header) == 1 && isFinal(header) && rows[0][0].word() && len(rows[len(rows)-1]) == 1 {
		return []cell{lines[0].whole()}, nil // "about 5" is one bad load, not two cells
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
	inner, rest, quoted := cells.CutQuoted(strings.TrimSpace(content))
	if quoted && rest == "" && !strings.ContainsAny(inner, `"'`) && !isWhole(inner) {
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
		rows[i], err = r.split(l, separator)
		if err != nil {
			return nil, err
		}
		count += len(rows[i])
		if r.exceeded(count / widest) {
			return nil, text.Error("loads.tableTooLarge", "line", int(l.number), "most", r.maxNodes)
		}
	}
	return rows, nil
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
	if namesBoth(header) || len(header) >= len(rows[0]) && namedColumn(header, loadWords) >= 0 && len(header) > 1 ||
		widthOf(rows) == 1 {
		return false
	}
	// Rows that begin with node numbers are a table, if one with a gap.
	if nodeOrder(rows, 0) != nil && (len(rows) > 2 || widthOf(rows) == 2) {
		return false
	}
	return continued || !even && widthOf(rows) > 2
}

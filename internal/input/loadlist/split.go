package loadlist

import (
	"slices"
	"strings"

	"evenout/internal/input/cells"
)

// separatorOf returns the strongest separator in the data, or a space. Lines
// that may be titles have no say, as prose has commas too.
func separatorOf(lines []line) byte {
	for _, mark := range []byte("\t;|,:") {
		for i, l := range lines {
			if i < len(lines)-1 && !startsWithDigit(l.text) && !endsWithDigitAfter(l.text, mark, i) {
				continue
			}
			if cells.Divides(mark, l.text) {
				return mark
			}
		}
	}
	return cells.Spaces
}

func startsWithDigit(content string) bool {
	content = strings.TrimLeft(content, "\"' \t,;|-")
	return content != "" && isDigit(content[0])
}

// endsWithDigitAfter recognizes "name,5" anywhere but on the first line.
func endsWithDigitAfter(content string, mark byte, index int) bool {
	return index > 0 && mark != ':' && allDigits(content[strings.LastIndexByte(content, mark)+1:])
}

// split cuts a line into a row, which has at least one cell.
func (r reader) split(l line, separator byte) (row, error) {
	var found row
	for content := range cells.Split(l.text, separator) {
		found = append(found, cell{content, l.number, int32(len(found) + 1)})
		if r.exceeded(len(found)) {
			return nil, r.tooMany()
		}
	}
	if found == nil {
		return row{{line: l.number, item: 1}}, nil
	}
	return found, nil
}

// withoutMargin drops the empty columns left of a table.
func withoutMargin(header row, rows []row) row {
	margin := len(rows[0]) - 1
	for _, cells := range rows {
		margin = min(margin, max(0, slices.IndexFunc(cells, cell.filled)))
	}
	if len(header) > 0 {
		margin = min(margin, max(0, slices.IndexFunc(header, cell.filled)))
		header = header[margin:]
	}
	for i := range rows {
		rows[i] = rows[i][margin:]
	}
	return header
}

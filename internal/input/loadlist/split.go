package loadlist

import (
	"slices"
	"strings"
)

// separatorOf returns the strongest separator in the data, or a space. Lines
// that may be titles have no say, as prose has commas too.
func separatorOf(lines []line) byte {
	for _, mark := range []byte("\t;|,:") {
		for i, l := range lines {
			// A mark at either end of a line separates nothing.
			if strings.IndexByte(l.text, mark) < 0 || i < len(lines)-1 && !startsWithDigit(l.text) && !endsWithDigitAfter(l.text, mark, i) {
				continue
			}
			if containsUnquoted(strings.Trim(l.text, " \t;,"), mark) {
				return mark
			}
		}
	}
	return ' '
}

func startsWithDigit(content string) bool {
	content = strings.TrimLeft(content, "\"' \t,;|-")
	return content != "" && isDigit(content[0])
}

// endsWithDigitAfter recognizes "name,5" anywhere but on the first line.
func endsWithDigitAfter(content string, mark byte, index int) bool {
	return index > 0 && mark != ':' && allDigits(content[strings.LastIndexByte(content, mark)+1:])
}

func containsUnquoted(content string, mark byte) bool {
	quoted := false
	for i := range len(content) {
		if quoted = quoted != (content[i] == '"'); !quoted && content[i] == mark {
			return true
		}
	}
	return false
}

// split cuts a line into unquoted cells, without the empty ones at its end.
// A space as the separator stands for any run of spaces and tabs.
func (r reader) split(l line, separator byte) (row, error) {
	content := strings.TrimRight(l.text, " \t;,"+string(separator))
	if separator == ' ' {
		content = strings.TrimLeft(content, " \t;,")
	}
	var cells row
	start, quoted := 0, false
	for i := 0; i <= len(content); i++ {
		if i < len(content) {
			quoted = quoted != (content[i] == '"')
			if quoted || content[i] != separator && (separator != ' ' || content[i] != '\t') {
				continue
			}
		}
		if separator != ' ' || i > start {
			cells = append(cells, cell{unquoted(content[start:i]), l.number, int32(len(cells) + 1)})
		}
		if start = i + 1; r.exceeded(len(cells)) {
			return nil, r.tooMany()
		}
	}
	for len(cells) > 1 && !cells[len(cells)-1].filled() {
		cells = cells[:len(cells)-1]
	}
	if len(cells) == 0 {
		cells = row{{line: l.number, item: 1}}
	}
	return cells, nil
}

func unquoted(value string) string {
	value = strings.TrimSpace(value)
	if strings.HasPrefix(value, `="`) { // Excel's way to keep a number as text
		value = value[1:]
	}
	if last := len(value) - 1; last > 0 && value[0] == value[last] && (value[0] == '"' || value[0] == '\'') {
		value = value[1:last]
	}
	return strings.TrimSpace(strings.TrimPrefix(value, "'"))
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

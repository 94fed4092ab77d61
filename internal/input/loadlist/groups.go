package loadlist

import (
	"slices"
	"strings"

	"evenout/internal/text"
)

// A comma or a space can part two loads or the thousands of one. This file
// decides which, where the text shows it, and refuses where it does not.

// isGroup recognizes the "000" of 1,000: no load is written like that.
func isGroup(digits string) bool {
	digits, _, _ = strings.Cut(digits, ".")
	return len(digits) == 3 && digits[0] == '0' && allDigits(digits)
}

// checkGroups refuses a list that may have been cut inside a number.
func checkGroups(list []cell) error {
	if len(list) > 0 && isGroup(list[0].text) { // padded with zeros throughout
		return nil
	}
	for i := 1; i < len(list); i++ {
		if before := list[i-1]; isGroup(list[i].text) && before.line == list[i].line && len(before.text) <= 3 {
			return text.Error("loads.groups", "place", before.place(), "first", text.Excerpt(before.text),
				"second", text.Excerpt(list[i].text))
		}
	}
	return nil
}

// checkSpaces refuses "100 200, 300", unless a group such as the "000" of
// "1 000, 2 500" shows that its spaces mark thousands.
func checkSpaces(cells row) error {
	var doubt error
	for _, c := range cells {
		if head, _, spaced := strings.Cut(c.text, " "); spaced && allDigits(head) && isWhole(c.text) {
			if strings.Contains(c.text, " 0") {
				return nil
			}
			if doubt == nil {
				doubt = c.refuse("loads.oneOrTwo")
			}
		}
	}
	return doubt
}

// checkDecimalCommas refuses 1,000 between semicolons, which spreadsheets use
// where the comma is the decimal mark.
func checkDecimalCommas(cells []cell) error {
	for _, c := range cells {
		if head, tail, _ := strings.Cut(c.text, ","); allDigits(head) && len(head) <= 3 && head[0] != '0' &&
			allDigits(tail) && len(tail) == 3 {
			return c.refuse("loads.decimalComma")
		}
	}
	return nil
}

// spacedNumbers reads "1,000 2,500" and "1,000, 2,500", in which the spaces
// part the loads. It returns nil where the commas do.
func (r reader) spacedNumbers(l line) ([]cell, error) {
	var list []cell
	var doubtful *cell
	certain := false
	for field := range strings.FieldsSeq(l.text) {
		c := cell{strings.TrimSuffix(field, ","), l.number, int32(len(list) + 1)}
		if !isWhole(c.text) || r.exceeded(len(list)) {
			return nil, nil
		}
		if strings.Contains(c.text, ",") {
			certain = certain || slices.ContainsFunc(strings.Split(c.text, ",")[1:], isGroup)
			if doubtful == nil {
				doubtful = &c
			}
		}
		list = append(list, c)
	}
	switch {
	case doubtful == nil || len(list) < 2:
		return nil, nil
	case certain:
		return list, nil
	}
	return nil, doubtful.refuse("loads.oneOrTwo")
}

// wholeLines reads a single column of numbers such as 1,200 or 12,0, which
// the separator has cut up. It returns nil for anything else.
func wholeLines(header row, rows []row, lines []line, separator byte) ([]cell, error) {
	if separator != ',' && separator != ' ' || widthOf(rows) == 1 || separator == ',' && len(header) > 1 {
		return nil, nil
	}
	column := make([]cell, len(lines))
	uncut, grouped, numbered := 0, false, nodeOrder(rows, 0) != nil
	for i, l := range lines {
		column[i] = l.whole()
		if len(rows[i]) == 1 {
			if !rows[i][0].numeric() {
				return nil, nil
			}
			column[i] = rows[i][0]
			if i < len(lines)-1 {
				uncut++
			}
		} else if !isWhole(column[i].text) && (numbered || !isDecimal(rows[i], separator)) {
			return nil, nil
		}
		grouped = grouped || slices.ContainsFunc(rows[i][1:], func(c cell) bool { return isGroup(c.text) })
	}
	first := column[slices.IndexFunc(rows, func(cells row) bool { return len(cells) > 1 })]
	// 1,200 among plain numbers is a column from a sheet; 100,200 may be typed.
	pasted := uncut > 0 && separator == ',' && isWhole(first.text) &&
		slices.ContainsFunc(rows, func(cells row) bool { return len(cells) > 1 && len(cells[0].text) < 3 })
	switch {
	case len(header) == 2 && namedColumn(header, nodeWords) >= 0,
		numbered && rows[0][0].text == "0" && uncut == 0 && !grouped:
		return nil, nil
	case grouped, !numbered && nodeOrder(rows, 1) == nil && (pasted || len(header) == 1):
		return column, nil
	case slices.ContainsFunc(column, func(c cell) bool { return !isWhole(c.text) }):
		return nil, nil
	}
	return nil, first.refuse("loads.oneOrTwo")
}

func isDecimal(cells row, separator byte) bool {
	return separator == ',' && len(cells) == 2 && cells[0].numeric() && allDigits(cells[1].text)
}

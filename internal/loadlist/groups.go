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
			return text.Error("loads.groups", "place", before.place(), "first", text.Excerpt(before.text), "second", text.Excerpt(list[i].text))
		}
	}
	return nil
}

// singleRow reads a list on one line, where people mix separators freely.
func (r reader) singleRow(header, cells row, l line, separator byte) ([]cell, error) {
	if len(header) == len(cells) && namedColumn(header, loadWords) >= 0 && namedColumn(header, nodeWords) >= 0 {
		return pick(header, []row{cells})
	}
	if isLabel(cells[0], cells) {
		cells = cells[1:]
	}
	if separator == ',' {
		if list, err := r.spacedNumbers(l); list != nil || err != nil {
			return list, err
		}
	}
	if separator == ':' {
		return []cell{{strings.TrimSpace(l.text), l.number, 1}}, nil
	}
	var list []cell
	for _, c := range cells {
		for part := range parts(c, strings.Contains(l.text, `"`)) {
			if list = append(list, cell{part, c.line, int32(len(list)) + cells[0].item}); r.exceeded(len(list)) {
				return nil, r.tooMany()
			}
		}
	}
	return list, checkGroups(list)
}

// parts yields the values in a cell such as "3 4". A cell that reads as one
// number stays whole, and so does a decimal such as "2,5".
func parts(c cell, quoted bool) func(func(string) bool) {
	content := c.text
	if quoted || allDigits(content) || !c.numeric() || isWhole(content) {
		return slices.Values([]string{content})
	}
	if strings.Count(content, ",") > 1 || strings.Contains(content, ", ") {
		if strings.Contains(strings.ReplaceAll(content, " ", ""), ",,") {
			return slices.Values([]string{content})
		}
		content = strings.ReplaceAll(content, ",", " ")
	}
	return strings.FieldsSeq(content)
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
	uncut, grouped := 0, false
	for i, l := range lines {
		column[i] = cell{strings.TrimSpace(l.text), l.number, 1}
		if len(rows[i]) == 1 {
			if !rows[i][0].numeric() {
				return nil, nil
			}
			column[i] = rows[i][0]
			if i < len(lines)-1 {
				uncut++
			}
		} else if !isWhole(column[i].text) && nodeOrder(rows, 0) != nil {
			return nil, nil
		} else if !isWhole(column[i].text) && !isDecimal(rows[i], separator) {
			return nil, nil
		}
		grouped = grouped || slices.ContainsFunc(rows[i][1:], func(c cell) bool { return isGroup(c.text) })
	}
	numbered := nodeOrder(rows, 0) != nil
	first := column[slices.IndexFunc(rows, func(cells row) bool { return len(cells) > 1 })]
	switch {
	case len(header) == 2 && namedColumn(header, nodeWords) >= 0:
		return nil, nil
	case grouped, !numbered && nodeOrder(rows, 1) == nil && (uncut > 0 && isWhole(first.text) || len(header) == 1):
		return column, nil
	case slices.ContainsFunc(column, func(c cell) bool { return !isWhole(c.text) }):
		return nil, nil
	}
	return nil, first.refuse("loads.oneOrTwo")
}

func isDecimal(cells row, separator byte) bool {
	return separator == ',' && len(cells) == 2 && cells[0].numeric() && allDigits(cells[1].text)
}

package loadlist

import (
	"iter"
	"slices"
	"strings"
)

// singleRow reads a list on one line, where people mix separators freely.
func (r reader) singleRow(header, cells row, l line, separator byte) ([]cell, error) {
	if len(header) == len(cells) && namesBoth(header) {
		return pick(header, []row{cells})
	}
	if startsWithLabel(cells) {
		cells = cells[1:]
	}
	if separator == ',' {
		if list, err := r.spacedNumbers(l); list != nil || err != nil {
			return list, err
		}
		if err := checkSpaces(cells); err != nil {
			return nil, err
		}
	}
	if separator == ':' {
		return []cell{l.whole()}, nil
	}
	var list []cell
	quoted := strings.Contains(l.text, `"`)
	for _, c := range cells {
		for part := range parts(c, quoted) {
			list = append(list, cell{part, c.line, int32(len(list)) + cells[0].item})
			if r.exceeded(len(list)) {
				return nil, r.tooMany()
			}
		}
	}
	return list, checkGroups(list)
}

// parts yields the values in a cell such as "3 4". A cell that reads as one
// number stays whole, and so does a decimal such as "2,5".
func parts(c cell, quoted bool) iter.Seq[string] {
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

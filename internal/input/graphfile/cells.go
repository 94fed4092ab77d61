package graphfile

import (
	"iter"
	"math"
	"strconv"
	"strings"

	"evenout/internal/input/graphformat"
	"evenout/internal/input/loadlist"
)

// contentLines yields the lines that are neither blank nor comments, with their numbers.
func contentLines(content string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number, rest := 1, content; rest != ""; {
			var record string
			record, rest = loadlist.CutRecord(rest)
			line := strings.Trim(record, " ")
			bare := strings.TrimLeft(line, " \t,;\"\u00a0")
			isComment := graphformat.IsComment(strings.TrimLeft(line, "\t")) && !isSheetError(bare)
			if bare != "" && !isComment && !yield(number, line) {
				return
			}
			number += 1 + strings.Count(record, "\n")
		}
	}
}

// spaces is the separator that stands for any run of spaces and tabs.
const spaces = ' '

// split appends the cells of a line, unquoted. It stops at a comment, and takes
// a dictionary of attributes, with the rest of the line, as one cell.
func split(cells []string, line string, separator byte) []string {
	blanks := " \t\u00a0"
	if separator == '\t' {
		blanks = " \u00a0"
	}
	for {
		if line != "" && (line[0] <= ' ' || line[0] >= 0x80) {
			line = strings.TrimLeft(line, blanks)
		}
		if line == "" || line == "#" || strings.HasPrefix(line, "# ") {
			break
		}
		if line[0] == '{' && len(cells) >= 2 {
			return append(cells, line)
		}
		cell, rest, quoted := cutQuoted(line)
		end := 0
		for end < len(rest) && rest[end] != separator && (separator != spaces || rest[end] != '\t') {
			end++
		}
		if !quoted {
			cell, _, _ = strings.Cut(rest[:end], " # ")
			cell = strings.TrimSpace(cell)
		}
		cells, line = append(cells, cell), rest[min(end+1, len(rest)):]
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// cutQuoted cuts a quoted cell off the start of a line, if there is one.
func cutQuoted(line string) (cell, rest string, quoted bool) {
	if strings.HasPrefix(line, `="`) { // Excel's way to keep a number as text
		line = line[1:]
	}
	if quote := line[0]; quote == '"' || quote == '\'' {
		for i := 1; i < len(line); i++ {
			if line[i] != quote {
				continue
			}
			if i+1 == len(line) || strings.IndexByte(" \t,;|:", line[i+1]) >= 0 {
				return strings.TrimSpace(strings.ReplaceAll(line[1:i], `""`, `"`)), line[i+1:], true
			}
			if line[i+1] == quote {
				i++
			}
		}
	}
	return "", line, false
}

// number reads a finite number, with a decimal point or comma.
func number(cell string) (float64, bool) {
	if len(cell) == 1 {
		return float64(cell[0] - '0'), cell[0]-'0' <= 9
	}
	if cell == "" || strings.IndexByte("0123456789+-.", cell[0]) < 0 {
		return 0, false
	}
	value, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	return value, err == nil && !math.IsInf(value, 0) && !math.IsNaN(value)
}

func isNumber(cell string) bool {
	_, ok := number(cell)
	return ok
}

// nodeID writes 3.0 and 3.000e+00, as pandas and NumPy save whole numbers, as 3.
func nodeID(cell string) string {
	if strings.IndexByte(cell, '.') >= 0 || strings.IndexByte(cell, '+') >= 0 {
		mantissa, _, scientific := strings.Cut(strings.ToLower(cell), "e")
		whole := scientific || strings.HasSuffix(strings.TrimRight(mantissa, "0"), ".")
		if value, ok := number(cell); ok && whole && value == math.Trunc(value) && math.Abs(value) < 1<<53 {
			return strconv.FormatInt(int64(value), 10)
		}
	}
	return cell
}

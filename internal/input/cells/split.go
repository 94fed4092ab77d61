package cells

import (
	"iter"
	"strings"
)

// Spaces is the separator that stands for any run of spaces and tabs.
const Spaces = ' '

// Declared returns the separator that Excel's "sep=" line names at the top of a text, or 0.
func Declared(input string) byte {
	for _, record := range Records(input) {
		if !isBlank(record) && !isComment(record, false) {
			return declaredBy(record)
		}
	}
	return 0
}

func declaredBy(line string) byte {
	mark, found := strings.CutPrefix(strings.Trim(line, `" `), "sep=")
	if !found || mark == "" || strings.Trim(mark[1:], `",;`) != "" {
		return 0
	}
	return mark[0]
}

// Separator returns the strongest of tab, ";", "|" and "," that divides most of the lines, or Spaces.
func Separator(lines []string) byte {
	for _, mark := range []byte("\t;|,") {
		divided := 0
		for _, line := range lines {
			line, _, _ = strings.Cut(line, " {") // a dictionary has commas of its own
			if Divides(mark, line) {
				divided++
			}
		}
		if 2*divided > len(lines) {
			return mark
		}
	}
	return Spaces
}

// Divides reports whether a mark stands in a line, neither in quotes nor at an end.
func Divides(mark byte, line string) bool {
	line = strings.Trim(line, " \t;,")
	quoted := false
	for i := range len(line) {
		if line[i] == '"' {
			quoted = !quoted
		} else if line[i] == mark && !quoted {
			return true
		}
	}
	return false
}

// Split yields the cells of a line, without quotes and outer spaces, and
// without the empty cells at its end. From the third cell on, a dictionary
// that ends the line is one cell: NetworkX writes an edge's attributes so.
func Split(line string, separator byte) iter.Seq[string] {
	return func(yield func(string) bool) {
		rest := strings.TrimRight(line, " \t;,\u00a0")
		if separator == Spaces {
			rest = strings.TrimLeft(rest, " \t;,")
		}
		for count, empty := 0, 0; rest != ""; count++ {
			var cell string
			rest = withoutBlanks(rest, separator)
			if count >= 2 && strings.HasPrefix(rest, "{") && strings.HasSuffix(rest, "}") {
				cell, rest = rest, ""
			} else {
				cell, rest = cutCell(rest, separator)
			}
			if cell == "" {
				empty++
				continue
			}
			for ; empty > 0; empty-- {
				if !yield("") {
					return
				}
			}
			if !yield(cell) {
				return
			}
		}
	}
}

// Append adds the cells of Split to a row, whose memory a large file can reuse.
func Append(row []string, line string, separator byte) []string {
	for cell := range Split(line, separator) {
		row = append(row, cell)
	}
	return row
}

func withoutBlanks(s string, separator byte) string {
	switch {
	case s == "" || s[0] > ' ' && s[0] < 0x80:
		return s
	case separator == '\t':
		return strings.TrimLeft(s, " \u00a0")
	}
	return strings.TrimLeft(s, " \t\u00a0")
}

func cutCell(s string, separator byte) (cell, rest string) {
	inner, after, quoted := CutQuoted(s)
	end := len(s) - len(after)
	for end < len(s) && s[end] != separator && (separator != Spaces || s[end] != '\t') {
		end++
	}
	cell, rest = strings.TrimSpace(s[:end]), s[min(end+1, len(s)):]
	switch {
	case quoted && strings.Trim(s[len(s)-len(after):end], " \t,;:\u00a0") == "":
		return inner, rest
	case len(cell) > 1 && cell[0] == '\'' && isDigit(cell[1]): // typed so that a spreadsheet keeps the digits
		return cell[1:], rest
	}
	return cell, rest
}

// CutQuoted cuts a quoted cell off the start of a text. Without one, the rest is the whole text.
func CutQuoted(s string) (cell, rest string, quoted bool) {
	open := 0
	if strings.HasPrefix(s, `="`) { // Excel's way to keep a number as text
		open = 1
	}
	if s == "" || s[open] != '"' && s[open] != '\'' {
		return "", s, false
	}
	const boundaries = " \t,;|:"
	for quote, i := s[open], open+1; i < len(s); i++ {
		switch {
		case s[i] != quote:
		case i+1 < len(s) && s[i+1] == quote:
			i++
		case i+1 == len(s) || strings.IndexByte(boundaries, s[i+1]) >= 0:
			return strings.TrimSpace(strings.ReplaceAll(s[open+1:i], `""`, `"`)), s[i+1:], true
		case strings.IndexByte(boundaries+"=\xa0", s[i-1]) >= 0:
			return "", s, false // the next cell opens here, so this one was never closed
		}
	}
	return "", s, false
}

// Name makes names equal that look equal: each run of spaces, no-break ones too, becomes one space.
func Name(cell string) string {
	for i := range len(cell) {
		if b := cell[i]; b < ' ' || b >= 0x80 || b == ' ' && (i == 0 || i == len(cell)-1 || cell[i-1] == ' ') {
			return strings.Join(strings.Fields(cell), " ")
		}
	}
	return cell
}

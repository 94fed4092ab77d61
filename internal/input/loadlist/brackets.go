package loadlist

import (
	"slices"
	"strings"

	"evenout/internal/text"
)

// deepest bounds the nesting of brackets.
const deepest = 20

// bracketScanner makes a row of each innermost list and of each "node: load".
type bracketScanner struct {
	rows    []row
	current row
	count   int
	open    []bracket
	at      cell // the place of the last value
	wanting bool // a separator or a bracket came after the last value
	option  bool // inside "dtype=int64" or the like
}

type bracket struct {
	at   cell
	call bool // as in np.int64(3), which is no list of its own
}

func (r reader) bracketed(lines []line) ([]cell, error) {
	var s bracketScanner
	for _, l := range lines {
		s.at = cell{line: l.number}
		for rest := l.text; rest != ""; {
			var err error
			rest, err = s.next(rest)
			if err != nil {
				return nil, err
			}
			if r.exceeded(s.count/2) || r.exceeded(len(s.rows)) {
				return nil, r.tooMany()
			}
		}
	}
	if len(s.open) > 0 {
		return nil, text.Error("loads.unclosed", "line", int(s.open[0].at.line))
	}
	s.endRow()
	if len(s.rows) == 1 {
		return s.rows[0], checkGroups(s.rows[0])
	}
	return pick(nil, s.rows)
}

// next consumes one bracket, separator or value.
func (s *bracketScanner) next(rest string) (string, error) {
	switch b := rest[0]; {
	case nesting(b) > 0:
		if len(s.open) > deepest {
			return "", s.stray(rest)
		}
		s.open, s.wanting = append(s.open, bracket{at: s.at}), true
		s.endRow()
	case nesting(b) < 0:
		if len(s.open) == 0 {
			return "", s.stray(rest)
		}
		if !s.open[len(s.open)-1].call {
			s.endRow()
		}
		s.open, s.wanting = s.open[:len(s.open)-1], false
		s.option = s.option && len(s.open) > 0
	case b == ',' || b == ';':
		if s.wanting && !s.option {
			s.add("")
		}
		s.wanting = true
		if b == ';' {
			s.endRow()
		}
	case b != ' ' && b != '\t':
		return s.value(rest)
	}
	return rest[1:], nil
}

func (s *bracketScanner) value(rest string) (string, error) {
	end := strings.IndexAny(rest, "[](){},;:= \t")
	if end < 0 {
		end = len(rest)
	}
	token, after := strings.Trim(rest[:end], "\"'\u00a0"), rest[end:]
	switch {
	case end == 0:
		return "", s.stray(rest)
	case strings.HasPrefix(after, "(") && startsWithLetter(token):
		if !isWrapper(token) || len(s.open) > deepest {
			return "", s.stray(rest)
		}
		s.open, s.wanting = append(s.open, bracket{at: s.at, call: true}), true
		return after[1:], nil
	case strings.HasPrefix(after, "=") && slices.Contains([]string{"dtype", "shape", "device"}, token):
		s.option = true
		return after[1:], nil
	case strings.HasPrefix(after, ":"):
		// Named fields are settings, such as "n" and "m", more often than nodes.
		if !allDigits(token) {
			return "", text.Error("loads.noField")
		}
		if !strings.HasPrefix(after, ": ") && rest[0] != '"' {
			return "", s.stray(rest) // a range, as in c(1:5)
		}
		s.endRow()
		after = after[1:]
	}
	if digits := strings.TrimSuffix(token, "L"); allDigits(digits) { // R's integers
		token = digits
	}
	if !s.option && rest[:end] != "\u00a0" {
		s.add(token)
	}
	return after, nil
}

// isWrapper tells calls that only hold their values from those that compute
// them, such as range(2, 9).
func isWrapper(name string) bool {
	name = strings.ToLower(strings.TrimRight(name[strings.LastIndexByte(name, '.')+1:], "0123456789"))
	return slices.Contains([]string{
		"array", "asarray", "c", "tensor", "list", "tuple", "series", "matrix", "int", "uint", "float", "loads",
	}, name)
}

func (s *bracketScanner) add(value string) {
	s.at.item++
	s.at.text = value
	s.current, s.wanting = append(s.current, s.at), false
	s.count++
}

func (s *bracketScanner) endRow() {
	if len(s.current) > 0 {
		s.rows, s.current = append(s.rows, s.current), nil
	}
}

func (s *bracketScanner) stray(rest string) error {
	return cell{rest, s.at.line, s.at.item + 1}.refuse("loads.stray")
}

package graphfile

// This file reads JSON, and lists and dictionaries as Python, NumPy and other
// languages print them. Package encoding/json takes only the first, and keeps
// neither the order of keys nor the line of a value.

import (
	"strconv"
	"strings"
	"unicode/utf16"

	"evenout/internal/text"
)

const (
	opening = "[({"
	closing = "])}"
)

// literalStart returns the offset of the bracket with which a text begins, or −1.
// "edges = " and "array(" may come before it.
func literalStart(content string) int {
	s := scanner{content: content}
	s.peek()
	before := s.until(opening + "\n")
	name := strings.TrimSpace(before)
	if s.at == len(content) || content[s.at] == '\n' {
		return -1
	}
	if name == "" || strings.HasSuffix(name, "=") || strings.HasSuffix(name, "<-") ||
		strings.HasPrefix(content[s.at:], "([") && !strings.ContainsAny(name, ",;\t") {
		return s.at
	}
	return -1
}

// literals reads values up to a closing bracket, or up to the end if that is 0.
func literals(s *scanner, end byte, depth int) (items []entry, err error) {
	if depth > deepest {
		return nil, refuse(int(s.line), "graphfile.tooDeep", "most", deepest)
	}
	key := ""
	for {
		next := s.peek()
		item := entry{key: key, line: s.line}
		switch kind := strings.IndexByte(opening, next); {
		case next == end:
			s.at = min(s.at+1, len(s.content))
			return items, nil
		case next == 0:
			return nil, s.cutShort()
		case next == ',' || next == ';':
			s.at++
			continue
		case next == ':' && key == "" && len(items) > 0 && items[len(items)-1].key == "":
			key, items = items[len(items)-1].value(), items[:len(items)-1]
			s.at++
			continue
		case next == ':' || strings.IndexByte(closing, next) >= 0:
			return nil, refuse(int(s.line), "graphfile.stray", "value", text.Excerpt(s.until("\n")))
		case kind >= 0:
			item.bracket = s.advance(1)[0]
			item.items, err = literals(s, closing[kind], depth+1)
		case next == '"' || next == '\'':
			item.text, err = s.quoted()
		default:
			// A word before a bracket is a type, as in array([…]) and np.int64(3).
			item.text = s.until(" \t\n,;:" + opening + closing)
			if strings.HasPrefix(s.content[s.at:], "(") {
				continue
			}
			if end == ')' && strings.Contains(item.text, "=") { // an option, as in array([…], dtype=int)
				continue
			}
			item.text = nodeID(item.text)
			if item.text == "null" || item.text == "None" {
				item.text = ""
			}
		}
		if err != nil {
			return nil, err
		}
		if item.bracket == '(' && len(item.items) == 1 && item.items[0].key == "" {
			item, item.key = item.items[0], key
		}
		items, key = append(items, item), ""
	}
}

// quoted reads a string, and undoes its escapes.
func (s *scanner) quoted() (string, error) {
	quote, line := s.advance(1), s.line
	var value string
	for {
		value += s.until(quote + "\\\n")
		rest := s.content[s.at:]
		switch {
		case rest == "" || rest == `\`:
			return "", s.cutShort()
		case rest[0] == '\n':
			return "", refuse(int(line), "graphfile.quote")
		case rest[0] != '\\':
			s.at++
			return value, nil
		case len(value) > 1000: // longer than any name, and slow to build up
			s.advance(2)
		case rest[1] == 'u':
			var units []uint16
			for ; len(rest) >= 6 && rest[:2] == `\u`; rest = rest[6:] {
				unit, _ := strconv.ParseUint(rest[2:6], 16, 16)
				units = append(units, uint16(unit))
			}
			s.advance(max(6*len(units), 2))
			value += string(utf16.Decode(units))
		case strings.IndexByte("bfnrt", rest[1]) >= 0:
			s.advance(2)
			value += " "
		default:
			value += s.advance(2)[1:]
		}
	}
}

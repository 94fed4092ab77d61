package loadlist

import (
	"slices"
	"strconv"
	"strings"

	"evenout/internal/text"
)

// loadsField cuts the value of "loads" out of a JSON object or a Python
// dictionary. Empty lines in front keep the line numbers.
func loadsField(input string) (list string, found bool, err error) {
	brace := strings.IndexByte(input, '{')
	if brace < 0 || strings.TrimSpace(input[strings.LastIndexByte(input[:brace], '\n')+1:brace]) != "" {
		return "", false, nil
	}
	for _, key := range []string{`"loads"`, `'loads'`, `"load"`, `'load'`} {
		_, rest, _ := strings.Cut(input, key)
		rest, found = strings.CutPrefix(strings.TrimLeft(rest, " \t\n"), ":")
		if !found {
			continue
		}
		rest = strings.TrimLeft(rest, " \t\n")
		before := strings.Count(input, "\n") - strings.Count(rest, "\n")
		if !strings.HasPrefix(rest, "[") && !strings.HasPrefix(rest, "{") {
			return "", true, text.Error("loads.noField")
		}
		return strings.Repeat("\n", before) + firstGroup(rest), true, nil
	}
	return "", false, nil
}

func firstGroup(s string) string {
	depth := 0
	for i := range len(s) {
		depth += nesting(s[i])
		if depth == 0 {
			return s[:i+1]
		}
	}
	return s
}

func nesting(b byte) int {
	switch b {
	case '[', '(', '{':
		return 1
	case ']', ')', '}':
		return -1
	}
	return 0
}

// afterTitles returns the lines from the first that begins a list, or nil if
// something other than a title comes before it.
func afterTitles(lines []line, begins func(string) bool) []line {
	for i, l := range lines[:min(len(lines), spare)] {
		if begins(strings.TrimSpace(l.text)) {
			return lines[i:]
		}
		if !startsWithLetter(strings.TrimLeft(l.text, ">")) {
			break
		}
	}
	return nil
}

// fromConsole finds R's output, in which "[1]" numbers the first value.
func fromConsole(lines []line) []line {
	return afterTitles(lines, func(content string) bool { return strings.HasPrefix(content, "[1] ") })
}

func (r reader) console(lines []line) ([]cell, error) {
	var cells []cell
	for _, l := range lines {
		content := strings.TrimSpace(l.text)
		if content == ">" {
			continue
		}
		rest, found := strings.CutPrefix(content, "["+strconv.Itoa(len(cells)+1)+"] ")
		if !found {
			return nil, text.Error("loads.consoleGap", "line", int(l.number),
				"value", text.Excerpt(content), "next", strconv.Itoa(len(cells)+1))
		}
		next, err := r.split(line{rest, l.number}, ' ')
		cells = append(cells, next...)
		if err != nil || r.exceeded(len(cells)) {
			return nil, r.tooMany()
		}
	}
	return cells, nil
}

// fromBracket finds a list as a program prints it: [5, 0], c(5, 0), array([5 0]).
func fromBracket(lines []line) []line {
	last := strings.TrimRight(lines[len(lines)-1].text, ",; \t")
	closed := last != "" && nesting(last[len(last)-1]) < 0
	list := afterTitles(lines, func(content string) bool {
		content = strings.TrimSpace(withoutLabel(content))
		bracket := strings.IndexAny(content, "[({")
		if bracket > 0 {
			return closed && startsWithLetter(content) && !strings.ContainsAny(content[:bracket], " \t,;")
		}
		return bracket == 0 && (closed || content[0] != '(' && !startsWithLetter(content[1:]))
	})
	if list != nil {
		list = slices.Clone(list)
		list[0].text = withoutLabel(list[0].text)
	}
	return list
}

// Package cells reads every table that a user brings: loads, edges and class
// lists. Bytes become text (Decode), text becomes lines (Lines), and a line
// becomes cells (Split). Each stage takes time in proportion to its input.
// What the cells mean is the caller's business.
package cells

import (
	"iter"
	"slices"
	"strings"
)

// Records yields every line with its number, from 1. A line takes in the next
// few if a quoted cell runs on. Lines must end in "\n", as after Tidy.
func Records(input string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number, rest := 1, input; rest != ""; {
			var record string
			record, rest = cutRecord(rest)
			if !yield(number, record) {
				return
			}
			number += 1 + strings.Count(record, "\n")
		}
	}
}

// Lines is Records without comments, outer spaces, empty rows, ruled lines and
// Excel's "sep=" line. A line that begins with "#", "%" or "//" is a comment,
// except where the table has names such as "#1".
func Lines(input string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		hashNames := hasHashNames(input)
		for number, record := range Records(input) {
			if isComment(record, hashNames) {
				continue
			}
			line := strings.Trim(withoutComment(record), " ")
			if !isBlank(line) && declaredBy(line) == 0 && !yield(number, line) {
				return
			}
		}
	}
}

func cutRecord(input string) (record, rest string) {
	const mostLines = 10
	first, rest, _ := strings.Cut(input, "\n")
	quote := strings.LastIndexByte(first, '"')
	if quote < 0 || strings.Count(first, `"`)%2 == 0 || quote > 0 && !isSeparator(first[quote-1]) {
		return first, rest
	}
	for after, i := rest, 0; i < mostLines && after != ""; i++ {
		var more string
		more, after, _ = strings.Cut(after, "\n")
		if strings.Count(more, `"`)%2 == 1 {
			return strings.TrimSuffix(input[:len(input)-len(after)], "\n"), after
		}
	}
	return first, rest
}

// isHashName recognizes the start of "#1" or "#golang".
func isHashName(s string) bool {
	return len(s) > 1 && s[0] == '#' && strings.IndexByte(" \t\n,;#-=", s[1]) < 0 && !IsSheetError(s)
}

// hasHashNames reports whether a name such as "#1" stands right after a
// separator, or begins every row below the header.
func hasHashNames(input string) bool {
	if strings.IndexByte(input, '#') < 0 {
		return false
	}
	hashed, plain := 0, 0
	for line := range strings.Lines(input) {
		switch {
		case isHashName(line) && strings.ContainsAny(line, separators):
			hashed++
		case line[0] == '#', isBlank(line):
			continue
		default:
			plain += 1 + hashed // a plain row below a hashed one is no header
		}
		for i := 1; i < len(line); i++ {
			// After a tab, "#weight" is more often a comment.
			if isSeparator(line[i-1]) && isHashName(line[i:]) && (line[i-1] != '\t' || isDigit(line[i+1])) {
				return true
			}
		}
	}
	return hashed > 1 && plain <= 1
}

func isComment(line string, hashNames bool) bool {
	line = strings.TrimLeft(line, " \t")
	switch {
	case line == "" || isDigit(line[0]):
		return false
	case line[0] != '#':
		return line[0] == '%' || strings.HasPrefix(line, "//") || strings.HasPrefix(line, "```")
	case len(line) > 1 && isSeparator(line[1]): // the header "#,load"
		return strings.ContainsAny(line, digits)
	}
	return !IsSheetError(line) && (!hashNames || !isHashName(line) || !strings.ContainsAny(line, separators))
}

// withoutComment drops a comment from the end of a line. It keeps a "#" that is
// data: "node #3", "C#", "Room # 4,7", "# of tokens" as a heading, and any in quotes.
func withoutComment(line string) string {
	const mostTries = 4 // keeps a line full of "#" linear
	for from, tries := 1, 0; from < len(line) && tries < mostTries; tries++ {
		at := strings.IndexByte(line[from:], '#')
		if at < 0 {
			break
		}
		before, after := line[:from+at], line[from+at+1:]
		if strings.Count(before, `"`)%2 == 0 && beginsComment(before, after) {
			return before
		}
		from += at + 1
	}
	return line
}

func beginsComment(before, after string) bool {
	last := before[len(before)-1]
	words := strings.TrimSpace(before)
	lastWord := words[strings.LastIndexAny(strings.TrimRight(words, ",;"), " \t,;")+1:]
	afterValue := lastWord != "" && (isDigit(lastWord[0]) || strings.ContainsAny(lastWord, "[]()"))
	switch {
	case after != "" && after[0] != ' ':
		return last == ' ' && afterValue && isHashName("#"+after) && !isDigit(after[0])
	case afterValue:
		return true
	case last == '\t':
		return lastWord != words
	case last == ' ' && strings.ContainsAny(words, separators):
		return after != ""
	}
	return last == ' ' && (lastWord != words || !strings.ContainsAny(after, separators))
}

func isBlank(line string) bool {
	line = strings.TrimSpace(line)
	if line != "" && isDigit(line[0]) || line == `""` { // pandas writes a missing value as ""
		return false
	}
	isRuled := strings.Contains(line, "--") || strings.Contains(line, "==")
	return strings.Trim(line, ",;|\"` \t\u00a0") == "" || isRuled && strings.Trim(line, "-=+|: \t") == ""
}

// IsSheetError reports whether a text begins with an error of a spreadsheet, such as #N/A.
func IsSheetError(s string) bool {
	known := []string{"#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!"}
	return s != "" && s[0] == '#' &&
		slices.ContainsFunc(known, func(name string) bool { return strings.HasPrefix(s, name) })
}

const (
	digits     = "0123456789"
	separators = ",;\t"
)

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

func isSeparator(b byte) bool { return b == ',' || b == ';' || b == '\t' }

package loadlist

import "strings"

// line is a line with content, and its number in the input.
type line struct {
	text   string
	number int32
}

// whole returns the line as one cell.
func (l line) whole() cell { return cell{strings.TrimSpace(l.text), l.number, 1} }

// contentLines drops blank rows, rules, comments and the footers of pandas.
// declared is the separator that Excel's "sep=" line names, or 0.
func (r reader) contentLines(input string) (lines []line, declared byte, err error) {
	for next := int32(1); input != ""; {
		var content string
		content, input = CutRecord(input)
		number := next
		next += 1 + int32(strings.Count(content, "\n"))
		if content = withoutComment(content); isBlank(content) || isFooter(content) {
			continue
		}
		if mark, found := strings.CutPrefix(strings.Trim(content, `" `), "sep="); found && len(mark) == 1 {
			declared = mark[0]
			continue
		}
		// A printed column spends up to three lines on a load: [, 5 and ].
		if lines = append(lines, line{content, number}); r.exceeded(len(lines) / 4) {
			return nil, 0, r.tooMany()
		}
	}
	return lines, declared, nil
}

// CutRecord cuts off a line, with the next few if a quoted cell runs on.
func CutRecord(input string) (record, rest string) {
	const mostLines = 10
	first, rest, _ := strings.Cut(input, "\n")
	quote := strings.LastIndexByte(first, '"')
	if quote < 0 || strings.Count(first, `"`)%2 == 0 || quote > 0 && !isSeparator(first[quote-1]) {
		return first, rest
	}
	for after, i := rest, 0; i < mostLines && after != ""; i++ {
		var more string
		if more, after, _ = strings.Cut(after, "\n"); strings.Count(more, `"`)%2 == 1 {
			return strings.TrimSuffix(input[:len(input)-len(after)], "\n"), after
		}
	}
	return first, rest
}

// withoutComment keeps a "#" that is data: "node #3", the header "#,load" and
// a spreadsheet's "#N/A".
func withoutComment(content string) string {
	if strings.HasPrefix(content, "//") || strings.HasPrefix(content, "```") {
		return ""
	}
	before, after, found := strings.Cut(content, "#")
	switch {
	case !found, isSheetError(after):
		return content
	case strings.TrimSpace(before) == "":
		if after != "" && isSeparator(after[0]) && !strings.ContainsAny(after, "0123456789") {
			return content
		}
		return ""
	case after == "" || after[0] == ' ' || strings.HasSuffix(before, " ") && startsWithLetter(after):
		if strings.ContainsAny(before, "0123456789[(") && strings.Count(before, `"`)%2 == 0 {
			return before
		}
	}
	return content
}

func isSeparator(b byte) bool { return b == ',' || b == ';' || b == '\t' }

func isSheetError(name string) bool {
	for _, known := range []string{"N/A", "REF!", "DIV/0!", "VALUE!", "NAME?", "NUM!"} {
		if strings.HasPrefix(name, known) {
			return true
		}
	}
	return false
}

func isBlank(content string) bool {
	content = strings.TrimSpace(content)
	switch {
	case content == "":
		return true
	case isDigit(content[0]), content == `""`: // pandas writes a missing value as ""
		return false
	}
	isRule := strings.Contains(content, "--") || strings.Contains(content, "==")
	return strings.Trim(content, ",;|\"` \t") == "" || isRule && strings.Trim(content, "-=+|: \t") == ""
}

func isFooter(content string) bool {
	content = strings.TrimSpace(content)
	return strings.HasPrefix(content, "dtype: ") ||
		startsWithLetter(content) && strings.Contains(content, ", dtype: ") ||
		strings.HasPrefix(content, "[") && strings.HasSuffix(content, " columns]")
}

// withoutLabel drops the "loads =", "x <-" or "Loads:" in front of a list.
func withoutLabel(content string) string {
	if startsWithLetter(content) {
		head := content
		if bracket := strings.IndexAny(content, "[({"); bracket >= 0 {
			head = content[:bracket]
		}
		for _, mark := range []string{"<-", "=", ":"} {
			if label, _, found := strings.Cut(head, mark); found && !strings.ContainsAny(label, ",;") {
				return content[len(label)+len(mark):]
			}
		}
	}
	return content
}

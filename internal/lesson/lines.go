package lesson

import "strings"

type line struct {
	number int
	// source is the line as the file has it, and text is without its ending and a byte order mark.
	source, text string
	// isCode tells that it belongs to a fenced block, and unclosed that it would open one that never ends.
	isCode, unclosed bool
}

// firstLine has its ending, which in Markdown may also be a carriage return alone.
func firstLine(source string) string {
	end := strings.IndexAny(source, "\r\n")
	switch {
	case end < 0:
		return source
	case strings.HasPrefix(source[end:], "\r\n"):
		end++
	}
	return source[:end+1]
}

func linesOf(source string) (lines []line) {
	for source != "" {
		own := firstLine(source)
		source = source[len(own):]
		bare := strings.TrimRight(strings.TrimPrefix(own, "\ufeff"), "\r\n")
		lines = append(lines, line{number: len(lines) + 1, source: own, text: bare})
	}
	for first := 0; first < len(lines); first++ {
		fence, info := lines[first].fence()
		if fence == "" || fence[0] == '`' && strings.Contains(info, "`") {
			continue
		}
		last := first + 1
		for last < len(lines) && !lines[last].closes(fence) {
			last++
		}
		// Markdown would take all later pages for code.
		lines[first].unclosed = last == len(lines)
		if lines[first].unclosed {
			continue
		}
		for i := first; i <= last; i++ {
			lines[i].isCode = true
		}
		first = last
	}
	return lines
}

// content is empty for code, whether it is fenced or indented.
func (l line) content() string {
	if l.isCode || strings.HasPrefix(l.text, "    ") || strings.HasPrefix(l.text, "\t") {
		return ""
	}
	return strings.TrimSpace(l.text)
}

func (l line) fence() (fence, info string) {
	content := l.content()
	if !strings.HasPrefix(content, "```") && !strings.HasPrefix(content, "~~~") {
		return "", ""
	}
	info = strings.TrimLeft(content, content[:1])
	return content[:len(content)-len(info)], info
}

func (l line) closes(opening string) bool {
	fence, info := l.fence()
	return info == "" && strings.HasPrefix(fence, opening)
}

func (l line) heading(marks string) (title string, ok bool) {
	title, ok = strings.CutPrefix(l.content(), marks)
	if !ok || title != "" && title[0] != ' ' && title[0] != '\t' {
		return "", false
	}
	// A heading may end in marks too, but "C#" keeps its own.
	if open := strings.TrimRight(title, "#"); strings.HasSuffix(open, " ") {
		title = open
	}
	return strings.TrimSpace(title), true
}

package graphformat

import "strings"

// LeastEdges returns a number of edges that a plain list surely lists, at the speed of a search for
// one byte. It lets a list that is far too long be refused unread. It is 0 for other formats.
func LeastEdges(content string) int {
	content = strings.TrimSpace(content)
	head := content[:min(len(content), 1000)]
	if format := Of(content[:min(len(content), 1<<16)]); format != Undeclared && format != Table ||
		format == Undeclared && strings.ContainsAny(head, "[({") {
		return 0
	}
	if !strings.Contains(head, "\n") && !strings.Contains(content, "\n") {
		list, _, _ := strings.Cut(content, ";")
		return min(strings.Count(list, ",")+1, strings.Count(list, "-"))
	}
	const mostTitles = 12
	edges, number := 0, 0
	for line := range strings.Lines(content) {
		number++
		switch isNumbers := line[0]-'0' <= 9; {
		case len(line) <= 3 && line[0] == '#':
			edges = 0 // In TGF, the lines before this one are nodes.
		case isNumbers, number > mostTitles && (line[0]|0x20)-'a' < 26:
			edges++
		}
	}
	return edges
}

package graphfile

import (
	"slices"
	"strings"

	"evenout/internal/input/graphformat"
	"evenout/internal/text"
)

// sampleSize is the number of lines from which the form of a plain text is told.
const sampleSize = 200

// readPlain reads text without brackets or keywords: dashes between nodes, a
// colon after each node, or a table.
func (b *builder) readPlain(content string) error {
	var sample []string
	for _, line := range contentLines(content) {
		if sample = append(sample, line); len(sample) == sampleSize {
			break
		}
	}
	head := strings.ToLower(content[:min(len(content), 200)])
	b.directed = strings.HasPrefix(head, "# directed") || strings.HasPrefix(head, "% asym")
	switch {
	case len(sample) == 0:
		return nil
	case most(sample, hasColon):
		return b.readColons(content)
	case hasDashes(sample):
		return b.readDashes(content)
	}
	separator := separatorOf(sample)
	return b.readTable(func(yield func(int, []string) bool) {
		var cells []string
		for number, line := range contentLines(content) {
			if cells = split(cells[:0], line, separator); len(cells) == 1 && separator != spaces {
				// A line of numbers may have been typed in with spaces.
				if others := split(nil, line, spaces); !slices.ContainsFunc(others, isWord) {
					cells = others
				}
			}
			if len(cells) > 0 && !isRule(line) && !yield(number, cells) {
				return
			}
		}
	}, strings.HasSuffix(b.options.Name, ".adjlist"))
}

func isWord(cell string) bool { return !isNumber(cell) }

// isRule recognizes the line under the header of a printed table, and Excel's "sep=" line.
func isRule(line string) bool {
	return line[0]-'0' > 9 && (strings.Trim(line, "-=+:| ") == "" || strings.HasPrefix(strings.TrimPrefix(line, `"`), "sep="))
}

// most reports whether more than half of the items pass a test.
func most[T any](items []T, test func(T) bool) bool {
	count := 0
	for _, item := range items {
		if test(item) {
			count++
		}
	}
	return 2*count > len(items)
}

func separatorOf(sample []string) byte {
	for _, mark := range []byte("\t;|,") {
		splits := func(line string) bool {
			line, _, _ = strings.Cut(line, " {")
			return len(split(nil, strings.TrimLeft(line, "\t"), mark)) > 1
		}
		if most(sample, splits) || graphformat.Of(sample[0]) == graphformat.Table && splits(sample[0]) {
			return mark
		}
	}
	return spaces
}

// cutColon cuts "node: neighbours". The colons of 12:30:00, of fe80::1 and of a dictionary are not meant.
func cutColon(line string) (node, neighbours string, ok bool) {
	if node, rest, quoted := cutQuoted(line); quoted {
		neighbours, ok = strings.CutPrefix(strings.TrimSpace(rest), ":")
		return node, neighbours, ok
	}
	node, neighbours, ok = strings.Cut(line, ":")
	node = strings.TrimSpace(node)
	apart := neighbours == "" || neighbours[0] == ' ' || neighbours[0] == '\t'
	return node, neighbours, ok && node != "" && !strings.ContainsAny(node, ",;\t{") && (apart || !strings.Contains(node, " ") && !strings.Contains(neighbours, ":"))
}

func hasColon(line string) bool {
	_, _, ok := cutColon(line)
	return ok
}

// readColons reads an adjacency list such as "a: b, c".
func (b *builder) readColons(content string) error {
	b.format, b.bothWays = adjacencyList, true
	spacedNames := false
	for _, line := range contentLines(content) {
		node, _, ok := cutColon(line)
		spacedNames = spacedNames || ok && strings.Contains(node, " ")
	}
	for number, line := range contentLines(content) {
		id, neighbours, ok := cutColon(line)
		if !ok && len(b.ids) == 0 {
			b.noteHeading(number, line)
			continue
		}
		if !ok {
			return refuse(number, "graphfile.notAdjacency", "value", text.Excerpt(line))
		}
		neighbours, separator := strings.Trim(neighbours, " \t[](){},;"), byte(spaces)
		if spacedNames && !strings.Contains(neighbours, `"`) || strings.Contains(neighbours, ",") {
			separator = ','
		}
		if b.joinAll(id, split(nil, neighbours, separator)); b.err != nil {
			break
		}
	}
	return b.err
}

func (b *builder) noteHeading(line int, value string) {
	b.note("graphfile.heading", "line", line, "value", text.Excerpt(value))
}

// joinAll adds one row of an adjacency list.
func (b *builder) joinAll(id string, neighbours []string) {
	node := b.node(nodeID(id))
	for _, neighbour := range neighbours {
		if neighbour != "" {
			b.join(node, b.node(nodeID(neighbour)))
		}
	}
}

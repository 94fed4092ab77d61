package graphfile

import (
	"slices"
	"strings"

	"evenout/internal/input/cells"
	"evenout/internal/input/graphformat"
	"evenout/internal/text"
)

// sampleSize is the number of lines from which the form of a plain text is told.
const sampleSize = 200

// sampleOf returns the first lines that have content.
func sampleOf(content string) (sample []string) {
	for _, line := range cells.Lines(content) {
		sample = append(sample, line)
		if len(sample) == sampleSize {
			break
		}
	}
	return sample
}

// readPlain reads text without brackets or keywords: TGF, METIS, a colon after
// each node, dashes between nodes, or a table.
func (b *builder) readPlain(content string, hasHeader bool) error {
	sample := sampleOf(content)
	head := strings.ToLower(content[:min(len(content), 200)])
	b.directed = strings.HasPrefix(head, "# directed") || strings.HasPrefix(head, "% asym")
	if len(sample) == 0 {
		return nil
	}
	if hasHeader {
		return b.readDelimited(content, sample)
	}
	if file, ok := asTGF(content, b.options.Name); ok {
		return b.readTGF(file)
	}
	switch file, ok, err := asMETIS(content, b.options.Name); {
	case ok && err != nil:
		return err
	case ok:
		return b.readMETIS(file)
	case most(sample, hasColon):
		return b.readColons(content)
	case hasDashes(sample):
		return b.readDashes(content)
	}
	return b.readDelimited(content, sample)
}

func (b *builder) readDelimited(content string, sample []string) error {
	separator := separatorOf(content, sample)
	if err := b.expect(leastNodes(content, separator, b.options.Limits.Nodes), 0); err != nil {
		return err
	}
	err := b.readTable(func(yield func(int, []string) bool) {
		var row []string
		for number, line := range cells.Lines(content) {
			row = cells.Append(row[:0], line, separator)
			if len(row) == 1 && separator != cells.Spaces {
				// A line of numbers may have been typed in with spaces.
				if others := wordsOf(line); !slices.ContainsFunc(others, isWord) {
					row = others
				}
			}
			if len(row) > 0 && !yield(number, row) {
				return
			}
		}
	}, true)
	b.noteEdgeLikeComment(content, separator)
	return err
}

// leastNodes counts the names in the first rows of two cells of a long table, up to just past the limit.
// So a table with far too many is refused before it is gone through several times to tell its shape.
func leastNodes(content string, separator byte, limit int) int {
	if strings.Count(content, "\n") < limit {
		return 0
	}
	names, seen := map[string]bool{}, 0
	var row []string
	for _, line := range cells.Lines(content) {
		seen++
		if seen <= mostTitles {
			continue
		}
		row = cells.Append(row[:0], line, separator)
		if len(row) != 2 || len(names) > limit || seen > 2*limit {
			break
		}
		names[nodeID(row[0])], names[nodeID(row[1])] = true, true
	}
	return len(names)
}

// noteEdgeLikeComment points out a line such as "#1 b" that was passed over, if b is a node.
func (b *builder) noteEdgeLikeComment(content string, separator byte) {
	if !strings.Contains(content, "\n#") && !strings.Contains(content, "\n%") {
		return
	}
	isMarked := func(line string) bool { return len(line) > 1 && (line[0] == '#' || line[0] == '%') && line[1] > ' ' }
	read := map[int]bool{}
	for number, line := range cells.Lines(content) {
		if isMarked(line) {
			read[number] = true
		}
	}
	for number, line := range cells.Records(content) {
		if !isMarked(line) || read[number] {
			continue
		}
		row := cells.Append(nil, line, separator)
		if len(row) != 2 && len(row) != 3 {
			continue
		}
		if _, isNode := b.index[nodeID(row[1])]; isNode {
			b.note("graphfile.comment", "line", number, "value", text.Excerpt(line))
			return
		}
	}
}

// wordsOf splits a line at its spaces, except those between quotes.
func wordsOf(line string) []string { return cells.Append(nil, line, cells.Spaces) }

func isWord(cell string) bool { return !isNumber(cell) }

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

// separatorOf goes by Excel's "sep=" line, then by a header, then by most lines.
func separatorOf(content string, sample []string) byte {
	if declared := cells.Declared(content); declared != 0 {
		return declared
	}
	for _, line := range sample[:min(len(sample), mostTitles)] {
		separator := cells.Separator([]string{line})
		_, _, isHeader := graphformat.EndColumns(cells.Append(nil, line, separator))
		if isHeader && separator != cells.Spaces {
			return separator
		}
	}
	return cells.Separator(sample)
}

// cutColon cuts "node: neighbours". The colons of 12:30:00, of fe80::1 and of a dictionary are not meant.
func cutColon(line string) (node, neighbours string, ok bool) {
	if node, rest, quoted := cells.CutQuoted(line); quoted {
		neighbours, ok = strings.CutPrefix(strings.TrimSpace(rest), ":")
		return node, neighbours, ok
	}
	node, neighbours, ok = strings.Cut(line, ":")
	node = strings.TrimSpace(node)
	apart := neighbours == "" || neighbours[0] == ' ' || neighbours[0] == '\t'
	return node, neighbours, ok && node != "" && !strings.ContainsAny(node, ",;\t{") &&
		(apart || !strings.Contains(node, " ") && !strings.Contains(neighbours, ":"))
}

func hasColon(line string) bool {
	_, _, ok := cutColon(line)
	return ok
}

// readColons reads an adjacency list such as "a: b, c".
func (b *builder) readColons(content string) error {
	b.format, b.bothWays = adjacencyList, true
	spacedNames := false
	for _, line := range cells.Lines(content) {
		node, _, ok := cutColon(line)
		spacedNames = spacedNames || ok && strings.Contains(node, " ")
	}
	for number, line := range cells.Lines(content) {
		id, neighbours, ok := cutColon(line)
		if !ok && len(b.ids) == 0 {
			b.noteHeading(number, line)
			continue
		}
		if !ok {
			return refuse(number, "graphfile.notAdjacency", "value", text.Excerpt(line))
		}
		neighbours, separator := strings.Trim(neighbours, " \t[](){},;"), byte(cells.Spaces)
		if spacedNames && !strings.Contains(neighbours, `"`) || strings.Contains(neighbours, ",") {
			separator = ','
		}
		b.joinAll(id, cells.Append(nil, neighbours, separator))
		if b.err != nil {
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

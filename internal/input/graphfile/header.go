package graphfile

// This file finds what a table has above and beside its edges: titles, a header, counts and row numbers.

import (
	"slices"
	"strings"

	"evenout/internal/input/graphformat"
	"evenout/internal/text"
)

// mostTitles is the most rows that may come before a header.
const mostTitles = 10

// underHeader returns the rows under a header such as "source,target", and the columns of the two ends.
func (t table) underHeader() (body table, from, to int, ok bool) {
	for i, cells := range t.sample[:min(t.count, mostTitles)] {
		from, to, ok = graphformat.EndColumns(cells)
		if !ok {
			continue
		}
		body = t.without(i+1, 0)
		if body.narrowest == len(cells)+1 && body.widest == body.narrowest && body.countsRows() {
			body = body.without(0, 1) // R and pandas print row numbers without a heading.
		}
		return body, from, to, true
	}
	return t, 0, 1, false
}

// countsRows reports whether the first column counts the rows, from 0 or 1.
func (t table) countsRows() bool {
	first, _ := number(t.sample[0][0])
	for i, cells := range t.sample {
		if value, ok := number(cells[0]); !ok || first != 0 && first != 1 || value != first+float64(i) {
			return false
		}
	}
	return true
}

var (
	indexHeadings = []string{
		"", "id", "index", "idx", "#", "no", "no.", "nr", "nr.", "row", "edge", "edge_id", "unnamed: 0",
	}
	weightHeadings = []string{"weight", "w", "cost", "value", "length", "distance"}
)

func isAmong(cell string, headings []string) bool {
	return slices.Contains(headings, strings.ToLower(cell))
}

// hasIndexColumn reports whether the first row is a header, and says that the first column only numbers the rows.
func (t table) hasIndexColumn() bool {
	top := t.sample[0]
	if t.count < 2 || len(top) < 3 || !isAmong(top[0], indexHeadings) || top[0] != "" && isAmong(top[2], weightHeadings) {
		return false
	}
	body := t.without(1, 0)
	// In a matrix, the numbers of the rows are the headings of the columns.
	isMatrix := isNumber(top[1]) && (len(top) > 4 || len(top) == t.count && len(top) > 3)
	return !isMatrix && body.narrowest >= 2 && (body.countsRows() || top[0] == "" && len(top) == 3 && t.count > 3)
}

// isOnlyHeader reports whether a table is a header such as ",u,v" above no rows. A bare "u,v" is an edge.
func (t table) isOnlyHeader() bool {
	_, paired := pairedColumns(t.sample[0])
	return t.count == 1 && paired && isAmong(t.sample[0][0], indexHeadings)
}

// pairedColumns finds two neighbouring headings that belong together, such as "u, v" or "node1, node2".
func pairedColumns(header []string) (from int, ok bool) {
	for i := range len(header) - 1 {
		first, second := strings.ToLower(header[i]), strings.ToLower(header[i+1])
		stem := len(first) - 1
		if stem < 0 || len(second) != len(first) || first[:stem] != second[:stem] || isNumber(first) {
			continue
		}
		if ends := first[stem:] + second[stem:]; ends == "uv" || ends == "ij" || stem > 0 && (ends == "12" || ends == "ab") {
			return i, true
		}
	}
	return 0, false
}

// headings counts the rows at the top that are titles, or a header without known words.
func (t table) headings() int {
	isNumeric := func(cells []string) bool { return len(cells) > 1 && isNumber(cells[0]) && isNumber(cells[1]) }
	// Above rows of numbers, a row of words is no edge, unless it names one of them.
	if first := slices.IndexFunc(t.sample, isNumeric); first > 0 && first <= 3 &&
		!slices.ContainsFunc(t.sample[first:], func(cells []string) bool { return isWord(cells[0]) }) &&
		!slices.ContainsFunc(t.sample[:first], func(cells []string) bool {
			return len(cells) == 2 && (isNumber(cells[0]) || isNumber(cells[1]))
		}) {
		return first
	}
	top, below := t.sample[0], t.sample[1:]
	if len(below) == 0 || len(top) < 2 || slices.ContainsFunc(below, func(cells []string) bool {
		return slices.Contains(cells, top[0]) || slices.Contains(cells, top[1])
	}) {
		return 0
	}
	// "person1, person2", or "weight" above numbers.
	_, paired := pairedColumns(top)
	hasWeight := func(cells []string) bool { return len(cells) > 2 && isNumber(cells[2]) }
	if paired || len(top) > 2 && isWord(top[2]) && most(below, hasWeight) {
		return 1
	}
	return 0
}

// readUnderHeadings reads edges under a header whose words are not known, and tells which columns it took.
func (b *builder) readUnderHeadings(header []string, body table) error {
	from, _ := pairedColumns(header)
	if len(header) > 2 {
		b.note("graphfile.endColumns", "first", text.Excerpt(header[from]), "second", text.Excerpt(header[from+1]))
	}
	return b.readEdges(body, from, from+1)
}

// counts are the numbers of nodes and edges, with which exercises and contests begin a list of edges.
type counts struct {
	nodes, edges int
	// rows is the number of rows that they take.
	rows int
}

// leadingCounts returns what may be counts: "NODES EDGES" on one row or two, or "NODES NODES EDGES".
func (t table) leadingCounts() (counts, bool) {
	top, rows := t.sample[0], 1
	if t.count > 1 && len(top) == 1 && len(t.sample[1]) == 1 {
		top, rows = slices.Concat(top, t.sample[1]), 2
	}
	numbers, ok := wholeNumbers(top)
	if !ok || len(top) < 2 || len(top) > 3 || t.count == rows {
		return counts{}, false
	}
	found := counts{numbers[0], numbers[1], rows}
	if len(top) == 3 && numbers[0] == numbers[1] && numbers[2] == t.count-rows {
		found.edges = numbers[2]
	}
	return found, found.nodes >= 2 && found.edges >= 1
}

// nodesWithin returns the ends of the edges, or nil unless they can be n nodes that count from 0 or 1.
func (t table) nodesWithin(n int) map[int]bool {
	nodes := map[int]bool{}
	for _, cells := range t.rows {
		ends, ok := wholeNumbers(cells[:min(len(cells), 2)])
		if !ok || len(ends) < 2 || max(ends[0], ends[1]) > n {
			return nil
		}
		nodes[ends[0]], nodes[ends[1]] = true, true
	}
	if nodes[0] && nodes[n] {
		return nil
	}
	return nodes
}

// takeCounts returns the rows under the counts, if a table begins with counts that fit those rows.
// Such a row looks like an edge, so the reader is told either way.
func (b *builder) takeCounts(t table) (body table, taken bool, err error) {
	found, ok := t.leadingCounts()
	if !ok {
		return t, false, nil
	}
	body = t.without(found.rows, 0)
	nodes := body.nodesWithin(found.nodes)
	if nodes == nil || body.widest > 4 {
		return t, false, nil
	}
	top := slices.Concat(t.sample[:found.rows]...)
	line, value := t.lines[0], strings.Join(top, " ")
	fitsNodes, fitsEdges := len(nodes) == found.nodes, body.count == found.edges || body.count == 2*found.edges
	isLikeTheRest := len(t.sample[0]) >= body.narrowest && len(t.sample[0]) <= body.widest
	couldBeEdge := isLikeTheRest && (nodes[found.nodes] || nodes[found.edges])
	switch {
	case fitsEdges && (fitsNodes || !couldBeEdge):
		b.note("graphfile.counts", "line", line, "value", value)
		return body, true, b.declare(found.nodes, 0)
	case body.count < 3:
	case fitsNodes && !isLikeTheRest:
		return t, false, refuse(line, "graphfile.count", "declared", found.edges, "found", body.count)
	case body.count == found.edges, fitsNodes && !nodes[found.edges]:
		b.note("graphfile.notCounts", "line", line, "value", value)
	}
	return t, false, nil
}

package graphfile

import (
	"iter"
	"slices"
	"strings"

	"evenout/internal/input/graphformat"
	"evenout/internal/text"
)

// rows yields the cells of each row with its line. It can be gone through again,
// so that a large file is never held as cells. A row is valid until the next.
type rows = iter.Seq2[int, []string]

// table is rows with what is known of their shape.
type table struct {
	rows rows
	// sample holds the first rows, and lines their line numbers.
	sample            [][]string
	lines             []int
	count             int
	narrowest, widest int
}

func measure(all rows) table {
	t := table{rows: all}
	for line, cells := range all {
		if t.count++; t.count == 1 {
			t.narrowest = len(cells)
		}
		t.narrowest, t.widest = min(t.narrowest, len(cells)), max(t.widest, len(cells))
		if t.count <= sampleSize {
			t.sample, t.lines = append(t.sample, slices.Clone(cells)), append(t.lines, line)
		}
	}
	return t
}

// without returns the table without its first rows and columns.
func (t table) without(top, left int) table {
	if top == 0 && left == 0 {
		return t
	}
	return measure(func(yield func(int, []string) bool) {
		seen := 0
		for line, cells := range t.rows {
			if seen++; seen > top && len(cells) > left && !yield(line, cells[left:]) {
				return
			}
		}
	})
}

// readTable tells an edge list, an adjacency list and a matrix apart, and reads it.
func (b *builder) readTable(all rows, isAdjacency bool) error {
	t := measure(all)
	if t.count == 0 {
		return nil
	}
	const mostTitles = 10
	for i, cells := range t.sample[:min(t.count, mostTitles)] {
		if from, to, ok := graphformat.EndColumns(cells); ok {
			t = t.without(i+1, 0)
			if t.narrowest == len(cells)+1 && t.widest == t.narrowest && t.sample[0][0] != "" && hasDistinctHeads(t) && isCounting(t) {
				t = t.without(0, 1) // R and pandas print row numbers without a heading.
			}
			return b.readEdges(t, from, to)
		}
	}
	t = t.without(0, t.margin())
	for titles := range min(t.count, 4) {
		if titles > 0 && len(t.sample[titles-1]) >= t.widest-1 {
			break
		}
		if m, ok := asMatrix(t.without(titles, 0)); ok && !isAdjacency {
			return b.readMatrix(m)
		}
	}
	headings := t.headings()
	for i := range headings {
		b.noteHeading(t.lines[i], strings.Join(t.sample[i], " "))
	}
	t = t.without(headings, 0)
	if t.count >= 3 && t.narrowest >= 3 && !slices.ContainsFunc(t.sample, func(cells []string) bool {
		return strings.Trim(cells[0]+cells[1], "01.") != "" || len(nodeID(cells[0])) > 1
	}) {
		return refuse(t.lines[0], "graphfile.oddMatrix")
	}
	if !isAdjacency {
		var err error
		if isAdjacency, err = t.isAdjacencyList(); err != nil {
			return err
		}
	}
	if !isAdjacency {
		return b.readEdges(t, 0, 1)
	}
	b.format, b.bothWays = adjacencyList, true
	for line, cells := range t.rows {
		if cells[0] == "" {
			return notEdge(line, cells)
		}
		if b.joinAll(cells[0], cells[1:]); b.err != nil {
			break
		}
	}
	return b.err
}

// isCounting reports whether the first column counts the rows, from 0 or 1.
func isCounting(t table) bool {
	first, _ := number(t.sample[0][0])
	for i, cells := range t.sample {
		if value, ok := number(cells[0]); !ok || first > 1 || value != first+float64(i) {
			return false
		}
	}
	return true
}

// margin counts the empty columns on the left.
func (t table) margin() int {
	margin := t.widest
	for _, cells := range t.sample {
		margin = min(margin, slices.IndexFunc(cells, func(cell string) bool { return cell != "" }))
	}
	return max(margin, 0)
}

// headings counts the rows at the top that are titles or a header without known words.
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
	top := t.sample[0]
	if t.count < 2 || len(top) < 2 || slices.ContainsFunc(t.sample[1:], func(cells []string) bool {
		return slices.Contains(cells, top[0]) || slices.Contains(cells, top[1])
	}) {
		return 0
	}
	// "person1, person2", or "weight" above numbers.
	stem := len(top[0]) - 1
	paired := stem >= 2 && len(top[1]) == stem+1 && top[0][:stem] == top[1][:stem] && slices.Contains([]string{"12", "ab", "AB"}, top[0][stem:]+top[1][stem:])
	if paired || len(top) > 2 && isWord(top[2]) && most(t.sample[1:], func(cells []string) bool { return len(cells) > 2 && isNumber(cells[2]) }) {
		return 1
	}
	return 0
}

func hasDistinctHeads(t table) bool { return t.heads() != nil }

// heads returns the first cells of the rows, or nil if one of them comes twice.
func (t table) heads() map[string]bool {
	heads := map[string]bool{}
	for _, cells := range t.rows {
		if heads[cells[0]] {
			return nil
		}
		heads[cells[0]] = true
	}
	return heads
}

// isAdjacencyList tells rows of "node neighbour neighbour" from rows of "node node weight".
func (t table) isAdjacencyList() (bool, error) {
	if t.widest == 2 && t.narrowest == 2 {
		return false, nil
	}
	heads := t.heads()
	if heads == nil {
		return false, nil
	}
	// allHaveRows: every neighbour has a row of its own. numbers: each cell after the second is a number.
	allHaveRows, numbers, named := true, true, map[string]bool{}
	for _, cells := range t.rows {
		for i, cell := range cells[1:] {
			if strings.HasPrefix(cell, "{") {
				return false, nil
			}
			allHaveRows, numbers, named[cell] = allHaveRows && heads[cell], numbers && (i == 0 || isNumber(cell)), true
		}
	}
	switch {
	case t.widest <= 2:
		// A node alone on its line ends an adjacency list, or else is half an edge.
		return allHaveRows && !slices.ContainsFunc(t.sample, func(cells []string) bool { return len(cells) == 1 && !named[cells[0]] }), nil
	case t.narrowest == t.widest:
		return allHaveRows && (!numbers || t.isMutual()), nil
	case allHaveRows, !numbers:
		return true, nil
	case isWord(t.sample[0][0]):
		return false, nil
	case t.narrowest == 1 || t.widest > 3:
		return true, nil
	}
	for line, cells := range t.rows {
		if len(cells) == 3 {
			return false, refuse(line, "graphfile.ambiguous", "value", text.Excerpt(strings.Join(cells, " ")))
		}
	}
	return false, nil
}

// isMutual reports whether each node is listed once by each node that it lists.
func (t table) isMutual() bool {
	listed := map[[2]string]bool{}
	for _, cells := range t.rows {
		for _, cell := range cells[1:] {
			if cell == cells[0] || listed[[2]string{cells[0], cell}] {
				return false
			}
			listed[[2]string{cells[0], cell}] = true
		}
	}
	for pair := range listed {
		if !listed[[2]string{pair[1], pair[0]}] {
			return false
		}
	}
	return true
}

// readEdges reads one edge from each row.
func (b *builder) readEdges(t table, from, to int) error {
	if err := b.expect(0, t.count); err != nil {
		return err
	}
	for line, cells := range t.rows {
		if len(cells) <= max(from, to) || isMissing(cells[from]) || isMissing(cells[to]) {
			return notEdge(line, cells)
		}
		for i, cell := range cells {
			switch {
			case i == from || i == to || cell == "" || cell == "{}":
			case len(cells) == 3 && (isNumber(cell) || strings.HasPrefix(cell, "{'weight'") && !strings.Contains(cell, ",")):
				b.weighted = true
			default:
				b.columns = true
			}
		}
		if b.joinIDs(nodeID(cells[from]), nodeID(cells[to])); b.err != nil {
			break
		}
	}
	return b.err
}

func notEdge(line int, cells []string) error {
	return refuse(line, "graphfile.notEdge", "value", text.Excerpt(strings.Join(cells, " ")))
}

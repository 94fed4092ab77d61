package graphfile

import (
	"cmp"
	"iter"
	"slices"
	"strings"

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
		t.count++
		if t.count == 1 {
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
			seen++
			if seen > top && len(cells) > left && !yield(line, cells[left:]) {
				return
			}
		}
	})
}

// readTable tells an edge list, an adjacency list and a matrix apart, and reads it. Each has a test
// to pass. Only lines of text may begin with counts; a list between brackets needs none.
func (b *builder) readTable(all rows, mayHaveCounts bool) error {
	t := measure(all)
	if t.count == 0 || t.isOnlyHeader() {
		return nil
	}
	if body, from, to, ok := t.underHeader(); ok {
		return b.readEdges(body, from, to)
	}
	if hasExtension(b.options.Name, ".adjlist") {
		return b.readAdjacency(t)
	}
	t = t.without(0, t.margin())
	isIndexed := t.hasIndexColumn()
	if isIndexed {
		b.note("graphfile.indexColumn")
		t = t.without(0, 1)
	}
	if m, ok := asTitledMatrix(t); ok && (!isIndexed || m.names != nil) {
		return b.readMatrix(m)
	}
	if isIndexed {
		return b.readUnderHeadings(t.sample[0], t.without(1, 0))
	}
	return b.readHeaded(t, mayHaveCounts)
}

// readHeaded reads rows that are no matrix, and may have titles, a header or counts above them.
func (b *builder) readHeaded(t table, mayHaveCounts bool) error {
	headings := t.headings()
	// Counts on two lines look like titles, and other counts may come after titles.
	for _, skipped := range slices.Compact([]int{0, headings}) {
		if !mayHaveCounts {
			break
		}
		body, taken, err := b.takeCounts(t.without(skipped, 0))
		if err != nil {
			return err
		}
		if taken {
			return b.readEdges(body, 0, 1)
		}
	}
	for i := range headings {
		b.noteHeading(t.lines[i], strings.Join(t.sample[i], " "))
	}
	body := t.without(headings, 0)
	if body.isOddMatrix() {
		return refuse(body.lines[0], "graphfile.oddMatrix")
	}
	if headings > 0 && body.widest > 1 && len(t.sample[headings-1]) == body.widest && body.narrowest == body.widest {
		return b.readUnderHeadings(t.sample[headings-1], body)
	}
	return b.readBare(body)
}

// readBare reads rows that are no matrix, and have nothing above them to say what they are.
func (b *builder) readBare(t table) error {
	isNumbered := t.count > 1 && t.narrowest >= 3 && t.countsRows()
	if isNumbered &&
		!slices.ContainsFunc(t.sample, func(cells []string) bool { return isNumber(cells[1]) || isNumber(cells[2]) }) {
		b.note("graphfile.indexColumn")
		return b.readEdges(t.without(0, 1), 0, 1)
	}
	if err := t.checkForeign(); err != nil {
		return err
	}
	isAdjacency, err := t.isAdjacencyList()
	if isAdjacency {
		return b.readAdjacency(t)
	}
	err = cmp.Or(err, t.checkEdgeList())
	if err != nil {
		return err
	}
	// A path with weights counts its rows too, in both its first columns.
	if isNumbered && t.count > 3 && !t.without(0, 1).isConsecutive() {
		b.note("graphfile.notIndexColumn")
	}
	return b.readEdges(t, 0, 1)
}

// isConsecutive reports whether the first column mostly goes up by one.
func (t table) isConsecutive() bool {
	steps := make([]float64, len(t.sample)-1)
	for i := range steps {
		before, _ := number(t.sample[i][0])
		after, _ := number(t.sample[i+1][0])
		steps[i] = after - before
	}
	return most(steps, func(step float64) bool { return step == 1 })
}

// checkEdgeList is the test for edges without a header. What follows the two nodes must be a weight,
// attributes, or the same columns in each row, and must not be more nodes.
func (t table) checkEdgeList() error {
	nodes := map[string]bool{}
	for _, cells := range t.sample {
		for _, cell := range cells[:min(len(cells), 2)] {
			nodes[cell] = true
		}
	}
	isMoreNodes := func(cells []string) bool { return len(cells) > 2 && isWord(cells[2]) && nodes[cells[2]] }
	if most(t.sample, isMoreNodes) {
		return t.refuseRow(slices.IndexFunc(t.sample, isMoreNodes), "graphfile.unclear")
	}
	if t.count > 1 && t.narrowest == t.widest || t.narrowest < 2 {
		return nil // A row with one cell is refused when its turn comes.
	}
	for line, cells := range t.rows {
		if len(cells) > 2 && !strings.HasPrefix(cells[2], "{") && (len(cells) > 3 || isWord(cells[2])) {
			return refuse(line, "graphfile.unclear", "value", text.Excerpt(strings.Join(cells, " ")))
		}
	}
	return nil
}

func (t table) refuseRow(row int, key string) error {
	return refuse(t.lines[row], key, "value", text.Excerpt(strings.Join(t.sample[row], " ")))
}

// margin counts the empty columns on the left.
func (t table) margin() int {
	margin := t.widest
	for _, cells := range t.sample {
		margin = min(margin, slices.IndexFunc(cells, func(cell string) bool { return cell != "" }))
	}
	return max(margin, 0)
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
			case len(cells) == 3 && i == 2 &&
				(isNumber(cell) || strings.HasPrefix(cell, "{'weight'") && !strings.Contains(cell, ",")):
				b.weighted = true
			default:
				b.columns = true
			}
		}
		b.joinIDs(nodeID(cells[from]), nodeID(cells[to]))
		if b.err != nil {
			break
		}
	}
	return b.err
}

func notEdge(line int, cells []string) error {
	return refuse(line, "graphfile.notEdge", "value", text.Excerpt(strings.Join(cells, " ")))
}

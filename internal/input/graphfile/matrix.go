package graphfile

import (
	"slices"
	"strconv"
	"strings"

	"evenout/internal/text"
)

// matrix is a table that is meant as an adjacency matrix.
type matrix struct {
	table
	// names heads the columns, if anything does.
	names []string
	// labelled tells that each row begins with its node's name.
	labelled bool
}

// asTitledMatrix is asMatrix after up to three short rows of titles.
func asTitledMatrix(t table) (matrix, bool) {
	for titles := range min(t.count, 4) {
		if titles > 0 && len(t.sample[titles-1]) >= t.widest-1 {
			break
		}
		if m, ok := asMatrix(t.without(titles, 0)); ok {
			return m, true
		}
	}
	return matrix{}, false
}

// isOddMatrix recognizes wide rows that begin with nothing but zeros and ones.
func (t table) isOddMatrix() bool {
	return t.count >= 3 && t.narrowest >= 3 && !slices.ContainsFunc(t.sample, func(cells []string) bool {
		return strings.Trim(cells[0]+cells[1], "01.") != "" || len(nodeID(cells[0])) > 1
	})
}

// asMatrix recognizes a matrix, also one with a faulty row or entry.
func asMatrix(t table) (matrix, bool) {
	if t.count < 3 || t.widest < 2 {
		return matrix{}, false
	}
	top, n := t.sample[0], t.count-1
	if top[0] == "" && len(top) > 2 && isNumeric(t.sample[1:], 1) && (len(top) > 4 || len(top) == t.count) {
		return matrix{t.without(1, 0), top[1:], true}, true // An empty corner, as pandas and spreadsheets leave it.
	}
	if len(top) == n || len(top) == n+1 {
		names := top[len(top)-n:]
		labelled := n > 2 &&
			!slices.ContainsFunc(t.sample[1:], func(cells []string) bool { return !slices.Contains(names, cells[0]) })
		// A row of zeros and ones can happen to match its column, but names are distinct.
		distinct := len(slices.Compact(slices.Sorted(slices.Values(names)))) == n
		if labelled && distinct && (len(top) == n || isWord(top[0])) && t.widest <= n+1 && isNumeric(t.sample[1:], 1) {
			return matrix{t.without(1, 0), names, true}, true
		}
		if len(top) == n && n > 2 && distinct &&
			(isWord(top[0]) || top[n-1] == strconv.Itoa(n-1) || top[n-1] == strconv.Itoa(n)) {
			if body := t.without(1, 0); body.widest == n && body.isSquareMatrix() {
				return matrix{body, names, false}, true
			}
		}
	}
	if t.narrowest == t.count+1 && t.widest == t.narrowest && isWord(top[0]) && t.without(0, 1).isSquareMatrix() {
		return matrix{table: t, labelled: true}, true
	}
	return matrix{table: t}, t.isSquareMatrix() || t.isMostlyZerosAndOnes()
}

// isNumeric reports whether most rows hold only numbers and gaps after their first cells.
func isNumeric(sample [][]string, skipped int) bool {
	return most(sample, func(cells []string) bool {
		return !slices.ContainsFunc(cells[skipped:], func(cell string) bool { return cell != "" && isWord(cell) })
	})
}

// isSquareMatrix rules out the small edge lists and adjacency lists that are square by chance.
func (t table) isSquareMatrix() bool {
	if t.narrowest != t.count || t.widest != t.count || !isNumeric(t.sample, 0) {
		return false
	}
	zeroDiagonal, symmetric := true, true
	for i, cells := range t.sample {
		zeroDiagonal = zeroDiagonal && nodeID(cells[i]) == "0"
		for j := range i {
			symmetric = symmetric && cells[j] == t.sample[j][i]
		}
	}
	return zeroDiagonal || t.count > 3 && symmetric || t.count > 4 && t.heads() == nil || t.isMostlyZerosAndOnes()
}

// isMostlyZerosAndOnes reports whether the rows cannot be edges: their first two
// cells take two values only, or the rows are long and full of zeros.
func (t table) isMostlyZerosAndOnes() bool {
	var cells, zeros, larger int
	for _, row := range t.sample {
		for i, cell := range row {
			value, ok := number(cell)
			cells++
			if ok && value == 0 {
				zeros++
			} else if ok && value != 1 && (i < 2 || t.widest > 3) || !ok && i < 2 && len(row) <= 3 {
				larger++
			}
		}
	}
	return t.widest >= 3 && zeros > 0 && (larger == 0 && isNumeric(t.sample, 0) || t.narrowest > 4 && 5*zeros > 2*cells)
}

func (b *builder) readMatrix(m matrix) error {
	b.format, b.bothWays = adjacencyMatrix, true
	if err := b.expect(m.count, 0); err != nil {
		return err
	}
	for i := range m.count {
		b.numbered(i)
	}
	var row int32
	for line, cells := range m.rows {
		if m.names != nil && len(m.names) != m.count {
			return refuse(line, "graphfile.notSquare", "rows", m.count, "columns", len(m.names))
		}
		if m.labelled && m.names != nil {
			// The rows may come in another order than the columns.
			row = indexOfName(m.names, cells[0])
			if row < 0 {
				return refuse(line, "graphfile.rowName", "value", text.Excerpt(cells[0]))
			}
		}
		if m.labelled {
			b.label(row, cells[0])
			cells = cells[1:]
		} else if m.names != nil {
			b.label(row, m.names[row])
		}
		// Under a header, a row may leave its last cells empty.
		if len(cells) > m.count || len(cells) < m.count && m.names == nil {
			return refuse(line, "graphfile.rowLength", "count", len(cells), "rows", m.count)
		}
		for column, cell := range cells {
			value, ok := number(cell)
			if !ok && strings.Trim(cell, "-.") != "" {
				return refuse(line, "graphfile.entry", "value", text.Excerpt(cell))
			}
			if ok && value != 0 {
				b.weigh(cell)
				b.join(row, int32(column))
			}
		}
		row++
		if b.err != nil {
			break
		}
	}
	return b.err
}

// indexOfName prefers the same letter case, and returns −1 for a name that is not there.
func indexOfName(names []string, name string) int32 {
	if i := slices.Index(names, name); i >= 0 {
		return int32(i)
	}
	return int32(slices.IndexFunc(names, func(other string) bool { return strings.EqualFold(other, name) }))
}

package loadlist

// This file matches loads that stand beside names to the nodes of a graph that have those names.

import (
	"slices"
	"strings"

	"evenout/internal/input/cells"
	"evenout/internal/input/edgelist"
	"evenout/internal/input/numeral"
)

// nodeNames finds a node by its name: as it is written, or else in any letter case and with "_" for a space.
type nodeNames struct {
	exact, loose map[string]int
	count        int
}

// several stands for a name that more than one node has.
const several = -1

func newNodeNames(names []string) nodeNames {
	n := nodeNames{map[string]int{}, map[string]int{}, len(names)}
	for node, name := range names {
		name = numeral.Plain(cells.Tidy(name)) // as was done to the list
		addName(n.exact, name, node)
		addName(n.loose, loosely(name), node)
	}
	return n
}

func addName(nodes map[string]int, name string, node int) {
	if _, taken := nodes[name]; taken {
		node = several
	}
	nodes[name] = node
}

func loosely(name string) string { return strings.ToLower(strings.ReplaceAll(name, "_", " ")) }

func (n nodeNames) find(c cell) (node int, found bool) {
	name := edgelist.CleanName(c.text)
	node, found = n.exact[name]
	if !found {
		node, found = n.loose[loosely(name)]
	}
	return node, found
}

func (n nodeNames) has(c cell) bool {
	_, found := n.find(c)
	return found
}

// namedTable is one way to read a text as loads beside names.
type namedTable struct {
	header row
	rows   []row
	// column holds the names, of which `fitting` belong to nodes.
	column, fitting int
}

// byName returns a cell for each node, or nil if the text names none of them.
func (r reader) byName(input string, names []string) ([]cell, error) {
	if names == nil || !strings.ContainsFunc(input, func(c rune) bool { return c > '9' || c == '\n' }) {
		return nil, nil
	}
	lines, err := r.contentLines(input)
	if err != nil || len(lines) == 0 {
		return nil, err
	}
	nodes := newNodeNames(names)
	pairs, hasMarks := r.pairsOf(lines)
	best := nodes.match(pairs, hasMarks)
	separator := cells.Declared(input)
	if separator == 0 {
		separator = separatorOf(lines)
	}
	rows, err := r.splitAll(lines, separator)
	if err != nil {
		return nil, err
	}
	readings := [][]row{rows}
	if count := len(rows); count >= 2 && len(rows[count-2]) > 1 && slices.ContainsFunc(rows[count-2], cell.word) {
		header, across := transposed(rows[count-2:])
		readings = append(readings, slices.DeleteFunc(append([]row{header}, across...), func(r row) bool { return r == nil }))
	}
	if len(rows) == 1 && len(rows[0])%2 == 0 {
		readings = append(readings, slices.Collect(slices.Chunk(rows[0], 2)))
	}
	for _, reading := range readings {
		if table := nodes.match(reading, false); table.fitting > best.fitting {
			best = table
		}
	}
	if best.fitting == 0 {
		return nil, nil
	}
	return best.inOrderOf(nodes)
}

// pairsOf reads items such as "Grin: 620", "Grin=620" and "Grin 620", also between the braces of a
// dictionary. It reports whether any has such a mark.
func (r reader) pairsOf(lines []line) (rows []row, hasMarks bool) {
	for _, l := range lines {
		content := l.text
		if _, dictionary, found := strings.Cut(content, "{"); found {
			content = dictionary
		}
		content = strings.TrimRight(content, "}) ")
		separator, items := byte(','), int32(0)
		if cells.Divides(';', content) {
			separator = ';'
		}
		for item := range cells.Split(content, separator) {
			at := strings.LastIndexAny(item, ":=")
			hasMarks = hasMarks || at >= 0
			if at < 0 {
				at = strings.LastIndexAny(item, " \t")
			}
			pair := row{{item, l.number, items + 1}}
			if at >= 0 {
				pair = row{{unquoted(item[:at]), l.number, items + 1}, {unquoted(item[at+1:]), l.number, items + 2}}
			}
			rows, items = append(rows, pair), items+int32(len(pair))
			if r.exceeded(len(rows)) {
				return nil, false
			}
		}
	}
	return rows, hasMarks
}

func unquoted(content string) string {
	content = strings.TrimSpace(content)
	if inner, rest, quoted := cells.CutQuoted(content); quoted && rest == "" {
		return inner
	}
	return content
}

// match finds the column of names. isMarked tells that the first cells are surely meant as nodes.
func (n nodeNames) match(rows []row, isMarked bool) (best namedTable) {
	if len(rows) == 0 {
		return best
	}
	rows = rows[preamble(rows):]
	for column := range min(widthOf(rows), spare) {
		table := namedTable{rows: rows, column: column}
		for len(table.rows) > 0 && n.isHeading(table.rows[0], column) {
			table.header, table.rows = table.rows[0], table.rows[1:]
		}
		words, numbers := 0, 0
		for _, cells := range table.rows {
			switch name := cells.at(column); {
			case len(cells) < 2 || !n.has(name):
			case isNumber(name):
				numbers++
			default:
				words++
			}
		}
		isHeaded := namedColumn(table.header, nodeWords) == column && len(table.header) > 1
		if words > 0 || (isHeaded || column == 0) && n.takesNumbers(table, numbers, isHeaded || isMarked) {
			table.fitting = words + numbers
		}
		if table.fitting > best.fitting {
			best = table
		}
	}
	return best
}

func (n nodeNames) isHeading(cells row, column int) bool {
	name := cells.at(column)
	return namesBoth(cells) && !slices.ContainsFunc(cells, cell.numeric) ||
		!n.has(name) && (!name.filled() || !slices.ContainsFunc(cells, cell.numeric))
}

// takesNumbers reports whether a column of numbers, of which some are names, is meant as names.
// It may as well be loads, or count the nodes from 0 or 1.
func (n nodeNames) takesNumbers(table namedTable, fitting int, isMarked bool) bool {
	if len(table.rows) == n.count {
		return fitting == n.count || isMarked && nodeOrder(table.rows, table.column) == nil
	}
	return isMarked
}

// inOrderOf returns the load of each node, which is 0 for one that is not listed.
func (t namedTable) inOrderOf(nodes nodeNames) ([]cell, error) {
	if t.column > 0 && len(t.header) == widthOf(t.rows)-1 && isNumber(t.rows[0][0]) {
		t.header = slices.Concat(row{{}}, t.header) // pandas prints no heading above its row numbers.
	}
	var total row
	if last := t.rows[len(t.rows)-1]; slices.ContainsFunc(last, isTotal) && !nodes.has(last.at(t.column)) {
		total, t.rows = last, t.rows[:len(t.rows)-1]
	}
	load, err := t.loadColumn()
	if err != nil {
		return nil, err
	}
	none := cell{text: "0"}
	loads := slices.Repeat([]cell{none}, nodes.count)
	for _, cells := range t.rows {
		name := cells.at(t.column)
		switch node, found := nodes.find(name); {
		case len(t.header) > 1 && len(cells) > len(t.header):
			return nil, cells[len(cells)-1].refuse("loads.extraCell")
		case !found:
			return nil, name.refuse("loads.unknownName")
		case node == several:
			return nil, name.refuse("loads.sharedName")
		case loads[node] != none:
			return nil, name.refuse("loads.nodeTwice")
		default:
			loads[node] = cells.at(load)
		}
	}
	if total != nil {
		return loads, checkTotal(total.at(load), loads)
	}
	return loads, nil
}

// loadColumn takes the header's word for it, or else the one column of numbers beside the names.
func (t namedTable) loadColumn() (int, error) {
	width := widthOf(t.rows)
	if width == 2 {
		return 1 - t.column, nil
	}
	if load := namedColumn(t.header, loadWords); load >= 0 && load != t.column {
		return load, nil
	}
	var candidates []int
	for column := range min(width, spare) {
		numbersRows := column < t.column && nodeOrder(t.rows, column) != nil
		if column != t.column && !numbersRows && holdsNumbers(t.rows, column) {
			candidates = append(candidates, column)
		}
	}
	if len(candidates) != 1 {
		return 0, gridError(t.rows)
	}
	return candidates[0], nil
}

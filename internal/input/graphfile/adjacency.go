package graphfile

import (
	"slices"
	"strings"

	"evenout/internal/text"
)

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
		return allHaveRows &&
			!slices.ContainsFunc(t.sample, func(cells []string) bool { return len(cells) == 1 && !named[cells[0]] }), nil
	case t.narrowest == t.widest:
		return allHaveRows && (!numbers || t.isMutual()), nil
	case allHaveRows:
		return true, nil
	case !numbers:
		// Lines of prose differ in length too, but do not go on from each other.
		return slices.ContainsFunc(t.sample, func(cells []string) bool { return named[cells[0]] }), nil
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

// readAdjacency reads a node and its neighbours from each row.
func (b *builder) readAdjacency(t table) error {
	b.format, b.bothWays = adjacencyList, true
	if heads := t.heads(); heads != nil && slices.ContainsFunc(t.sample, func(cells []string) bool {
		return slices.ContainsFunc(cells[1:], func(cell string) bool { return cell != "" && !heads[cell] })
	}) {
		b.note("graphfile.adjacency") // Where each node has its row, there is no doubt.
	}
	for line, cells := range t.rows {
		if cells[0] == "" {
			return notEdge(line, cells)
		}
		b.joinAll(cells[0], cells[1:])
		if b.err != nil {
			break
		}
	}
	return b.err
}

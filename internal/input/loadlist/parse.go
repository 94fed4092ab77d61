// Package loadlist reads a list of loads as people type, print and save it.
// docs/loads.md lists the forms. What could be read in two ways is refused,
// with its place and cause.
//
// Reading has three stages: lines become rows of cells, the rows give up one
// cell for each node, and those cells become numbers.
package loadlist

import (
	"evenout/internal/input/cells"
	"evenout/internal/input/graphformat"
	"evenout/internal/input/numeral"
	"evenout/internal/text"
	"evenout/sim"
)

// spare is the room left for titles, headers, labels and totals when reading
// stops early at the limit on nodes.
const spare = 100

// Parse returns 2 to maxNodes loads, none negative, that sum to at most
// sim.MaxTokens.
func Parse(input string, maxNodes int) ([]int64, error) { return ParseFor(input, maxNodes, nil) }

// ParseFor is Parse for a graph whose nodes have these names. If the text uses one
// of them, its loads go by name, and the nodes that it leaves out get none.
func ParseFor(input string, maxNodes int, names []string) ([]int64, error) {
	input = numeral.Plain(cells.Tidy(input))
	if graphformat.Of(input) != graphformat.Undeclared {
		return nil, text.Error("loads.graph")
	}
	r := reader{maxNodes: maxNodes}
	cells, err := r.byName(input, names)
	if cells == nil && err == nil {
		cells, err = r.loadCells(input)
	}
	if err != nil {
		return nil, err
	}
	if len(cells) > maxNodes {
		return nil, r.tooMany()
	}
	loads, err := values(cells)
	switch {
	case err != nil:
		return nil, err
	case len(loads) == 0:
		return nil, text.Error("loads.none")
	case len(loads) == 1:
		return nil, cells[0].refuse("loads.single")
	}
	return loads, nil
}

// reader holds the limit that lets a huge input be refused before it is read.
type reader struct{ maxNodes int }

func (r reader) exceeded(count int) bool { return count-spare > r.maxNodes }

func (r reader) tooMany() error { return text.Error("loads.tooMany", "most", r.maxNodes) }

func (r reader) loadCells(input string) ([]cell, error) {
	if list, found, err := loadsField(input); found {
		if err != nil {
			return nil, err
		}
		input = list
	}
	lines, err := r.contentLines(input)
	if err != nil || len(lines) == 0 {
		return nil, err
	}
	if output := fromConsole(lines); output != nil {
		return r.console(output)
	}
	if list := fromBracket(lines); list != nil {
		return r.bracketed(list)
	}
	return r.delimited(lines, cells.Declared(input))
}

func values(cells []cell) ([]int64, error) {
	loads := make([]int64, len(cells))
	var sum int64
	for i, c := range cells {
		load, err := c.load()
		if err != nil {
			return nil, err
		}
		sum += load
		if sum > sim.MaxTokens {
			return nil, text.Error("loads.sum", "place", c.place(), "value", text.Excerpt(c.text), "most", int64(sim.MaxTokens))
		}
		loads[i] = load
	}
	return loads, nil
}

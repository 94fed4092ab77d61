package chartdata

import (
	"strconv"
	"strings"

	"evenout/internal/input/edgelist"
	"evenout/internal/text"
	"evenout/sim"
)

const (
	rowsPerPage = 50
	topTokens   = 6
)

// Table is one page of the loads, as text.
type Table struct {
	Page  int `json:"page"`
	Pages int `json:"pages"`
	// A row is a node, its load, and its top tokens in each of the Modes.
	Modes []sim.Mode `json:"modes"`
	Rows  [][]string `json:"rows"`
}

// NewTable returns the given page, or the nearest one that exists.
func NewTable(run *sim.Run, own *edgelist.Graph, modes []sim.Mode, page int) Table {
	n := run.Scenario().N
	if !run.HasIdentities() {
		modes = nil
	}
	table := Table{Pages: (n + rowsPerPage - 1) / rowsPerPage, Modes: append([]sim.Mode{}, modes...)}
	table.Page = min(max(page, 0), table.Pages-1)
	for node := table.Page * rowsPerPage; node < min(n, (table.Page+1)*rowsPerPage); node++ {
		row := []string{text.Count(int64(node)), text.Real(run.Load(node))}
		if own != nil && own.Names != nil {
			row[0] += " (" + own.Name(node) + ")"
		}
		for _, mode := range modes {
			row = append(row, fromTheTop(run.Tokens(mode, node)))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func fromTheTop(stack []int32) string {
	list := ""
	for i := range min(len(stack), topTokens) {
		list += text.Get("stage.token", "token", strconv.Itoa(int(stack[len(stack)-1-i]))) + " "
	}
	if len(stack) > topTokens {
		list += "…"
	}
	return strings.TrimSpace(list)
}

package loadlist

import (
	"slices"
	"strings"
	"unicode"

	"evenout/internal/input/numeral"
	"evenout/internal/text"
)

// Headings by which a column is known, the surest first.
var (
	loadWords = []string{
		"load", "loads", "tokens", "token", "jobs", "tasks", "balls", "last", "count", "value", "carga", "charge", "负载",
	}
	nodeWords = []string{"node", "nodes", "knoten", "server", "machine", "bin", "id", "index", "name", "#"}
)

// namedColumn returns the one column headed by one of the words, or -1.
// A whole heading, "load", beats a part of one, "load (start)".
func namedColumn(header row, words []string) int {
	if len(header) > spare {
		return -1
	}
	for _, matches := range []func(heading, word string) bool{strings.EqualFold, hasWord} {
		for _, word := range words {
			is := func(c cell) bool { return matches(c.text, word) }
			if i := slices.IndexFunc(header, is); i >= 0 {
				if slices.ContainsFunc(header[i+1:], is) {
					return -1
				}
				return i
			}
		}
	}
	return -1
}

func hasWord(heading, word string) bool {
	for part := range strings.FieldsFuncSeq(heading[:min(len(heading), spare)], func(r rune) bool {
		return !unicode.IsLetter(r)
	}) {
		if strings.EqualFold(part, word) {
			return true
		}
	}
	return false
}

// loadColumn takes the header's word for it, or else the one column of
// numbers that does not number the nodes.
func loadColumn(header row, rows []row) (int, error) {
	node := namedColumn(header, nodeWords)
	if load := namedColumn(header, loadWords); load >= 0 && load != node {
		return load, nil
	}
	width := widthOf(rows)
	if width == 1 {
		return 0, nil
	}
	if width > spare {
		return 0, gridError(rows)
	}
	var candidates []int
	for column := 0; column < width && len(candidates) < 4; column++ {
		if column != node && holdsNumbers(rows, column) {
			candidates = append(candidates, column)
		}
	}
	if len(candidates) > 1 {
		candidates = withoutNumbering(rows, candidates)
	}
	// Node numbers alone are no loads: those are in the column that failed.
	if len(candidates) == 0 ||
		len(candidates) == 1 && candidates[0] == 0 && node < 0 && !rows[0].at(width-1).word() && nodeOrder(rows, 0) != nil {
		return width - 1, nil
	}
	if len(candidates) > 1 {
		return 0, gridError(rows)
	}
	// Numbers in a column that is mostly empty would be lost.
	for _, cells := range rows {
		if header == nil && len(cells) > len(rows[0]) && isNumber(cells[len(cells)-1]) && len(cells)-1 != candidates[0] {
			return 0, gridError(rows)
		}
	}
	return candidates[0], nil
}

func gridError(rows []row) error {
	widest := slices.MaxFunc(rows, func(a, b row) int { return len(a) - len(b) })
	var shown []string
	for _, c := range widest[:min(len(widest), 8)] {
		shown = append(shown, text.Excerpt(c.text))
	}
	return text.Error("loads.grid", "line", int(widest[0].line), "value", text.Excerpt(strings.Join(shown, " ")))
}

// holdsNumbers goes by the majority, so that a bad load is reported as one.
func holdsNumbers(rows []row, column int) bool {
	numbers := 0
	rows = rows[:min(len(rows), spare)]
	for _, cells := range rows {
		if isNumber(cells.at(column)) {
			numbers++
		}
	}
	return 2*numbers >= len(rows)
}

// isNumber is false for names that begin with a digit, such as 10.0.0.1.
func isNumber(c cell) bool {
	if !c.numeric() {
		return false
	}
	_, err := numeral.Real(strings.TrimRight(c.text, ".:)"))
	return err == nil
}

// withoutNumbering drops the column of node numbers. Loads can look like node
// numbers too, so a column that counts upward goes before a shuffled one.
func withoutNumbering(rows []row, candidates []int) []int {
	var shuffled []int
	for i, column := range candidates {
		if order := nodeOrder(rows, column); order != nil && slices.IsSorted(order) {
			return slices.Delete(candidates, i, i+1)
		} else if order != nil {
			shuffled = append(shuffled, i)
		}
	}
	if len(shuffled) == 1 {
		return slices.Delete(candidates, shuffled[0], shuffled[0]+1)
	}
	return candidates
}

// nodeOrder returns the node of each row, counted from 0, if the column has
// each number from 0 or from 1 once. Otherwise it returns nil.
func nodeOrder(rows []row, column int) []int {
	order, seen := make([]int, len(rows)), make([]bool, len(rows)+1)
	for i, cells := range rows {
		c := cells.at(column)
		if !c.numeric() {
			return nil
		}
		node, err := numeral.Whole(strings.TrimRight(c.text, ".:)"))
		if err != nil || node < 0 || node > int64(len(rows)) || seen[node] {
			return nil
		}
		order[i], seen[node] = int(node), true
	}
	if seen[0] && seen[len(rows)] {
		return nil
	}
	if !seen[0] {
		for i := range order {
			order[i]--
		}
	}
	return order
}

// rowOrder returns the node of each row, or nil to keep the rows as they are.
func rowOrder(header row, rows []row, load int) ([]int, error) {
	node := namedColumn(header, nodeWords)
	if node < 0 || node == load {
		// Another heading says that its column is something else.
		for column := range min(widthOf(rows), 3) {
			if column != load && (len(header) <= 2 || column == 0 && !header[0].filled()) {
				if order := nodeOrder(rows, column); order != nil {
					return order, nil
				}
			}
		}
		return nil, nil
	}
	if order := nodeOrder(rows, node); order != nil {
		return order, nil
	}
	seen := make(map[string]bool, len(rows))
	for _, cells := range rows {
		name := cells.at(node)
		if seen[name.text] && name.filled() {
			return nil, name.refuse("loads.nodeTwice")
		}
		seen[name.text] = true
	}
	return nil, nil
}

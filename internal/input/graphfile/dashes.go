package graphfile

import (
	"slices"
	"strings"
	"unicode"

	"evenout/internal/input/cells"
	"evenout/internal/text"
)

// dashes lists what may stand between two nodes. The hyphen comes last, as it
// is part of a name where any other is used.
var dashes = []string{"<-->", "<->", "-->", "->", "---", "--", "↔", "→", "—", "–", " - ", "-"}

func dashIn(item string) string {
	for _, dash := range dashes {
		if len(item) > 1 && strings.Contains(item[1:], dash) {
			return dash
		}
	}
	return ""
}

// chains cuts a line into items such as "a-b" and "New York -- Boston -- Maine".
func chains(line string) []string {
	line, _, _ = strings.Cut(line, " #")
	var items []string
	parts := strings.FieldsFunc(line, func(r rune) bool { return r == ',' || r == ';' })
	allDashed := len(parts) > 1 &&
		!slices.ContainsFunc(parts, func(part string) bool { return dashIn(strings.TrimSpace(part)) == "" })
	for _, item := range parts {
		item = strings.TrimSpace(item)
		if dash := dashIn(item); dash == " - " || len(dash) > 1 && strings.Contains(item, " "+dash) ||
			allDashed && hasSpacedName(item) {
			items = append(items, item)
		} else {
			items = slices.AppendSeq(items, strings.FieldsSeq(item))
		}
	}
	return items
}

// hasSpacedName tells "New York-Boston" from two edges, "a-b b-c", and from a weight, "a-b 3".
func hasSpacedName(item string) bool {
	return strings.Contains(item, " ") && !strings.Contains(item, "\t") &&
		slices.ContainsFunc(strings.Fields(item), func(field string) bool {
			return dashIn(field) == "" && strings.ContainsFunc(field, unicode.IsLetter)
		})
}

// hasDashes tells "0-1, 1-2" from a table whose names have hyphens, such as
// "rack-1, rack-2": there, each line has two items, and a whole item comes again.
func hasDashes(sample []string) bool {
	const longest = 2000
	seen, isTable, repeats, dashed := map[string]bool{}, true, false, 0
	for _, line := range sample {
		items := chains(line[:min(len(line), longest)])
		if len(items) == 0 || dashIn(items[0]) == "" || isNumber(items[0]) {
			continue
		}
		if dashIn(items[0]) != "-" && !strings.Contains(line, "\t") || len(items) == 1 || dashIn(items[1]) != "" {
			dashed++
		}
		isTable = isTable && len(items) > 1 && (len(items) == 2 || dashIn(items[2]) == "")
		for _, item := range items[:min(2, len(items))] {
			repeats, seen[item] = repeats || seen[item], true
		}
	}
	return 2*dashed >= len(sample) && (!isTable || !repeats)
}

// readDashes reads edges such as "0-1, 1-2", paths such as "a-b-c", and "a -> b, c".
func (b *builder) readDashes(content string) error {
	for number, line := range cells.Lines(content) {
		from := ""
		for _, item := range chains(line) {
			dash := dashIn(item)
			if dash == "" && from != "" {
				b.joinIDs(from, cells.Name(item))
				continue
			}
			ids := strings.Split(item, dash)
			for i, id := range ids {
				ids[i] = cells.Name(strings.Trim(id, " \t\"'"))
			}
			if dash == "" || slices.Contains(ids, "") {
				return refuse(number, "graphfile.notEdge", "value", text.Excerpt(item))
			}
			if dash == "->" || dash == "-->" || dash == "→" {
				b.directed, from = true, ids[0]
			}
			for i := range ids[1:] {
				b.joinIDs(ids[i], ids[i+1])
			}
			if b.err != nil {
				return b.err
			}
		}
	}
	return b.err
}

package class

// Cutting a table of handed-in links into its header and rows.

import (
	"slices"
	"strings"
	"unicode"

	"evenout/internal/input/cells"
	"evenout/internal/input/settings"
	"evenout/internal/text"
)

// handIn is a row of the table.
type handIn struct {
	line  int
	cells []string
	links []link
}

func (h handIn) at(column int) string {
	if column < len(h.cells) {
		return h.cells[column]
	}
	return ""
}

// handIns is a table whose links are replayed.
type handIns struct {
	header []string
	rows   []handIn
	// linkColumn is that of the first link.
	linkColumn int
	notes      []string
}

func readHandIns(content string) (*handIns, error) {
	var numbers []int
	var lines, linked []string
	separator := cells.Declared(content)
	// Lines would take what follows a "#" in a student's remark for a comment.
	for number, record := range cells.Records(shielded(content)) {
		if hasLink(record) {
			linked = append(linked, record)
		} else if !strings.ContainsFunc(record, isLetterOrDigit) || cells.Declared(record) != 0 {
			continue
		}
		numbers, lines = append(numbers, number), append(lines, record)
	}
	if err := checkSize(len(lines) - 1); err != nil {
		return nil, err
	}
	if separator == 0 {
		separator = cells.Separator(linked)
	}
	t := &handIns{}
	for i, line := range lines {
		row := handIn{line: numbers[i], cells: cellsOf(line, separator)}
		for _, cell := range row.cells {
			row.links = append(row.links, linksIn(cell)...)
		}
		t.rows = append(t.rows, row)
	}
	first := slices.IndexFunc(t.rows, func(row handIn) bool { return row.links != nil })
	if first < 0 {
		return nil, text.Error("class.noLinks")
	}
	t.linkColumn = slices.IndexFunc(t.rows[first].cells, func(cell string) bool { return linksIn(cell) != nil })
	t.takeHeader(first)
	return t, nil
}

func hasLink(s string) bool {
	return strings.Contains(s, "practice=") || strings.Contains(s, "practice%")
}

// isAddress also recognizes a link that ends before its settings.
func isAddress(cell string) bool {
	return strings.Contains(cell, "://") || strings.Contains(cell, "v=1")
}

func isLetterOrDigit(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// cellsOf keeps together the words of a name in a line that only spaces divide.
func cellsOf(line string, separator byte) []string {
	row := cells.Append(nil, line, separator)
	if separator == cells.Spaces {
		at := slices.IndexFunc(row, func(word string) bool { return hasLink(word) || isAddress(word) })
		if at < 0 {
			at = len(row)
		}
		row = []string{strings.Join(row[:at], " "), strings.Join(row[at:], " ")}
		row = slices.DeleteFunc(row, func(cell string) bool { return cell == "" })
	}
	for i, cell := range row {
		row[i] = unshielder.Replace(cell)
	}
	return row
}

// takeHeader takes off the first row that has a word above the links, and the titles above that.
func (t *handIns) takeHeader(firstLink int) {
	isStudents := func(cell string) bool {
		return cell != "" && !strings.ContainsFunc(cell, unicode.IsLetter) && strings.ContainsFunc(cell, unicode.IsDigit) ||
			strings.Contains(cell, "@") || isAddress(cell)
	}
	at := slices.IndexFunc(t.rows[:firstLink], func(row handIn) bool {
		isWide := len(row.cells) > 1 || len(t.rows[firstLink].cells) == 1
		return isWide && strings.ContainsFunc(row.at(t.linkColumn), unicode.IsLetter) &&
			!slices.ContainsFunc(row.cells, isStudents)
	})
	if at < 0 {
		return
	}
	for _, title := range t.rows[:at] {
		shown := text.Excerpt(strings.Join(title.cells, " "))
		t.notes = append(t.notes, text.Get("classlist.title", "line", title.line, "value", shown))
	}
	t.header = t.rows[at].cells
	// Tables that were joined repeat it.
	t.rows = slices.DeleteFunc(t.rows[at+1:], func(row handIn) bool { return slices.Equal(row.cells, t.header) })
}

// While a line is cut, signs of private use stand in for the commas and semicolons of a link.
const comma, semicolon = "\ue02c", "\ue03b"

var unshielder = strings.NewReplacer(comma, ",", semicolon, ";")

// shielded keeps a link in one cell even without quotation marks around it.
func shielded(content string) string {
	parts := strings.Split(strings.ReplaceAll(content, "&amp;", "&amp"+semicolon), "practice=")
	for i := 1; i < len(parts); i++ {
		kinds, rest := "", parts[i]
		for {
			kind, after, found := strings.Cut(rest, ",")
			startsAfter := func(next string) bool { return strings.HasPrefix(after, next) }
			if !found || !slices.Contains(settings.QuestionKinds, kind) ||
				!slices.ContainsFunc(settings.QuestionKinds, startsAfter) {
				break
			}
			kinds, rest = kinds+kind+comma, after
		}
		parts[i] = kinds + rest
	}
	return strings.Join(parts, "practice=")
}

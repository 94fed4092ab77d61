package beamer

import (
	"strings"
	"unicode/utf8"

	"evenout/internal/text"
)

const (
	// longestRow, in signs, keeps a table legible. Its cells do not break into lines.
	longestRow = 120
	// mostRows fit on one frame. Further ones make a table of their own, under the same head.
	mostRows = 12
)

func cellsOf(row string) []string {
	const escapedBar = "\x00"
	row = strings.ReplaceAll(strings.TrimSpace(row), `\|`, escapedBar)
	cells := strings.Split(strings.TrimSuffix(strings.TrimPrefix(row, "|"), "|"), "|")
	for i := range cells {
		cells[i] = strings.ReplaceAll(strings.TrimSpace(cells[i]), escapedBar, "|")
	}
	return cells
}

// alignmentsOf reads the line under a table's head, as TeX's letters. It is empty for any other line.
func alignmentsOf(line string) (all string) {
	line, _ = unquoted(line)
	for _, cell := range cellsOf(line) {
		switch dashes := strings.Trim(cell, ":"); {
		case dashes == "" || strings.Trim(dashes, "-") != "":
			return ""
		case !strings.HasSuffix(cell, ":"):
			all += "l"
		case strings.HasPrefix(cell, ":"):
			all += "c"
		default:
			all += "r"
		}
	}
	return all
}

func (r *blockReader) startsTable(line string) bool {
	return strings.Contains(line, "|") && len(r.lines) > 0 && len(alignmentsOf(r.lines[0])) == len(cellsOf(line))
}

func (r *blockReader) readTable(head string) {
	alignments, rows := alignmentsOf(r.next()), []string{head}
	for len(r.lines) > 0 && strings.Contains(r.lines[0], "|") {
		row, _ := unquoted(r.next())
		rows = append(rows, row)
	}
	for _, row := range rows {
		if utf8.RuneCountInString(strings.Join(cellsOf(row), " ")) > longestRow {
			r.warn("slides.wideTable", "value", text.Excerpt(head), "most", longestRow)
			for _, row := range rows {
				r.all = append(r.all, r.paragraph("", strings.Join(cellsOf(row), " | "))...)
			}
			return
		}
	}
	top := `\begin{tabular}{@{}` + alignments + "@{}}" + r.row(head, len(alignments), heading) + `\hline` + "\n"
	for first := 1; first == 1 || first < len(rows); first += mostRows {
		part, tex := rows[first:min(first+mostRows, len(rows))], top
		for _, row := range part {
			tex += r.row(row, len(alignments), "") + "\n"
		}
		r.all = append(r.all, block{`\within{\linewidth}{` + tex + `\end{tabular}}\par`, (len(part) + 2) * lineWeight})
	}
}

// row drops the cells beyond the head's, as Markdown does.
func (r *blockReader) row(source string, columns int, style string) string {
	r.depth++ // a cell cannot hold a displayed formula
	defer func() { r.depth-- }()
	cells := cellsOf(source)
	cells = cells[:min(columns, len(cells))]
	for i := range cells {
		cells[i] = "{" + style + r.inline(cells[i]) + "}"
	}
	return strings.Join(cells, "&") + `\\`
}

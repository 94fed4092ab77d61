package classlist

import (
	"slices"
	"strings"
	"unicode"

	"evenout/internal/input/cells"
	"evenout/internal/text"
)

const (
	// mostTitles is the number of lines that may stand above the header.
	mostTitles = 20
	// sampleSize is the number of rows from which the form of a list is told.
	sampleSize = 200
)

type row struct {
	line  int
	text  string
	cells []string
}

func (r row) at(column int) string {
	if column < len(r.cells) {
		return r.cells[column]
	}
	return ""
}

func (r row) hasNumber() bool { return slices.ContainsFunc(r.cells, isNumber) }

func (r row) refuse(key string, more ...any) error {
	return text.Error(key, append(more, "line", r.line, "value", text.Excerpt(r.text))...)
}

// table is a list whose titles, header and totals are being taken off.
type table struct {
	separator byte
	header    row
	// headed counts the columns under the header, those with an empty heading too.
	headed int
	rows   []row
	notes  []string
}

func (t *table) sample() []row { return t.rows[:min(len(t.rows), sampleSize)] }

func tableOf(content string) *table {
	t := &table{separator: cells.Declared(content)}
	for number, line := range cells.Lines(content) {
		t.rows = append(t.rows, row{line: number, text: line})
	}
	if t.separator == 0 {
		t.separator = separatorOf(t.sample())
	}
	for i, r := range t.rows {
		t.rows[i].cells = cells.Append(nil, r.text, t.separator)
		if t.separator == cells.Spaces {
			t.rows[i].cells = joinWords(t.rows[i].cells)
		}
	}
	return t
}

// separatorOf gives titles no say, and is not misled by the comma of "Doe, J. 7204311".
func separatorOf(sample []row) byte {
	var lines []string
	for _, r := range sample {
		lines = append(lines, r.text)
	}
	for top := range min(len(lines), mostTitles) {
		separator := cells.Separator(lines[top:])
		if separator == cells.Spaces {
			continue
		}
		split := func(mark byte) func(string) bool {
			return func(line string) bool { return row{cells: cells.Append(nil, line, mark)}.hasNumber() }
		}
		hasHeader := slices.ContainsFunc(cells.Append(nil, lines[top], separator), func(cell string) bool {
			return rankOf(cell) > unknown
		})
		if hasHeader || slices.ContainsFunc(lines, split(separator)) || !split(cells.Spaces)(lines[len(lines)-1]) {
			return separator
		}
	}
	return cells.Spaces
}

// joinWords makes one cell of each name in a line that only spaces divide.
func joinWords(words []string) (joined []string) {
	for len(words) > 0 {
		end := slices.IndexFunc(words, isNumber)
		if end < 0 {
			end = len(words)
		}
		end = max(end, 1)
		joined, words = append(joined, strings.Join(words[:end], " ")), words[end:]
	}
	return joined
}

func (t *table) passOver(key string, rows ...row) {
	for _, r := range rows {
		t.notes = append(t.notes, r.refuse(key).Error())
	}
}

// findHeader takes off the header, if there is one, and the titles above it.
func (t *table) findHeader(asked string) {
	at := t.knownHeader(asked)
	if first := slices.IndexFunc(t.rows, row.hasNumber); at < 0 && first > 0 && first <= mostTitles &&
		t.headsNumbers(first-1) {
		at = first - 1
		t.passOver("classlist.header", t.rows[at])
	}
	if at < 0 {
		return
	}
	t.header = t.asHeader(at)
	t.passOver("classlist.title", t.rows[:at]...)
	t.rows = slices.DeleteFunc(t.rows[at+1:], func(r row) bool { return r.text == t.header.text }) // lists joined together
	if t.separator != cells.Spaces && len(t.header.cells) > 1 {
		t.headed = len(t.header.cells) + len(t.header.text) - len(strings.TrimRight(t.header.text, string(t.separator)))
	}
}

// asHeader parts "ID Points" into two headings if two numbers follow.
func (t *table) asHeader(at int) row {
	r, next := t.rows[at], t.rows[at+1]
	words := cells.Append(nil, r.text, t.separator)
	if len(words) > 0 && len(words) == len(next.cells) && (rankOf(words[0]) > unknown || t.isBareRow(next)) {
		r.cells = words
	}
	return r
}

// knownHeader returns the widest row above the first student that has a known heading, or -1.
func (t *table) knownHeader(asked string) int {
	isHeading := func(cell string) bool { return rankOf(cell) > unknown || asked != "" && SameHeading(cell, asked) }
	at, width := -1, 0
	for i := range min(len(t.rows)-1, mostTitles) {
		r, next := t.asHeader(i), t.rows[i+1]
		known := slices.IndexFunc(r.cells, isHeading)
		// "Course ID,101" is a title, but "Name,ID,1,2" heads two exercises.
		isKnown := known >= 0 && (!r.hasNumber() || slices.ContainsFunc(r.cells[known+1:], isHeading))
		fitsNext := len(r.cells) > 1 || len(next.cells) == 1 || t.isBareRow(next)
		if isKnown && fitsNext && len(r.cells) > width {
			at, width = i, len(r.cells)
		} else if at >= 0 && r.hasNumber() {
			break
		}
	}
	return at
}

// headsNumbers recognizes a header in any language: it has a word where the next row has a number.
func (t *table) headsNumbers(at int) bool {
	r := t.asHeader(at)
	for column, cell := range t.rows[at+1].cells {
		isWord := strings.ContainsFunc(r.at(column), unicode.IsLetter) && !strings.ContainsFunc(r.at(column), unicode.IsDigit)
		isGap := slices.Contains([]string{"nan", "na", "none", "null", "inf", "infinity"},
			strings.Join(wordsOf(r.at(column)), ""))
		if isNumber(cell) && isWord && !isGap && len(r.cells) > 1 {
			return !strings.Contains(r.text, "@")
		}
	}
	return false
}

// dropTitles takes off what stands above the first ID of a list without a header.
// A row that could be a student without an ID stays, to be refused.
func (t *table) dropTitles(column int) {
	top := slices.IndexFunc(t.rows[:min(len(t.rows), mostTitles)], func(r row) bool { return isNumber(r.at(column)) })
	if t.header.cells != nil || top < 0 {
		return
	}
	if top+1 < len(t.rows) && len(t.rows[top].cells) > 1 && !t.isBareRow(t.rows[top]) &&
		isYear(t.rows[top].at(column)) && len(t.rows[top+1].at(column)) > len("2026") {
		t.passOver("classlist.title", t.rows[:top+1]...)
		t.rows = t.rows[top+1:]
		return
	}
	// A spreadsheet pads its titles with commas, but an empty row sets them apart.
	isApart := top > 0 && t.rows[top].line > t.rows[top-1].line+1
	for ; top > 0 && (t.isTitle(t.rows[0]) || isApart && len(t.rows[0].cells) == 1 && !t.isBareRow(t.rows[0])); top-- {
		t.passOver("classlist.title", t.rows[0])
		t.rows = t.rows[1:]
	}
}

func (t *table) isTitle(r row) bool {
	if t.isBareRow(r) || !strings.ContainsFunc(r.text, unicode.IsLetter) {
		return false
	}
	hasYear := slices.ContainsFunc(strings.FieldsFunc(r.text, func(r rune) bool { return !unicode.IsDigit(r) }), isYear)
	if t.separator == cells.Spaces {
		return strings.Contains(r.text, " ") || !strings.ContainsFunc(r.text, unicode.IsDigit)
	}
	return !strings.Contains(r.text, string(t.separator)) || hasYear && !strings.Contains(r.text, "@")
}

func isYear(cell string) bool { return len(cell) == 4 && strings.HasPrefix(cell, "20") }

// isBare reports whether the list is numbers alone, below any titles. One bad line in a column does not change that.
func (t *table) isBare() bool {
	top := slices.IndexFunc(t.rows[:min(len(t.rows), mostTitles)], t.isBareRow)
	return top >= 0 && !slices.ContainsFunc(t.rows[top:], func(r row) bool { return !t.isBareRow(r) && len(r.cells) > 1 })
}

func (t *table) isBareRow(r row) bool {
	return len(r.cells) > 0 && !slices.ContainsFunc(r.cells, func(cell string) bool {
		return !isNumber(cell) && slices.ContainsFunc(Fields(cell), func(field string) bool { return !isNumber(field) })
	})
}

// dropTotals takes off the rows that a spreadsheet adds below the students.
func (t *table) dropTotals() {
	labels := strings.Fields("total totals sum count average mean summe gesamt anzahl moyenne promedio média 合计 总计")
	end := len(t.rows)
	for ; end > 1; end-- {
		last := t.rows[end-1]
		words := slices.DeleteFunc(wordsOf(last.text), func(word string) bool {
			return slices.Contains([]string{"grand", "overall", "class", "students"}, word)
		})
		if len(words) != 1 || !slices.Contains(labels, words[0]) {
			break
		}
		// Sum is also a family name.
		if column := slices.IndexFunc(last.cells, isNumber); words[0] == "sum" && column >= 0 &&
			len(last.at(column)) == len(t.rows[end-2].at(column)) {
			break
		}
	}
	t.passOver("classlist.total", t.rows[end:]...)
	t.rows = t.rows[:end]
}

// dropCanvasRows takes off what the gradebook of Canvas lists beside students:
// rows without its own ID below the header, such as "Points Possible", and the test student.
func (t *table) dropCanvasRows() {
	id := slices.Index(t.header.cells, "ID")
	isCanvas := id >= 0 && slices.ContainsFunc(t.header.cells, func(heading string) bool {
		return heading == "Section" || strings.HasPrefix(heading, "SIS ")
	})
	if !isCanvas {
		return
	}
	for len(t.rows) > 0 && t.rows[0].at(id) == "" &&
		(t.rows[0].at(0) == "" || len(t.rows[0].at(id+1)+t.rows[0].at(id+2)) == 0) {
		t.passOver("classlist.noStudent", t.rows[0])
		t.rows = t.rows[1:]
	}
	login := slices.Index(t.header.cells, "SIS Login ID")
	t.rows = slices.DeleteFunc(t.rows, func(r row) bool {
		// Its name is translated, but its login is always a hash.
		hashed := login >= 0 && len(r.at(login)) == 40 && strings.Trim(r.at(login), "0123456789abcdef") == ""
		isTest := hashed || r.at(0) == "Student, Test" || r.at(0) == "Test Student"
		if isTest {
			t.passOver("classlist.noStudent", r)
		}
		return isTest
	})
}

package classlist

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"evenout/internal/input/cells"
	"evenout/internal/text"
)

// rank tells how surely a heading names the column of IDs.
type rank int

const (
	unknown rank = iota
	namesPerson
	namesNumber // which may only count the rows
	namesLogin
	namesID
	namesSeed
)

// knownHeadings has each heading in small letters, with nothing between its words.
var knownHeadings = map[rank]string{
	namesSeed: "seed seeds",
	namesID: "id studentid userid orgdefinedid idnumber sid uid uin studentnumber studentno studentnr " +
		"matric matricno matricnumber matriculationnumber registrationnumber regno rollno rollnumber candidatenumber " +
		"matrikel matrikelnummer matrikelnr matrnr mtknr idnummer matrícula matricula númerodematrícula " +
		"numéroétudiant numérodétudiant nétudiant numérodidentification númerodeidentificação 学号",
	namesLogin:  "username login email emailaddress",
	namesNumber: "number no nr num nummer numéro número identifier",
	namesPerson: "name names fullname student students nom nombre nome 姓名",
}

func rankOf(heading string) rank {
	words := wordsOf(heading)
	if strings.ContainsFunc(heading, unicode.IsDigit) || len(words) > 4 {
		return unknown // an assignment or a title
	}
	joined := " " + strings.Join(words, "") + " "
	if joined == " student " && strings.Contains(heading, "#") {
		return namesID
	}
	for r, known := range knownHeadings {
		if strings.Contains(" "+known+" ", joined) {
			return r
		}
	}
	if slices.Contains(words, "id") {
		return namesID
	}
	return unknown
}

// IsIDHeading reports whether a heading surely names a column of IDs.
func IsIDHeading(cell string) bool { return rankOf(cell) >= namesID }

func wordsOf(cell string) []string {
	return strings.FieldsFunc(strings.ToLower(cell), func(r rune) bool { return !unicode.IsLetter(r) })
}

// SameHeading compares headings without regard to letter case and repeated spaces.
func SameHeading(a, b string) bool { return strings.EqualFold(cells.Name(a), cells.Name(b)) }

// idColumn takes the column that was asked for, else the one that the header names, else the only one with numbers.
func (t *table) idColumn(options Options) (int, error) {
	if options.Column != "" {
		return t.askedColumn(options.Column)
	}
	fitsBest := t.columnsWhere(t.holdsNumbers)
	named := t.columnsWhere(func(column int) bool { return IsIDHeading(t.header.at(column)) })
	for r := namesSeed; r > unknown; r-- {
		ranked := t.columnsWhere(func(column int) bool { return rankOf(t.header.at(column)) == r })
		usable := slices.DeleteFunc(slices.Clone(ranked), func(column int) bool {
			return options.Numbers && !t.holdsNumbers(column) || !t.holds(column, func(cell string) bool { return cell != "" })
		})
		if r < namesID { // the row's number is no ID
			usable = slices.DeleteFunc(usable, func(column int) bool { return len(fitsBest) > 1 && t.countsRows(column) })
		}
		if len(usable) > 0 {
			fitsBest = usable
			break
		}
		if r == namesID && len(ranked) > 0 && options.Numbers { // grades must not stand in for missing IDs
			return ranked[0], nil
		}
	}
	switch {
	case len(fitsBest) == 0 && t.width() == 1:
		return 0, nil
	case len(fitsBest) == 0:
		return 0, WhichColumn{text.Error("classlist.noColumn", "columns", t.namesOf(t.columnsWhere(nil)))}
	case slices.ContainsFunc(fitsBest[1:], func(column int) bool { return t.differ(column, fitsBest[0]) }):
		return 0, WhichColumn{text.Error("classlist.several", "columns", t.namesOf(fitsBest))}
	}
	isOnly := len(named) == 0 && len(t.columnsWhere(t.holdsNumbers)) <= 1 && options.Numbers
	if t.width() > 1 && !isOnly && !slices.Equal(named, fitsBest) {
		t.notes = append(t.notes, text.Get("classlist.taken", "column", t.nameOf(fitsBest[0])))
	}
	return fitsBest[0], nil
}

func (t *table) askedColumn(asked string) (int, error) {
	headed := t.columnsWhere(func(column int) bool { return SameHeading(t.header.at(column), asked) })
	number, err := strconv.Atoi(asked)
	switch {
	case len(headed) == 1:
		return headed[0], nil
	case len(headed) > 1:
		return 0, WhichColumn{text.Error("classlist.several", "columns", t.namesOf(headed))}
	case err == nil && number >= 1 && number <= t.width():
		return number - 1, nil
	}
	return 0, text.Error("classlist.unknownColumn", "value", text.Excerpt(asked),
		"columns", t.namesOf(t.columnsWhere(nil)))
}

// mostColumns bounds the search. Platforms put the grades last.
const mostColumns = 500

func (t *table) width() int {
	width := len(t.header.cells)
	for _, r := range t.sample() {
		width = max(width, len(r.cells))
	}
	return min(width, mostColumns)
}

// columnsWhere returns all columns if test is nil.
func (t *table) columnsWhere(test func(column int) bool) (columns []int) {
	for column := range t.width() {
		if test == nil || test(column) {
			columns = append(columns, column)
		}
	}
	return columns
}

// holds goes by half of the rows, so that a bad ID is reported as one.
func (t *table) holds(column int, test func(cell string) bool) bool {
	passed, rows := 0, t.sample()
	rows = rows[max(0, slices.IndexFunc(rows, row.hasNumber)):] // below any titles
	for _, r := range rows {
		if test(r.at(column)) {
			passed++
		}
	}
	return passed > 0 && 2*passed >= len(rows)
}

func (t *table) holdsNumbers(column int) bool { return t.holds(column, isNumber) }

func (t *table) countsRows(column int) bool {
	for i, r := range t.sample() {
		if r.at(column) != strconv.Itoa(i+1) {
			return false
		}
	}
	return true
}

func (t *table) differ(a, b int) bool {
	return slices.ContainsFunc(t.rows, func(r row) bool { return r.at(a) != r.at(b) })
}

// nameOf gives a column's number with its heading, or with its last cell as an example.
func (t *table) nameOf(column int) string {
	shown := t.header.at(column)
	if shown == "" {
		shown = t.rows[len(t.rows)-1].at(column)
	}
	return text.Get("classlist.column", "number", column+1, "value", text.Excerpt(shown))
}

func (t *table) namesOf(columns []int) string {
	const mostShown = 12
	var names []string
	for _, column := range columns[:min(len(columns), mostShown)] {
		names = append(names, t.nameOf(column))
	}
	if len(columns) > mostShown {
		names = append(names, "…")
	}
	return strings.Join(names, ", ")
}

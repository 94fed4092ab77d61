// Package classlist reads a list of students, as lecturers type it and as
// spreadsheets and course platforms save it, and finds each student's ID.
// No line is passed over in silence, apart from the header and comments.
package classlist

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"evenout/internal/input/numeral"
	"evenout/internal/text"
)

// Options say how the IDs are found.
type Options struct {
	// Column is the heading of the IDs, or the number of their column from 1. If empty, the list decides.
	Column string
	// Numbers tells that IDs are numbers, so that a column of logins or names is not meant.
	Numbers bool
}

// List holds the students in their order, with any repeats.
type List struct {
	// Header is nil if the list has none.
	Header   []string
	Students []Student
	// Notes say what was passed over, and which column was taken where that is not obvious.
	Notes []string
}

// Student is one row of the list.
type Student struct {
	Line int
	// ID is as written, and never empty.
	ID    string
	Cells []string
}

// WhichColumn is an error that Options.Column may mend. The caller adds how to give it.
type WhichColumn struct{ error }

// Read takes the text that cells.Decode gives. With Options.Numbers,
// a file of bare numbers has an ID for each, however they are laid out.
func Read(content string, options Options) (List, error) {
	t := tableOf(content)
	t.findHeader(options.Column)
	t.dropTotals()
	t.dropCanvasRows()
	if len(t.rows) == 0 || len(t.rows) == 1 && t.header.cells == nil && slices.ContainsFunc(t.rows[0].cells, IsIDHeading) {
		return List{}, text.Error("classlist.empty")
	}
	if options.Column == "" && len(t.header.cells) < 2 && t.isBare() && options.Numbers {
		return t.bareList()
	}
	column, err := t.idColumn(options)
	if err != nil {
		return List{}, err
	}
	if options.Numbers || t.holdsNumbers(column) && t.width() > 1 {
		t.dropTitles(column)
	}
	list := List{Header: t.header.cells, Notes: t.notes}
	for _, r := range t.rows {
		if len(r.cells) > t.headed && t.headed > 0 && slices.ContainsFunc(r.cells[t.headed:], isNumber) {
			return List{}, r.refuse("classlist.extraCell")
		}
		id := r.at(column)
		if id == "" {
			return List{}, WhichColumn{r.refuse("classlist.noID", "column", t.nameOf(column))}
		}
		if options.Numbers && !isNumber(id) {
			return List{}, WhichColumn{r.refuse("classlist.notNumber", "column", t.nameOf(column), "id", text.Excerpt(id))}
		}
		list.Students = append(list.Students, Student{r.line, withoutHash(id), r.cells})
	}
	return list, list.checkDigits()
}

func (t *table) bareList() (List, error) {
	t.dropTitles(0)
	list := List{Header: t.header.cells, Notes: t.notes}
	// Under "ID", 7,204,311 is one number. Under "seeds" it is three.
	onePerLine := t.header.cells != nil && rankOf(t.header.cells[0]) == namesID
	for _, r := range t.rows {
		ids := r.cells
		if onePerLine && isNumber(r.text) {
			ids = []string{r.text}
		} else if !strings.Contains(r.text, `"`) {
			ids = Fields(strings.Join(ids, " "))
		}
		for _, id := range ids {
			list.Students = append(list.Students, Student{r.line, withoutHash(id), []string{id}})
		}
		if len(ids) == 0 || slices.Contains(ids, "") {
			return List{}, r.refuse("classlist.noID", "column", t.nameOf(0))
		}
	}
	return list, list.checkDigits()
}

// Fields cuts a list of IDs at commas, semicolons and spaces.
func Fields(list string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return r == ',' || r == ';' || r == '"' || unicode.IsSpace(r) })
}

// checkDigits refuses 2.02412E+11, which is what a spreadsheet makes of a long number.
func (l List) checkDigits() error {
	for _, student := range l.Students {
		mantissa, power, _ := strings.Cut(strings.ToUpper(student.ID), "E+")
		exponent, err := strconv.Atoi(power)
		kept := len(mantissa) - strings.Count(mantissa, ".") - strings.Count(mantissa, ",")
		isRound := kept == 1 && strings.Contains(student.ID, "e") // as R writes a million
		if err == nil && isNumber(mantissa) && kept <= exponent && !isRound {
			return text.Error("classlist.lostDigits", "line", student.Line, "value", text.Excerpt(student.ID))
		}
	}
	return nil
}

// withoutHash drops the mark with which Brightspace keeps a number as text.
func withoutHash(id string) string {
	if len(id) > 1 && id[0] == '#' && id[1]-'0' <= 9 {
		return id[1:]
	}
	return id
}

func isNumber(cell string) bool {
	_, err := numeral.Real(withoutHash(cell))
	return err == nil
}

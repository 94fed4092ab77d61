package class

// What spreadsheets do to IDs. Any other spelling gives other questions.

import (
	"strconv"
	"strings"

	"evenout/internal/input/cells"
	"evenout/internal/input/classlist"
	"evenout/internal/input/numeral"
	"evenout/internal/practice"
	"evenout/internal/text"
)

const digits = "0123456789"

// unformatted turns 7204311.0 and 7.204311E+06 back into 7204311.
func unformatted(id string) string {
	hasDecimals := strings.HasSuffix(id, ".0") || strings.HasSuffix(id, ".00")
	number, err := numeral.Whole(id)
	if err != nil || !hasDecimals && !strings.Contains(strings.ToUpper(id), "E+") {
		return id
	}
	return strconv.FormatInt(number, 10)
}

// looseID serves to tell whose a link is. It also drops leading zeros, a "#" before them, and marks of thousands.
func looseID(id string) string {
	plain := practice.PlainID(unformatted(cells.Tidy(id)))
	if strings.Trim(plain, digits+",.") == "" {
		plain = strings.NewReplacer(",", "", ".", "").Replace(plain)
	}
	if bare := strings.TrimLeft(plain, "#'0"); bare != "" {
		return bare
	}
	return plain
}

// mendIDs undoes what is surely a spreadsheet's, and notes the first ID of each sort that is in doubt.
func mendIDs(students []classlist.Student) (notes []string) {
	isPlain := func(id string) bool { return strings.Trim(practice.PlainID(id), digits) == "" }
	noted, plain := map[string]bool{}, 0
	note := func(key string, student classlist.Student, id string) {
		if !noted[key] {
			notes = append(notes, text.Get(key, "line", student.Line, "value", text.Excerpt(student.ID), "id", text.Excerpt(id)))
		}
		noted[key] = true
	}
	for i, student := range students {
		students[i].ID = unformatted(student.ID)
		if students[i].ID != student.ID {
			note("class.reformatted", student, students[i].ID)
		}
		if isPlain(students[i].ID) {
			plain++
		}
	}
	for _, student := range students {
		switch {
		case isPlain(student.ID):
		case strings.Trim(student.ID, digits+",.") == "":
			note("class.groupedID", student, student.ID)
		case 2*plain > len(students):
			note("class.oddID", student, student.ID)
		}
	}
	return notes
}

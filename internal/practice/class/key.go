package class

import (
	"encoding/json"
	"slices"

	"evenout/internal/input/classlist"
	"evenout/internal/practice"
	"evenout/internal/text"
)

// ReadList reads a class list. If column is empty, the list decides which one holds the IDs.
func ReadList(content, column string) (classlist.List, error) {
	list, err := classlist.Read(content, classlist.Options{Column: column})
	if err != nil {
		return list, err
	}
	list.Notes = append(list.Notes, mendIDs(list.Students)...)
	lineOf := map[string]int{}
	for _, student := range list.Students {
		id := practice.PlainID(student.ID)
		if lineOf[id] > 0 {
			list.Notes = append(list.Notes,
				text.Get("class.sameID", "first", lineOf[id], "line", student.Line, "id", text.Excerpt(student.ID)))
		}
		lineOf[id] = student.Line
	}
	return list, checkSize(len(list.Students))
}

func tableOf(list classlist.List, added ...string) Table {
	rows := make([][]string, len(list.Students))
	for i, student := range list.Students {
		rows[i] = student.Cells
	}
	return newTable(list.Header, rows, added...)
}

// Key adds each student's answers to a class list. They are JSON, so a fraction
// has quotation marks, and no spreadsheet takes it for a date.
func Key(a practice.Assignment, list classlist.List) Table {
	t := tableOf(list, questionHeadings(a)...)
	t.Notes = list.Notes
	for i, student := range list.Students {
		for index := range a.Questions {
			t.Rows[i] = append(t.Rows[i], string(a.Question(student.ID, index, 0).Key()))
		}
	}
	return t
}

// Solved is a question with its answer. In the key of a class it also has the student's ID and row.
type Solved struct {
	Student string `json:"student,omitempty"`
	practice.Question
	Answer  json.RawMessage   `json:"answer"`
	Columns map[string]string `json:"columns,omitempty"`
}

// Questions returns one student's questions.
func Questions(a practice.Assignment, student string) []Solved {
	solved := make([]Solved, a.Questions)
	for index := range solved {
		q := a.Question(student, index, 0)
		solved[index] = Solved{Question: q, Answer: q.Key()}
	}
	return solved
}

// QuestionsOfAll returns the questions of one student after another.
func QuestionsOfAll(a practice.Assignment, list classlist.List) (all []Solved) {
	t := tableOf(list)
	names := slices.Clone(t.Header)
	for at := range names {
		for slices.Contains(names[:at], names[at]) {
			names[at] += "_" // a heading may come twice
		}
	}
	for i, student := range list.Students {
		columns := map[string]string{}
		for at, name := range names {
			columns[name] = t.Rows[i][at]
		}
		for _, solved := range Questions(a, student.ID) {
			solved.Student, solved.Columns = student.ID, columns
			all = append(all, solved)
		}
	}
	return all
}

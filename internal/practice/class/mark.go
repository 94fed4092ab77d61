package class

import (
	"slices"
	"strconv"
	"strings"

	"evenout/internal/input/classlist"
	"evenout/internal/practice"
	"evenout/internal/text"
)

// status is the word in the column "status".
type status string

const (
	ok              status = "ok"
	unfinished      status = "unfinished"
	twice           status = "twice"
	otherStudent    status = "other-student"
	otherAssignment status = "other-assignment"
	cutShort        status = "cut-short"
	changed         status = "changed"
	missing         status = "missing"
)

// Marking says what links are held against. Without an assignment it is that of most
// links, and without a column the IDs are in the one that has most of those in the links.
type Marking struct {
	Assignment *practice.Assignment
	Column     string
}

// mark is what a row is worth. Its work is nil if nothing counts.
type mark struct {
	status  status
	problem string
	student string
	work    *practice.Work
}

// Mark adds the scores to a table of handed-in links. A bad link is flagged in its row.
func Mark(content string, m Marking) (Table, error) {
	t, err := readHandIns(content)
	if err != nil {
		return Table{}, err
	}
	column, err := t.idColumn(m.Column)
	if err != nil {
		return Table{}, err
	}
	if m.Assignment == nil {
		m.Assignment = t.commonAssignment()
	}
	marks := make([]mark, len(t.rows))
	for i, row := range t.rows {
		marks[i] = t.markOf(row, *m.Assignment, column)
	}
	t.flagRepeats(marks)
	return t.withMarks(marks, *m.Assignment), nil
}

// commonAssignment has no questions if no link is whole.
func (t *handIns) commonAssignment() *practice.Assignment {
	votes, best, tied := map[string]int{}, &practice.Assignment{}, false
	most := 0
	for _, row := range t.rows {
		var named []string
		for _, l := range row.links {
			if !l.isWhole() || slices.Contains(named, nameOf(l.work.Assignment)) {
				continue
			}
			name := nameOf(l.work.Assignment)
			named = append(named, name)
			votes[name]++
			if votes[name] > most {
				best, most, tied = &l.work.Assignment, votes[name], false
			} else if votes[name] == most {
				tied = true
			}
		}
	}
	if most > 0 {
		t.notes = append(t.notes, text.Get("class.common", "assignment", nameOf(*best), "links", most, "rows", len(t.rows)))
	}
	if tied {
		t.notes = append(t.notes, text.Get("class.tied"))
	}
	return best
}

// noColumn stands for the column of IDs in a table that has none.
const noColumn = -1

func (t *handIns) idColumn(asked string) (int, error) {
	named, counts := map[string]bool{}, make([]int, max(len(t.header), 1))
	for _, row := range t.rows {
		for _, l := range row.links {
			named[looseID(l.student)] = true
		}
	}
	delete(named, "")
	for _, row := range t.rows {
		counts = append(counts, make([]int, max(len(row.cells)-len(counts), 0))...)
		for column, cell := range row.cells {
			if named[looseID(cell)] {
				counts[column]++
			}
		}
	}
	if asked != "" {
		return t.askedColumn(asked, len(counts))
	}
	// A few links may all be wrong. If many are, the column holds another kind of ID than the students typed.
	const few = 2
	headed := slices.IndexFunc(t.header, classlist.IsIDHeading)
	switch most := slices.Max(counts); {
	case most > 0:
		return slices.Index(counts, most), nil
	case headed >= 0 && len(named) <= few:
		return headed, nil
	}
	t.notes = append(t.notes, text.Get("class.noIDs"))
	return noColumn, nil
}

func (t *handIns) askedColumn(asked string, width int) (int, error) {
	column := slices.IndexFunc(t.header, func(heading string) bool { return classlist.SameHeading(heading, asked) })
	number, _ := strconv.Atoi(asked)
	switch {
	case column >= 0:
		return column, nil
	case number >= 1 && number <= width:
		return number - 1, nil
	}
	return 0, text.Error("class.unknownColumn", "value", text.Excerpt(asked), "width", width)
}

func (t *handIns) markOf(row handIn, a practice.Assignment, idColumn int) mark {
	if row.links == nil && isAddress(row.at(t.linkColumn)) {
		return mark{status: cutShort, problem: text.Get("class.noAnswers")}
	}
	if row.links == nil {
		return mark{status: missing, problem: text.Get("class.missing")}
	}
	// A row may also have the links of other weeks.
	whole := slices.DeleteFunc(slices.Clone(row.links), func(l link) bool { return !l.isWhole() })
	fitting := slices.DeleteFunc(slices.Clone(whole), func(l link) bool { return nameOf(l.work.Assignment) != nameOf(a) })
	if len(whole) == 0 {
		return mark{status: row.links[0].flaw, problem: row.links[0].problem, student: row.links[0].student}
	}
	if len(fitting) == 0 {
		problem := text.Get("class.otherAssignment", "assignment", nameOf(whole[0].work.Assignment))
		return mark{status: otherAssignment, problem: problem, student: whole[0].student}
	}
	l := fitting[0]
	right, answered := l.work.Score("")
	isHers := func(cell string) bool { return looseID(cell) == looseID(l.student) }
	m := mark{status: ok, student: l.student, work: l.work}
	switch {
	case l.student == "":
		m = mark{status: otherStudent, problem: text.Get("class.noStudent", "right", right, "of", a.Questions)}
	case idColumn != noColumn && row.at(idColumn) != "" && !slices.ContainsFunc(row.cells, isHers):
		m.status, m.work = otherStudent, nil
		m.problem = text.Get("class.otherStudent", "student", text.Excerpt(l.student),
			"id", text.Excerpt(row.at(idColumn)), "right", right, "of", a.Questions)
	case slices.ContainsFunc(fitting, func(other link) bool { return other.work.Answers() != l.work.Answers() }):
		m.status, m.problem = twice, text.Get("class.twiceInRow")
	case !l.work.Finished():
		m.status, m.problem = unfinished, text.Get("class.unfinished", "answered", answered, "of", a.Questions)
	}
	return m
}

// flagRepeats leaves each row its score: which one counts is for the lecturer to say.
func (t *handIns) flagRepeats(marks []mark) {
	rowsOf := map[string][]int{}
	for i, m := range marks {
		if m.work != nil {
			rowsOf[looseID(m.student)] = append(rowsOf[looseID(m.student)], i)
		}
	}
	for _, rows := range rowsOf {
		if len(rows) == 1 {
			continue
		}
		for at, i := range rows {
			again := text.Get("class.twice", "line", t.rows[rows[(at+1)%len(rows)]].line)
			marks[i].status, marks[i].problem = twice, strings.TrimSpace(again+" "+marks[i].problem)
		}
	}
}

func (t *handIns) withMarks(marks []mark, a practice.Assignment) Table {
	rows := make([][]string, len(t.rows))
	for i, row := range t.rows {
		rows[i] = row.cells
	}
	added := append([]string{"score", "of", "status", "problem", "link_student"}, questionHeadings(a)...)
	table := newTable(t.header, rows, added...)
	for i, m := range marks {
		score, of, points := "", "", make([]string, a.Questions)
		if m.work != nil {
			right, _ := m.work.Score("")
			score, of = strconv.Itoa(right), strconv.Itoa(a.Questions)
			for index, verdict := range m.work.Verdicts {
				points[index] = map[bool]string{false: "0", true: "1"}[verdict.Right]
			}
		}
		if m.status != ok {
			table.Flagged = append(table.Flagged, i)
		}
		table.Rows[i] = slices.Concat(table.Rows[i], []string{score, of, string(m.status), m.problem, m.student}, points)
	}
	table.Notes = t.notes
	if table.Flagged != nil {
		table.Notes = append(table.Notes, text.Get("class.flagged", "count", len(table.Flagged), "rows", len(marks)))
	}
	return table
}

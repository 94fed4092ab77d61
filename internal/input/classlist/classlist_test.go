package classlist

import (
	"fmt"
	"strings"
	"testing"
)

const canvas = `Student,ID,SIS User ID,SIS Login ID,Section,Sheet 1 (501),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,20.00,(read only)
"A, Student",48101,7204311,sa,Algorithms,18.00,90.00
"B, Student",48102,7204358,sb,Algorithms,,
"Student, Test",48999,,0123456789abcdef0123456789abcdef01234567,Algorithms,,
`

const moodle = `"First name","Last name","ID number",Institution,Department,"Email address","Quiz: Week 1 (Real)",` +
	`"Course total (Real)","Last downloaded from this course"
Student,A,7204311,,,a@example.edu,9.00,9.00,1790000000
Student,B,7204358,,,b@example.edu,-,-,1790000000
`

func idsOf(content string, options Options) string {
	list, err := Read(content, options)
	if err != nil {
		return err.Error()
	}
	var ids []string
	for _, student := range list.Students {
		ids = append(ids, student.ID)
	}
	return strings.Join(ids, " ")
}

func TestTheSameTwoStudents(t *testing.T) {
	for _, content := range []string{
		"7204311\n7204358", "7204311, 7204358", "7204311 7204358;", "seeds\n7204311,7204358",
		"student number\n7204311\n7204358",
		"Algorithms 2026\n7204311\n7204358\nTotal,2",
		"ID,Points\n7204311,9\n7204358,7", "ID Points\n7204311 9\n7204358 7", "no,id\n1,7204311\n2,7204358",
		"No.,Student,Points\n1,7204311,9\n2,7204358,7", ",name,id\n0,A,7204311\n1,B,7204358",
		"Algorithms 2026\nStudent A,7204311\nStudent B,7204358\nTotal,2",
		"Algorithms 2026,\nStudent A,7204311\nStudent B,7204358\nSum,14408669",
		"Algorithms 2026\nStudent A 7204311\nStudent van B 7204358",
		"Class list,\n,\nStudent A,7204311\nStudent B,7204358",
		"Student A,7204311\nSum,7204358",
		"A, Student 7204311\nB, Student 7204358",
		"sep=;\nName;Matrikelnummer;Punkte\nA;7204311;9,5\nB;7204358;7",
		"Algorithms, winter\nCourse ID,101\n\nName,ID,1,2\nA,7204311,5,5\nB,7204358,3,4",
		"Opiskelija\tNumero\nA\t7204311\nB\t7204358",
		"\"Room #4\",7204311\nRoom #5,7204358",
		"name,id\nA,7204311\nname,id\nB,7204358",
		"name,id,\nA,=\"7204311\",9\nB,'7204358,7",
		"OrgDefinedId,Username,End-of-Line Indicator\n#7204311,#sa,#\n#7204358,#sb,#",
		moodle,
	} {
		if got := idsOf(content, Options{Numbers: true}); got != "7204311 7204358" {
			t.Errorf("%q: %s", content, got)
		}
	}
}

func TestWhatIsInDoubtIsRefused(t *testing.T) {
	for content, want := range map[string]string{
		"name,id\nStudent A,\nStudent B,7204358": "Line 2, “Student A,”, has nothing in column 2 (“id”)",
		"Student A,\nStudent B,7204358":          "Line 1, “Student A,”, has nothing",
		"Student A,s123\nStudent B,7204358":      "Line 1 has “s123”",
		"Student A,2.02412E+11":                  "Line 1 has the ID “2.02412E+11”: a spreadsheet",
		"id;name\n2,02412E+11;A":                 "a spreadsheet",
		"7204311\n2E+11":                         "a spreadsheet",
		"name,id\nA,7,204,311":                   "more cells than the header",
		"A,17,1\nB,18,1":                         "Several columns could hold the IDs: 2 (“18”), 3 (“1”).",
		"name,id,points\nA,,9":                   "nothing in column 2",
		"name,town\nA,B":                         "None of the columns",
		canvas:                                   "Several columns could hold the IDs: 2 (“ID”), 3 (“SIS User ID”).",
		"Name,ID":                                "no students",
		"Student A,n/a\nStudent B,7204358":       "Line 1 has “n/a”",
		"# nothing":                              "no students",
	} {
		if got := idsOf(content, Options{Numbers: true}); !strings.Contains(got, want) {
			t.Errorf("%q: %s\nwant %s", content, got, want)
		}
	}
}

func TestAColumnCanBeAskedForAndIDsCanBeText(t *testing.T) {
	for _, c := range []struct {
		content string
		options Options
		want    string
	}{
		{canvas, Options{Column: "sis user id", Numbers: true}, "7204311 7204358"},
		{canvas, Options{Column: "4"}, "sa sb"},
		{"1,7204311\n2,7204358", Options{Column: "2", Numbers: true}, "7204311 7204358"},
		{"a,b\n1,2", Options{
			Column: "c",
		}, "The list has no column “c”. Allowed: the number or the heading of one of 1 (“a”), 2 (“b”)."},
		{"name,id\nA,s007\nB,s008", Options{}, "s007 s008"},
		{"name,username,points\nA,sa,9\nB,sb,7", Options{}, "sa sb"},
		{"Student\nsa\nsb", Options{}, "sa sb"},
		{"sa\nsb\n007", Options{}, "sa sb 007"},
		{"1e+06\n7.204311e+06", Options{Numbers: true}, "1e+06 7.204311e+06"},
	} {
		if got := idsOf(c.content, c.options); got != c.want {
			t.Errorf("%q with %+v: %s", c.content, c.options, got)
		}
	}
}

func TestEveryLineThatIsPassedOverIsNamed(t *testing.T) {
	list, err := Read("Algorithms 2026\n"+canvas+"Total,2", Options{Column: "ID"})
	if err != nil || len(list.Notes) != 5 {
		t.Fatal(list.Notes, err)
	}
	for _, line := range []int{1, 3, 4, 7, 8} {
		if !strings.Contains(strings.Join(list.Notes, " "), fmt.Sprintf("Line %d,", line)) {
			t.Errorf("no note on line %d: %q", line, list.Notes)
		}
	}
}

func TestRowsOfEmptyCellsAreRefused(t *testing.T) {
	list, err := Read("\"\"\n\"\"", Options{Numbers: true})
	if err == nil {
		t.Errorf("read %+v", list)
	}
}

func FuzzRead(f *testing.F) {
	for _, content := range []string{canvas, moodle, "Title\nA 1\nTotal 1", "1,2\n\"\""} {
		f.Add(content, "", true)
	}
	f.Fuzz(func(t *testing.T, content, column string, numbers bool) {
		list, err := Read(content, Options{column, numbers})
		if err == nil && len(list.Students) == 0 {
			t.Error("no student and no error")
		}
		for _, student := range list.Students {
			if student.ID == "" {
				t.Errorf("line %d has no ID", student.Line)
			}
		}
	})
}

package class

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/internal/practice"
)

var week = practice.Assignment{Kinds: []practice.Kind{practice.Drop, practice.Chance}, Questions: 4, Seed: 7}

// handedIn is the link of a student who gives some answers, and is right in the first of them.
func handedIn(t testing.TB, a practice.Assignment, student string, right, answered int) string {
	t.Helper()
	work := practice.Work{Assignment: a, Student: student}
	for i := range answered {
		answer := a.Question(student, i, 0).Key()
		if i >= right {
			answer = json.RawMessage(`"0"`)
		}
		if _, err := work.Answer(answer); err != nil {
			t.Fatal(err)
		}
	}
	own := []settings.Field{{Name: "student", Value: student}, {Name: "answers", Value: work.Answers()}}
	return "https://example.edu/evenout/?v=1&" + settings.Query(append(fieldsOf(a), own...))
}

func column(table Table, name string) (cells []string) {
	for _, row := range table.Rows {
		cells = append(cells, row[slices.Index(table.Header, name)])
	}
	return cells
}

func marked(t *testing.T, content string, m Marking, statuses, scores string) Table {
	t.Helper()
	table, err := Mark(content, m)
	if err != nil {
		t.Fatalf("%s: %v", content, err)
	}
	if strings.Join(column(table, "status"), " ") != statuses || strings.Join(column(table, "score"), ",") != scores {
		t.Errorf("want %s with %s, but\n%s\ngives\n%s", statuses, scores, content, table.CSV())
	}
	return table
}

func TestTheKeyKeepsTheListAndItsCellsStayText(t *testing.T) {
	list, err := ReadList("Name;ID number;Note\n\"Doe; J.\";AB 12;=1+1\nLee;ab12\n", "")
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(strings.NewReader(Key(week, list).CSV())).ReadAll()
	if err != nil || strings.Join(rows[0], " ") != "Name ID number Note q1_drop q2_chance q3_drop q4_chance" {
		t.Fatalf("got %q, %v", rows, err)
	}
	if !slices.Equal(rows[1][:3], []string{"Doe; J.", "AB 12", "'=1+1"}) || !slices.Equal(rows[1][3:], rows[2][3:]) {
		t.Errorf("got %q", rows)
	}
	for i, cell := range rows[1][3:] {
		verdict, err := week.Question("ab12", i, 0).Judge(json.RawMessage(cell))
		if err != nil || !verdict.Right || strings.Contains(cell, "/") != strings.HasPrefix(cell, `"`) {
			t.Errorf("answer %d is %s: %v", i, cell, err)
		}
	}
	if len(list.Notes) != 1 || !strings.Contains(list.Notes[0], "Lines 2 and 3") {
		t.Errorf("got the notes %q", list.Notes)
	}
}

func TestAnIDThatASpreadsheetHasChangedIsMendedOrNoted(t *testing.T) {
	for written, want := range map[string]string{
		"7204311.0": "7204311", "7.204311E+06": "7204311", "7.204.311": "7.204.311", "n/a": "n/a",
	} {
		list, err := ReadList("Name;ID\nAnn;"+written+"\nBo;7204312\nCy;7204313", "")
		if err != nil || list.Students[0].ID != want || len(list.Notes) != 1 || !strings.Contains(list.Notes[0], written) {
			t.Errorf("%s: got %+v, %v", written, list, err)
		}
	}
	marked(t, "Name;ID;Link\nAnn;7,204,311;"+handedIn(t, week, "07204311", 1, 4), Marking{}, "ok", "1")
}

func TestEveryBadLinkIsFlaggedInItsRow(t *testing.T) {
	other := week
	other.Seed++
	full := handedIn(t, week, "s5", 4, 4)
	content := strings.Join([]string{
		"Week 3", "Name,ID,Link,Score",
		"Ann,s0,",
		"Bo,S 1," + handedIn(t, week, "s1", 3, 4) + ",kept",
		"Cy,s2," + handedIn(t, other, "s2", 4, 4),
		"Di,s3," + handedIn(t, week, "s1", 3, 4),
		"Ed,s4," + handedIn(t, week, "s4", 1, 2),
		"Flo,s5," + full[:len(full)-3] + "...",
		"Gus,s6," + strings.Replace(full, "=s5", "=s6", 1),
		"Hal,s7," + handedIn(t, week, "s7", 1, 4),
		"Hal,s7," + handedIn(t, week, "s7", 2, 4),
		"Ivy,s8,sorry # was ill",
		"Jo,s9," + handedIn(t, week, "", 2, 4),
	}, "\n")
	const statuses = "missing ok other-assignment other-student unfinished cut-short changed twice twice missing other-student"
	table, err := Mark(content, Marking{})
	if err != nil {
		t.Fatal(err)
	}
	got := strings.Join(slices.Concat(column(table, "status"), column(table, "evenout_score")), " ")
	if got != statuses+"  3   1   1 2  " || column(table, "Score")[1] != "kept" ||
		column(table, "Link")[9] != "sorry # was ill" {
		t.Errorf("got\n%s", table.CSV())
	}
	if notes := strings.Join(table.Notes, " "); !strings.Contains(notes, "Week 3") ||
		!strings.Contains(notes, "practice=drop,chance&questions=4&seed=7") || !strings.Contains(notes, "10 of 11") {
		t.Errorf("got the notes %s", notes)
	}
	if got := strings.Join(table.Rows[4][len(table.Header)-4:], ","); got != "1,0,," {
		t.Errorf("an unfinished row has the points %s", got)
	}
	two := handedIn(t, week, "a", 1, 4) + "\n" + handedIn(t, other, "b", 2, 4)
	marked(t, two, Marking{Assignment: &other}, "other-assignment ok", ",2")
	if notes := marked(t, two, Marking{}, "ok other-assignment", "1,").Notes; !strings.Contains(notes[len(notes)-2],
		"as common") {
		t.Errorf("a tie gives the notes %q", notes)
	}
}

func TestALinkThatIsCutAnywhereIsFlagged(t *testing.T) {
	good, link := handedIn(t, week, "a", 2, 4), handedIn(t, week, "Zoë B", 4, 4)
	for end := len("https://e"); end < len(link); end++ {
		marked(t, "ID,Link\na,"+good+"\nZoë B,\""+link[:end]+"\"", Marking{}, "ok cut-short", "2,")
	}
}

func TestLinksAreFoundAsToolsLeaveThem(t *testing.T) {
	link := handedIn(t, week, "0012 x", 3, 4)
	html := strings.ReplaceAll(link, "&", "&amp;")
	for _, cell := range []string{
		link, html, link + ".", "Here: " + link + " Thanks!", "[mine](" + link + ")", link + "&lang=de",
		strings.Replace(link, "?", "evenout.html#", 1), strings.Replace(link, "%20", " ", 1),
		strings.Replace(link, ",", "%2C", 1),
		`"<p><a href=""` + html + `"">` + html + `</a></p>"`,
		"\"" + link[:90] + "\n" + link[90:] + "\"",
		"https://filter.example/?url=" + url.QueryEscape(link) + "&data=1",
	} {
		for _, separator := range []string{",", ";", "\t"} {
			content := strings.ReplaceAll("Name|Login|Online text\nAnn|12X|"+cell+"\n", "|", separator)
			if table := marked(t, content, Marking{}, "ok", "3"); table.Kept != 3 {
				t.Errorf("%s has %d columns", content, table.Kept)
			}
		}
	}
	standard := practice.Assignment{Kinds: []practice.Kind{practice.Drop}, Questions: 10, Seed: 1}
	marked(t, "Ann Lee "+strings.Replace(handedIn(t, standard, "a", 6, 10), "&questions=10&seed=1", "", 1),
		Marking{}, "ok", "6")
}

func TestTheColumnOfIDsIsThatOfTheLinks(t *testing.T) {
	table := func(header string, ids ...string) string {
		for i, id := range ids {
			header += fmt.Sprintf("\n%d,%s,%s", 100+i, id, handedIn(t, week, fmt.Sprint("s", i), 4, 4))
		}
		return header
	}
	marked(t, table("ID,Login,Link", "s1", "s0", "s2"), Marking{}, "other-student other-student ok", ",,4")
	marked(t, table("ID,Login,Link", "x"), Marking{}, "other-student", "")
	unknown := table("ID,Login,Link", "x", "y", "z")
	marked(t, unknown, Marking{Column: "login"}, "other-student other-student other-student", ",,")
	if notes := marked(t, unknown, Marking{}, "ok ok ok", "4,4,4").Notes; !strings.Contains(notes[0], "No column") {
		t.Errorf("got the notes %q", notes)
	}
}

// BenchmarkClassOf1000 reports marking as a multiple of making the key.
func BenchmarkClassOf1000(b *testing.B) {
	a := practice.Assignment{Kinds: practice.Kinds(), Questions: 10, Seed: 7}
	var ids, links strings.Builder
	for id := 7_200_000; id < 7_201_000; id++ {
		fmt.Fprintln(&ids, id)
		fmt.Fprintf(&links, "%d,%s\n", id, handedIn(b, a, fmt.Sprint(id), 10, 10))
	}
	var keySeconds float64
	b.Run("key", func(b *testing.B) {
		for b.Loop() {
			list, err := ReadList(ids.String(), "")
			if err != nil || len(Key(a, list).Rows) != 1000 {
				b.Fatal(err)
			}
		}
		keySeconds = b.Elapsed().Seconds() / float64(b.N)
	})
	b.Run("mark", func(b *testing.B) {
		for b.Loop() {
			table, err := Mark(links.String(), Marking{})
			if err != nil || strings.Count(table.CSV(), ",10,10,ok,") != 1000 {
				b.Fatal(err)
			}
		}
		b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/keySeconds, "×key")
	})
}

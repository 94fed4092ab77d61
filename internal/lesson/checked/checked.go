// Package checked reads a lesson with the mistakes in its values for the lab as well.
// Package lesson cannot find those, since the stage's program carries it, and must not carry the lab.
package checked

import (
	"cmp"
	"encoding/json"
	"strings"

	"evenout/internal/lab"
	"evenout/internal/lab/experiment"
	"evenout/internal/lesson"
)

// Read is lesson.Read with the lab's problems.
func Read(source string) lesson.Lesson {
	l := lesson.Read(source)
	checkLab(&l.Preface)
	for i := range l.Pages {
		checkLab(&l.Pages[i])
	}
	return l
}

// Reply is Read for the page, with the lesson as JSON.
func Reply(source string) string {
	reply, _ := json.Marshal(Read(source)) // it has only plain values
	return string(reply)
}

func checkLab(page *lesson.Page) {
	if page.Inherited || len(page.Lab) == 0 {
		return
	}
	_, problems := Experiment(*page)
	for _, problem := range problems {
		page.Note(page.QueryLine, problem.Err)
	}
}

// Experiment opens that of a page of the lab.
func Experiment(page lesson.Page) (*experiment.Coordinator, lab.Problems) {
	values := map[string]string{}
	for _, field := range page.Lab {
		values[strings.TrimPrefix(field.Name, "lab-")] = field.Value
	}
	name := cmp.Or(values["lab"], experiment.All()[0].Name)
	delete(values, "lab")
	return experiment.Open(name, values)
}

package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"

	"evenout/internal/input/classlist"
	"evenout/internal/input/settings"
	"evenout/internal/practice"
	"evenout/internal/practice/class"
	"evenout/internal/practice/sheet"
	"evenout/internal/stage/picture/tikz"
	"evenout/internal/text"
)

var (
	assignmentFlags = []flag{{"practice", "KINDS"}, {"questions", "K"}, {"seed", "S"}}
	keyFormats      = []string{"json", "csv", "tex"}
)

var questionsCommand = command{
	name: "questions",
	flags: slices.Concat(assignmentFlags, []flag{
		{"student", "ID"}, {"students-file", "FILE"}, {"students-column", "COL"}, {"format", "NAME"}, {"out", "FILE"},
	}),
	choices: map[string][]string{"format": keyFormats},
	prepare: prepareQuestions,
}

func prepareQuestions(given arguments) (action, error) {
	if !given.has("practice") {
		return nil, text.Error("cli.questions.needsKinds", "kinds", strings.Join(settings.QuestionKinds, ", "))
	}
	a, assignmentErr := given.assignment()
	format, formatErr := given.keyFormat()
	err := cmp.Or(assignmentErr, formatErr,
		given.exclusive("student", "students-file"), given.needs("students-file", "students-column"))
	if err != nil {
		return nil, err
	}
	list, err := given.students()
	if err != nil {
		return nil, err
	}
	return given.writing(func(ctx context.Context, out io.Writer, bar *progressBar) error {
		switch {
		case format == "csv":
			_, err := io.WriteString(out, class.Key(a, list).CSV())
			return err
		case format == "tex":
			return writeSheets(ctx, a, list, out, bar)
		case given.has("students-file"):
			return writeQuestions(out, class.QuestionsOfAll(a, list))
		}
		return writeQuestions(out, class.Questions(a, given["student"]))
	})
}

func (a arguments) assignment() (practice.Assignment, error) {
	var fields []settings.Field
	for _, f := range assignmentFlags {
		if a.has(f.name) {
			fields = append(fields, settings.Field{Name: f.name, Value: a[f.name]})
		}
	}
	return class.ReadAssignment(fields)
}

func (a arguments) keyFormat() (string, error) {
	if a.has("format") {
		return settings.Choice("format", a["format"], keyFormats)
	}
	ending := strings.ToLower(strings.TrimPrefix(filepath.Ext(a["out"]), "."))
	return keyFormats[max(slices.Index(keyFormats, ending), 0)], nil
}

// students returns the class list, or a list of the one student.
func (a arguments) students() (classlist.List, error) {
	if !a.has("students-file") {
		one := classlist.Student{ID: a["student"], Cells: []string{a["student"]}}
		return classlist.List{Header: []string{"student"}, Students: []classlist.Student{one}}, nil
	}
	return readFile(a["students-file"], func(content string) (classlist.List, error) {
		list, err := class.ReadList(content, a["students-column"])
		tellAll(list.Notes)
		return list, withColumnFlag(err, "students-column")
	})
}

// writeQuestions writes a JSON list with a question on each line.
func writeQuestions(out io.Writer, questions []class.Solved) error {
	lines := make([]string, len(questions))
	for i, question := range questions {
		line, err := json.Marshal(question)
		if err != nil {
			return err
		}
		lines[i] = "  " + string(line)
	}
	_, err := io.WriteString(out, "[\n"+strings.Join(lines, ",\n")+"\n]\n")
	return err
}

func writeSheets(
	ctx context.Context, a practice.Assignment, list classlist.List, out io.Writer, bar *progressBar,
) error {
	var ids []string
	for _, student := range list.Students {
		ids = append(ids, student.ID)
		if !tikz.CanWrite(student.ID) {
			tell(text.Get("class.sheet.lacking", "id", text.Excerpt(student.ID)))
		}
	}
	var progress atomic.Value
	progress.Store(0.0)
	bar.follow(func() (float64, string) { return progress.Load().(float64), "" })
	return sheet.Write(out, a, ids, func(share float64) error {
		progress.Store(share)
		return ctx.Err()
	})
}

package cli

import (
	"context"
	"io"
	"slices"

	"evenout/internal/practice/class"
)

var markCommand = command{
	name:      "mark",
	takesFile: true,
	flags:     slices.Concat(assignmentFlags, []flag{{"students-column", "COL"}, {"out", "FILE"}}),
	prepare:   prepareMark,
}

func prepareMark(given arguments) (action, error) {
	marking := class.Marking{Column: given["students-column"]}
	if err := given.needs("practice", "questions", "seed"); err != nil {
		return nil, err
	}
	if given.has("practice") {
		a, err := given.assignment()
		if err != nil {
			return nil, err
		}
		marking.Assignment = &a
	}
	table, err := readFile(given[fileArgument], func(content string) (class.Table, error) {
		return class.Mark(content, marking)
	})
	if err != nil {
		return nil, err
	}
	tellAll(table.Notes)
	return given.writing(func(_ context.Context, out io.Writer, _ *progressBar) error {
		_, err := io.WriteString(out, table.CSV())
		return err
	})
}

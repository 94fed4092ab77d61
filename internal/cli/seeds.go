package cli

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"evenout/internal/input/cells"
	"evenout/internal/input/classlist"
	"evenout/internal/input/settings"
	"evenout/internal/text"
)

const maxSeeds = 1_000_000

// seeds returns the seeds of --seeds or --seeds-file, or nil, and the class list that a file holds.
// Order and repeats are kept, so that the rows line up with the list.
func (a arguments) seeds() (seeds []uint64, list classlist.List, err error) {
	err = cmp.Or(
		a.exclusive("seeds", "seeds-file", "seed", "trials"),
		a.exclusive("seeds-file", "seed", "trials"),
		a.needs("seeds-file", "seeds-column", "keep-columns"),
	)
	switch {
	case err != nil:
	case a.has("seeds"):
		for _, id := range classlist.Fields(a["seeds"]) {
			list.Students = append(list.Students, classlist.Student{ID: id})
		}
		seeds, err = seedsOf(list)
	case a.has("seeds-file"):
		seeds, err = readFile(a["seeds-file"], func(content string) ([]uint64, error) {
			list, err = classlist.Read(content, classlist.Options{Column: a["seeds-column"], Numbers: true})
			if err != nil {
				return nil, withColumnFlag(err, "seeds-column")
			}
			tellAll(list.Notes)
			return seedsOf(list)
		})
	}
	return seeds, list, err
}

// withColumnFlag names the flag that may mend a problem with a class list.
func withColumnFlag(err error, name string) error {
	if errors.As(err, &classlist.WhichColumn{}) {
		return text.Error("cli.whichColumn", "problem", err.Error(), "name", name)
	}
	return err
}

func tellAll(notes []string) {
	for _, note := range notes {
		tell(note)
	}
}

func seedsOf(list classlist.List) (seeds []uint64, err error) {
	if count := len(list.Students); count == 0 || count > maxSeeds {
		return nil, text.Error("cli.seedCount", "count", count, "most", maxSeeds)
	}
	for _, student := range list.Students {
		seed, err := settings.Whole("seed", student.ID, 0, settings.MaxSeed)
		if err != nil && student.Line > 0 {
			err = text.Error("cli.onLine", "line", student.Line, "problem", err.Error())
		}
		if err != nil {
			return nil, err
		}
		seeds = append(seeds, uint64(seed))
	}
	return seeds, nil
}

// listColumns adds the columns of a class list to a CSV that has a header, and
// then a row for each student, once for each setting. Each write must be whole lines.
type listColumns struct {
	out   io.Writer
	list  classlist.List
	width int
	lines int
}

func withColumnsOf(list classlist.List, out io.Writer) io.Writer {
	width := len(list.Header)
	for _, student := range list.Students {
		width = max(width, len(student.Cells))
	}
	return &listColumns{out: out, list: list, width: width}
}

func (w *listColumns) Write(data []byte) (int, error) {
	var wider []byte
	for line := range bytes.Lines(data) {
		line = bytes.TrimSuffix(line, []byte("\n"))
		added := make([]string, w.width)
		if w.lines == 0 {
			added = w.headings(strings.Split(string(line), ","))
		} else {
			copy(added, w.list.Students[(w.lines-1)%len(w.list.Students)].Cells)
		}
		wider = append(wider, line...)
		for _, cell := range added {
			wider = append(append(wider, ','), cells.Quote(cell)...)
		}
		wider = append(wider, '\n')
		w.lines++
	}
	_, err := w.out.Write(wider)
	return len(data), err
}

// headings gives each column a name, and none the name of a result.
func (w *listColumns) headings(results []string) []string {
	headings := make([]string, w.width)
	copy(headings, w.list.Header)
	for i, heading := range headings {
		if heading == "" {
			headings[i] = "list_" + strconv.Itoa(i+1)
		} else if slices.Contains(results, heading) {
			headings[i] = "list_" + heading
		}
	}
	return headings
}

package cli

import (
	"cmp"
	"io"
	"os"

	"evenout/internal/input/cells"
	"evenout/internal/input/loadlist"
	"evenout/internal/lab"
	"evenout/internal/text"
)

// standardStream is the file name of standard input and output.
const standardStream = "-"

// loads returns the list of --loads or --loads-file, or nil. The list may use the
// names of a graph's nodes. It also checks that the start is described in one way only.
func (a arguments) loads(names []string) ([]int64, error) {
	if err := cmp.Or(
		a.exclusive("m", "avg"),
		a.exclusive("loads", "n", "m", "avg", "start", "loads-file"),
		a.exclusive("loads-file", "n", "m", "avg", "start"),
	); err != nil {
		return nil, err
	}
	parse := func(content string) ([]int64, error) { return loadlist.ParseFor(content, lab.MaxNodes, names) }
	switch {
	case a.has("loads"):
		return parse(a["loads"])
	case a.has("loads-file"):
		return readFile(a["loads-file"], parse)
	}
	return nil, nil
}

// readBytes reads a file or standard input, and returns the name that messages give it.
func readBytes(path string, most int64) (name string, data []byte, err error) {
	name, file := text.Get("cli.standardInput"), os.Stdin
	if path != standardStream {
		name = path
		file, err = os.Open(path)
		if err != nil {
			return name, nil, text.Error("cli.cannotRead", "file", name, "cause", rootCause(err))
		}
		defer file.Close()
	}
	data, err = io.ReadAll(io.LimitReader(file, most+1))
	switch {
	case err != nil:
		return name, nil, text.Error("cli.cannotRead", "file", name, "cause", rootCause(err))
	case int64(len(data)) > most:
		return name, nil, text.Error("cli.fileTooLarge", "file", name, "most", most)
	}
	return name, data, nil
}

// readFile decodes a file as the page does, and puts its name before any problem.
func readFile[T any](path string, parse func(content string) (T, error)) (parsed T, err error) {
	name, data, err := readBytes(path, cells.MaxBytes)
	if err != nil {
		return parsed, err
	}
	content, err := cells.Decode(data)
	if err == nil {
		parsed, err = parse(content)
	}
	if err != nil {
		return parsed, inFile(name, err)
	}
	return parsed, nil
}

func inFile(name string, problem error) error {
	return text.Error("cli.inFile", "file", name, "problem", problem.Error())
}

package cli

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"

	"evenout/internal/cli/serve"
	"evenout/internal/handout"
	"evenout/internal/input/cells"
	"evenout/internal/input/settings"
	"evenout/internal/lesson/checked"
	"evenout/internal/text"
)

var (
	lessonFormats  = []string{"html", "scorm", "beamer"}
	formatOfEnding = map[string]string{".html": "html", ".htm": "html", ".zip": "scorm", ".tex": "beamer"}
)

var lessonCommand = command{
	name:      "lesson",
	flags:     []flag{{"format", "NAME"}, {"out", "FILE"}, {"dir", "FOLDER"}},
	choices:   map[string][]string{"format": lessonFormats},
	takesFile: true,
	prepare:   prepareLesson,
}

func prepareLesson(given arguments) (action, error) {
	format, err := given.lessonFormat()
	if err != nil {
		return nil, err
	}
	if sameFile(given[fileArgument], given["out"]) {
		return nil, text.Error("cli.lesson.sameFile", "file", given["out"])
	}
	source, err := readLesson(given[fileArgument])
	if err != nil {
		return nil, err
	}
	// pdflatex takes an accented letter only as one sign.
	read := checked.Read(norm.NFC.String(source))
	if read.Refusal != "" {
		return nil, inFile(given[fileArgument], errors.New(read.Refusal))
	}
	if format == "beamer" {
		return given.writing(func(ctx context.Context, out io.Writer, bar *progressBar) error {
			return writeSlides(ctx, read, out, bar)
		})
	}
	player, err := serve.Player(cmp.Or(given["dir"], "dist"))
	if err != nil {
		return nil, err
	}
	file, err := handout.Make(format, source, player)
	if err != nil {
		return nil, err
	}
	tellAll(file.Warnings)
	return given.writing(func(_ context.Context, out io.Writer, _ *progressBar) error {
		_, err := out.Write(file.Content)
		return err
	})
}

func readLesson(path string) (string, error) {
	name, data, err := readBytes(path, cells.MaxBytes)
	if err != nil {
		return "", err
	}
	source, err := cells.DecodeVerbatim(data)
	if err != nil { // its own message speaks of tables
		return "", inFile(name, text.Error("lesson.notText"))
	}
	return source, nil
}

func (a arguments) lessonFormat() (string, error) {
	format := formatOfEnding[strings.ToLower(filepath.Ext(a["out"]))]
	switch {
	case !a.has(fileArgument) || !a.has("out"):
		return "", text.Error("cli.lesson.needsFiles")
	case a.has("format"):
		return settings.Choice("format", a["format"], lessonFormats)
	case format == "":
		return "", text.Error("cli.lesson.needsFormat", "file", a["out"], "choices", strings.Join(lessonFormats, ", "))
	}
	return format, nil
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

package cli

import (
	"cmp"
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"

	"evenout/internal/cli/serve"
	"evenout/internal/handout"
	"evenout/internal/input/settings"
	"evenout/internal/stage/beamer"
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
	source, err := readFile(given[fileArgument], func(content string) (string, error) { return content, nil })
	if err != nil {
		return nil, err
	}
	deck, err := beamer.NewDeck(source)
	if err != nil {
		return nil, inFile(given[fileArgument], err)
	}
	if format == "beamer" {
		return given.writing(func(ctx context.Context, out io.Writer, bar *progressBar) error {
			return writeDrawing(ctx, deck, out, bar)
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

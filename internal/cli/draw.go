package cli

import (
	"context"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"evenout/internal/input/settings"
	"evenout/internal/rule"
	"evenout/internal/stage/export"
	"evenout/internal/stage/playback"
	"evenout/internal/text"
)

// drawSlice is how long drawing goes on between two looks for an interruption.
const drawSlice = 50 * time.Millisecond

var drawCommand = command{
	name: "draw",
	flags: slices.Concat(scenarioFlags, []flag{
		{"engine", "NAME"}, {"out", "FILE"}, {"view", "NAME"}, {"since", "K"}, {"axis", "LOAD"},
		{"still", ""}, {"color", "NAME"}, {"overlay", "NAME"},
		{"format", "NAME"}, {"width", "W"}, {"height", "H"}, {"theme", "NAME"}, {"footer", ""}, {"grey", ""},
		{"before-after", ""}, {"strip", "LIST"}, {"chart", "NAME"},
	}),
	prepare: prepareDraw,
}

func prepareDraw(given arguments) (action, error) {
	s, settingsErr := given.drawnSettings()
	options, optionsErr := given.drawingOptions()
	if err := errors.Join(settingsErr, optionsErr); err != nil {
		return nil, err
	}
	var failed *rule.Failed
	s.T, failed, settingsErr = given.drawnStep(s)
	if settingsErr != nil {
		return nil, settingsErr
	}
	if options.Chart != "" { // the bound on Φ needs λ₂
		if err := findLambda2(context.Background(), s); err != nil {
			return nil, err
		}
	}
	drawing, err := export.NewDraft(playback.NewPlayer(playback.Unwatched{}), s, options)
	if err != nil {
		return nil, err
	}
	work, err := given.writing(func(ctx context.Context, out io.Writer, bar *progressBar) error {
		return writeDrawing(ctx, drawing, out, bar)
	})
	return thenFailed(work, func() *rule.Failed { return failed }), err
}

func (a arguments) drawnSettings() (settings.Settings, error) {
	s, err := a.settings(settings.Stage)
	if err == nil && a.has("engine") {
		_, err = settings.Choice("engine", a["engine"], []string{"auto", "nodes"})
	}
	if err == nil {
		_, err = settings.Whole("n", strconv.Itoa(s.N), 2, int64(settings.Stage.MaxNodes)) // a list of loads may be longer
	}
	if err == nil {
		s.T, err = a.whole("steps", 0, settings.Stage.MaxT, s.T)
	}
	return s, err
}

func (a arguments) drawingOptions() (export.Options, error) {
	var fields []settings.Field
	switch strings.ToLower(filepath.Ext(a["out"])) {
	case ".tex", ".tikz":
		fields = append(fields, settings.Field{Name: "format", Value: string(export.TikZ)})
	case ".pdf", ".png", ".jpg", ".jpeg", ".eps":
		return export.Options{}, text.Error("cli.draw.wrongEnding", "file", a["out"])
	}
	for _, name := range export.OptionNames {
		if a.has(name) {
			fields = append(fields, settings.Field{Name: name, Value: a[name]})
		}
	}
	return export.ReadOptions(fields, false)
}

// draft is a drawing or a deck of slides in the making.
type draft interface {
	Work(inTime func() bool) (*export.File, error)
	Progress() float64
}

func writeDrawing(ctx context.Context, drawing draft, out io.Writer, bar *progressBar) error {
	var progress atomic.Value
	progress.Store(0.0)
	bar.follow(func() (float64, string) { return progress.Load().(float64), "" })
	for ctx.Err() == nil {
		deadline := time.Now().Add(drawSlice)
		file, err := drawing.Work(func() bool { return time.Now().Before(deadline) })
		if file != nil && file.Warning != "" {
			bar.close()
			tellAll(strings.Split(file.Warning, "\n"))
		}
		if file != nil {
			_, err = io.WriteString(out, file.Content)
		}
		if file != nil || err != nil {
			return err
		}
		progress.Store(drawing.Progress())
	}
	return ctx.Err()
}

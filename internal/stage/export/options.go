// Package export draws a run for a file: one step, several on one scale, or a
// chart. The page and the command line both go through it, so they write the same file.
package export

import (
	"errors"
	"slices"
	"strings"

	"evenout/internal/input/numeral"
	"evenout/internal/input/settings"
	"evenout/internal/stage/chartdata"
	"evenout/internal/stage/picture"
	"evenout/internal/text"
)

// Format is a kind of file.
type Format string

// The formats.
const (
	SVG  Format = "svg"
	TikZ Format = "tikz"
)

// Formats lists them, the default first.
var Formats = []Format{SVG, TikZ}

// The limits of a drawing. Sizes are in CSS pixels.
const (
	leastWidth, leastHeight, greatestSide = 200, 150, 4000
	mostSteps                             = 12
)

// density is finer than a screen's, since a drawing is printed or enlarged.
const density = 2

// Options say what to draw of a run, and how.
type Options struct {
	Format   Format
	Viewport picture.Viewport
	Footer   bool
	Grey     bool
	// At most one of these is given. Without any, the drawing shows the present step.
	BeforeAfter bool
	Strip       []int64
	Chart       chartdata.ChartName
}

// OptionNames lists what ReadOptions takes.
var OptionNames = []string{"format", "width", "height", "theme", "footer", "grey", "before-after", "strip", "chart"}

// ReadOptions reads fields over the defaults. The theme "auto" is dark if the figure is.
func ReadOptions(fields []settings.Field, dark bool) (Options, error) {
	o := Options{Format: SVG, Viewport: picture.Viewport{Width: 960, Height: 540, Density: density, Dark: dark}}
	var problems []error
	for _, field := range fields {
		if !field.Reset {
			problems = append(problems, o.read(field.Name, field.Value))
		}
	}
	if o.BeforeAfter && o.Strip != nil || o.Chart != "" && (o.BeforeAfter || o.Strip != nil) {
		problems = append(problems, text.Error("export.oneKind"))
	}
	return o, errors.Join(problems...)
}

func (o *Options) read(name, value string) (err error) {
	switch name {
	case "format":
		o.Format, err = settings.Choice(name, value, Formats)
	case "width":
		o.Viewport.Width, err = readLength(name, value, leastWidth)
	case "height":
		o.Viewport.Height, err = readLength(name, value, leastHeight)
	case "theme":
		var theme string
		theme, err = settings.Choice(name, value, []string{"auto", "light", "dark"})
		o.Viewport.Dark = theme == "dark" || theme == "auto" && o.Viewport.Dark
	case "footer":
		o.Footer, err = settings.Switch(name, value)
	case "grey", "gray":
		o.Grey, err = settings.Switch(name, value)
	case "before-after", "beforeAfter":
		o.BeforeAfter, err = settings.Switch(name, value)
	case "strip":
		o.Strip, err = readSteps(value)
	case "chart":
		o.Chart, err = settings.Choice(name, value, chartdata.ChartNames)
	default:
		err = text.Error("export.unknownOption", "name", text.Excerpt(name), "names", strings.Join(OptionNames, ", "))
	}
	return err
}

func readLength(name, value string, least int64) (float64, error) {
	length, err := settings.Whole(name, value, least, greatestSide)
	return float64(length), err
}

// readSteps returns the steps in rising order, each once.
func readSteps(list string) ([]int64, error) {
	items, err := numeral.List("strip", list)
	if err != nil {
		return nil, err
	}
	if len(items) == 0 || len(items) > mostSteps {
		return nil, text.Error("export.stripLength", "value", text.Excerpt(list), "count", len(items), "most", mostSteps)
	}
	steps := make([]int64, len(items))
	for i, item := range items {
		steps[i], err = settings.Whole("strip", item, 0, settings.Stage.MaxT)
		if err != nil {
			return nil, err
		}
	}
	slices.Sort(steps)
	return slices.Compact(steps), nil
}

package experiment

import (
	"math"
	"slices"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/stage/picture/svg"
	"evenout/internal/stage/picture/tikz"
)

// A file has a margin, and its headline and caption above the plots. All are in points.
const (
	fileWidth, fileMargin, fileHeadHeight = 960, 24, 78
	headlineHeight                        = 26
	slideWidth                            = 720
)

var plotFont, headlineFont = picture.Font{Size: 13}, picture.Font{Size: 20, Bold: true}

// Drawing is a report's plots for the page.
type Drawing struct {
	SVG           string
	Width, Height float64
	Targets       []Target
}

// Target is a trial with the place of its dot, or else a single step with its Replay.
type Target struct {
	X, Y float64
	Ref
	Replay *Replay
}

// PlotFile is a report's plots for a file, or else a sentence on why there is none.
type PlotFile struct {
	Content, Problem string
}

// Draw draws the latest report as wide as the viewport, and as high as it needs. It is nil before the first.
// Of a report with statements, it draws the plots of one.
func (c *Coordinator) Draw(v picture.Viewport, statement int) *Drawing {
	if c.latest == nil {
		return nil
	}
	canvas := newCanvas(v.Width, v.Density, v.Dark)
	report := c.latest
	if statement < len(report.Statements) {
		report = &report.Statements[statement].drawn
	}
	targets, bottom := report.draw(canvas, picture.Rect{W: v.Width})
	canvas.Pic.Height = bottom
	return &Drawing{svg.Write(canvas.Pic, ""), v.Width, bottom, targets}
}

// PlotFile draws the trials finished so far with their headline and caption, as SVG or as TikZ.
func (c *Coordinator) PlotFile(asTikZ, dark bool) PlotFile {
	if c.results.count() == 0 {
		return PlotFile{}
	}
	if asTikZ {
		defer tikz.UseWritableLanguage()()
	}
	report := c.report()
	pic := c.drawFile(report, fileWidth, dark)
	if !asTikZ {
		return PlotFile{Content: svg.Write(pic, report.Headline)}
	}
	return tikzFile(pic, report.Headline)
}

// PlotsForSlides has a file for each row of panels, or each panel of a statement, so that the letters stay legible.
func (c *Coordinator) PlotsForSlides() (files []PlotFile) {
	defer tikz.UseWritableLanguage()()
	report := c.report()
	for row := range slices.Chunk(report.panels, 2) {
		part := report
		part.panels = row
		files = append(files, tikzFile(c.drawFile(part, slideWidth, false), ""))
	}
	for _, statement := range report.Statements {
		for one := range slices.Chunk(statement.drawn.panels, 1) {
			part, canvas := statement, newCanvas(slideWidth, 2, false)
			part.Plots, part.drawn.panels = 1, one
			canvas.Pic.Height = part.draw(canvas, picture.Rect{W: slideWidth})
			files = append(files, tikzFile(canvas.Pic, ""))
		}
	}
	return files
}

func (c *Coordinator) drawFile(report Report, leastWidth float64, dark bool) *picture.Picture {
	caption := c.caption()
	width := math.Ceil(max(leastWidth, plotFont.Width(caption)))
	canvas := newCanvas(width+2*fileMargin, 2, dark)
	pic, lower := canvas.Pic, 0.0
	for i, line := range headlineFont.Wrap(report.Headline, width) {
		lower = float64(i) * headlineHeight
		pic.Label(line, fileMargin, 35+lower, headlineFont, picture.Left, canvas.Colors.Ink)
	}
	pic.Label(caption, fileMargin, 60+lower, plotFont, picture.Left, canvas.Colors.Muted)
	_, bottom := report.draw(canvas, picture.Rect{X: fileMargin, Y: fileHeadHeight + lower, W: width})
	for _, statement := range report.Statements {
		bottom = statement.draw(canvas, picture.Rect{X: fileMargin, Y: bottom, W: width})
	}
	pic.Height = bottom + fileMargin
	return pic
}

func tikzFile(pic *picture.Picture, title string) PlotFile {
	err := tikz.CheckSize(pic)
	if err != nil {
		return PlotFile{Problem: err.Error()}
	}
	return PlotFile{Content: tikz.Write(pic, title)}
}

// newCanvas has no height yet.
func newCanvas(width, density float64, dark bool) chart.Canvas {
	canvas := chart.NewCanvas(picture.Viewport{Width: width, Density: density, Dark: dark})
	canvas.Font = plotFont
	return canvas
}

package sheet

import (
	"slices"

	"evenout/internal/practice"
	"evenout/internal/stage/export"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/tikz"
	"evenout/sim"
)

// In CSS pixels. A token is high enough for its number, and the rest is the legend and the axis.
const drawingWidth, tokenHeight, restHeight = 335, 15, 100

func boardOf(q practice.Question) export.Board {
	height := restHeight + tokenHeight*float64(max(slices.Max(q.Loads), 6))
	viewport := picture.Viewport{Width: drawingWidth, Height: height, Density: 2}
	return export.Board{PracticeQuestion: q.PracticeQuestion, Viewport: viewport}
}

func draw(q practice.Question, stepIn sim.Mode) (string, error) {
	drawn, err := boardOf(q).Draw(stepIn)
	if err != nil {
		return "", err
	}
	return tikz.Write(drawn, string(q.Kind)), nil
}

func drawAfter(q practice.Question) (string, error) {
	drawn, err := boardOf(q).DrawAfter()
	if err != nil {
		return "", err
	}
	return tikz.Write(drawn, string(q.Kind)), nil
}

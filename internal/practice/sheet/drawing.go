package sheet

// The drawings, which the stage's view "bars" draws.

import (
	"slices"
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/practice"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/tikz"
	"evenout/internal/stage/scene"
	"evenout/internal/stage/view"
	"evenout/sim"
)

// In CSS pixels. A token is high enough for its number, and the rest is the legend and the axis.
const drawingWidth, tokenHeight, restHeight = 335, 15, 100

// sceneOf shows the question's state, or the step of its pair in a mode.
func sceneOf(q practice.Question, stepIn sim.Mode) (*scene.Scene, error) {
	s := settings.Default().WithLoads(q.Loads)
	s.C, s.View = q.C, settings.BarsView
	if q.After != nil {
		// Both drawings have one scale, and a colour does not tell where a token lay.
		s.Color, s.Axis = settings.ByHome, slices.Max(q.Loads)
	}
	if stepIn != "" {
		s.Mode, s.T, s.Picks = stepIn, 1, []settings.Pick{{Step: 1, U: *q.U, V: *q.V}}
	}
	if q.Token != nil {
		s.Follow = *q.Token
	}
	height := restHeight + tokenHeight*float64(max(slices.Max(q.Loads), 6))
	return scene.Of(s, picture.Viewport{Width: drawingWidth, Height: height, Density: 2})
}

func drawStart(q practice.Question) (string, error) { return draw(q, "") }

func drawStep(q practice.Question) (string, error) { return draw(q, q.Mode) }

func draw(q practice.Question, stepIn sim.Mode) (string, error) {
	shown, err := sceneOf(q, stepIn)
	if err != nil {
		return "", err
	}
	return tikz.Write(shown.Draw(), string(q.Kind)), nil
}

func drawAfter(q practice.Question) (string, error) {
	drawn, err := pictureAfter(q)
	if err != nil {
		return "", err
	}
	return tikz.Write(drawn, string(q.Kind)), nil
}

// pictureAfter must not show which mode made the step, as a picture of shuffle does by its band.
// So it draws the step of stack, and gives the tokens of the pair the numbers that the question has.
func pictureAfter(q practice.Question) (*picture.Picture, error) {
	shown, err := sceneOf(q, sim.Stack)
	if err != nil {
		return nil, err
	}
	shown.Unmarked = true
	drawn := shown.Draw()
	for _, layer := range drawn.Layers {
		for i, shape := range layer.Shapes {
			spot := shown.SpotAt(shape.X*drawn.Zoom, shape.Y*drawn.Zoom)
			pile := slices.Index([]int{*q.U, *q.V}, spot.Node)
			if shape.Kind != picture.Label || pile < 0 || spot.Height < 0 || int(spot.Height) >= len(q.After[pile]) {
				continue
			}
			_, foot := shown.Locate(view.Spot{Node: spot.Node})
			if shape.Y*drawn.Zoom < foot { // the node's own number stands below
				layer.Shapes[i].Text = strconv.Itoa(int(q.After[pile][int(spot.Height)]))
			}
		}
	}
	return drawn, nil
}

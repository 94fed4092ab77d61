package export

import (
	"slices"
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/scene"
	"evenout/internal/stage/view"
	"evenout/sim"
)

// Board draws a question of practice at a size, with the view "bars".
type Board struct {
	runs.PracticeQuestion
	Viewport picture.Viewport
}

func (b Board) scene(stepIn sim.Mode) (*scene.Scene, error) {
	s := settings.Default().WithLoads(b.Loads)
	s.C, s.View = b.C, settings.BarsView
	if b.After != nil {
		// Both drawings have one scale, and a colour does not tell where a token lay.
		s.Color, s.Axis = settings.ByHome, slices.Max(b.Loads)
	}
	if stepIn != "" {
		s.Mode, s.T, s.Picks = stepIn, 1, []settings.Pick{{Step: 1, U: *b.U, V: *b.V}}
	}
	if b.Token != nil {
		s.Follow = *b.Token
	}
	return scene.Of(s, b.Viewport)
}

// Draw shows the step of the question's pair in a mode, or without one the question's state.
func (b Board) Draw(stepIn sim.Mode) (*picture.Picture, error) {
	shown, err := b.scene(stepIn)
	if err != nil {
		return nil, err
	}
	return shown.Draw(), nil
}

// DrawAfter must not show which mode made the step, as a picture of shuffle does by its band.
// So it draws the step of stack, and gives the tokens of the pair the numbers that the question has.
func (b Board) DrawAfter() (*picture.Picture, error) {
	shown, err := b.scene(sim.Stack)
	if err != nil {
		return nil, err
	}
	shown.Unmarked = true
	drawn := shown.Draw()
	for _, layer := range drawn.Layers {
		for i, shape := range layer.Shapes {
			spot := shown.SpotAt(shape.X*drawn.Zoom, shape.Y*drawn.Zoom)
			pile := slices.Index([]int{*b.U, *b.V}, spot.Node)
			if shape.Kind != picture.Label || pile < 0 || spot.Height < 0 || int(spot.Height) >= len(b.After[pile]) {
				continue
			}
			_, foot := shown.Locate(view.Spot{Node: spot.Node})
			if shape.Y*drawn.Zoom < foot { // the node's own number stands below
				layer.Shapes[i].Text = strconv.Itoa(int(b.After[pile][int(spot.Height)]))
			}
		}
	}
	return drawn, nil
}

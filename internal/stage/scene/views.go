package scene

import (
	"evenout/internal/stage/view"
	"evenout/internal/stage/view/bars"
)

// views has a row for each view.
var views = map[string]func(*view.Input) view.View{
	"bars": bars.New,
}

func (s *Scene) chooseView() string { return "bars" }

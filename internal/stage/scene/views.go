package scene

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/stage/view"
	"evenout/internal/stage/view/bars"
	"evenout/internal/stage/view/graph"
	"evenout/internal/stage/view/pair"
	"evenout/internal/stage/view/sorted"
)

// views has a row for each choice of the setting "view" but "auto".
var views = map[string]func(*view.Input) view.View{
	settings.BarsView:   bars.New,
	settings.SortedView: sorted.New,
	settings.PairView:   pair.New,
	settings.GraphView:  graph.New,
}

// thinnestChip is the width in points below which the modes cannot be told apart on bars.
const thinnestChip = 5

func (s *Scene) chooseView() string {
	switch asked, slot := s.Settings.View, bars.SlotWidth(&s.Input); {
	case s.CloseUp:
		return settings.PairView
	case s.Linking:
		return settings.GraphView
	case s.Editing && (asked == settings.PairView || asked == settings.GraphView):
		return settings.BarsView
	case asked != settings.AutoView:
		return asked
	case !s.Editing && !s.Settings.OnCompleteGraph() && slices.Contains([]string{settings.NoOverlay, settings.Continuous}, s.Settings.ShownOverlay()):
		return settings.GraphView
	case s.Editing || s.Settings.ShownOverlay() != settings.NoOverlay:
		return settings.BarsView
	case len(s.Lanes()) > 1 && slot < thinnestChip:
		return settings.PairView
	case slot < 1:
		return settings.SortedView
	default:
		return settings.BarsView
	}
}

package scene

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/stage/view"
	"evenout/internal/stage/view/bars"
	"evenout/internal/stage/view/graph"
	"evenout/internal/stage/view/heights"
	"evenout/internal/stage/view/pair"
	"evenout/internal/stage/view/sorted"
)

// viewRow is how a view is made, and what it is like.
type viewRow struct {
	open func(*view.Input) view.View
	view.Traits
}

var chipLegend = []string{"color", "number", "width"}

// views has a row for each choice of the setting "view" but "auto".
var views = map[string]viewRow{
	settings.BarsView:    {bars.New, view.Traits{Editable: true, Legend: chipLegend}},
	settings.SortedView:  {sorted.New, view.Traits{Editable: true, Legend: chipLegend}},
	settings.PairView:    {pair.New, view.Traits{OneStep: true, NoOverlay: true, Legend: chipLegend}},
	settings.GraphView:   {graph.New, view.Traits{OwnOverlay: true, NamesNodes: true, Legend: []string{"color"}}},
	settings.HeightsView: {heights.New, view.Traits{NoOverlay: true, Legend: []string{"color"}}},
}

// Traits returns those of the view on show.
func (s *Scene) Traits() view.Traits { return views[s.ViewName()].Traits }

// Legend lists what the key to the picture has to explain. That is nothing where
// tokens are not drawn, or where the view colours loads and has a key of its own.
func (s *Scene) Legend() []string {
	keyed, isKeyed := s.laidOut().(view.Keyed)
	tooThin := s.Traits().Editable && bars.SlotWidth(&s.Input) < 1
	if !s.Settings.HasIdentities() || tooThin || isKeyed && keyed.HasKey() {
		return []string{}
	}
	// The key explains the colours of the start's tokens, and a rule may begin with none.
	return slices.DeleteFunc(append([]string{}, s.Traits().Legend...), func(entry string) bool {
		return entry == "color" && s.Settings.M == 0 && s.Settings.Program != nil
	})
}

// Advice returns the note and the offers of the view on show, if it has any.
func (s *Scene) Advice() (note string, offers []view.Offer) {
	if advising, ok := s.laidOut().(view.Advising); ok {
		return advising.Note(), advising.Offers()
	}
	return "", nil
}

// thinnestChip is the width in points below which the modes cannot be told apart on bars.
const thinnestChip = 14

func (s *Scene) chooseView() string {
	asked, slot := s.Settings.View, bars.SlotWidth(&s.Input)
	graphDrawsOverlay := s.Settings.ShownOverlay() == settings.NoOverlay || s.Settings.OutlinesOverlay()
	switch {
	case s.CloseUp:
		return settings.PairView
	case s.Linking:
		return settings.GraphView
	case s.Editing && asked != settings.AutoView && !views[asked].Editable:
		return settings.BarsView
	case asked != settings.AutoView:
		return asked
	case !s.Editing && !s.Settings.OnCompleteGraph() && graphDrawsOverlay:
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

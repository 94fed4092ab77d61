package session

import (
	"strconv"

	"evenout/internal/input/loadlist"
	"evenout/internal/input/settings"
	"evenout/internal/stage/chartdata"
	"evenout/internal/stage/scene"
	"evenout/internal/text"
)

// answerQuestion answers a command that changes nothing, if c is one.
func (s *Session) answerQuestion(c Command) bool {
	shown, run := s.player.Settings(), s.player.Simulation().Run
	answer := Message{ID: c.ID}
	switch c.Op {
	case "link":
		answer.Result = linkTo(shown)
	case "scenario":
		answer.Result = shown.File()
	case "csv":
		answer.Result = chartdata.CSV(s.player.Series())
	case "charts":
		answer.Result = chartdata.NewCharts(run, s.player.Series())
	case "trails":
		answer.Result = chartdata.NewTrails(run, shown.Modes())
	case "table":
		answer.Result = chartdata.NewTable(run, shown.Modes(), c.Page)
	case "evidence":
		answer.Result = s.evidence(c.Fields, c.Args)
	case "fits":
		if err := loadlist.TooLarge(c.Size); err != nil {
			answer.Error = err.Error()
		}
	case "picture":
		s.pictures = append(s.pictures, c)
		return true
	default:
		return false
	}
	s.send(answer)
	return true
}

func linkTo(shown settings.Settings) Link {
	l := Link{Fields: shown.Shared()}
	l.Query, l.TooLong = query(l.Fields)
	return l
}

// slide is the size of a saved picture: 1920 pixels wide, with room below for
// its caption on a 16:9 slide.
var slide = scene.Viewport{Width: 1200, Height: 570, Density: 1.6}

// Slide answers a waiting request for a picture, which render must turn into
// pixels and hand to the shell under the given id.
func (s *Session) Slide(render func(id int, picture *scene.Picture, width, height int)) {
	for _, c := range s.pictures {
		view, attention := slide, s.scene.Attention
		view.Dark, s.scene.Cursor.Node = s.viewport.Dark, noNode
		width, height := int(view.Width*view.Density), int(view.Height*view.Density)
		render(c.ID, s.scene.Draw(view), width, height)
		s.scene.Attention, s.stalePicture = attention, true
		s.send(Message{ID: c.ID, Result: map[string]any{"width": width, "height": height, "lines": s.slideCaption()}})
	}
	s.pictures = nil
}

func (s *Session) slideCaption() []string {
	shown, run := s.player.Settings(), s.player.Simulation().Run
	start := string(shown.Start)
	if shown.Loads != nil {
		start = text.Get("caption.ownLoads")
	}
	return []string{
		text.Get("caption.slide", "t", run.T(), "phi", run.Phi(), "discrepancy", run.Discrepancy(), "phase", phaseName(run.Phase())),
		text.Get("caption.slideScenario", "n", shown.N, "m", shown.M, "start", start, "mode", string(shown.Mode), "process", string(shown.Process), "seed", strconv.FormatUint(shown.Seed, 10)),
	}
}

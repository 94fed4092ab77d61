package session

import (
	"slices"
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/stage/view"
	"evenout/internal/text"
	"evenout/sim"
)

// UseTool chooses what a click or the Enter key on the stage does.
type UseTool struct {
	Tool Tool `json:"tool"`
}

func (c UseTool) do(s *Session, _ bool) error {
	tool, wanted := c.Tool, s.player.Wanted()
	if tool == ToolPick && !wanted.HasPairs() {
		return text.Error("input.noPairs", "process", string(wanted.Process))
	}
	if tool == ToolEdges && wanted.N > mostEditedNodes {
		return text.Error("graph.tooLargeToEdit", "most", mostEditedNodes)
	}
	s.useTool(tool)
	if tool != ToolFollow {
		s.player.Pause()
	}
	if (tool == ToolEdit || tool == ToolEdges) && wanted.T != 0 {
		wanted.T = 0
		return s.goAtOnce(wanted)
	}
	return nil
}

func (s *Session) useTool(tool Tool) {
	s.endGesture()
	s.tool, s.scene.Picked, s.scene.Editing, s.scene.OnTokens = tool, view.NoNode, tool == ToolEdit, tool == ToolFollow
	s.scene.Linking = tool == ToolEdges
}

// showsWantedScenario is false while a seek leads to another scenario. The nodes
// and tokens on show may not exist in that one, so nothing may be done with them.
func (s *Session) showsWantedScenario() bool {
	return settings.Same(s.player.Settings(), s.player.Wanted(), settings.OfScenario)
}

// dropStaleInput ends what the reader began in a state that is gone.
func (s *Session) dropStaleInput() {
	wanted := s.player.Wanted()
	if s.tool == ToolPick && !wanted.HasPairs() || s.tool == ToolEdges && wanted.N > mostEditedNodes {
		s.useTool(ToolFollow)
	}
	if s.gesture.down && !s.gesture.fits(wanted, s.scene) {
		s.endGesture()
	}
}

// choose follows the token at a spot, or picks its node.
func (s *Session) choose(spot view.Spot) error {
	wanted := s.player.Wanted()
	token, onToken := s.scene.TokenAt(spot)
	switch u := s.scene.Picked; {
	case !s.showsWantedScenario():
		return nil
	case s.tool == ToolEdges:
		return s.chooseEnd(spot.Node)
	case s.tool == ToolFollow && onToken:
		if wanted.Follow == token {
			token = settings.NoToken
		}
		wanted.Follow = token
	case s.tool != ToolPick:
		return nil
	case u == view.NoNode:
		s.scene.Picked = spot.Node
		s.player.Pause()
		return nil
	case u == spot.Node:
		s.scene.Picked = view.NoNode
		return nil
	default:
		s.scene.Picked = view.NoNode
		var err error
		wanted.T = s.player.BeforeNextStep().T
		wanted, err = wanted.WithPick(strconv.Itoa(u), strconv.Itoa(spot.Node), settings.Stage)
		if err != nil {
			return err
		}
	}
	return s.goTo(wanted)
}

// changeLoad changes one bar of the start.
func (s *Session) changeLoad(node int, change func(load float64) float64) error {
	if !s.showsWantedScenario() {
		return nil
	}
	wanted := s.player.Wanted()
	loads := slices.Clone(wanted.StartLoads())
	changed := int64(min(max(change(float64(loads[node])), 0), float64(sim.MaxTokens-wanted.M+loads[node])))
	s.player.Pause()
	if changed == loads[node] {
		return nil
	}
	loads[node] = changed
	wanted = wanted.WithLoads(loads)
	s.scene.Cursor.Height, s.gesture.settings = float64(changed), wanted
	return s.goAtOnce(wanted)
}

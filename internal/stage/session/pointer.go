package session

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/stage/scene"
	"evenout/internal/stage/view"
)

// dragAfter is how many CSS pixels a press must move to become a drag.
const dragAfter = 8

// gesture is a pointer that went down on a node.
type gesture struct {
	down bool
	spot view.Spot
	y    float64
	// settings are those that the spot belongs to.
	settings settings.Settings
}

// fits reports whether the spot still means what it meant when it was pressed.
func (g *gesture) fits(wanted settings.Settings, shown *scene.Scene) bool {
	return settings.Same(g.settings, wanted, settings.OfScenario) && g.spot.Lane < len(shown.Lanes()) &&
		(!shown.Dragging || wanted.T == 0)
}

func (s *Session) endGesture() { s.gesture, s.scene.Dragging = gesture{}, false }

// Point tells what the pointer does, and where in CSS pixels.
type Point struct {
	Event string  `json:"event" ts:"'down' | 'move' | 'up' | 'leave'"`
	X     float64 `json:"x,omitempty"`
	Y     float64 `json:"y,omitempty"`
}

func (c Point) do(s *Session, _ bool) error {
	s.scene.OnTokens = s.tool == ToolFollow && !s.scene.Dragging
	switch {
	case c.Event == "down":
		s.endGesture()
		s.scene.Cursor = s.scene.SpotAt(c.X, c.Y)
		s.gesture = gesture{s.scene.Cursor.Node != view.NoNode, s.scene.Cursor, c.Y, s.player.Settings()}
	case c.Event == "move" && s.gesture.down && s.tool == ToolEdges:
		s.dragOnGraph(c)
	case c.Event == "up" && s.tool == ToolEdges:
		return s.releaseOnGraph(c)
	case c.Event == "move" && s.gesture.down:
		return s.drag(c.Y)
	case c.Event == "move":
		s.scene.Cursor = s.scene.SpotAt(c.X, c.Y)
	case c.Event == "up":
		return s.release(c.Y)
	default:
		s.endGesture()
		s.scene.Cursor = view.NoSpot
	}
	return nil
}

// drag changes the start. A mouse may do so without the tool; the shell keeps a
// finger's moves for scrolling unless the tool is chosen.
func (s *Session) drag(y float64) error {
	allowed := s.tool == ToolEdit || s.tool == ToolFollow && s.player.Wanted().T == 0
	height, hasAxis := s.scene.HeightAt(s.gesture.spot.Lane, max(y, 0))
	if !hasAxis || !s.scene.Dragging && (!allowed || math.Abs(y-s.gesture.y) < dragAfter) {
		return nil
	}
	s.scene.Dragging, s.scene.OnTokens = true, false
	return s.changeLoad(s.gesture.spot.Node, func(float64) float64 { return math.Round(height) })
}

func (s *Session) release(y float64) error {
	pressed := s.gesture
	clicked := pressed.down && !s.scene.Dragging && math.Abs(y-pressed.y) < 2*dragAfter
	s.endGesture()
	switch {
	case !clicked:
		return nil
	case s.tool == ToolEdit:
		return s.changeLoad(pressed.spot.Node, func(float64) float64 { return math.Round(pressed.spot.Height) })
	default:
		return s.choose(pressed.spot)
	}
}

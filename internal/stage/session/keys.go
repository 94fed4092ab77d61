package session

import (
	"math"

	"evenout/internal/stage/view"
)

// heightKeys are how many tokens each key moves the cursor, or changes a load by.
var heightKeys = map[string]float64{"Up": 1, "Down": -1, "FarUp": 10, "FarDown": -10}

// PressKey is a key on the focused stage.
type PressKey struct {
	Key string `json:"key"`
}

func (c PressKey) do(s *Session, _ bool) error {
	key, cursor, n := c.Key, &s.scene.Cursor, s.player.Settings().N
	s.scene.OnTokens = s.tool == ToolFollow
	if cursor.Node == view.NoNode {
		// The first key only shows the cursor, on the top of the first node.
		*cursor = view.Spot{Node: s.scene.Beside(0, -n), Height: math.Inf(1)}
		if key != "End" {
			key = ""
		}
	}
	far := max(n/20, 5)
	if by, ok := map[string]int{"Left": -1, "Right": 1, "FarLeft": -far, "FarRight": far, "Home": -n, "End": n}[key]; ok {
		cursor.Node, cursor.Height = s.scene.Beside(cursor.Node, by), math.Inf(1)
	}
	if s.tool == ToolEdit && heightKeys[key] != 0 {
		return s.changeLoad(cursor.Node, func(load float64) float64 { return load + heightKeys[key] })
	}
	top := s.scene.Run.Load(cursor.Node) - 0.5
	cursor.Height = max(min(min(cursor.Height, top)+heightKeys[key], top), 0)
	switch key {
	case "Enter":
		return s.choose(*cursor)
	case "Escape":
		*cursor, s.scene.Picked = view.NoSpot, view.NoNode
	}
	return nil
}

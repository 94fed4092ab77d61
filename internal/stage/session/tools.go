package session

import (
	"math"
	"slices"
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/stage/scene"
	"evenout/internal/text"
	"evenout/sim"
)

const (
	following Tool = "follow"
	picking   Tool = "pick"
	editing   Tool = "edit"
)

const (
	noNode = scene.NoNode
	// dragAfter is how many CSS pixels a press must move to become a drag.
	dragAfter = 8
)

// drag is a pointer that is down.
type drag struct {
	down bool
	spot scene.Spot
	y    float64
}

func (s *Session) setTool(t Tool) error {
	wanted := s.player.Wanted()
	if t == picking && !wanted.HasPairs() {
		return text.Error("input.noPairs", "process", string(wanted.Process))
	}
	s.tool, s.scene.Picked, s.scene.Editing, s.scene.OnTokens = t, noNode, t == editing, t == following
	if t != following {
		s.player.Pause()
	}
	if t == editing && wanted.T != 0 {
		wanted.T = 0
		return s.goAtOnce(wanted)
	}
	return nil
}

// point handles the pointer: down, move, up, or leave. With a mouse, the start
// can be dragged without choosing the tool; a finger would scroll the page.
func (s *Session) point(action string, x, y float64) error {
	spot := s.scene.SpotAt(x, y)
	s.scene.OnTokens = s.tool == following
	switch {
	case action == "down":
		s.drag, s.scene.Cursor = drag{spot.Node != noNode, spot, y}, spot
	case action == "move" && s.drag.down:
		canDrag := s.tool == editing || s.tool == following && s.player.Wanted().T == 0
		if s.scene.Dragging || canDrag && math.Abs(y-s.drag.y) >= dragAfter {
			s.scene.Dragging, s.scene.OnTokens = true, false
			return s.setLoad(s.drag.spot.Node, math.Round(s.scene.HeightAt(s.drag.spot.Panel, max(y, 0))))
		}
	case action == "move":
		s.scene.Cursor = spot
	case action == "up":
		clicked := s.drag.down && !s.scene.Dragging && math.Abs(y-s.drag.y) < 2*dragAfter
		pressed := s.drag.spot
		s.drag, s.scene.Dragging = drag{}, false
		if clicked && s.tool == editing {
			return s.setLoad(pressed.Node, math.Round(pressed.Height))
		}
		if clicked {
			return s.choose(pressed)
		}
	default:
		s.drag, s.scene.Dragging, s.scene.Cursor.Node = drag{}, false, noNode
	}
	return nil
}

// press handles a key on the focused stage.
func (s *Session) press(key string) error {
	// A key may come before the frame that lays out a new mode.
	s.scene.Advance(0, s.viewport)
	c, n := &s.scene.Cursor, s.player.Settings().N
	run := s.player.Simulation().Run
	s.scene.OnTokens = s.tool == following
	if c.Node == noNode {
		*c = scene.Spot{Height: math.Inf(1)}
		if key != "End" {
			key = ""
		}
	}
	nodes := map[string]int{"Left": -1, "Right": 1, "FarLeft": -max(n/20, 5), "FarRight": max(n/20, 5), "Home": -n, "End": n}
	heights := map[string]float64{"Up": 1, "Down": -1, "FarUp": 10, "FarDown": -10}
	if by, ok := nodes[key]; ok {
		c.Node, c.Height = min(max(c.Node+by, 0), n-1), math.Inf(1)
	}
	load := run.Load(c.Node)
	if s.tool == editing && heights[key] != 0 {
		return s.setLoad(c.Node, float64(s.player.Wanted().StartLoads()[c.Node])+heights[key])
	}
	c.Height = max(min(min(c.Height, load-0.5)+heights[key], load-0.5), 0)
	switch key {
	case "Enter":
		return s.choose(*c)
	case "Escape":
		c.Node, s.scene.Picked = noNode, noNode
	}
	return nil
}

// choose follows the token at a spot, or picks its node.
func (s *Session) choose(spot scene.Spot) error {
	wanted := s.player.Wanted()
	token, onToken := s.scene.TokenAt(spot)
	switch u := s.scene.Picked; {
	case s.tool == following && onToken:
		if wanted.Follow == token {
			token = settings.NoToken
		}
		wanted.Follow = token
	case s.tool != picking:
		return nil
	case u == noNode:
		s.scene.Picked = spot.Node
		s.player.Pause()
		return nil
	case u == spot.Node:
		s.scene.Picked = noNode
		return nil
	default:
		s.scene.Picked = noNode
		var err error
		if wanted, err = wanted.WithPick(strconv.Itoa(u), strconv.Itoa(spot.Node), settings.Stage); err != nil {
			return err
		}
	}
	return s.goTo(wanted)
}

// setLoad changes one bar of the start.
func (s *Session) setLoad(node int, load float64) error {
	wanted := s.player.Wanted()
	loads := slices.Clone(wanted.StartLoads())
	changed := int64(min(max(load, 0), float64(sim.MaxTokens-wanted.M+loads[node])))
	s.player.Pause()
	if changed == loads[node] {
		return nil
	}
	loads[node] = changed
	s.scene.Cursor.Height = float64(changed)
	return s.goAtOnce(wanted.WithLoads(loads))
}

package session

import (
	"evenout/internal/input/edgelist"
	"evenout/internal/input/settings"
	"evenout/internal/stage/view"
	"evenout/internal/text"
)

// mostEditedNodes is the size up to which single nodes and edges can be pointed at.
const mostEditedNodes = 200

// releaseOnGraph ends a press of the tool for edges: on a node, on another node than it began on, or on an edge.
func (s *Session) releaseOnGraph(c Point) error {
	pressed, spot := s.gesture, s.scene.SpotAt(c.X, c.Y)
	s.endGesture()
	switch {
	case pressed.down && spot.Node == pressed.spot.Node:
		return s.chooseEnd(spot.Node)
	case pressed.down && spot.Node != view.NoNode:
		return s.toggleEdge(pressed.spot.Node, spot.Node)
	case pressed.down:
		s.scene.Picked = view.NoNode
	default:
		if u, v, ok := s.scene.EdgeAt(c.X, c.Y); ok {
			return s.toggleEdge(u, v)
		}
	}
	return nil
}

// dragOnGraph shows the edge that a drag would add or remove.
func (s *Session) dragOnGraph(c Point) {
	s.scene.Cursor = s.scene.SpotAt(c.X, c.Y)
	if s.scene.Cursor.Node != s.gesture.spot.Node {
		s.scene.Picked = s.gesture.spot.Node
	}
}

// chooseEnd takes the first end of an edge, or the second.
func (s *Session) chooseEnd(node int) error {
	switch s.scene.Picked {
	case view.NoNode:
		s.scene.Picked = node
	case node:
		s.scene.Picked = view.NoNode
	default:
		return s.toggleEdge(s.scene.Picked, node)
	}
	return nil
}

// toggleEdge adds or removes an edge. The graph becomes the user's own, with its nodes where they are drawn.
func (s *Session) toggleEdge(u, v int) error {
	wanted := s.player.Wanted()
	s.scene.Picked = view.NoNode
	if !s.showsWantedScenario() {
		return nil
	}
	own := &edgelist.Graph{N: wanted.N, Positions: s.scene.Positions()}
	for j := range wanted.N {
		for i := range j {
			if wanted.Graph.Adjacent(i, j) {
				own.Edges = append(own.Edges, edgelist.Between(i, j))
			}
		}
	}
	own.Edges = edgelist.Sort(own.Edges)
	if wanted.Own != nil {
		own.Names = wanted.Own.Names
		if wanted.Own.Positions != nil {
			own.Positions = wanted.Own.Positions
		}
	}
	own = own.Toggled(edgelist.Between(u, v))
	if _, parts := own.Parts(); parts > 1 {
		return text.Error("graph.bridge", "u", own.Name(u), "v", own.Name(v))
	}
	wanted, err := wanted.WithOwnGraph(own, settings.Stage)
	if err != nil {
		return err
	}
	return s.goAtOnce(wanted)
}

func (s *Session) edgesPrompt() string {
	if s.scene.Picked == view.NoNode {
		return text.Get("graph.linkFirst")
	}
	return text.Get("graph.linkSecond", "node", s.player.Settings().Own.Name(s.scene.Picked))
}

package session

import (
	"slices"
	"strconv"
	"strings"

	"evenout/internal/input/edgelist"
	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/text"
	"evenout/sim"
)

// GraphInfo is what the graph's controls show.
type GraphInfo struct {
	// Facts gives the size and λ₂, and Report tells how a user's graph was read.
	Facts  string   `json:"facts"`
	Report []string `json:"report"`
	// Offer labels the button for the action "graphOffer"; it is empty without one.
	Offer string `json:"offer"`
	// Text lists the edges of a user's graph by the names of their nodes, if they are few.
	Text string `json:"text"`
}

func (s *Session) graphInfo(wanted settings.Settings) GraphInfo {
	shape := wanted.Shape()
	values := []any{
		"nodes", wanted.N, "count", shape.Edges, "degree", shape.MaxDegree, "lambda2", text.Significant(wanted.Lambda2(), 4),
	}
	info := GraphInfo{Facts: text.Get("graph.facts", values...), Report: []string{}, Offer: s.reading.offerLabel}
	if wanted.Lambda2() == 0 {
		info.Facts = text.Get("graph.factsPending", values...)
	}
	if own := wanted.Own; own != nil {
		if own.String() == s.reading.of {
			info.Report = append([]string{s.reading.summary}, s.reading.notes...)
		}
		info.Text = own.Readable()
	}
	return info
}

// withFittingSize adds what a control cannot know. A new family or degree
// gets the nearest n that fits, and a user's graph gets as many tokens a node as there were.
func withFittingSize(before settings.Settings, fields []settings.Field) []settings.Field {
	if len(fields) != 1 {
		return fields
	}
	next, field := before, fields[0]
	switch field.Name {
	case "graph":
		next.Family, next.Own = sim.Family(field.Value), nil
		if !slices.Contains(sim.Families(), next.Family) {
			return fields
		}
	case "degree":
		degree, err := settings.Whole(field.Name, field.Value, sim.MinDegree, sim.MaxDegree)
		next.Degree = int(degree)
		if err != nil || before.Family != sim.Regular {
			return fields
		}
	case "edges":
		own := edgelist.Parse(field.Value, edgelist.Page)
		if own == nil || own.N == before.N {
			return fields
		}
		return append(fields, sameAverage(before, own.N))
	default:
		return fields
	}
	// Another n would discard the user's own loads, so with those the misfit is refused.
	if n := next.SnapN(before.N, settings.Stage); n != before.N && before.Loads == nil {
		return append(fields, settings.Field{Name: "n", Value: strconv.Itoa(n)}, sameAverage(before, n))
	}
	return fields
}

// loadsAfterEdit leaves each load on the node of its name. A new node has none.
func loadsAfterEdit(before settings.Settings, edited *edgelist.Graph) settings.Field {
	numbers, loads := before.Own.Numbers(), slices.Repeat([]string{"0"}, edited.N)
	for node := range loads {
		if number, known := numbers[edited.Name(node)]; known {
			loads[node] = strconv.FormatInt(before.Loads[number], 10)
		}
	}
	return settings.Field{Name: "loads", Value: strings.Join(loads, ",")}
}

func sameAverage(before settings.Settings, n int) settings.Field {
	m := min(float64(before.M)/float64(before.N)*float64(n)+0.5, sim.MaxTokens)
	return settings.Field{Name: "m", Value: strconv.FormatInt(int64(m), 10)}
}

// AskFittingN asks for the values of n that fit the graph and are nearest to the given ones.
type AskFittingN struct {
	Near []int `json:"near"`
}

func (c AskFittingN) answer(s *Session) (any, error) {
	wanted := s.player.Wanted()
	if wanted.Own != nil {
		return []int{wanted.N}, nil
	}
	fitting := []int{}
	for _, n := range c.Near {
		fitting = append(fitting, wanted.SnapN(n, settings.Stage))
	}
	return slices.Compact(fitting), nil
}

// asDrawn returns the settings without what the view leaves out, so that no caption
// speaks of it, and without an overlay that the view labels itself.
func (s *Session) asDrawn() settings.Settings {
	shown, traits := runs.Drawn(s.player.Settings(), s.scene.Run), s.scene.Traits()
	if !traits.NamesNodes {
		shown.Own = nil
	}
	if traits.OwnOverlay && shown.ShownOverlay() != settings.NoOverlay {
		shown.Overlay = settings.NoOverlay
	}
	return shown
}

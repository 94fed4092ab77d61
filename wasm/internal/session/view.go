package session

import (
	"evenout/internal/replay"
	"evenout/internal/settings"
	"evenout/internal/text"
	"evenout/sim"
)

// view is what the shell shows around the canvas, worded and ready.
type view struct {
	State    replay.Brief      `json:"state"`
	Held     bool              `json:"held"`
	Readouts map[string]string `json:"readouts"`
	// Step tells of the latest step, and Notes of anything else worth knowing.
	Step     string    `json:"step"`
	Notes    []string  `json:"notes"`
	Spoken   string    `json:"spoken"`
	Summary  *summary  `json:"summary"`
	Timeline timeline  `json:"timeline"`
	Seeking  *float64  `json:"seeking"`
	Tool     tool      `json:"tool"`
	Cursor   *cursor   `json:"cursor"`
	Unpicked *unpicked `json:"unpicked"`
	// Rows is the number of panels that lie one below another.
	Rows int `json:"rows"`
}

type timeline struct {
	// Wanted is where the run is, or where a seek is heading.
	Wanted int64  `json:"wanted"`
	End    int64  `json:"end"`
	Stride int64  `json:"stride"`
	T1     *int64 `json:"t1"`
	T2     *int64 `json:"t2"`
	T3     *int64 `json:"t3"`
}

type cursor struct {
	Text string  `json:"text"`
	X    float64 `json:"x"`
	Y    float64 `json:"y"`
}

type unpicked struct {
	Count     int   `json:"count"`
	LastDrawn int64 `json:"lastDrawn"`
}

// standing is the part of the view that only commands change.
type standing struct {
	Values map[string]string `json:"values"`
	// Fields restore the settings, all but t.
	Fields []settings.Field `json:"fields"`
	// Query is for the address bar, without t; it is empty if TooLong.
	Query   string `json:"query"`
	TooLong bool   `json:"tooLong"`
	// Mode says what the mode does, or why it does not apply.
	Mode          string `json:"mode"`
	HasModes      bool   `json:"hasModes"`
	HasIdentities bool   `json:"hasIdentities"`
	HasPairs      bool   `json:"hasPairs"`
	InRounds      bool   `json:"inRounds"`
}

func (s *Session) standing() *standing {
	wanted := s.player.Wanted()
	wanted.T = 0
	st := &standing{
		Values: wanted.Values(), Fields: wanted.Fields(), Mode: modeLine(wanted),
		HasModes: wanted.HasModes(), HasIdentities: wanted.HasIdentities(), HasPairs: wanted.HasPairs(), InRounds: wanted.Process == sim.Matching,
	}
	st.Query, st.TooLong = query(st.Fields)
	return st
}

func query(fields []settings.Field) (query string, tooLong bool) {
	if query = settings.Query(fields); len(query) > settings.MaxQuery {
		return "", true
	}
	return query, false
}

func (s *Session) view() *view {
	shown, run := s.player.Settings(), s.player.World().Run
	marks, end := s.player.Timeline()
	v := &view{
		State: s.player.World().Brief(shown), Held: s.player.Held(),
		Readouts: map[string]string{
			"t": text.Count(run.T()), "phi": text.Real(run.Phi()), "discrepancy": text.Real(run.Discrepancy()), "phase": phaseName(run.Phase()),
		},
		Step: s.stepLine(), Notes: s.notes(), Spoken: spoken(run), Summary: s.summary(),
		Timeline: timeline{s.player.Wanted().T, end, run.Stride(), replay.Reached(marks.T1), replay.Reached(marks.T2), replay.Reached(marks.T3)},
		Tool:     s.tool, Cursor: s.cursor(), Rows: s.scene.Rows(s.viewport.Width),
	}
	v.State.Playing, v.State.Problems = s.player.Playing(), s.problems
	if progress, seeking := s.player.Seeking(); seeking {
		v.Seeking = &progress
	}
	if shown.ShownOverlay() == settings.Unpicked {
		v.Unpicked = &unpicked{}
		v.Unpicked.Count, v.Unpicked.LastDrawn = s.scene.Unpicked()
		v.Notes = append(v.Notes, unpickedNote(*v.Unpicked))
	}
	return v
}

func (s *Session) cursor() *cursor {
	spot, run := s.scene.Cursor, s.player.World().Run
	if spot.Node == noNode {
		return nil
	}
	load := run.Load(spot.Node)
	c := &cursor{Text: text.Get("caption.node", "node", spot.Node, "load", load)}
	if token, ok := s.scene.TokenAt(spot); ok && s.scene.OnTokens {
		height := int64(min(spot.Height, load-1))
		c.Text = text.Get("caption.token", "node", c.Text, "token", token, "height", height)
	}
	spot.Height = load
	c.X, c.Y = s.scene.Locate(spot)
	return c
}

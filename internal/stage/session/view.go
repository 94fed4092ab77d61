package session

import (
	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/text"
	"evenout/sim"
)

func (s *Session) settingsInfo() *SettingsInfo {
	wanted := s.player.Wanted()
	wanted.T = 0
	st := &SettingsInfo{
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

func (s *Session) runInfo() *RunInfo {
	shown, run := s.player.Settings(), s.player.Simulation().Run
	marks, end := s.player.Timeline()
	v := &RunInfo{
		State: s.player.Simulation().Brief(shown), AutoPaused: s.player.AutoPaused(),
		Readouts: map[string]string{
			"t": text.Count(run.T()), "phi": text.Real(run.Phi()), "discrepancy": text.Real(run.Discrepancy()), "phase": phaseName(run.Phase()),
		},
		Step: s.stepLine(), Notes: s.notes(), Spoken: spoken(run), Summary: s.summary(),
		Timeline: Timeline{s.player.Wanted().T, end, run.Stride(), runs.Reached(marks.T1), runs.Reached(marks.T2), runs.Reached(marks.T3)},
		Tool:     s.tool, Cursor: s.cursor(), Rows: s.scene.Rows(s.viewport.Width),
	}
	v.State.Playing, v.State.Problems = s.player.Playing(), s.problems
	if progress, seeking := s.player.Seeking(); seeking {
		v.Seeking = &progress
	}
	if shown.ShownOverlay() == settings.Unpicked {
		v.Unpicked = &Unpicked{}
		v.Unpicked.Count, v.Unpicked.LastDrawn = s.scene.Unpicked()
		v.Notes = append(v.Notes, unpickedNote(*v.Unpicked))
	}
	return v
}

func (s *Session) cursor() *Cursor {
	spot, run := s.scene.Cursor, s.player.Simulation().Run
	if spot.Node == noNode {
		return nil
	}
	load := run.Load(spot.Node)
	c := &Cursor{Text: text.Get("caption.node", "node", spot.Node, "load", load)}
	if token, ok := s.scene.TokenAt(spot); ok && s.scene.OnTokens {
		height := int64(min(spot.Height, load-1))
		c.Text = text.Get("caption.token", "node", c.Text, "token", token, "height", height)
	}
	spot.Height = load
	c.X, c.Y = s.scene.Locate(spot)
	return c
}

package session

import (
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/caption"
	"evenout/internal/stage/view"
	"evenout/internal/text"
	"evenout/sim"
)

func (s *Session) settingsInfo() *SettingsInfo {
	wanted := s.moment().settings
	wanted.T = 0
	st := &SettingsInfo{
		Values: wanted.Values(), Mode: caption.Mode(wanted),
		HasModes: wanted.HasModes(), HasIdentities: wanted.HasIdentities(), HasPairs: wanted.HasPairs(),
		InRounds: wanted.Process.Traits().InRounds,
	}
	st.HasPhases, st.Offer = runs.HasPhases(wanted.Scenario), averageOffer(wanted)
	st.Graph, st.RepairedLink = s.graphInfo(wanted), s.repairedLink
	st.Practice, st.Work = wanted.PracticeFields(), s.history.Work
	st.UnreadLesson = !s.knowsLesson()
	st.Query, st.TooLong = query(addressFields(wanted))
	return st
}

func (s *Session) runInfo() *RunInfo {
	shown, run := s.player.Settings(), s.scene.Run
	info := &RunInfo{
		State: s.player.Simulation().Brief(shown), AutoPaused: s.player.AutoPaused(),
		Readouts: map[string]string{
			"t": text.Count(run.T()), "phi": text.Real(run.Phi()), "discrepancy": text.Real(run.Discrepancy()),
			"phase": caption.PhaseName(run.Phase()),
		},
		Step: s.stepLine(), Notes: s.notes(), Spoken: caption.Spoken(shown, run), Summary: s.summary(),
		Timeline: s.timeline(),
		Tool:     s.tool, Cursor: s.cursor(), Rows: s.scene.Rows(), View: s.scene.ViewName(), CanFit: s.scene.CanFit(),
	}
	info.Legend, info.Ticking = s.scene.Legend(), s.player.Ticking()
	info.Offers = s.offers()
	info.AddressStep, info.History = settings.Query(s.addressStep()), s.historyInfo()
	info.Announcement = announcement(info, shown)
	info.State.Playing, info.State.Problems = s.player.Playing(), s.problems
	info.State.Practice, info.Solution = s.progress(), s.practice.covered != nil
	info.State.Lesson = s.lessonProgress()
	if progress, seeking := s.player.Seeking(); seeking {
		info.Seeking = &progress
	}
	if shown.ShownOverlay() == settings.Unpicked {
		info.Unpicked = &Unpicked{}
		info.Unpicked.Count, info.Unpicked.LastDrawn = s.player.Simulation().Undrawn()
	}
	return info
}

// announcement is what a screen reader hears of a run at rest: no more than others can see.
func announcement(info *RunInfo, shown settings.Settings) string {
	if shown.Practice.IsOpen() { // it has words of its own
		return ""
	}
	if !shown.Shows("caption") {
		return info.Spoken
	}
	words := []string{info.Step}
	if info.Summary != nil {
		words = append(words, info.Summary.sentences())
	}
	if info.Tool != ToolFollow {
		words = append(words, info.Notes[0])
	} else if info.Summary == nil {
		words = append(words, info.Spoken)
	}
	return strings.Join(words, " ")
}

func (s *Session) stepLine() string {
	if rate := s.player.Rate(); rate > view.ReadableRate {
		reached, short := s.player.RealSpeed()
		return caption.Speed(s.player.Settings(), rate, reached, short)
	}
	return caption.Step(s.asDrawn(), s.scene.Run)
}

func (s *Session) notes() []string {
	shown, prompt := s.player.Settings(), s.exampleNote()
	pick := "caption.pick"
	if shown.Program != nil {
		pick = "meeting.pick"
	}
	switch {
	case s.tool == ToolEdges:
		return []string{s.edgesPrompt()}
	case s.tool == ToolEdit:
		return []string{text.Get("caption.edit")}
	case s.tool == ToolPick && s.scene.Picked == view.NoNode:
		prompt = text.Get(pick + "U")
	case s.tool == ToolPick:
		prompt = text.Get(pick+"V", "u", caption.NodeName(s.asDrawn(), s.scene.Picked))
	case prompt == "":
		prompt, _ = s.scene.Advice()
	}
	if s.scene.Traits().NoOverlay {
		return append(s.graphNotes(), caption.NotesWithoutOverlay(shown, s.player.Simulation(), prompt)...)
	}
	return append(s.graphNotes(), caption.Notes(s.asDrawn(), s.player.Simulation(), prompt)...)
}

// offers step back while a tool is in use, and in the tour, whose pages choose the run.
func (s *Session) offers() []view.Offer {
	_, offers := s.scene.Advice()
	if offers == nil || s.tool != ToolFollow || s.player.Settings().Tour.IsOpen() {
		return []view.Offer{}
	}
	return offers
}

// summary is shown at the goal, at T3, at perfect balance, and where the run cannot go on.
func (s *Session) summary() *Summary {
	run := s.scene.Run
	shown := s.player.Settings()
	if shown.Tour.IsOpen() { // its pages draw their own conclusions
		return nil
	}
	if s.player.Playing() || s.tool == ToolEdit || s.tool == ToolEdges || s.example != nil || !caption.Ends(shown, run) {
		return nil
	}
	title, body := caption.Summary(shown, run)
	return &Summary{title, body, shown.Program == nil && run.Times().Perfect == sim.NotYet && run.Stuck() == sim.NotYet}
}

func (s *Summary) sentences() string {
	return text.Get("summary.inLine", "title", s.Title, "body", s.Body)
}

func (s *Session) cursor() *Cursor {
	spot := s.scene.Cursor
	if spot.Node == view.NoNode {
		return nil
	}
	load := s.scene.Run.Load(spot.Node)
	c := &Cursor{Text: text.Get("caption.node", "node", caption.NodeName(s.asDrawn(), spot.Node), "load", load)}
	if token, ok := s.scene.TokenAt(spot); ok && s.scene.OnTokens {
		c.Text = text.Get("caption.token", "node", c.Text, "token", token, "height", int64(spot.Height))
	}
	spot.Height = load
	c.X, c.Y = s.scene.Locate(spot)
	return c
}

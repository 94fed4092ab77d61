package session

import (
	"slices"

	"evenout/internal/input/edgelist"
	"evenout/internal/input/settings"
	"evenout/internal/stage/graphjob"
	"evenout/internal/stage/layout"
	"evenout/internal/text"
	"evenout/sim"
)

// analysis is what a worker has been asked, or has answered, about the latest large graph.
type analysis struct {
	// job is 0 once it has ended.
	job     int64
	of      settings.Settings
	layout  [][2]int32
	failure string
}

// startJob sends a job to the shell. Its ID comes from the clock, so that a result
// which was meant for an earlier stage matches nothing.
func (s *Session) startJob(job graphjob.Job) (id int64) {
	job.ID = max(s.frames.now().UnixMicro(), s.reading.job+1, s.analysis.job+1)
	s.out.send(Message{Job: &job})
	return job.ID
}

// analyseGraph asks for the λ₂ and the layout of a new graph, unless they are quickly computed here.
func (s *Session) analyseGraph() {
	wanted := s.player.Wanted()
	if wanted.Graph == s.analysis.of.Graph {
		return
	}
	s.analysis = analysis{of: wanted}
	if wanted.Own != nil && wanted.Own.Positions == nil && !layout.Quick(wanted.Graph) ||
		wanted.Graph != nil && wanted.Lambda2() == 0 {
		fields := slices.DeleteFunc(wanted.Fields(), func(field settings.Field) bool {
			return !slices.Contains([]string{"n", "loads", "seed", "graph", "degree", "edges"}, field.Name)
		})
		s.analysis.job = s.startJob(graphjob.Job{Kind: graphjob.Analyse, Fields: fields})
	}
	s.scene.Analysing = s.analysis.job != 0
}

// layoutOf returns the worker's layout of a graph, or nil if there is none yet.
func (s *Session) layoutOf(g *sim.Graph) [][2]int32 {
	if g == s.analysis.of.Graph {
		return s.analysis.layout
	}
	return nil
}

// TakeGraphResult brings the result of a job.
type TakeGraphResult struct {
	Result graphjob.Result `json:"result"`
}

// takeResult takes a worker's result, unless its job has been overtaken.
func (s *Session) takeResult(result graphjob.Result) {
	a := &s.analysis
	switch result.ID {
	case 0:
	case s.reading.job:
		s.finishReading(result)
	case a.job:
		a.job, a.layout, a.failure = 0, edgelist.ParsePositions(result.Layout), result.Error
		a.of.SetLambda2(result.Lambda2)
		s.frames.stalePicture, s.scene.Analysing = true, false
		s.flushAll()
	}
}

// graphNotes tells of work under way, and at first of what was dropped from a user's graph.
func (s *Session) graphNotes() []string {
	const firstTurns = 10
	notes := []string{}
	shown, run := s.player.Settings(), s.scene.Run
	if shown.Own != nil && run.T() <= firstTurns*run.Stride() && shown.Own.String() == s.reading.of {
		notes = append(notes, s.reading.notes...)
	}
	switch {
	case len(s.reading.held) > 0:
		return []string{text.Get("graph.reading")}
	case s.analysis.job != 0:
		return append(notes, text.Get("graph.analysing"))
	case s.analysis.failure != "":
		return append(notes, text.Get("graph.notAnalysed", "cause", s.analysis.failure))
	}
	return notes
}

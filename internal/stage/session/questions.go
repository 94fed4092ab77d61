package session

import (
	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/chartdata"
)

// questions has a row for each command that changes nothing and is answered at once.
var questions = map[Question]func(*Session, Command) (any, error){
	QuestionLink:     func(s *Session, _ Command) (any, error) { return linkTo(s.player.Settings()), nil },
	QuestionScenario: func(s *Session, _ Command) (any, error) { return s.player.Settings().File(), nil },
	QuestionCSV:      func(s *Session, _ Command) (any, error) { return runs.CSV(s.player.Series()), nil },
	QuestionEvidence: func(s *Session, c Command) (any, error) { return s.evidence(c) },
	QuestionFits:     (*Session).fits,
	QuestionFittingN: (*Session).fittingN,
	QuestionPrintout: (*Session).printout,
	QuestionSVG:      (*Session).svg,
	QuestionDrawing:  (*Session).drawing,
	QuestionFrame:    (*Session).clipFrame,
	QuestionAbandon:  (*Session).abandon,
	QuestionFileName: (*Session).fileName,
	QuestionCharts: func(s *Session, _ Command) (any, error) {
		return chartdata.NewCharts(s.player.Settings(), s.scene.Run, s.player.Series()), nil
	},
	QuestionTrails: func(s *Session, _ Command) (any, error) {
		return chartdata.NewTrails(s.scene.Run, s.scene.Settings.Modes()), nil
	},
	QuestionTable: func(s *Session, c Command) (any, error) {
		return chartdata.NewTable(s.scene.Run, s.scene.Settings.Own, s.scene.Settings.Modes(), c.Page), nil
	},
}

func linkTo(shown settings.Settings) Link {
	l := Link{Fields: shown.Shared()}
	l.Query, l.TooLong = query(l.Fields)
	return l
}

func query(fields []settings.Field) (query string, tooLong bool) {
	if query = settings.Query(fields); len(query) > settings.MaxQuery {
		return "", true
	}
	return query, false
}

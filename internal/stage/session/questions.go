package session

import (
	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/chartdata"
)

// AskLink asks for the present state as a query.
type AskLink struct{}

func (AskLink) answer(s *Session) (any, error) { return linkTo(s.shared()), nil }

// AskScenario asks for the present state as a scenario file.
type AskScenario struct{}

func (AskScenario) answer(s *Session) (any, error) { return s.shared().File(), nil }

// AskCSV asks for the series.
type AskCSV struct{}

func (AskCSV) answer(s *Session) (any, error) { return runs.CSV(s.player.Series()), nil }

// AskTable asks for a page of the table of nodes.
type AskTable struct {
	Page int `json:"page"`
}

func (c AskTable) answer(s *Session) (any, error) {
	return chartdata.NewTable(s.scene.Run, s.scene.Settings.Own, s.scene.Settings.Modes(), c.Page), nil
}

func linkTo(shown settings.Settings) Link {
	l := Link{Fields: shown.Shared()}
	l.Query, l.TooLong = query(l.Fields)
	return l
}

func query(fields []settings.Field) (query string, tooLong bool) {
	query = settings.Query(fields)
	if len(query) > settings.MaxQuery {
		return "", true
	}
	return query, false
}

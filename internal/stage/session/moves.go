package session

import (
	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/text"
)

// mostMovesMB bounds the file of moves, which a page must hold whole before it can save it.
const mostMovesMB = 200

// MovesPart is the next part of the CSV of moves. The shell asks again until Progress is 1.
type MovesPart struct {
	CSV      string  `json:"csv"`
	Progress float64 `json:"progress"`
}

// AskMoves asks for every token's moves up to the step on show, as "evenout run --moves" prints them.
type AskMoves struct{ Export }

// movesFile is a replay from the start that writes down each step.
type movesFile struct {
	settings   settings.Settings
	simulation *runs.Simulation
	writer     runs.MoveWriter
	bytes      int
}

func (s *Session) startMoves(Export) (*movesFile, error) {
	shown := s.player.Settings()
	shown.Overlay = settings.NoOverlay
	if err := runs.CheckIdentitiesKept(shown, s.scene.Run); err != nil {
		return nil, err
	}
	simulation, err := runs.New(shown)
	return &movesFile{settings: shown, simulation: simulation}, err
}

func (c AskMoves) answer(s *Session) (any, error) {
	file, err := underWay(&s.exports.moves, c.Export, s.startMoves)
	if err != nil {
		return nil, err
	}
	part := file.next(s.frames.budget(exportSlice))
	if file.bytes > mostMovesMB*1e6 {
		err = text.Error("heights.tooManyMoves", "t", file.simulation.Run.T(), "size", mostMovesMB)
	}
	if part.Progress == 1 || err != nil {
		delete(s.exports.moves, c.Name)
	}
	return part, err
}

func (f *movesFile) next(inTime func() bool) MovesPart {
	var csv []byte
	if f.bytes == 0 {
		csv = []byte(runs.MovesHeader)
	}
	run, modes, progress := f.simulation.Run, f.settings.Modes(), 1.0
	for run.T() < f.settings.T && !f.simulation.AtRest() {
		f.simulation.Advance(run.Stride(), 0)
		csv = f.writer.Append(csv, run, modes)
		if !inTime() {
			progress = float64(run.T()) / float64(f.settings.T)
			break
		}
	}
	f.bytes += len(csv)
	return MovesPart{string(csv), progress}
}

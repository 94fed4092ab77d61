package session

import (
	"time"

	"evenout/internal/stage/export"
	"evenout/internal/stage/playback"
	"evenout/internal/text"
)

// exportSlice is how long one answer may work towards a distant step.
const exportSlice = 30 * time.Millisecond

// Drawing is how far a drawing has come. The shell asks again until it has the file.
type Drawing struct {
	Progress float64      `json:"progress"`
	File     *export.File `json:"file"`
}

// exports holds the drawings and clips under way, by the name that the shell gives as
// its first argument. A second argument tells that it is asking again.
type exports struct {
	drawings map[string]*export.Job
	clips    map[string]*clip
}

// underWay returns the job that a command is about, which it starts if it is new.
func underWay[Job any](jobs *map[string]*Job, c Command, start func(Command) (*Job, error)) (*Job, error) {
	if job, known := (*jobs)[c.arg(0)]; known {
		return job, nil
	}
	if c.arg(1) != "" {
		return nil, text.Error("export.restarted")
	}
	job, err := start(c)
	if err != nil {
		return nil, err
	}
	if *jobs == nil {
		*jobs = map[string]*Job{}
	}
	(*jobs)[c.arg(0)] = job
	return job, nil
}

func (s *Session) drawing(c Command) (any, error) {
	job, err := underWay(&s.exports.drawings, c, s.startDrawing)
	if err != nil {
		return nil, err
	}
	file, err := job.Work(s.frames.budget(exportSlice))
	if file != nil || err != nil {
		delete(s.exports.drawings, c.arg(0))
	}
	return Drawing{job.Progress(), file}, err
}

func (s *Session) startDrawing(c Command) (*export.Job, error) {
	options, err := export.ReadOptions(c.Fields, s.scene.Viewport.Dark)
	if err != nil {
		return nil, err
	}
	return export.NewJob(s.player.Fork(playback.Unwatched{}), s.player.Settings(), options)
}

func (s *Session) abandon(c Command) (any, error) {
	delete(s.exports.drawings, c.arg(0))
	delete(s.exports.clips, c.arg(0))
	return nil, nil
}

// fileName names a file about the present step, without an ending.
func (s *Session) fileName(Command) (any, error) {
	shown := s.player.Settings()
	return export.Name(shown, export.Steps(shown.T)), nil
}

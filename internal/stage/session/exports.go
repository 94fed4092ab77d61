package session

import (
	"time"

	"evenout/internal/input/settings"
	"evenout/internal/stage/beamer"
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

// Export is the part of a command that asks for a drawing or a clip.
type Export struct {
	// Name is any text by which the shell tells this export from others.
	Name string `json:"name"`
	// Again tells that the shell has asked for it before.
	Again   bool             `json:"again"`
	Options []settings.Field `json:"options"`
}

// exports holds the drawings, slides, clips and files of moves under way, by name.
type exports struct {
	drawings map[string]*export.Draft
	slides   map[string]*beamer.Deck
	clips    map[string]*clip
	moves    map[string]*movesFile
}

// underWay returns the export that a command is about, which it starts if it is new.
func underWay[T any](all *map[string]*T, c Export, start func(Export) (*T, error)) (*T, error) {
	if begun, known := (*all)[c.Name]; known {
		return begun, nil
	}
	if c.Again {
		return nil, text.Error("export.restarted")
	}
	begun, err := start(c)
	if err != nil {
		return nil, err
	}
	if *all == nil {
		*all = map[string]*T{}
	}
	(*all)[c.Name] = begun
	return begun, nil
}

// AskDrawing asks how far a drawing has come, and works on it.
type AskDrawing struct{ Export }

func (c AskDrawing) answer(s *Session) (any, error) {
	draft, err := underWay(&s.exports.drawings, c.Export, s.startDrawing)
	if err != nil {
		return nil, err
	}
	file, err := draft.Work(s.frames.budget(exportSlice))
	if file != nil || err != nil {
		delete(s.exports.drawings, c.Name)
	}
	return Drawing{draft.Progress(), file}, err
}

func (s *Session) startDrawing(c Export) (*export.Draft, error) {
	options, err := export.ReadOptions(c.Options, s.scene.Viewport.Dark)
	if err != nil {
		return nil, err
	}
	return export.NewDraft(s.player.Fork(playback.Unwatched{}), s.player.Settings(), options)
}

// Abandon forgets the export of that name.
type Abandon struct {
	Name string `json:"name"`
}

func (c Abandon) answer(s *Session) (any, error) {
	delete(s.exports.drawings, c.Name)
	delete(s.exports.slides, c.Name)
	delete(s.exports.clips, c.Name)
	delete(s.exports.moves, c.Name)
	return nil, nil
}

// AskFileName asks for the name of a file about the present step, without an ending.
type AskFileName struct{}

func (AskFileName) answer(s *Session) (any, error) {
	shown := s.player.Settings()
	return export.Name(shown, export.Steps(shown.T)), nil
}

package session

import (
	"evenout/internal/input/cells"
	"evenout/internal/input/edgelist"
	"evenout/internal/input/loadlist"
	"evenout/internal/input/settings"
)

// UserFile is the part of a command that brings a file. Its content travels beside the JSON.
type UserFile struct {
	Name string `json:"name"`
	// AsGraph tells that the reader chose the file as a graph.
	AsGraph bool `json:"asGraph"`
	content []byte
}

func (f *UserFile) attach(content []byte) { f.content = content }

// AskFits refuses a file that is too large, from its size and its first bytes.
type AskFits struct {
	UserFile
	Size int64 `json:"size"`
}

func (c *AskFits) answer(*Session) (any, error) {
	head, _ := cells.Decode(c.content)
	if settings.IsFile(head) || c.isGraph(c.Size) {
		return nil, edgelist.Page.CheckSize(c.Size)
	}
	return nil, cells.TooLarge(c.Size)
}

// decodeFile lets a scenario file be as large as the graph that it may hold.
func decodeFile(content []byte) (string, error) {
	if len(content) > cells.MaxBytes && settings.IsFile(string(content[:headSize])) {
		return string(content), nil
	}
	return cells.Decode(content)
}

// OpenFile opens a scenario file, a list of loads or a graph.
type OpenFile struct {
	waiting
	UserFile
	// largestPart tells that of a graph in several parts the largest is wanted.
	largestPart bool
}

// do never gets a graph, which holdForGraph has given to a worker.
func (c *OpenFile) do(s *Session, _ bool) error {
	content, err := decodeFile(c.content)
	if err != nil {
		return err
	}
	wanted := s.player.Wanted()
	if settings.IsFile(content) {
		wanted, err = wanted.WithFile(content, settings.Stage)
	} else {
		var loads []int64
		loads, err = loadlist.ParseFor(content, settings.Stage.MaxNodes, wanted.Own.NodeNames())
		if err == nil {
			wanted, err = wanted.WithLoads(loads).WithGraphBuilt(settings.Stage)
		} else {
			s.offerAsGraph(*c, content)
		}
	}
	if err != nil {
		return err
	}
	s.player.Pause()
	return s.goTo(wanted)
}

package session

import (
	"encoding/base64"
	"errors"
	"slices"
	"strings"

	"evenout/internal/input/edgelist"
	"evenout/internal/input/graphformat"
	"evenout/internal/input/loadlist"
	"evenout/internal/input/settings"
	"evenout/internal/stage/graphjob"
	"evenout/internal/text"
)

// The second argument of the action "file" and of the question "fits", after the
// file's name, says that the reader chose the file as a graph.
const (
	asGraph       = "graph"
	asLargestPart = "largest"
)

// reading is the state of graphs that a worker must read. A command that brings
// one is held until it has been read, and so are later ones, to keep their order.
type reading struct {
	job  int64
	held []Command
	// offer is a refused command in a form that may succeed, and offerLabel its button.
	offer      Command
	offerLabel string
	// summary and notes tell how the graph with the spelling `of` was read.
	of, summary string
	notes       []string
}

// holdForGraph reports whether it has put a command aside.
func (s *Session) holdForGraph(c Command) bool {
	r := &s.reading
	if len(r.held) > 0 {
		if s.passesHeld(c) {
			if Action(c.Op) == ActionCancel {
				s.finishReading(graphjob.Result{Error: text.Get("input.cancelled")})
			}
			return false
		}
		r.held = append(r.held, c)
		return true
	}
	if op := Action(c.Op); (op == ActionSet || op == ActionFile) && c.refused == nil {
		r.offer, r.offerLabel = Command{}, ""
	}
	c, content := withGraphText(c)
	if content == nil {
		return false
	}
	r.held = []Command{c}
	r.job = s.startJob(graphjob.Job{
		Kind: graphjob.Read, Content: base64.StdEncoding.EncodeToString(content), Name: c.arg(0), LargestPart: c.arg(1) == asLargestPart,
	})
	if Action(c.Op) == ActionOpen {
		s.frames.visible = false // There is nothing to show yet.
	} else {
		s.flushAll()
	}
	return true
}

// passesHeld reports whether a command need not wait for those that are held.
func (s *Session) passesHeld(c Command) bool {
	op := Action(c.Op)
	return op == ActionGraphResult || Action(s.reading.held[0].Op) != ActionOpen &&
		(op == ActionAppearance || op == ActionPointer || op == ActionCancel || op == ActionPause && c.ByHand)
}

func (s *Session) flushAll() {
	s.out.staleRun, s.out.staleSettings = true, true
	s.flush(true)
}

// withGraphText returns the text in a command that only a worker can read, or nil.
func withGraphText(c Command) (Command, []byte) {
	if Action(c.Op) == ActionFile && isGraphFile(c) {
		return c, append([]byte{}, c.content...)
	}
	if !slices.Contains([]Action{ActionOpen, ActionSet, ActionAttributes}, Action(c.Op)) {
		return c, nil
	}
	if len(c.Fields) == 1 && c.ByHand && c.Fields[0].Name == "loads" && graphformat.Of(c.Fields[0].Value) != graphformat.Undeclared {
		c.Fields = []settings.Field{{Name: "edges", Value: c.Fields[0].Value}}
	}
	if given := settings.Only(c.Fields, "edges"); len(given) > 0 {
		if last := given[len(given)-1]; !last.Reset && strings.TrimSpace(last.Value) != "" && edgelist.Parse(last.Value, edgelist.Page) == nil {
			return c, []byte(last.Value)
		}
	}
	return c, nil
}

// headSize is how much of a large file tells what it is.
const headSize = 1 << 16

// isGraphFile reports whether a file was chosen as a graph or says that it is one.
func isGraphFile(c Command) bool {
	content := c.content
	if len(content) > loadlist.MaxBytes {
		content = content[:headSize]
	}
	decoded, _ := loadlist.Decode(content)
	if settings.IsFile(decoded) {
		return false
	}
	// Large JSON may list nodes for longer than the head goes.
	largeJSON := max(c.Size, int64(len(c.content))) > loadlist.MaxBytes && strings.Contains(decoded, `"nodes"`)
	return c.arg(1) != "" || graphformat.HasExtension(c.arg(0)) || graphformat.Of(decoded) != graphformat.Undeclared || largeJSON
}

// fits refuses a file that is too large, from its size and its first bytes.
func (s *Session) fits(c Command) (any, error) {
	if head, _ := loadlist.Decode(c.content); settings.IsFile(head) || isGraphFile(c) {
		return nil, edgelist.Page.CheckSize(c.Size)
	}
	return nil, loadlist.TooLarge(c.Size)
}

// offerAsGraph follows the refusal of a file as loads: rows of several cells may be an edge list.
func (s *Session) offerAsGraph(c Command, content string) {
	lines := strings.TrimSpace(content)
	if last := strings.LastIndexByte(lines, '\n'); last >= 0 && strings.ContainsAny(lines[last+1:], " \t,;") {
		s.offerGraph(c, asGraph, text.Get("graph.readAsGraph"))
		s.flushAll()
	}
}

func (s *Session) offerGraph(c Command, as, label string) {
	c.Args = []string{c.arg(0), as}
	s.reading.offer, s.reading.offerLabel = c, label
}

// takeGraphOffer carries out the offered command under the ID of the one that accepts it.
func (s *Session) takeGraphOffer(c Command) error {
	offer := s.reading.offer
	if offer.Op == "" {
		return text.Error("graph.noOffer")
	}
	if offer.ID, offer.Quiet = c.ID, c.Quiet; Action(offer.Op) != ActionFile {
		offer.Op, offer.Fields = string(ActionSet), settings.Only(offer.Fields, "edges")
	}
	s.problems, offer.ByHand = []string{}, true
	return s.dispatch(offer)
}

// finishReading carries out the held commands, the first with the graph as it was read.
func (s *Session) finishReading(result graphjob.Result) {
	r := &s.reading
	first, later := r.held[0], r.held[1:]
	r.held, r.job = nil, 0
	if result.Largest > 0 {
		s.offerGraph(first, asLargestPart, text.Get("graph.keepLargest", "nodes", result.Largest))
	}
	read := settings.Only(first.Fields, "edges")
	first.Fields = slices.DeleteFunc(slices.Clone(first.Fields), func(field settings.Field) bool { return slices.Contains(read, field) })
	if Action(first.Op) == ActionFile {
		first.Op, first.ByHand = string(ActionSet), true
		if result.Error == "" {
			s.player.Pause()
		}
	}
	if result.Error == "" {
		r.of, r.summary, r.notes = result.Edges, result.Summary, result.Notes
		first.Fields = append(first.Fields, settings.Field{Name: "edges", Value: result.Edges})
	} else {
		first.refused = []error{errors.New(result.Error)}
	}
	s.receive(first)
	s.flushAll()
	for _, c := range later {
		s.receive(c)
	}
}

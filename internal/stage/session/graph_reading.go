package session

import (
	"cmp"
	"encoding/base64"
	"errors"
	"slices"
	"strings"

	"evenout/internal/input/cells"
	"evenout/internal/input/edgelist"
	"evenout/internal/input/graphformat"
	"evenout/internal/input/settings"
	"evenout/internal/stage/graphjob"
	"evenout/internal/text"
)

// reading is the state of graphs that a worker must read. A command that brings
// one is held until it has been read, and so are later ones, to keep their order.
type reading struct {
	job  int64
	held []command
	// offer is a refused command in a form that may succeed, and offerLabel its button.
	offer      action
	offerLabel string
	// summary and notes tell how the graph with the spelling `of` was read.
	of, summary string
	notes       []string
}

// holdForGraph reports whether it has put a command aside.
func (s *Session) holdForGraph(c command) bool {
	r := &s.reading
	if len(r.held) > 0 {
		if !s.passesHeld(c) {
			r.held = append(r.held, c)
			return true
		}
		if is[*Cancel](c) {
			s.finishReading(graphjob.Result{Error: text.Get("input.cancelled")})
		}
		return false
	}
	if set, sets := c.operation.(*Set); sets && set.refused == nil || is[*OpenFile](c) {
		r.offer, r.offerLabel = nil, ""
	}
	job, needed := s.readingJob(c)
	if !needed {
		return false
	}
	r.held, r.job = []command{c}, s.startJob(job)
	if is[*Open](c) {
		s.frames.visible = false // There is nothing to show yet.
	} else {
		s.flushAll()
	}
	return true
}

// passesHeld reports whether a command need not wait for those that are held.
func (s *Session) passesHeld(c command) bool {
	urgent := is[*SetAppearance](c) || is[*Point](c) || is[*Cancel](c) || is[*Pause](c) && c.ByHand
	return is[*TakeGraphResult](c) || urgent && !is[*Open](s.reading.held[0])
}

func is[Operation any](c command) bool {
	_, ok := c.operation.(Operation)
	return ok
}

func (s *Session) flushAll() {
	s.out.staleRun, s.out.staleSettings = true, true
	s.flush(true)
}

// changing is a command that names settings.
type changing interface{ changes() *Changes }

// readingJob returns the job for a command with text that only a worker can read.
func (s *Session) readingJob(c command) (job graphjob.Job, needed bool) {
	var content []byte
	switch operation := c.operation.(type) {
	case *OpenFile:
		needed = operation.isGraph(int64(len(operation.content)))
		content, job.Name, job.LargestPart = operation.content, operation.Name, operation.largestPart
	case changing:
		changes := operation.changes()
		if slices.Equal(settings.Only(changes.Fields, "edges"), []settings.Field{{Name: "edges", Value: s.reading.of}}) {
			break // It has just been read.
		}
		earlier := s.editedGraph(c)
		content = changes.graphText(c.ByHand, earlier != nil)
		needed, job.LargestPart = content != nil, changes.largestPart
		if needed {
			job.Earlier = earlier.String()
		}
	}
	if needed {
		job.Kind, job.Content = graphjob.Read, base64.StdEncoding.EncodeToString(content)
	}
	return job, needed
}

// editedGraph returns the graph that the reader may be editing, if there is more to keep of it than its edges.
func (s *Session) editedGraph(c command) *edgelist.Graph {
	set, isSet := c.operation.(*Set)
	if !isSet || !c.ByHand || len(set.Fields) != 1 {
		return nil
	}
	if edgelist.HasSections(set.Fields[0].Value) {
		return nil // It says all.
	}
	wanted := s.player.Wanted()
	if own := wanted.Own; own == nil || own.Names == nil && own.Positions == nil && wanted.Loads == nil {
		return nil
	}
	return wanted.Own
}

// attach takes a long value of "edges", which comes beside the command because JSON is slow to decode.
func (c *Changes) attach(content []byte) {
	at := slices.IndexFunc(c.Fields, func(f settings.Field) bool { return f.Name == "edges" })
	if at >= 0 && len(content) > 0 {
		c.Fields[at].Value = string(content)
	}
}

// takeEdges puts a graph that has been read, or else the problem with it, in place of the text.
func (c *Changes) takeEdges(spelled string, problem error) {
	given := settings.Only(c.Fields, "edges")
	c.Fields = slices.DeleteFunc(c.Fields, func(f settings.Field) bool { return slices.Contains(given, f) })
	if problem != nil {
		c.refused = []error{problem}
	} else {
		c.Fields = append(c.Fields, settings.Field{Name: "edges", Value: spelled})
	}
}

// graphText returns the graph that only a worker can read, or nil. One that was typed as loads becomes
// "edges", and one that is plainly too large is refused here.
func (c *Changes) graphText(byHand, mayBeEdit bool) []byte {
	typedLoads := byHand && len(c.Fields) == 1 && c.Fields[0].Name == "loads"
	if typedLoads && graphformat.Of(c.Fields[0].Value) != graphformat.Undeclared {
		c.Fields[0].Name = "edges"
	}
	given := settings.Only(c.Fields, "edges")
	if len(given) == 0 {
		return nil
	}
	last := given[len(given)-1]
	if last.Reset || strings.TrimSpace(last.Value) == "" {
		return nil
	}
	limits := edgelist.Page
	tooLarge := cmp.Or(limits.CheckSize(int64(len(last.Value))), limits.CheckEdges(graphformat.LeastEdges(last.Value)))
	if tooLarge != nil {
		c.takeEdges("", tooLarge)
		return nil
	}
	if !mayBeEdit && edgelist.Parse(last.Value, limits) != nil {
		return nil
	}
	return []byte(last.Value)
}

// headSize is how much of a large file tells what it is.
const headSize = 1 << 16

// isGraph reports whether a file was chosen as a graph or says that it is one.
func (f *UserFile) isGraph(size int64) bool {
	content := f.content
	if len(content) > cells.MaxBytes {
		content = content[:headSize]
	}
	decoded, _ := cells.Decode(content)
	if settings.IsFile(decoded) {
		return false
	}
	// Large JSON may list nodes for longer than the head goes.
	largeJSON := size > cells.MaxBytes && strings.Contains(decoded, `"nodes"`)
	return f.AsGraph || graphformat.HasExtension(f.Name) || graphformat.Of(decoded) != graphformat.Undeclared || largeJSON
}

// offerAsGraph follows the refusal of a file as loads: rows of several cells may be an edge list.
func (s *Session) offerAsGraph(file OpenFile, content string) {
	lines := strings.TrimSpace(content)
	if last := strings.LastIndexByte(lines, '\n'); last >= 0 && strings.ContainsAny(lines[last+1:], " \t,;") {
		file.AsGraph = true
		s.reading.offer, s.reading.offerLabel = &file, text.Get("graph.readAsGraph")
		s.flushAll()
	}
}

// offerLargestPart follows the refusal of a graph that is not connected.
func (s *Session) offerLargestPart(refused command, nodes int) {
	r := &s.reading
	r.offerLabel = text.Get("graph.keepLargest", "nodes", nodes)
	switch operation := refused.operation.(type) {
	case *OpenFile:
		r.offer = &OpenFile{UserFile: operation.UserFile, largestPart: true}
	case changing:
		r.offer = &Set{Changes: Changes{Fields: settings.Only(operation.changes().Fields, "edges"), largestPart: true}}
	}
}

// TakeGraphOffer accepts GraphInfo.Offer.
type TakeGraphOffer struct{}

// takeGraphOffer carries out the offered action under the ID of the command that accepts it.
func (s *Session) takeGraphOffer(c command) error {
	if s.reading.offer == nil {
		return text.Error("graph.noOffer")
	}
	s.problems = []string{}
	c.operation, c.ByHand = s.reading.offer, true
	return s.dispatch(c)
}

// finishReading carries out the held commands, the first with the graph as it was read.
func (s *Session) finishReading(result graphjob.Result) {
	r := &s.reading
	first, later := r.held[0], r.held[1:]
	r.held, r.job = nil, 0
	if result.Largest > 0 {
		s.offerLargestPart(first, result.Largest)
	}
	if is[*OpenFile](first) {
		first.operation, first.ByHand = &Set{}, true
		if result.Error == "" {
			s.player.Pause()
		}
	}
	changes := first.operation.(changing).changes()
	if result.Error == "" {
		r.of, r.summary, r.notes = result.Edges, result.Summary, result.Notes
		changes.takeEdges(result.Edges, nil)
	} else {
		changes.takeEdges("", errors.New(result.Error))
	}
	if wanted := s.player.Wanted(); result.IsEdit && wanted.Loads != nil {
		changes.Fields = append(changes.Fields, loadsAfterEdit(wanted, edgelist.Parse(result.Edges, edgelist.Page)))
	}
	s.receive(first)
	s.flushAll()
	for _, c := range later {
		s.receive(c)
	}
}

// Package graphfile reads a graph as people type it and as programs save it.
// docs/graphs.md lists the formats. What cannot be read is refused with its line
// and cause, and what is dropped is told.
//
// The reader of each format hands nodes and edges to a builder, which numbers
// the nodes and makes the graph simple.
package graphfile

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"evenout/internal/input/cells"
	"evenout/internal/input/edgelist"
	"evenout/internal/input/graphformat"
	"evenout/internal/input/numeral"
	"evenout/internal/text"
)

// Options say how to read.
type Options struct {
	// Name is the name of the file, if there is one.
	Name   string
	Limits edgelist.Limits
	// LargestPart keeps the largest part of a graph that is not connected.
	LargestPart bool
	// Earlier is the graph whose edges the reader was given to edit, or nil.
	Earlier *edgelist.Graph
}

// Result is a connected graph.
type Result struct {
	Graph *edgelist.Graph
	// Summary names the format and the size, and Notes tell what was dropped.
	Summary string
	Notes   []string
	// IsEdit tells that the graph was taken for an edit of Options.Earlier.
	IsEdit bool
}

// NotConnected is the error for a graph that has several parts.
type NotConnected struct{ Parts, Nodes, Largest int }

func (e *NotConnected) Error() string {
	return text.Get("graphfile.notConnected", "parts", e.Parts, "largest", e.Largest, "nodes", e.Nodes)
}

// lineEnds is the part of cells.Tidy that cannot change a name.
var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\ufeff", "")

// Read reads a file or a typed text, in any encoding that a list of loads may have.
func Read(data []byte, options Options) (Result, error) {
	if err := options.Limits.CheckSize(int64(len(data))); err != nil {
		return Result{}, err
	}
	if g := options.Earlier; g != nil && len(data) > 0 && string(data) == g.Readable() {
		return Result{Graph: g, Summary: summary(edgeList, g), IsEdit: true}, nil
	}
	content, err := cells.DecodeVerbatim(data)
	if err != nil {
		return Result{}, text.Error("graphfile.notText")
	}
	err = options.Limits.CheckEdges(graphformat.LeastEdges(content))
	if err != nil {
		return Result{}, err
	}
	// An accent may be part of its letter or follow it; either way it is one name.
	content = norm.NFC.String(lineEnds.Replace(content))
	// Where nodes have names, their digits and commas may be part of them.
	if !strings.ContainsFunc(content, unicode.IsLetter) {
		content = numeral.Plain(content)
	}
	b := newBuilder(options)
	err = b.read(content)
	if err != nil {
		// Curly quotes belong to a name if the text reads with them, and else are an editor's doing.
		tidied := cells.Tidy(content)
		b = newBuilder(options)
		if tidied == content || b.read(tidied) != nil {
			return Result{}, err
		}
	}
	if !cells.IsUnicode(data) {
		b.note("graphfile.codePage")
	}
	return b.finish()
}

func (b *builder) read(content string) error {
	format := graphformat.Of(content)
	b.format = string(format)
	switch format {
	case graphformat.DOT:
		return b.readDOT(content)
	case graphformat.GML:
		return b.readGML(content)
	case graphformat.GraphML:
		return b.readXML(content)
	case graphformat.Pajek:
		return b.readPajek(content)
	case graphformat.MatrixMarket:
		return b.readMatrixMarket(content)
	case graphformat.DIMACS:
		return b.readDIMACS(content)
	case graphformat.Mermaid, graphformat.UCINET:
		return text.Error("graphfile.foreign." + b.format)
	case graphformat.Undeclared:
		if err := checkForeign(content, b.options.Name); err != nil {
			return err
		}
	}
	b.format = edgeList
	if edgelist.HasSections(content) {
		return b.readSpelled(content)
	}
	if start := literalStart(content); start >= 0 {
		return b.readLiteral(content, start)
	}
	return b.readPlain(cells.Tidy(content), format == graphformat.Table)
}

func hasExtension(name, extension string) bool {
	return strings.HasSuffix(strings.ToLower(name), extension)
}

// readSpelled reads the setting's own spelling, with names or positions.
func (b *builder) readSpelled(content string) error {
	g := edgelist.ParseSections(content, b.options.Limits)
	if g == nil {
		return refuse(1, "graphfile.sections")
	}
	for i := range g.N {
		node := b.numbered(i)
		b.label(node, g.Name(i))
		if g.Positions != nil {
			b.place(node, float64(g.Positions[i][0]), float64(g.Positions[i][1]))
		}
	}
	for _, edge := range g.Edges {
		b.join(edge[0], edge[1])
	}
	return b.err
}

// refuse returns a problem with its line.
func refuse(line int, key string, pairs ...any) error {
	return text.Error("graphfile.at", "line", line, "problem", text.Get(key, pairs...))
}

func (b *builder) unexpected(line int, value string) error { return unexpected(line, value, b.format) }

func unexpected(line int, value, format string) error {
	name := text.Get("graphfile.format." + format)
	return refuse(line, "graphfile.unexpected", "value", text.Excerpt(value), "format", name)
}

func lineAt(content string, offset int) int { return 1 + strings.Count(content[:offset], "\n") }

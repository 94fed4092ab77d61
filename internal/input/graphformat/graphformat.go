// Package graphformat tells whether a file says that it is a graph, and in which
// format. It is apart from the readers, so that the stage and the reader of loads
// can ask without carrying them.
package graphformat

import (
	"slices"
	"strings"
)

// Format is a way to write a graph. Its value is the end of its key in the catalogue.
type Format string

// The formats that a file can declare. Table is an edge list with a header,
// a comment or attributes that give it away.
const (
	Undeclared   Format = ""
	Table        Format = "edges"
	DOT          Format = "dot"
	GML          Format = "gml"
	GraphML      Format = "graphml"
	JSON         Format = "json"
	Pajek        Format = "pajek"
	MatrixMarket Format = "market"
	DIMACS       Format = "dimacs"
	// These are recognized only to be refused by name.
	Mermaid Format = "mermaid"
	UCINET  Format = "ucinet"
)

// HasExtension reports whether the name of a file says that it is a graph.
func HasExtension(name string) bool {
	dot := strings.LastIndexByte(name, '.')
	const extensions = "edgelist edges adjlist gv dot gml graphml gexf net paj mtx col clq gr dimacs graph metis tgf sif"
	return dot >= 0 && among(strings.ToLower(name[dot+1:]), extensions)
}

func among(word, words string) bool { return slices.Contains(strings.Fields(words), word) }

// Of returns the format that a text declares.
func Of(content string) Format {
	const headSize = 1 << 16
	head := strings.ToLower(strings.TrimSpace(content[:min(len(content), headSize)]))
	switch code := afterComments(head); {
	case head == "":
		return Undeclared
	case strings.HasPrefix(strings.TrimLeft(head, "% "), "matrixmarket"):
		return MatrixMarket
	case head[0] == '<' && (strings.Contains(head, "<graphml") || strings.Contains(head, "<gexf")):
		return GraphML
	case strings.HasPrefix(code, "{"), strings.HasPrefix(code, "["):
		if !hasKey(content, "loads") && hasKey(content, "links", "edges", "adjacency", "target", "edge_index") {
			return JSON
		}
	case among(firstWords(code)[0], "*vertices *network *partition *vector *permutation *cluster *hierarchy"):
		return Pajek
	case isDOT(code):
		return DOT
	case isMermaid(code):
		return Mermaid
	case firstWords(code)[0] == "dl" && strings.Contains(code, "data:"):
		return UCINET
	}
	return ofLines(head)
}

// afterComments skips the comments of any format at the start of a text.
func afterComments(content string) string {
	for {
		content = strings.TrimSpace(content)
		switch {
		case strings.HasPrefix(content, "/*"):
			_, content, _ = strings.Cut(content, "*/")
		case IsComment(content):
			_, content, _ = strings.Cut(content, "\n")
		default:
			return content
		}
	}
}

// IsComment reports whether a line is a comment, or the fence of a pasted block of code.
func IsComment(line string) bool {
	return line != "" &&
		(line[0] == '#' || line[0] == '%' || strings.HasPrefix(line, "//") || strings.HasPrefix(line, "```"))
}

func hasKey(content string, keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool {
		return strings.Contains(content, `"`+key+`"`) || strings.Contains(content, "'"+key+"'")
	})
}

// firstWords returns the words of the first line, and at least two.
func firstWords(code string) []string {
	line, _, _ := strings.Cut(code[:min(len(code), 100)], "\n")
	return append(strings.FieldsFunc(line, func(r rune) bool { return r <= ' ' || r == ';' || r == ',' }), "", "")
}

func isMermaid(code string) bool {
	words := firstWords(code)
	return among(words[0], "graph flowchart") && among(words[1], "td tb bt lr rl") ||
		words[0] == "flowchart" && words[1] == ""
}

func isDOT(code string) bool {
	opening, _, found := strings.Cut(code, "{")
	opening, _, _ = strings.Cut(opening, `"`)
	opening, _, _ = strings.Cut(opening, "/")
	words := strings.Fields(strings.TrimPrefix(opening, "strict"))
	return found && len(words) > 0 && len(words) <= 2 && among(words[0], "graph digraph")
}

// ofLines looks for a telling line among the comments and the first few others.
func ofLines(head string) Format {
	const mostLines = 10
	seen, at := 0, 0
	for line := range strings.Lines(head) {
		rest := head[at:]
		at += len(line)
		words := strings.FieldsFunc(line, func(r rune) bool { return r <= ' ' || strings.ContainsRune(`,;|"'#%`, r) })
		afterGraph, isGraph := strings.CutPrefix(strings.TrimSpace(rest), "graph")
		switch {
		case len(words) == 0, words[0] == "c" && !strings.Contains(line, "{"):
			continue
		case isGraph && strings.HasPrefix(strings.TrimSpace(afterGraph), "["):
			return GML
		case len(words) == 4 && words[0] == "p" && among(words[1], "edge edges col sp max min mat tw td ds"):
			return DIMACS
		case declaresTable(line, words):
			return Table
		case IsComment(strings.TrimSpace(line)):
			continue
		}
		seen++
		if seen == mostLines {
			break
		}
	}
	return Undeclared
}

func declaresTable(line string, words []string) bool {
	if IsComment(line) {
		// The headers of SNAP and KONECT. Prose may hold "from" and "to" as well.
		return len(words) > 1 && (among(words[0], "directed undirected") && strings.HasPrefix(words[1], "graph") ||
			among(words[0], "sym asym") || words[0] == "nodes:" && slices.Contains(words, "edges:") || isHeader(words[:2]))
	}
	// NetworkX writes the attributes of an edge as a dictionary.
	if len(words) > 2 && words[2][0] == '{' && !strings.ContainsAny(words[0]+words[1], "=:{[(") &&
		strings.HasSuffix(strings.TrimSpace(line), "}") {
		return words[2] == "{}" || strings.Contains(line, "':")
	}
	if cells := strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune(",;|\t", r) }); len(cells) > 1 {
		return isHeader(cells)
	}
	// Between spaces, only a short line is a header and not a sentence.
	return len(words) <= 4 && isHeader(words)
}

func isHeader(cells []string) bool {
	_, _, ok := EndColumns(cells)
	return ok
}

// endHeadings lists the headings of an edge's two ends, in pairs.
var endHeadings = strings.Fields(
	`source target  source destination  source dest  src dst  src dest  src tgt  src trg  from to
	origin destination  tail head  quelle ziel  von nach  origen destino  source cible`)

// EndColumns finds the two columns of a header that hold the ends of the edges.
func EndColumns(header []string) (from, to int, ok bool) {
	headings := make([]string, len(header))
	for i, cell := range header {
		heading := strings.Map(func(r rune) rune {
			if strings.ContainsRune(" \t\n\"'_-.#:", r) {
				return -1
			}
			return r
		}, strings.ToLower(cell))
		headings[i] = strings.TrimPrefix(strings.TrimSuffix(strings.TrimSuffix(heading, "id"), "node"), "node")
	}
	for pair := range slices.Chunk(endHeadings, 2) {
		from, to = slices.Index(headings, pair[0]), slices.Index(headings, pair[1])
		if from >= 0 && to >= 0 {
			return from, to, true
		}
	}
	return 0, 1, false
}

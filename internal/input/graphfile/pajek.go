package graphfile

import (
	"strconv"
	"strings"

	"evenout/internal/input/cells"
	"evenout/internal/text"
)

// readPajek reads the sections *Vertices, *Edges, *Arcs, *Edgeslist, *Arcslist and *Matrix.
// A project file also has partitions and the like, each with a *Vertices of its own, which are passed over.
func (b *builder) readPajek(content string) error {
	const beforeValues, values = "before values", "values"
	section, row := "", 0
	for line, record := range cells.Lines(content) {
		words := wordsOf(record)
		if len(words) == 0 {
			continue
		}
		var err error
		switch keyword, _, _ := strings.Cut(strings.ToLower(words[0]), ":"); keyword {
		case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy":
			section = beforeValues
		case "*vertices", "*network":
			if keyword == "*vertices" && section == beforeValues {
				section = values
				continue
			}
			if len(b.edges) > 0 {
				b.note("graphfile.firstGraph")
				return nil
			}
			section = keyword
			if keyword == "*vertices" {
				err = b.declareVertices(line, words[1:])
			}
		case "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix":
			section, row = keyword, 0
		default:
			if strings.HasPrefix(keyword, "*") {
				return b.unexpected(line, record)
			}
			if section != beforeValues && section != values {
				row++
				err = b.readPajekLine(line, section, row, words)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (b *builder) declareVertices(line int, words []string) error {
	counts, err := sizes(line, words, 1, "*Vertices NODES")
	if err != nil {
		return err
	}
	return b.declare(counts[0], 0)
}

func (b *builder) readPajekLine(line int, section string, row int, words []string) (err error) {
	b.directed = b.directed || strings.HasPrefix(section, "*arcs")
	if section != "*vertices" && len(words) > 1 && strings.HasSuffix(words[0], ":") {
		words = words[1:] // the number of a relation
	}
	switch section {
	case "*vertices":
		node, err := b.declaredNode(line, words[0])
		if len(words) > 1 {
			b.label(node, words[1])
		}
		if len(words) > 3 {
			b.placeAt(node, words[2], words[3], downwards)
		}
		return err
	case "*edges", "*arcs":
		return b.joinDeclared(line, words, false)
	case "*edgeslist", "*arcslist":
		b.bothWays = true
		for i := 1; i < len(words) && err == nil; i++ {
			err = b.joinDeclared(line, []string{words[0], words[i]}, false)
		}
		return err
	case "*matrix":
		b.bothWays = true
		if len(words) != b.declared {
			return refuse(line, "graphfile.rowLength", "count", len(words), "rows", b.declared)
		}
		for i := 0; i < len(words) && err == nil; i++ {
			if isWord(words[i]) {
				return refuse(line, "graphfile.entry", "value", text.Excerpt(words[i]))
			}
			err = b.joinDeclared(line, []string{strconv.Itoa(row), strconv.Itoa(i + 1), words[i]}, true)
		}
		return err
	}
	return b.unexpected(line, strings.Join(words, " "))
}

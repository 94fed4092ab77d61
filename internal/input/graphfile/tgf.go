package graphfile

import (
	"strings"

	"evenout/internal/input/cells"
)

// tgf is a text in the Trivial Graph Format: nodes with their labels, a line with only "#", and edges.
type tgf struct {
	nodes, edges string
	// above counts the lines before the edges.
	above int
}

// asTGF tells the format from an edge list with an empty comment: the lines above the mark each
// bring a new node, whose label is not just another node, and most lines below it join those.
func asTGF(content, name string) (tgf, bool) {
	file, at := tgf{}, 0
	for line := range strings.Lines(content) {
		file.above++
		if strings.TrimSpace(line) == "#" {
			file.nodes, file.edges = content[:at], content[at+len(line):]
			break
		}
		at += len(line)
	}
	ids, labels := map[string]bool{}, []string{}
	isSure := hasExtension(name, ".tgf")
	for _, line := range cells.Lines(file.nodes) {
		id, label := cutWord(line)
		if ids[id] && !isSure {
			return file, false
		}
		ids[id] = true
		if label == id {
			label = ""
		}
		labels = append(labels, label)
	}
	joinsNodes := most(sampleOf(file.edges), func(line string) bool {
		from, rest := cutWord(line)
		to, _ := cutWord(rest)
		return ids[from] && to != ""
	})
	return file, len(ids) > 0 && (isSure || joinsNodes && !most(labels, func(label string) bool { return ids[label] }))
}

// cutWord cuts the first word off a line.
func cutWord(line string) (word, rest string) {
	line = strings.TrimSpace(line)
	if end := strings.IndexAny(line, " \t"); end >= 0 {
		return line[:end], strings.TrimSpace(line[end:])
	}
	return line, ""
}

func (b *builder) readTGF(file tgf) error {
	b.format = trivialGraph
	for number, line := range cells.Lines(file.nodes) {
		id, label := cutWord(line)
		attributes := entry{line: int32(number), items: []entry{{key: "label", text: strings.Trim(label, `"`)}}}
		if err := b.addNode(id, &attributes, downwards); err != nil {
			return err
		}
	}
	var links []link
	for number, line := range cells.Lines(file.edges) {
		from, rest := cutWord(line)
		to, label := cutWord(rest)
		b.columns = b.columns || label != ""
		links = append(links, link{from, to, int32(file.above + number)})
	}
	return b.addLinks(links)
}

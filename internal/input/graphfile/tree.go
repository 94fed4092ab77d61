package graphfile

import (
	"cmp"
	"strings"

	"evenout/internal/text"
)

// deepest is the most brackets that may be open at once.
const deepest = 100

// entry is a node of the tree into which GML, XML and JSON are read: a text or a
// list of entries, under a key or none.
type entry struct {
	key, text string
	items     []entry
	line      int32
	// bracket is the one that opens a list, and 0 for a text.
	bracket byte
}

// get returns the first item with one of the keys, in any letter case, or nil.
func (e *entry) get(keys ...string) *entry {
	for _, key := range keys {
		for i := 0; e != nil && i < len(e.items); i++ {
			if strings.EqualFold(e.items[i].key, key) {
				return &e.items[i]
			}
		}
	}
	return nil
}

// value returns an entry as one text. A list is joined, as NetworkX names a node of a grid (0, 1).
func (e *entry) value() string {
	if e == nil {
		return ""
	}
	if e.bracket == 0 {
		return e.text
	}
	if id := e.get("id", "name"); id != nil {
		return id.value() // D3 puts a whole node in place of its id.
	}
	parts := make([]string, len(e.items))
	for i := range e.items {
		parts[i] = e.items[i].value()
	}
	return strings.Join(parts, ",")
}

// addNode adds a node with the label and the coordinates that its attributes give.
// Formats differ in the direction of a bare y.
func (b *builder) addNode(id string, attributes *entry, direction float64) error {
	if _, known := b.index[id]; known {
		return refuse(int(attributes.line), "graphfile.nodeTwice", "value", text.Excerpt(id))
	}
	if id == "" {
		return refuse(int(attributes.line), "graphfile.noID")
	}
	node := b.node(id)
	b.label(node, cmp.Or(attributes.get("label").value(), attributes.get("name").value()))
	// GML has a pair as one key twice, and the others as a list or as "x,y".
	var pos []string
	for _, item := range attributes.items {
		if item.key == "pos" {
			pos = append(pos,
				strings.FieldsFunc(item.value(), func(r rune) bool { return strings.ContainsRune(",()[] ", r) })...)
		}
	}
	drawn := attributes.get("graphics", "geometry", "position")
	switch {
	case b.placeAt(node, attributes.get("longitude", "lon", "lng", "long").value(),
		attributes.get("latitude", "lat").value(), upwards):
		b.onGlobe = true
	case b.placeAt(node, attributes.get("x").value(), attributes.get("y").value(), direction):
	case b.placeAt(node, drawn.get("x").value(), drawn.get("y").value(), downwards):
	case len(pos) >= 2:
		b.placeAt(node, pos[0], pos[1], upwards)
	}
	return b.err
}

// link is an edge whose nodes may not have been listed yet.
type link struct {
	source, target string
	line           int32
}

// linkOf reads the ends of an edge from its attributes, and notes its weight.
func (b *builder) linkOf(attributes *entry) link {
	if weight := attributes.get("weight", "value"); weight != nil {
		b.weigh(weight.value())
	}
	return link{attributes.get("source", "from").value(), attributes.get("target", "to").value(), attributes.line}
}

// addLinks adds edges between the listed nodes, or between any if none are listed.
func (b *builder) addLinks(links []link) error {
	listed := len(b.ids) > 0
	for _, l := range links {
		for _, id := range []string{l.source, l.target} {
			if id == "" {
				return refuse(int(l.line), "graphfile.noEnds")
			}
			if _, known := b.index[id]; listed && !known {
				return refuse(int(l.line), "graphfile.unknownNode", "value", text.Excerpt(id))
			}
		}
		b.joinIDs(l.source, l.target)
		if b.err != nil {
			break
		}
	}
	return b.err
}

// scanner goes through a text and counts its lines.
type scanner struct {
	content string
	at      int
	line    int32
}

func (s *scanner) advance(bytes int) string {
	taken := s.content[s.at : s.at+bytes]
	s.at, s.line = s.at+bytes, s.line+int32(strings.Count(taken, "\n"))
	return taken
}

// peek skips blanks and comments, and returns the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	for ; s.at < len(s.content); s.at++ {
		switch c := s.content[s.at]; {
		case c == '\n':
			s.line++
		case c == '#', c == '`', strings.HasPrefix(s.content[s.at:], "//"):
			s.until("\n")
			s.at--
		case c > ' ':
			return c
		}
	}
	return 0
}

// until takes the text up to one of the stops, or up to the end.
func (s *scanner) until(stops string) string {
	if end := strings.IndexAny(s.content[s.at:], stops); end >= 0 {
		return s.advance(end)
	}
	return s.advance(len(s.content) - s.at)
}

func (s *scanner) cutShort() error {
	return refuse(lineAt(s.content, len(strings.TrimRight(s.content, " \n"))), "graphfile.cutShort")
}

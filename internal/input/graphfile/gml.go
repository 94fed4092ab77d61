package graphfile

import (
	"encoding/xml"
	"strings"
)

func (b *builder) readGML(content string) error {
	top, err := b.gmlList(&scanner{content: content, line: 1}, 0)
	if err != nil {
		return err
	}
	graph := (&entry{items: top}).get("graph")
	if graph == nil {
		return nil
	}
	b.directed = graph.get("directed").value() == "1"
	var links []link
	for i := range graph.items {
		switch item := &graph.items[i]; strings.ToLower(item.key) {
		case "node":
			if err := b.addNode(item.get("id", "label", "name").value(), item, upwards); err != nil {
				return err
			}
		case "edge":
			links = append(links, b.linkOf(item))
		}
	}
	return b.addLinks(links)
}

// gmlList reads pairs of a key and a value, up to the bracket that closes them.
func (b *builder) gmlList(s *scanner, depth int) (items []entry, err error) {
	const stops = " \t\n[]\""
	if depth > deepest {
		return nil, refuse(int(s.line), "graphfile.tooDeep", "most", deepest)
	}
	for {
		switch next := s.peek(); {
		case next == 0 && depth == 0:
			return items, nil
		case next == 0:
			return nil, s.cutShort()
		case next == ']' && depth > 0:
			s.advance(1)
			return items, nil
		case next != '_' && (next|0x20 < 'a' || next|0x20 > 'z') && next < 0x80:
			return nil, b.unexpected(int(s.line), s.until("\n"))
		}
		item := entry{line: s.line, key: s.until(stops)}
		switch s.peek() {
		case 0:
			return nil, s.cutShort()
		case ']':
			return nil, b.unexpected(int(s.line), "]")
		case '[':
			item.bracket = s.advance(1)[0]
			item.items, err = b.gmlList(s, depth+1)
			if err != nil {
				return nil, err
			}
		case '"':
			s.advance(1)
			item.text = unescapeGML(s.until(`"`))
			if s.at == len(s.content) {
				return nil, s.cutShort()
			}
			s.advance(1)
		default:
			item.text = s.until(stops)
		}
		items = append(items, item)
	}
}

// unescapeGML undoes entities such as &quot; and &#228;. Package html would bring
// a table of two thousand names; GML has only those of Latin-1.
func unescapeGML(value string) string {
	if !strings.Contains(value, "&") {
		return value
	}
	if token, err := newDecoder(strings.ReplaceAll(value, "<", "&lt;"), false).Token(); err == nil {
		if plain, ok := token.(xml.CharData); ok {
			return string(plain)
		}
	}
	return value
}

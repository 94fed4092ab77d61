package graphfile

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"strings"
)

func newDecoder(content string, strict bool) *xml.Decoder {
	decoder := xml.NewDecoder(strings.NewReader(content))
	decoder.Strict, decoder.Entity = strict, xml.HTMLEntity
	// The text is UTF-8 by now, whatever encoding it declares.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	return decoder
}

// xmlReader reads GraphML, and GEXF, which has the same elements for nodes and edges.
type xmlReader struct {
	*builder
	// keys holds the names of GraphML's attributes by their ids.
	keys map[string]string
	// open holds the nodes and edges that have begun but not ended: a node may contain a graph.
	open []entry
	// field is the attribute of the innermost of them that text belongs to.
	field  string
	links  []link
	graphs int
}

func (b *builder) readXML(content string) error {
	if err := b.expect(strings.Count(content, "<node "), strings.Count(content, "<edge ")); err != nil {
		return err
	}
	r, decoder := xmlReader{builder: b, keys: map[string]string{}}, newDecoder(content, true)
	for {
		line, _ := decoder.InputPos()
		token, err := decoder.Token()
		switch t := token.(type) {
		case xml.StartElement:
			err = r.start(t, line)
		case xml.EndElement:
			err = r.end(t.Name.Local)
		case xml.CharData:
			if value := strings.TrimSpace(string(t)); r.field != "" && value != "" {
				r.add(entry{key: r.field, text: value})
			}
		default:
			var syntax *xml.SyntaxError
			switch {
			case errors.Is(err, io.EOF):
				return b.addLinks(r.links)
			case errors.As(err, &syntax) && strings.Contains(syntax.Msg, "EOF"):
				err = (&scanner{content: content}).cutShort()
			case syntax != nil:
				err = refuse(syntax.Line, "graphfile.xml", "cause", syntax.Msg)
			case err != nil:
				err = refuse(line, "graphfile.xml", "cause", err.Error())
			}
		}
		if err != nil {
			return err
		}
		if r.graphs > 1 {
			b.note("graphfile.firstGraph")
			return b.addLinks(r.links)
		}
	}
}

func (r *xmlReader) start(t xml.StartElement, line int) error {
	element := entry{key: t.Name.Local, line: int32(line), bracket: '<'}
	for _, attribute := range t.Attr {
		element.items = append(element.items, entry{key: attribute.Name.Local, text: attribute.Value})
	}
	switch element.key {
	case "gexf":
		r.format = element.key
	case "key":
		r.keys[element.get("id").value()] = element.get("attr.name").value()
	case "graph":
		if len(r.open) == 0 {
			r.graphs++
		}
		r.directed = r.directed || element.get("edgedefault", "defaultedgetype").value() == "directed"
	case "node", "edge":
		r.open = append(r.open, element)
		r.directed = r.directed || element.get("directed").value() == "true"
	case "data":
		key := element.get("key").value()
		r.field = cmp.Or(r.keys[key], key)
	case "NodeLabel": // yEd's
		r.field = "label"
	case "Geometry", "position":
		r.add(element)
	case "hyperedge":
		return refuse(line, "graphfile.hyperedge")
	}
	return nil
}

func (r *xmlReader) add(attribute entry) {
	if last := len(r.open) - 1; last >= 0 {
		r.open[last].items = append(r.open[last].items, attribute)
	}
}

func (r *xmlReader) end(name string) error {
	r.field = ""
	if name != "node" && name != "edge" {
		return nil
	}
	element := &r.open[len(r.open)-1]
	r.open = r.open[:len(r.open)-1]
	if name == "node" {
		return r.addNode(element.get("id").value(), element, upwards)
	}
	r.links = append(r.links, r.linkOf(element))
	return nil
}

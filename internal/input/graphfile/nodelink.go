package graphfile

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"evenout/internal/input/graphformat"
	"evenout/internal/text"
)

// readLiteral reads node-link JSON, a list of edges or of a matrix's rows, or a
// dictionary from each node to its neighbours.
func (b *builder) readLiteral(content string, start int) error {
	if err := b.expect(0, strings.Count(content, `"target"`)); err != nil {
		return err
	}
	items, err := literals(&scanner{content: content, at: start, line: int32(lineAt(content, start))}, 0, 0)
	if err != nil {
		return err
	}
	root := &entry{items: items}
	if len(items) == 0 {
		return nil
	}
	if first := &items[0]; len(items) == 1 && slices.ContainsFunc(first.items, isCompound) {
		root = first
	}
	// The JSON Graph Format and Cytoscape wrap their nodes and edges.
	for _, holder := range []*entry{root, root.get("graph"), root.get("elements")} {
		if edges := holder.get("links", "edges", "adjacency"); edges != nil && edges.bracket != 0 {
			if edges.key == "adjacency" && holder.get("nodes", "vertices") == nil {
				root = edges
				break
			}
			if len(edges.items) == 2 && len(edges.items[0].items) > 3 && measure(rowsOf(edges)).isEdgeIndex() {
				return text.Error("graphfile.foreign.edgeIndex")
			}
			b.directed = strings.EqualFold(holder.get("directed").value(), "true")
			return b.readNodeLink(holder.get("nodes", "vertices"), edges)
		}
	}
	if elements := root.get("elements"); elements != nil && elements.bracket == '[' {
		root = elements
	}
	switch {
	case len(root.items) == 0:
		return nil
	case root.get("edge_index") != nil:
		return text.Error("graphfile.foreign.edgeIndex")
	case root.items[0].key != "":
		return b.readDictionary(root)
	case slices.ContainsFunc(root.items, isRecord):
		return b.readRecords(root)
	}
	return b.readTable(rowsOf(root), false)
}

func isRecord(e entry) bool { return e.bracket == '{' && len(e.items) > 0 && e.items[0].key != "" }

// readRecords reads one list of objects: edges, or Cytoscape's mix of nodes and edges.
func (b *builder) readRecords(list *entry) error {
	var nodes, edges entry
	for _, item := range list.items {
		record := withData(item)
		isEdge := record.get("source", "from") != nil && record.get("target", "to") != nil
		if isEdge || item.get("data") == nil || item.get("group").value() == "edges" {
			edges.items = append(edges.items, item)
		} else {
			nodes.items = append(nodes.items, item)
		}
	}
	return b.readNodeLink(&nodes, &edges)
}

func rowsOf(list *entry) rows {
	return func(yield func(int, []string) bool) {
		for _, row := range list.items {
			if !yield(int(row.line), cellsOf(row)) {
				return
			}
		}
	}
}

func isCompound(e entry) bool { return e.bracket != 0 || e.key != "" }

// cellsOf returns a list as a row of a table, which has at least one cell.
func cellsOf(row entry) []string {
	if len(row.items) == 0 {
		return []string{row.text}
	}
	cells := make([]string, len(row.items))
	for i, item := range row.items {
		cells[i] = item.value()
		if item.bracket == '{' {
			cells[i] = "{" + cells[i] + "}"
		}
	}
	return cells
}

// readDictionary reads {node: [neighbour, …]} and {node: {neighbour: attributes}}.
func (b *builder) readDictionary(root *entry) error {
	keys := make([]string, len(root.items))
	for i, row := range root.items {
		keys[i] = row.key
	}
	if from, to, ok := graphformat.EndColumns(keys); ok {
		return b.readColumns(root.items[from], root.items[to])
	}
	b.format, b.bothWays = adjacencyList, true
	for _, row := range root.items {
		if row.key == "" || row.bracket == 0 || row.key == "nodes" {
			return refuse(int(row.line), "graphfile.noLinks")
		}
		node := b.node(row.key)
		for _, item := range row.items {
			if item.key == "" && isRecord(item) && item.get("id", "name") == nil {
				return refuse(int(item.line), "graphfile.noLinks")
			}
			if item.key == "" {
				b.join(node, b.node(item.value()))
				continue
			}
			b.weighted = b.weighted || item.value() != ""
			b.join(node, b.node(item.key))
		}
	}
	return b.err
}

// readColumns reads {"source": […], "target": […]}, as pandas saves a table.
func (b *builder) readColumns(sources, targets entry) error {
	if len(sources.items) != len(targets.items) {
		return refuse(int(targets.line), "graphfile.noEnds")
	}
	links := make([]link, len(sources.items))
	for i, source := range sources.items {
		links[i] = link{source.value(), targets.items[i].value(), source.line}
	}
	return b.addLinks(links)
}

// withData lifts the attributes that Cytoscape and Graphology keep one level down.
func withData(e entry) *entry {
	if data := e.get("data", "attributes"); data != nil {
		e.items = slices.Concat(e.items, data.items)
	}
	return &e
}

func (b *builder) readNodeLink(nodes, edges *entry) error {
	b.format = string(graphformat.JSON)
	for i := 0; nodes != nil && i < len(nodes.items); i++ {
		node, id := withData(nodes.items[i]), strconv.Itoa(i)
		if node.key != "" {
			id = node.key
		} else if node.bracket != '{' {
			id = node.value()
		} else if given := cmp.Or(nodes.items[i].get("id", "key"), node.get("id", "key", "name", "label")); given.value() !=
			"" {
			id = given.value()
		}
		if _, taken := b.index[id]; taken && node.bracket == '{' && node.get("id", "key") == nil {
			id = "#" + strconv.Itoa(i) // Names need not differ where links go by index.
		}
		if err := b.addNode(id, node, downwards); err != nil {
			return err
		}
	}
	var links []link
	for i, edge := range edges.items {
		switch {
		case edges.key == "adjacency" && i < len(b.ids):
			b.bothWays = true
			for _, neighbour := range edge.items {
				links = append(links, link{b.ids[i], neighbour.value(), neighbour.line})
			}
		case edge.bracket != '{' && len(edge.items) >= 2:
			b.weighted = b.weighted || len(edge.items) > 2
			links = append(links, link{edge.items[0].value(), edge.items[1].value(), edge.line})
		default:
			links = append(links, b.linkOf(withData(edge)))
		}
	}
	b.resolveIndexes(links)
	return b.addLinks(links)
}

// resolveIndexes rewrites links that give the places of their nodes in the list,
// as D3 does, in place of their ids.
func (b *builder) resolveIndexes(links []link) {
	byID, byIndex := true, true
	for _, l := range links {
		for _, id := range []string{l.source, l.target} {
			_, known := b.index[id]
			index, err := strconv.Atoi(id)
			byID, byIndex = byID && known, byIndex && err == nil && index >= 0 && index < len(b.ids)
		}
	}
	if byID || !byIndex {
		return
	}
	for i, l := range links {
		source, _ := strconv.Atoi(l.source)
		target, _ := strconv.Atoi(l.target)
		links[i].source, links[i].target = b.ids[source], b.ids[target]
	}
}

package graphfile

import (
	"strconv"
	"strings"

	"gonum.org/v1/gonum/graph/formats/dot"
	"gonum.org/v1/gonum/graph/formats/dot/ast"

	"evenout/internal/input/loadlist"
)

func (b *builder) readDOT(content string) error {
	if err := b.expect(0, strings.Count(content, " -- ")+strings.Count(content, " -> ")); err != nil {
		return err
	}
	if err := checkDepth(content); err != nil {
		return err
	}
	if !strings.Contains(content, `"`) {
		content = loadlist.Tidy(content) // Curly quotes would pass as letters.
	}
	file, err := dot.ParseString(content + "\n")
	if err != nil {
		return b.dotProblem(content, err.Error())
	}
	if len(file.Graphs) > 1 {
		b.note("graphfile.firstGraph")
	}
	b.directed = file.Graphs[0].Directed
	b.statements(file.Graphs[0].Stmts)
	return b.err
}

// checkDepth keeps the recursion over subgraphs within the stack of a browser.
func checkDepth(content string) error {
	depth := 0
	for i := range len(content) {
		switch content[i] {
		case '}':
			depth = max(depth-1, 0)
		case '{':
			if depth++; depth > deepest {
				return refuse(lineAt(content, i), "graphfile.tooDeep", "most", deepest)
			}
		}
	}
	return nil
}

// dotProblem words the library's error, whose type is internal to it. A syntax
// error reads `3:7: error: expected …; got: "x"`; the only other one is for an
// arrow in an undirected graph.
func (b *builder) dotProblem(content, message string) error {
	digits, _, _ := strings.Cut(message, ":")
	line, err := strconv.Atoi(digits)
	if err != nil {
		return refuse(lineAt(content, max(strings.Index(content, "->"), 0)), "graphfile.arrow")
	}
	_, token, _ := strings.Cut(message, "; got: ")
	if token, err = strconv.Unquote(strings.TrimPrefix(token, "unknown/invalid token ")); err != nil {
		return refuse(lineAt(content, len(strings.TrimRight(content, " \n"))), "graphfile.cutShort")
	}
	return b.unexpected(line, token)
}

// statements adds what the statements say, and returns the nodes that they name.
func (b *builder) statements(statements []ast.Stmt) (named []int32) {
	for _, statement := range statements {
		switch s := statement.(type) {
		case *ast.NodeStmt:
			node := b.node(dotID(s.Node.ID))
			b.dotAttributes(node, s.Attrs)
			named = append(named, node)
		case *ast.Subgraph:
			named = append(named, b.statements(s.Stmts)...)
		case *ast.EdgeStmt:
			named = append(named, b.dotEdges(s)...)
		}
	}
	return named
}

// dotEdges adds a path such as a -- {b c} -- d, where a subgraph stands for all its nodes.
func (b *builder) dotEdges(s *ast.EdgeStmt) (named []int32) {
	ends := func(vertex ast.Vertex) []int32 {
		if subgraph, ok := vertex.(*ast.Subgraph); ok {
			return b.statements(subgraph.Stmts)
		}
		return []int32{b.node(dotID(vertex.(*ast.Node).ID))}
	}
	from := ends(s.From)
	named = append(named, from...)
	for edge := s.To; edge != nil; edge = edge.To {
		to := ends(edge.Vertex)
		if b.expect(0, len(from)*len(to)) != nil {
			break
		}
		for _, u := range from {
			for _, v := range to {
				b.join(u, v)
			}
		}
		from, named = to, append(named, to...)
	}
	for _, attribute := range s.Attrs {
		if dotID(attribute.Key) == "weight" {
			b.weigh(dotID(attribute.Val))
		}
	}
	return named
}

func (b *builder) dotAttributes(node int32, attributes []*ast.Attr) {
	for _, attribute := range attributes {
		switch value := dotID(attribute.Val); dotID(attribute.Key) {
		case "label":
			// A record, HTML or a placeholder is a drawing and not a name.
			if !strings.ContainsAny(value, "<|{") && !strings.Contains(value, `\N`) {
				b.label(node, dotBreaks.Replace(value))
			}
		case "pos":
			if x, y, ok := strings.Cut(strings.Trim(value, "!()[] "), ","); ok {
				y, _, _ = strings.Cut(y, ",")
				b.placeAt(node, strings.TrimSpace(x), strings.TrimSpace(y), upwards)
			}
		}
	}
}

var (
	dotBreaks  = strings.NewReplacer(`\n`, " ", `\l`, " ", `\r`, " ")
	dotEscapes = strings.NewReplacer(`\"`, `"`, "\\\n", "")
)

// dotID takes the quotes off an id: "a" and a are one node.
func dotID(id string) string {
	if len(id) >= 2 && id[0] == '"' {
		return dotEscapes.Replace(id[1 : len(id)-1])
	}
	return id
}

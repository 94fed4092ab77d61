package graphfile

// This file reads DOT as Graphviz does. That is more than the published grammar, which the
// libraries keep to: a list of nodes, as in "a -- b, c", or a subgraph that is named again.

import (
	"slices"
	"strings"

	"evenout/internal/input/cells"
)

// dotParser hands nodes and edges to its builder as it meets them. After the builder's first
// error, it sees only the end of the text.
type dotParser struct {
	*builder
	scanner   scanner
	token     dotToken
	subgraphs map[string][]int32
}

func (b *builder) readDOT(content string) error {
	if err := b.expect(0, strings.Count(content, " -- ")+strings.Count(content, " -> ")); err != nil {
		return err
	}
	if !strings.Contains(content, `"`) {
		content = cells.Tidy(content) // Curly quotes would pass as letters.
	}
	p := dotParser{builder: b, scanner: scanner{content: content, line: 1}, subgraphs: map[string][]int32{}}
	p.next()
	p.accept("strict")
	b.directed = p.accept("digraph")
	if !b.directed {
		p.require("graph")
	}
	if p.token.isID {
		p.next()
	}
	p.body(0)
	p.accept(";")
	if p.is("strict") || p.is("graph") || p.is("digraph") {
		b.note("graphfile.firstGraph")
	} else if !p.is("") {
		p.failHere()
	}
	return b.err
}

func (p *dotParser) next() {
	if p.err == nil {
		p.token, p.err = p.scanner.dotToken()
	}
	if p.err != nil {
		p.token = dotToken{}
	}
}

func (p *dotParser) is(mark string) bool { return !p.token.isID && p.token.text == mark }

func (p *dotParser) accept(mark string) bool {
	found := p.is(mark)
	if found {
		p.next()
	}
	return found
}

func (p *dotParser) require(mark string) {
	if !p.accept(mark) {
		p.failHere()
	}
}

func (p *dotParser) id() string {
	if !p.token.isID {
		p.failHere()
	}
	id := p.token.text
	p.next()
	return id
}

func (p *dotParser) fail(problem error) {
	if p.err == nil {
		p.err = problem
	}
	p.token = dotToken{}
}

func (p *dotParser) failHere() {
	if p.is("") {
		p.fail(p.scanner.cutShort())
	} else {
		p.fail(p.unexpected(int(p.token.line), p.token.text))
	}
}

// body reads statements between braces, and returns the nodes that they name.
func (p *dotParser) body(depth int) (named []int32) {
	if depth >= deepest {
		p.fail(refuse(int(p.token.line), "graphfile.tooDeep", "most", deepest))
	}
	p.require("{")
	for p.err == nil && !p.accept("}") {
		if nodes := p.statement(depth); depth > 0 {
			named = append(named, nodes...)
		}
		p.accept(";")
	}
	return named
}

// statement reads attributes, nodes, or a path such as a -- {b c} -- d. It returns the nodes that it names.
func (p *dotParser) statement(depth int) []int32 {
	if p.accept("graph") || p.accept("node") || p.accept("edge") {
		p.weighDOT(p.attributes())
		return nil
	}
	if p.token.isID && p.scanner.peekPastBlockComments() == '=' {
		p.next()
		p.next()
		p.id()
		return nil
	}
	isNodes := p.token.isID
	from := p.ends(depth)
	named := slices.Clip(from)
	for p.is("--") || p.is("->") {
		if p.is("->") && !p.directed {
			p.fail(refuse(int(p.token.line), "graphfile.arrow"))
		}
		p.next()
		to := p.ends(depth)
		p.joinEach(from, to)
		from, named, isNodes = to, append(named, to...), false
	}
	attributes := p.attributes()
	if !isNodes {
		p.weighDOT(attributes)
		return named
	}
	for _, node := range named {
		p.describeDOT(node, attributes)
	}
	return named
}

// ends reads one side of an edge: a list of nodes, or a subgraph, which stands for all its nodes.
func (p *dotParser) ends(depth int) (nodes []int32) {
	if p.is("subgraph") || p.is("{") {
		return p.subgraph(depth)
	}
	for {
		nodes = append(nodes, p.node(p.id()))
		for p.accept(":") { // a port
			p.id()
		}
		if !p.accept(",") {
			return nodes
		}
	}
}

func (p *dotParser) subgraph(depth int) []int32 {
	name := ""
	if p.accept("subgraph") && p.token.isID {
		name = p.id()
	}
	nodes := p.subgraphs[name]
	if name != "" && !p.is("{") {
		return nodes
	}
	nodes = slices.Concat(nodes, p.body(depth+1))
	slices.Sort(nodes)
	nodes = slices.Compact(nodes)
	if name != "" {
		p.subgraphs[name] = nodes
	}
	return nodes
}

// attributes reads any number of lists such as [label=a, pos="1,2"].
func (p *dotParser) attributes() *entry {
	var list entry
	for p.accept("[") {
		for p.err == nil && !p.accept("]") {
			item := entry{key: p.id()}
			if p.accept("=") {
				item.text = p.id()
			}
			list.items = append(list.items, item)
			if !p.accept(",") {
				p.accept(";")
			}
		}
	}
	slices.Reverse(list.items) // The last value of a key counts.
	return &list
}

func (b *builder) joinEach(from, to []int32) {
	if b.expect(0, len(from)*len(to)) != nil {
		return
	}
	for _, u := range from {
		for _, v := range to {
			b.join(u, v)
		}
	}
}

func (b *builder) weighDOT(attributes *entry) {
	if weight := attributes.get("weight"); weight != nil {
		b.weigh(weight.text)
	}
}

var dotBreaks = strings.NewReplacer(`\n`, " ", `\l`, " ", `\r`, " ")

func (b *builder) describeDOT(node int32, attributes *entry) {
	// A record, HTML or a placeholder is a drawing and not a name.
	if label := attributes.get("label").value(); !strings.ContainsAny(label, "<|{") && !strings.Contains(label, `\N`) {
		b.label(node, dotBreaks.Replace(label))
	}
	x, y, _ := strings.Cut(strings.Trim(attributes.get("pos").value(), "!()[] "), ",")
	y, _, _ = strings.Cut(y, ",")
	b.placeAt(node, strings.TrimSpace(x), strings.TrimSpace(y), upwards)
}

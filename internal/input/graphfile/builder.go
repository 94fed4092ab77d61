package graphfile

import (
	"slices"
	"strconv"

	"evenout/internal/input/edgelist"
	"evenout/internal/input/graphformat"
	"evenout/internal/text"
)

// The formats that are told by their shape, as keys of the catalogue.
const (
	edgeList        = "edges"
	adjacencyList   = "adjacency"
	adjacencyMatrix = "matrix"
	trivialGraph    = "tgf"
	metisGraph      = "metis"
)

// builder collects nodes in their order of appearance, and edges as they are listed.
type builder struct {
	options Options
	format  string
	// err is set once a limit is passed. Nothing is added from then on.
	err error

	index  map[string]int32
	ids    []string
	labels map[int32]string
	points map[int32][2]float64
	edges  []edgelist.Edge
	// declared is the number of nodes that the file announces. Those that it never names have no edges.
	declared int

	// bothWays tells that the format lists an edge at both its ends, which is no repetition.
	bothWays                             bool
	directed, weighted, columns, onGlobe bool
	loops                                int
	notes                                []string
}

func newBuilder(options Options) *builder {
	return &builder{
		options: options, index: map[string]int32{}, labels: map[int32]string{}, points: map[int32][2]float64{},
	}
}

// expect refuses a graph that is known to be too large before it is read.
func (b *builder) expect(nodes, edges int) error {
	limits := b.options.Limits
	if b.bothWays {
		edges = (edges + 1) / 2
	}
	switch {
	case b.err != nil:
	case nodes > limits.Nodes:
		b.err = text.Error("graphfile.tooManyNodes", "most", limits.Nodes)
	default:
		b.err = limits.CheckEdges(edges)
	}
	return b.err
}

// node returns the node with an id, and adds it if it is new.
func (b *builder) node(id string) int32 {
	node, known := b.index[id]
	if !known && b.expect(len(b.ids)+1, 0) == nil {
		node = int32(len(b.ids))
		b.index[id], b.ids = node, append(b.ids, id)
	}
	return node
}

func (b *builder) numbered(number int) int32 { return b.node(strconv.Itoa(number)) }

func (b *builder) join(u, v int32) {
	if u == v {
		b.loops++
	} else if b.expect(0, len(b.edges)+1) == nil {
		b.edges = append(b.edges, edgelist.Edge{u, v})
	}
}

func (b *builder) joinIDs(u, v string) { b.join(b.node(u), b.node(v)) }

func (b *builder) label(node int32, label string) {
	label = edgelist.CleanName(label)
	if label != "" {
		b.labels[node] = label
	}
}

// weigh notes a weight, unless it is 1 and so says nothing.
func (b *builder) weigh(weight string) {
	if value, _ := number(weight); value != 1 {
		b.weighted = true
	}
}

func (b *builder) note(key string, pairs ...any) { b.notes = append(b.notes, text.Get(key, pairs...)) }

func (b *builder) finish() (Result, error) {
	if b.err == nil && len(b.edges) == 0 {
		b.err = text.Error("graphfile.none")
	}
	if b.err != nil {
		return Result{}, b.err
	}
	b.simplify()
	b.bothWays = false
	if b.expect(0, len(b.edges)) != nil {
		return Result{}, b.err
	}
	kept, err := b.connectedNodes()
	if err != nil {
		return Result{}, err
	}
	b.sortByName(kept)
	isEdit := b.continueEarlier(kept)
	names := make([]string, len(kept))
	for i, node := range kept {
		names[i] = b.name(node)
	}
	b.noteOddNames(names)
	g := &edgelist.Graph{N: len(kept), Edges: b.renumbered(kept)}
	for i, name := range names {
		if name != strconv.Itoa(i) {
			g.Names = names
			break
		}
	}
	g.Positions = b.positions(kept, g.Edges)
	if isEdit && len(b.points) == 0 {
		g.Positions = b.earlierPositions(g)
	}
	return Result{g, summary(b.format, g), b.notes, isEdit}, nil
}

func summary(format string, g *edgelist.Graph) string {
	return text.Get("graphfile.read", "format", text.Get("graphfile.format."+format), "nodes", g.N, "count", len(g.Edges))
}

// simplify drops directions and repeated edges, and notes all that was dropped.
func (b *builder) simplify() {
	listed := len(b.edges)
	repeats, ascending := 0, 0
	if b.bothWays {
		b.edges = edgelist.Sort(b.edges)
		repeats, listed = listed-len(b.edges), len(b.edges)
	}
	for i, edge := range b.edges {
		b.edges[i] = edgelist.Between(int(edge[0]), int(edge[1]))
		if b.edges[i] == edge {
			ascending++
		}
	}
	b.edges = edgelist.Sort(b.edges)
	if !b.bothWays {
		repeats = listed - len(b.edges)
	}
	// A matrix is undirected if it is symmetric, or if only one of its halves is filled in.
	lopsided := b.bothWays && (b.format == adjacencyMatrix || b.format == string(graphformat.MatrixMarket)) &&
		listed != 2*len(b.edges) && ascending != 0 && ascending != listed
	if b.directed || lopsided {
		b.note("graphfile.directions")
	}
	if b.columns {
		b.note("graphfile.columns")
	} else if b.weighted {
		b.note("graphfile.weights")
	}
	if b.loops > 0 {
		b.note("graphfile.loops", "count", b.loops)
	}
	if repeats > 0 {
		b.note("graphfile.repeats", "count", repeats)
	}
}

// connectedNodes returns all nodes, or those of the largest part if that is asked for.
func (b *builder) connectedNodes() ([]int32, error) {
	labels, parts := (&edgelist.Graph{N: len(b.ids), Edges: b.edges}).Parts()
	sizes := make([]int, len(labels))
	for _, label := range labels {
		sizes[label]++
	}
	largest := slices.Index(sizes, slices.Max(sizes))
	if nodes := max(b.declared, len(labels)); sizes[largest] < nodes {
		if !b.options.LargestPart {
			return nil, &NotConnected{Parts: parts + nodes - len(labels), Nodes: nodes, Largest: sizes[largest]}
		}
		b.note("graphfile.otherParts", "count", nodes-sizes[largest])
	}
	kept := make([]int32, 0, sizes[largest])
	for node, label := range labels {
		if int(label) == largest {
			kept = append(kept, int32(node))
		}
	}
	return kept, nil
}

// renumbered returns the edges between the kept nodes, which are numbered in their order.
func (b *builder) renumbered(kept []int32) []edgelist.Edge {
	numbers := slices.Repeat([]int{-1}, len(b.ids))
	for i, node := range kept {
		numbers[node] = i
	}
	edges := b.edges[:0]
	for _, edge := range b.edges {
		if u, v := numbers[edge[0]], numbers[edge[1]]; u >= 0 {
			edges = append(edges, edgelist.Between(u, v))
		}
	}
	return edgelist.Sort(edges)
}

package graphfile

import (
	"slices"
	"strconv"
	"strings"

	"evenout/internal/text"
)

// metis is a text in the format of METIS and Chaco. A line "NODES EDGES [FORMAT [WEIGHTS]]" is
// followed by a line for each node, which lists its neighbours, counted from 1.
type metis struct {
	header       string
	headerLine   int
	nodes, edges int
	// A node's line has `skipped` numbers about the node itself, then `stride` for each neighbour.
	skipped, stride int
	neighbours      [][]int32
	lines           []int
	listed          int
}

// asMETIS reports whether a text is meant as METIS, and then what is wrong with it, if anything.
// Nothing in such a text names its format, so it has to fit its counts and list each edge at both ends.
func asMETIS(content, name string) (m metis, ok bool, problem error) {
	body, ok := m.readHeader(content)
	isSure := hasExtension(name, ".metis") || hasExtension(name, ".graph") && isRagged(body)
	if !ok || !isSure && m.nodes > strings.Count(body, "\n")+1 {
		return m, false, nil
	}
	problem = m.readNodes(body)
	if problem != nil {
		return m, isSure, problem
	}
	fitsCount := m.listed == 2*m.edges
	if u, v, found := oneSided(m.neighbours); found {
		return m, isSure || fitsCount && isRagged(body), refuse(m.lines[u], "graphfile.oneSided", "first", u+1, "second", v+1)
	}
	// Some programs count each edge at both its ends.
	if !fitsCount && m.listed != m.edges {
		problem = refuse(m.headerLine, "graphfile.metisEdges", "declared", m.edges, "found", m.listed/2)
	}
	return m, isSure || problem == nil || isRagged(body), problem
}

// isRagged reports whether the lengths of some lines rule out a list of edges.
func isRagged(body string) bool {
	shortest, longest := len(body), 0
	for _, line := range sampleOf(body) {
		length := len(strings.Fields(line))
		shortest, longest = min(shortest, length), max(longest, length)
	}
	return shortest < longest
}

// readHeader returns the text after the header.
func (m *metis) readHeader(content string) (body string, ok bool) {
	for content != "" && (m.header == "" || m.header[0] == '%' || m.header[0] == '#') {
		m.header, content, _ = strings.Cut(content, "\n")
		m.header = strings.TrimSpace(m.header)
		m.headerLine++
	}
	words := strings.Fields(m.header[:min(len(m.header), 100)])
	numbers, ok := wholeNumbers(words)
	if !ok || len(words) < 2 || len(words) > 4 {
		return "", false
	}
	numbers = append(numbers, 0, 0)
	// The digits of the format say whether there are sizes of nodes, weights of nodes and weights of edges.
	format, nodeWeights := numbers[2], max(numbers[3], 1)
	m.nodes, m.edges = numbers[0], numbers[1]
	m.skipped, m.stride = format/100+format/10%10*nodeWeights, 1+format%10
	return content, m.nodes >= 2 && m.edges >= 1 && slices.Contains([]int{0, 1, 10, 11, 100, 101, 110, 111}, format)
}

func (m *metis) readNodes(body string) error {
	number := m.headerLine
	for line := range strings.Lines(body) {
		number++
		words := strings.Fields(line)
		isComplete := len(m.neighbours) == m.nodes
		// An empty line is a node without neighbours, unless all nodes have had their line.
		if len(words) > 0 && words[0][0] == '%' || len(words) == 0 && isComplete {
			continue
		}
		if isComplete || len(words) < m.skipped || (len(words)-m.skipped)%m.stride != 0 {
			return unexpected(number, strings.TrimSpace(line), metisGraph)
		}
		var neighbours []int32
		for i := m.skipped; i < len(words); i += m.stride {
			node, err := strconv.Atoi(words[i])
			if err != nil || node < 1 || node > m.nodes {
				return refuse(number, "graphfile.nodeNumber", "value", text.Excerpt(words[i]), "most", m.nodes)
			}
			neighbours = append(neighbours, int32(node-1))
		}
		m.neighbours, m.lines = append(m.neighbours, neighbours), append(m.lines, number)
		m.listed += len(neighbours)
	}
	if len(m.neighbours) < m.nodes {
		return refuse(m.headerLine, "graphfile.count", "declared", m.nodes, "found", len(m.neighbours))
	}
	return nil
}

// oneSided finds a node u that lists a node v, which does not list u. It sorts the lists.
func oneSided(neighbours [][]int32) (u, v int, found bool) {
	for _, list := range neighbours {
		slices.Sort(list)
	}
	for u, list := range neighbours {
		for _, v := range list {
			if _, mutual := slices.BinarySearch(neighbours[v], int32(u)); !mutual {
				return u, int(v), true
			}
		}
	}
	return 0, 0, false
}

func (b *builder) readMETIS(m metis) error {
	b.format, b.bothWays, b.weighted = metisGraph, true, m.skipped > 0 || m.stride > 1
	if err := b.declare(m.nodes, m.listed); err != nil {
		return err
	}
	b.note("graphfile.metis", "line", m.headerLine, "value", m.header)
	for node := range m.nodes {
		b.numbered(node + 1)
	}
	for u, neighbours := range m.neighbours {
		for _, v := range neighbours {
			b.join(int32(u), v)
		}
	}
	return b.err
}

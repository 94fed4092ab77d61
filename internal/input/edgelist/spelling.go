package edgelist

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// The marks that begin the optional sections.
const (
	namesMark     = ";names:"
	positionsMark = ";at:"
)

// String spells the graph. A nil graph is the empty text.
func (g *Graph) String() string {
	if g == nil {
		return ""
	}
	if g.spelled == "" {
		out := appendPairs(nil, g.Edges, '-')
		mark := namesMark
		for _, name := range g.Names {
			out, mark = appendName(append(out, mark...), name), ","
		}
		if g.Positions != nil {
			out = appendPairs(append(out, positionsMark...), g.Positions, '_')
		}
		g.spelled = string(out)
	}
	return g.spelled
}

func appendPairs(out []byte, pairs [][2]int32, joint byte) []byte {
	for i, pair := range pairs {
		if i > 0 {
			out = append(out, ',')
		}
		out = append(strconv.AppendInt(out, int64(pair[0]), 10), joint)
		out = strconv.AppendInt(out, int64(pair[1]), 10)
	}
	return out
}

// appendName writes a space as "_", and any other special byte as "~" and two
// hexadecimal digits. A "%" would be undone by a link but not by a file.
func appendName(out []byte, name string) []byte {
	const digits = "0123456789ABCDEF"
	for _, b := range []byte(name) {
		switch {
		case b == ' ':
			out = append(out, '_')
		case b == '.', b == '-', b >= '0' && b <= '9', b|0x20 >= 'a' && b|0x20 <= 'z':
			out = append(out, b)
		default:
			out = append(out, '~', digits[b>>4], digits[b&15])
		}
	}
	return out
}

// Parse reads the spelling of a connected graph on the nodes 0…n−1 that is within
// the limits and has no loop or repeated edge. For any other text it returns
// nil: that needs package graphfile, to be read or to be refused with a cause.
func Parse(spelled string, limits Limits) *Graph {
	g := ParseSections(spelled, limits)
	if g == nil {
		return nil
	}
	listed := len(g.Edges)
	for i, edge := range g.Edges {
		if edge[0] == edge[1] {
			return nil
		}
		g.Edges[i] = Between(int(edge[0]), int(edge[1]))
	}
	g.Edges = Sort(g.Edges)
	if _, parts := g.Parts(); parts > 1 || len(g.Edges) < listed {
		return nil
	}
	return g
}

// ParseSections is Parse without a look at the edges, which stay as they were written.
func ParseSections(spelled string, limits Limits) *Graph {
	rest, positions, hasPositions := strings.Cut(strings.TrimSpace(spelled), positionsMark)
	edges, names, hasNames := strings.Cut(rest, namesMark)
	g := &Graph{Edges: parsePairs(edges, '-', limits.Nodes-1, limits.Edges)}
	for _, edge := range g.Edges {
		g.N = max(g.N, int(edge[0])+1, int(edge[1])+1)
	}
	if hasNames {
		g.Names = parseNames(names, g.N)
	}
	if hasPositions {
		g.Positions = parsePairs(positions, '_', Extent, g.N)
	}
	if g.N == 0 || hasNames && g.Names == nil || hasPositions && len(g.Positions) != g.N {
		return nil
	}
	return g
}

// HasSections reports whether a text gives names or positions as String does.
func HasSections(spelled string) bool {
	return strings.Contains(spelled, namesMark) || strings.Contains(spelled, positionsMark)
}

// parsePairs returns nil for anything but up to `most` pairs of numbers up to `greatest`.
func parsePairs(list string, joint byte, greatest, most int) [][2]int32 {
	count := strings.Count(list, ",") + 1
	if count > most || count > len(list) {
		return nil
	}
	pairs, at := make([][2]int32, count), 0
	for i := range pairs {
		for side, end := range [2]byte{joint, ','} {
			for at < len(list) && list[at] == ' ' {
				at++
			}
			number, start := 0, at
			for ; at < len(list) && list[at]-'0' <= 9 && number <= greatest; at++ {
				number = 10*number + int(list[at]-'0')
			}
			if at == start || number > greatest || at < len(list) && list[at] != end {
				return nil
			}
			pairs[i][side] = int32(number)
			at++
		}
	}
	return pairs
}

// parseNames returns nil for anything but n names.
func parseNames(list string, n int) []string {
	if strings.Count(list, ",")+1 != n {
		return nil
	}
	names := strings.Split(strings.ReplaceAll(list, "_", " "), ",")
	for i, name := range names {
		pieces := strings.Split(name, "~")
		plain := []byte(pieces[0])
		for _, piece := range pieces[1:] {
			b, err := strconv.ParseUint(piece[:min(2, len(piece))], 16, 8)
			if err != nil || len(piece) < 2 {
				return nil
			}
			plain = append(append(plain, byte(b)), piece[2:]...)
		}
		names[i] = string(plain)
		if !utf8.Valid(plain) || names[i] == "" || CleanName(names[i]) != names[i] {
			return nil
		}
	}
	return names
}

// MaxName is the most letters that are kept of a name.
const MaxName = 60

// CleanName makes a name one short line.
func CleanName(name string) string {
	name = strings.Join(strings.FieldsFunc(name, func(r rune) bool { return r <= ' ' || r >= 0x7f && r <= 0xa0 }), " ")
	if letters := []rune(name); len(letters) > MaxName {
		return string(letters[:MaxName-1]) + "…"
	}
	return strings.ToValidUTF8(name, "\ufffd")
}

// SpellPositions spells positions alone, as String does.
func SpellPositions(positions [][2]int32) string { return string(appendPairs(nil, positions, '_')) }

// ParsePositions undoes SpellPositions. It returns nil for any other text.
func ParsePositions(spelled string) [][2]int32 { return parsePairs(spelled, '_', Extent, len(spelled)) }

// Readable lists the edges for a reader to edit, in a form that package graphfile
// reads. It is empty if there are too many, or if two nodes have one name.
func (g *Graph) Readable() string {
	const mostEdges = 2000
	if len(g.Edges) > mostEdges || len(slices.Compact(slices.Sorted(slices.Values(g.Names)))) < len(g.Names) {
		return ""
	}
	var edges []string
	if !slices.ContainsFunc(g.Names, func(name string) bool {
		return string(appendName(nil, name)) != name || strings.ContainsAny(name, "-.")
	}) {
		for _, edge := range g.Edges {
			edges = append(edges, g.Name(int(edge[0]))+"-"+g.Name(int(edge[1])))
		}
		return strings.Join(edges, ", ")
	}
	quoted := func(node int32) string { return `"` + strings.ReplaceAll(g.Names[node], `"`, `""`) + `"` }
	for _, edge := range g.Edges {
		edges = append(edges, quoted(edge[0])+","+quoted(edge[1]))
	}
	return "source,target\n" + strings.Join(edges, "\n")
}

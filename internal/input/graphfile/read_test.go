package graphfile

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"evenout/internal/input/edgelist"
	"evenout/internal/input/graphformat"
	"evenout/internal/input/loadlist"
	"evenout/internal/text"
)

var page = Options{Limits: edgelist.Page}

// Most samples are one graph: a triangle with a tail.
const (
	kite     = "0-1,0-2,1-2,2-3"
	fromOne  = kite + ";names:1,2,3,4"
	lettered = kite + ";names:a,b,c,d"
	placed   = lettered + ";at:0_0,0_5000,5000_2500,9999_2500"

	weights    = "Weights were dropped."
	columns    = "Weights and other columns were dropped."
	directions = "Directions were dropped."
	index      = "The first column was taken for row numbers."
)

func countsNote(value string) string { return text.Get("graphfile.counts", "line", 1, "value", value) }

func metisNote(line, value string) string {
	return text.Get("graphfile.metis", "line", line, "value", value)
}

var samples = []struct {
	name, input, want, notes string
	// declared tells that the text says that it is a graph.
	declared bool
}{
	{"typed", "0-1, 1-2, 2-0, 2-3", kite, "", false},
	{"typed with spaces", "0-1 1-2 2-0\n2 - 3", kite, "", false},
	{"typed path", "a-b-c-a; c–d", lettered, "", false},
	{"typed arrows", "a -> b, c\nb -> c\nc -> d", lettered, directions, false},
	{"typed names", "New York - Saint-Louis\nSaint-Louis - Rome", "0-1,1-2;names:New_York,Saint-Louis,Rome", "", false},
	{"typed names with spaces", "New York-Boston, Boston-San Jose", "0-1,1-2;names:New_York,Boston,San_Jose", "", false},
	{"typed names in quotes", `"New York"-Boston, Boston-Rome`, "0-1,1-2;names:New_York,Boston,Rome", "", false},
	{"loops and repeats", "0-1,1-0,1-2,2-2,2-0,2-3", kite, "1 loop was dropped. 1 repeated edge was dropped.", false},
	{"numbers in order", "10 2\n2 -3", "0-1,1-2;names:-3,2,10", "", false},
	{"names by appearance", "z 1\n1 a", "0-1,1-2;names:z,1,a", "", false},
	{"spelled, with a repeat", "0-1,0-2,1-2,2-3,3-2;names:a,b,c,d", lettered, "1 repeated edge was dropped.", false},

	{"edge list", "1 2\n1\t3\n\n2  3 # a comment\n3 4", fromOne, "", false},
	{"one edge", "0 1", "0-1", "", false},
	{"two edges", "0 1\n1 2", "0-1,1-2", "", false},
	{"three weighted edges", "0 1 1\n1 2 1\n2 0 1", "0-1,0-2,1-2", weights, false},
	{"symmetric by chance", "0 1 2\n1 2 3\n2 3 4", "0-1,1-2,2-3", weights, false},
	{"four columns", "1 2 1 900\n1 3 1 901\n2 3 1 902\n3 4 1 903", fromOne, columns, false},
	{"some weights", "a b\nb c 3\nc a\nd c", lettered, weights, false},
	{"hyphens in names", "rack-1,rack-2\nrack-2,rack-3", "0-1,1-2;names:rack-1,rack-2,rack-3", "", false},
	{"NumPy", "0.000e+00 1.000e+00\n1.000e+00 2.0", "0-1,1-2", "", false},
	{"NetworkX", "0 1 {}\n0 2 {'weight': 3}\n1 2 {}\n2 3 {}", kite, weights, true},
	{"NetworkX attributes", "0 1 {'a': 1, 'b': 2}\n1 2 {'a': 1, 'b': 2}", "0-1,1-2", columns, true},
	{"SNAP", "# Directed graph: kite\n# FromNodeId\tToNodeId\n0\t1\n0\t2\n1\t2\n2\t3\n", kite, directions, true},
	{"CSV", "Source,Target,weight\na,b,3\na,c,6\nb,c,5\nc,d,1", lettered, weights, true},
	{
		"CSV, other order", "Kite\n\nid;\"target\";kind;\"source\"\n1;b;x;a\n2;c;x;a\n3;c;x;b\n4;d;x;c",
		lettered, columns, true,
	},
	{"CSV with quotes", "from,to\n\"Smith, J.\",\"\"\"Q\"\"\"", "0-1;names:Smith~2C_J.,~22Q~22", "", true},
	{"printed by pandas", "  source target\n0 a b\n1 a c\n2 b c\n3 c d", lettered, "", true},
	{"Markdown", "| from | to |\n|---|---|\n| a | b |\n| b | c |", "0-1,1-2;names:a,b,c", "", true},
	{"two spellings of an accent", "K\u00f6ln,a\nKo\u0308ln,b", "0-1,0-2;names:K~C3~B6ln,a,b", "", false},
	{
		"two spellings of a name", "Bonn,a\nBONN,a", "0-1,1-2;names:Bonn,a,BONN",
		"“Bonn” and “BONN” were taken for two different nodes.", false,
	},
	{
		"a word among numbers", "0 1\n1 2\n2 3\n3 l", "0-1,1-2,2-3,3-4;names:0,1,2,3,l",
		"“l” was taken for a node, though most of the others are numbers.", false,
	},
	{"unknown header", "u,v\n0,1\n1,2", "0-1,1-2", "Line 1, “u v”, was taken for a heading.", false},
	{
		"paired header", "person1,person2\na,b\nb,c", "0-1,1-2;names:a,b,c",
		"Line 1, “person1 person2”, was taken for a heading.", false,
	},

	{"adjacency list", "1: 2 3\n2: 1 3\n3: 1, 2, 4\n4:", fromOne, "", false},
	{"NetworkX adjacency list", "# GMT\n0 1 2\n1 2\n2 3\n3", kite, "", false},
	{"regular adjacency list", "0 1 3\n1 0 2\n2 1 3\n3 2 0", "0-1,0-3,1-2,2-3", "", false},
	{"adjacency list of a path", "0 1\n1 2\n2", "0-1,1-2", "", false},
	{"matrix", "0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0", kite, "", false},
	{"small matrix", "0,1,0\n1,0,1\n0,1,0", "0-1,1-2", "", false},
	{"weighted matrix", "0 2.5 1 0\n2.5 0 7 0\n1 7 0 1\n0 0 1 0", kite, weights, false},
	{"directed matrix", "0 1 0 0\n0 0 1 0\n1 0 0 1\n0 0 0 0", kite, directions, false},
	{"labelled matrix", ",a,b,c,d\na,0,1,1,0\nb,1,0,1,\nc,1,1,0,1\nd,0,0,1,0", lettered, "", false},
	{"rows in another order", ",A,B,C\nb,1,0,1\na,0,1,0\nc,0,1,0", "0-1,1-2;names:a,b,c", "", false},
	{"pandas matrix", ",0,1,2\n0,0.0,1.0,0.0\n1,1.0,0.0,1.0\n2,0.0,1.0,0.0", "0-1,1-2", "", false},
	{"headed matrix", "a b c d\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0", lettered, "", false},

	{"Python edges", "edges = [(0, 1), (0, 2), (1, 2), (2, 3)]", kite, "", false},
	{"one Python edge", "[(0, 1)]", "0-1", "", false},
	{"bare pairs", "(a,b), (a,c), (b,c), (c,d)", lettered, "", false},
	{"edge view", "EdgeView([((0, 0), (0, 1)), ((0, 1), (1, 1))])", "0-1,1-2;names:0~2C0,0~2C1,1~2C1", "", false},
	{"NumPy matrix", "array([[0., 1., 0.],\n [1., 0., 1.],\n [0., 1., 0.]])", "0-1,1-2", "", false},
	{"dictionary", "{'a': ['b', 'c'], 'b': ['a', 'c'], 'c': {'d': {}}}", lettered, "", false},
	{"node-link",
		`{"directed": true, "graph": {}, "nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 0, "y": 2}, {"id": "c", "x": 2, "y": 1}, {"id": "d", "x": 4, "y": 1}],
		"links": [{"source": "a", "target": "b"}, {"source": "a", "target": "c"}, {"source": "b", "target": "c"}, {"source": "c", "target": "d"}]}`, placed, directions, true},
	{
		"links by index",
		`{"nodes": [{"name": "\u00e9\ud83d\ude00"}, {"name": "“b”"}], "edges": [{"source": 0, "target": 1, "value": 2}]}`,
		"0-1;names:~C3~A9~F0~9F~98~80,~E2~80~9Cb~E2~80~9D", weights, true,
	},
	{
		"Cytoscape",
		`{"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}], "edges": [{"data": {"source": "a", "target": "b"}}]}}`, "0-1;names:a,b", "", true,
	},
	{"records", `[{"source": 0, "target": 1}, {"source": 1, "target": 2}]`, "0-1,1-2", "", true},

	{
		"DOT",
		"/* kite */ strict graph \"a kite\" {\n a [pos=\"0,2!\"]; x [label=b, pos=\"0,0\"]; c [pos=\"2,1\"]; d [pos=\"4,1\"]\n \"a\" -- {x c}; subgraph s { x -- c -- d:n }\n}", placed, "", true,
	},
	{
		"directed DOT", "digraph{0->1[weight=2];1->0}",
		"0-1", directions + " " + weights + " 1 repeated edge was dropped.", true,
	},
	{"DOT from a word processor", "graph { “a b” -- c }", "0-1;names:a_b,c", "", true},
	{"GML",
		"Creator \"x\"\ngraph\n[\n node [ id 7 label \"b\" graphics [ x 0 y 2 ] ]\n node [ id 5 label \"a\" graphics [ x 0 y 0 ] ]\n node [ id 8 label \"&#99;\" graphics [ x 2 y 1 ] ]\n" +
			" node [ id 9 label \"d\" graphics [ x 4 y 1 ] ]\n edge [ source 5 target 7 ] edge [ source 5 target 8 ] edge [ source 7 target 8 ] edge [ source 8 target 9 ]\n]", placed, "", true},
	{
		"GML on a map",
		"graph [ node [ id 0 Longitude 0 Latitude 59 ] node [ id 1 Longitude 4 Latitude 61 ] edge [ source 0 target 1 ] ]",
		"0-1;at:0_9999,9999_0", "", true,
	},
	{"GraphML",
		`<?xml version="1.0" encoding="ISO-8859-1"?><graphml><key id="k" attr.name="label"/><key id="w" attr.name="weight"/><graph edgedefault="undirected">
		<edge source="n0" target="n1"><data key="w">2</data></edge><node id="n0"><data key="k">a &amp; b</data></node><node id="n1"/></graph></graphml>`, "0-1;names:a_~26_b,n1", weights, true},
	{
		"Pajek",
		"% kite\n*Vertices 4\n1 \"a\" 0 0 0.5\n2 b 0 0.4\n3 \"c\" 0.4 0.2\n4 \"d\" 0.8 0.2\n*Arcs\n*Edges\n1 2 1\n*Edgeslist\n3 1 2 4", placed, "", true,
	},
	{"Pajek matrix", "*vertices 3\n*matrix\n0 1 0\n1 0 1\n0 1 0", "0-1,1-2;names:1,2,3", "", true},
	{
		"Matrix Market", "%%MatrixMarket matrix coordinate real symmetric\n% kite\n4 4 5\n2 1 1\n3 1 2\n3 2 1\n4 3 1\n4 1 0",
		fromOne, weights, true,
	},
	{
		"dense Matrix Market", "%%MatrixMarket matrix array integer symmetric\n3 3\n0\n1\n0\n0\n1\n0",
		"0-1,1-2;names:1,2,3", "", true,
	},
	{
		"Pajek project",
		"*Partition p\n*Vertices 3\n1\n1\n2\n*Network n\n*Vertices 3\n*Edges :1 \"knows\"\n1: 1 2\n2: 2 3 1\n*Vector v\n*Vertices 3\n.5\n.5\n1", "0-1,1-2;names:1,2,3", "", true,
	},
	{"DOT with lists", "graph { a, b [color=red]; a -- b, c; b, d -- c }", lettered, "", true},
	{
		"DOT with joined strings", `graph { "x" + "y" -- z; xy -- -1.5 [label=<a <b>b</b>>] }`,
		"0-1,0-2;names:xy,z,-1.5", "", true,
	},
	{
		"DOT with a subgraph twice",
		"graph { rankdir=LR; subgraph s { a }; subgraph s { a -- b }; c -- subgraph s {}; c -- d }", lettered, "", true,
	},
	{"DOT with a subgraph by name", "GRAPH { subgraph s { a -- b }; c -- subgraph s; c -- d }", lettered, "", true},
	{
		"flat Cytoscape",
		`{"elements":[{"data":{"id":"a"}},{"data":{"id":"ab","source":"a","target":"b"}},{"data":{"id":"b"}},{"data":{"id":"c"}},{"data":{"source":"b","target":"c"}}]}`, "0-1,1-2;names:a,b,c", "", true,
	},
	{
		"bare Cytoscape", `[{"group":"nodes","data":{"id":"b"}},{"data":{"id":"a"}},{"data":{"source":"a","target":"b"}}]`,
		"0-1;names:b,a", "", true,
	},
	{
		"graphology",
		`{"nodes":[{"key":"a","attributes":{"id":7}},{"key":"b","attributes":{"id":8}}],"edges":[{"key":"e","source":"a","target":"b"}]}`, "0-1;names:a,b", "", true,
	},
	{"columns", `{"source": [0, 0, 1, 2], "target": [1, 2, 2, 3]}`, kite, "", true},
	{"matrix in JSON", `{"adjacency": [[0, 1, 0], [1, 0, 1], [0, 1, 0]]}`, "0-1,1-2", "", true},
	{"NumPy with a type", "array([[0, 1], [1, 2]], dtype=int32)", "0-1,1-2", "", false},
	{"long arrows", "a --> b\nb --- c", "0-1,1-2;names:a,b,c", directions, false},
	{"TGF", "1 web\n2 db\n3 mail server\n#\n1 2\n2 3", "0-1,1-2;names:web,db,mail_server", "", false},
	{"an empty comment", "0 1\n1 2\n2 3\n#\n0 2", kite, "", false},
	{"METIS", "4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3", "0-1,0-2,0-3,1-2,1-3,2-3;names:1,2,3,4", metisNote("1", "4 6"), false},
	{
		"METIS of a ring", "% ring\n4 4\n2 4\n1 3\n2 4\n1 3\n\n",
		"0-1,0-3,1-2,2-3;names:1,2,3,4", metisNote("2", "4 4"), false,
	},
	{
		"METIS with weights", "4 4 011\n7 2 5 3 1\n0 1 5 3 9\n2 1 1 2 9 4 1\n1 3 1",
		fromOne, metisNote("1", "4 4 011") + " " + weights, false,
	},
	{
		"counts first", "5 6\n1 2\n2 3\n3 4\n4 5\n5 1\n1 3",
		"0-1,0-2,0-4,1-2,2-3,3-4;names:1,2,3,4,5", countsNote("5 6"), false,
	},
	{
		"counts under a title", "My graph\n4 4\n0 1\n0 2\n1 2\n2 3", kite,
		text.Get("graphfile.counts", "line", 2, "value", "4 4"), false,
	},
	{"counts on two lines", "4\n4\n0 1\n0 2\n1 2\n2 3", kite, countsNote("4 4"), false},
	{"counts above weights", "4 4\n0 1 5\n0 2 5\n1 2 7\n2 3 1", kite, countsNote("4 4") + " " + weights, false},
	{
		"counts that do not fit", "4 5\n1 2\n2 3\n3 4", "0-1,1-2,2-3,3-4;names:1,2,3,4,5",
		"Line 1, “4 5”, was taken for an edge. If it counts the nodes and edges, it does not fit the lines below it.", false,
	},
	{"no counts under a header", "source,target\n3,2\n0,1\n1,2", "0-1,1-2,2-3", "", true},
	{"no dashes under a header", "source,target\na-1,b-2", "0-1;names:a-1,b-2", "", true},
	{"no colons under a header", "source,target\nx: 1,y\nx: 2,y", "0-1,1-2;names:x~3A_1,y,x~3A_2", "", true},
	{"unheaded index", ",u,v\n0,0,1\n1,0,2\n2,0,3\n3,2,3", "0-1,0-2,0-3,2-3", index, false},
	{"headed index", "id,node1,node2\n1,a,b\n2,a,c\n3,b,c\n4,c,d", lettered, index, false},
	{"numbered columns", ",0,1\n0,0,1\n1,0,2\n2,1,2\n3,2,3", kite, index, false},
	{"index beside names", "1 a b\n2 a c\n3 b c\n4 c d", lettered, index, false},
	{
		"index or nodes", "0,1,1\n1,2,7\n2,0,3\n3,2,3", kite,
		"The first column was taken for nodes. If it only numbers the rows, put the header “id source target” above it. " +
			weights, false,
	},
	{
		"paired columns", "key,u,v\n7,0,1\n9,1,2",
		"0-1,1-2",
		"Line 1, “key u v”, was taken for a heading. The columns “u” and “v” were taken for the ends of the edges. To choose others, head them “source” and “target”. " + columns, false,
	},
	{"matrix from R", `"","V1","V2","V3"` + "\n1,0,1,0\n2,1,0,1\n3,0,1,0", "0-1,1-2;names:V1,V2,V3", index, false},
	{"a name with a hash", "source,target\na,#1\n#1,b\nb,c\nc,a", "0-1,0-3,1-2,2-3;names:a,~231,b,c", "", true},
	{
		"an edge or a comment", "a b\n#1 b", "0-1;names:a,b",
		"Line 2, “#1 b”, was taken for a comment. If it is an edge, put its first name in quotes.", false,
	},
	{"kinds of spaces", "New York,a\nNew\u00a0York,b\nNew  York,c", "0-1,0-2,0-3;names:New_York,a,b,c", "", false},
	{"neighbours without rows", "a b c\nb c\nc d", lettered, "Each line was taken for a node and its neighbours.", false},
	{"DIMACS", "c kite\np edge 4 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4\ns 3", fromOne, "", true},
}

func TestFormats(t *testing.T) {
	for _, sample := range samples {
		result, err := Read([]byte(sample.input), page)
		if notes := strings.Join(result.Notes, " "); err != nil || result.Graph.String() != sample.want ||
			notes != sample.notes {
			t.Errorf("%s: got %s, notes %q, error %v; want %s, notes %q", sample.name,
				result.Graph, notes, err, sample.want, sample.notes)
		}
	}
}

func TestEncodingsAndLineEnds(t *testing.T) {
	for _, sample := range samples {
		windows := "\ufeff" + strings.ReplaceAll(sample.input, "\n", "\r\n") + "\r\n"
		var wide []byte
		for _, unit := range utf16.Encode([]rune(windows)) {
			wide = append(wide, byte(unit), byte(unit>>8))
		}
		for _, data := range [][]byte{[]byte(windows), wide, []byte(strings.ReplaceAll(sample.input, "\n", "\r"))} {
			if result, err := Read(data, page); result.Graph.String() != sample.want {
				t.Errorf("%s as %q: got %s, error %v", sample.name, data, result.Graph, err)
			}
		}
	}
	if result, _ := Read([]byte("K\xf6ln,L\x92Aquila"), page); !slices.Equal(result.Graph.Names,
		[]string{"Köln", "L’Aquila"}) {
		t.Errorf("names in a Windows code page: %q", result.Graph.Names)
	}
}

func TestAFileThatSaysItIsAGraphIsNeverLoads(t *testing.T) {
	for _, sample := range samples {
		if declared := graphformat.Of(sample.input) != graphformat.Undeclared; declared != sample.declared {
			t.Errorf("%s: declared is %v", sample.name, declared)
		}
		if loads, err := loadlist.Parse(sample.input, 100); sample.declared &&
			(err == nil || !strings.Contains(err.Error(), "is a graph")) {
			t.Errorf("%s: as loads, %v and %v", sample.name, loads, err)
		}
	}
	for _, loads := range []string{
		"Loads from Monday to Friday\n5\n3", "# from 1 to 9\n5,3", `{"loads": [5, 3], "graph": {"edges": 1}}`,
		"node,load\n0,5\n1,3", "x = {5, 3}",
	} {
		if format := graphformat.Of(loads); format != graphformat.Undeclared {
			t.Errorf("%q is taken for %s", loads, format)
		}
	}
}

var refusals = map[string]string{
	"":                       "There are no edges here.",
	"0 0":                    "There are no edges here.",
	"PK\x03\x04":             "The file is not plain text.",
	"0-1,1-":                 "Line 1: “1-” is not an edge.",
	"0-1\n1-2\n3":            "Line 3: “3” is not an edge.",
	"0 1\n# x\n0 2\n3\n":     "Line 4: “3” is not an edge.",
	"0 1\n1 2\noops\n2 3":    "Line 3: “oops” is not an edge.",
	"source,target\na,b\n,c": "Line 3: “c” is not an edge.",
	"1,2\n#REF!,3\n2,3":      "Line 2: “#REF! 3” is not an edge.",
	"a,b,c\n0,1,1,a\n1,0,1,b\n1,1,0,c\n0,0,1,d": "Line 2: these rows look like a matrix",
	"0 1\n1 2 3":                         "Line 2: “1 2 3” could be an edge with a weight",
	"a: b\nb: c\nc d":                    "Line 3: “c d” does not begin with a node and a colon",
	"0 1 1\n1 0\n1 1 0":                  "Line 2: this row of the matrix has 2 entries, but there are 3 rows.",
	"0 1 1 0\n1 0 x 0\n1 1 0 1\n0 0 1 0": "Line 2: “x” is not a number.",
	"0-1;names:a":                        "Line 1: the names or positions",
	"graph {\na -- b\nb -- ;\n}":         "Line 3: “;” is not expected here in DOT.",
	"graph {\na -- b\n":                  "Line 2: the text ends before",
	"graph {\na -> b\n}":                 "Line 2: “->” stands in an undirected graph.",
	"graph [\nnode [ id 0 ]\nedge [ source 0 target 4 ]\n]":                    "Line 3: an edge names “4”",
	"graph [\nnode [ id 0 ]\nnode [ id 0 ]\n]":                                 "Line 3: node “0” is listed twice.",
	"graph [\nnode [ id 0\n":                                                   "Line 2: the text ends before",
	"<graphml><graph>\n<node id='a'></graph>":                                  "Line 2: this is not well-formed XML",
	"<graphml><graph>\n<node id='a'/>\n<edge source='a'/></graph></graphml>":   "Line 3: an edge lacks its source or its target.",
	"{\"nodes\": [{\"id\": 1}],\n\"links\": [{\"source\": 1, \"target\": 2}]}": "Line 2: an edge names “2”",
	"{\"links\": [\n{\"source\": 1]}":                                          "Line 2: “]}” does not fit",
	`{"nodes": [1, 2]}`:                                                        "Line 1: this object has no list",
	strings.Repeat("[", 1000):                                                  "Line 1: brackets are nested",
	"*Vertices 2\n*Edges\n1 3":                                                 "Line 3: “3” is not a node. Allowed: a whole number from 1 to 2.",
	"*Vertices many":                                                           "Line 1: “many” does not give the size",
	"p edge 3 5\ne 1 2":                                                        "Line 1: 5 entries are announced here, but the file has 1",
	"%%MatrixMarket matrix coordinate pattern general\n2 3 1\n1 2":             "Line 2: the matrix has 2 rows and 3 columns.",
	"*Vertices 100001":                                                         "The graph has too many nodes. Allowed: up to 100,000.",
	"p edge 9000 2000001":                                                      "The graph has too many edges. Allowed: up to 2,000,000.",
}

func TestRefusals(t *testing.T) {
	for input, want := range refusals {
		if result, err := Read([]byte(input), page); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %s and %v; want %q", input, result.Graph, err, want)
		}
	}
}

func TestWhatPassesNoTestIsRefusedByName(t *testing.T) {
	for input, want := range map[string]string{
		"a pp b\nb pp c":                         "SIF",
		"a\tbinds\tb\tc\nb\tblocks\tc\nd":        "SIF",
		"graph TD\nA-->B{x}\nB-->C":              "Mermaid",
		"```mermaid\nflowchart LR\na --- b\n```": "Mermaid",
		"A[Start] --> B\nB -->|yes| C":           "Mermaid",
		"0 1 1 2\n1 0 2 1":                       "edge_index",
		"[[0, 1, 2], [1, 2, 0]]":                 "edge_index",
		"edge_index = torch.tensor([[0, 1, 1, 2],\n[1, 0, 2, 1]], dtype=torch.long)": "edge_index",
		`{"edge_index": [[0, 1], [1, 2]]}`:                                           "edge_index",
		`{"edges": [[0, 1, 2, 3], [1, 2, 3, 0]]}`:                                    "edge_index",
		"# GMT\n0 2\n1 {}\n2 {'weight': 3}\n1 1\n2 {}\n2 0":                          "multiline",
		"a 2\nb\nc\nb 1\nc\nc 0":                                                     "multiline",
		"DL n=3\nformat = edgelist1\ndata:\n1 2\n2 3":                                "UCINET",
		"LEDA.GRAPH\nstring\nint":                                                    "LEDA",
		"<?xml version='1.0'?>\n<a b='c'/>":                                          "XML",
		"v 1 1\nv 2 1\ne 1 2\ne 2 3":                                                 "Line 1: “v 1 1” begins with a letter",
		"[[1,2,3],[0,2,3],[0,1,3],[0,1,2]]":                                          "neighbours without saying whose",
		"0 1 1 2 2 0":                                                                "Line 1: “0 1 1 2 2 0” is neither",
		"New York Boston\nNew York San Jose":                                         "Line 1: “New York Boston” is neither",
		"Dear all\nhere is the graph":                                                "Line 2: “here is the graph” is neither",
		"a b c\na c d\na d b":                                                        "Line 1: “a b c” is neither",
		`{"items": [{"x": 1}, {"x": 2}]}`:                                            "this object has no list",
		"4 4\n2 3\n1 3\n1 2 4\n2":                                                    "Line 4: node 3 lists node 4",
		"4 5\n2 3\n1 3\n1 2 4\n3":                                                    "Line 1: 5 edges are announced here, as in METIS, but the lines below list 4.",
		"4 9\n0 1 5\n0 2 5\n1 2 7\n2 3 1":                                            "Line 1: 9 entries are announced here, but the file has 4",
		",u,v\n0,0,1\n1,1,\n2,1,2":                                                   "Line 3: “1” is not an edge.",
		",u,v\n":                                                                     "no edges",
		"id,node1,node2":                                                             "no edges",
		"9 2\n0 1\n1 3":                                                              "not connected",
		"1 web\n2 db\n#\n1 2\n2 3":                                                   "Line 5: an edge names “3”",
	} {
		if result, err := Read([]byte(input), page); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %s and %v; want %q", input, result.Graph, err, want)
		}
	}
}

func TestTheUntouchedTextOfAGraphGivesThatGraph(t *testing.T) {
	spellings := []string{
		"0-2,1-2,1-3;names:d,c,b,a", "0-1,1-2;names:3,1,2", "0-1,1-2;names:3.0,~231,NaN", "0-1;names:source,target",
	}
	for _, sample := range samples {
		spellings = append(spellings, sample.want)
	}
	for _, spelled := range spellings {
		earlier := edgelist.Parse(spelled, edgelist.Page)
		result, err := Read([]byte(earlier.Readable()), Options{Limits: edgelist.Page, Earlier: earlier})
		if result.Graph.String() != spelled || !result.IsEdit {
			t.Errorf("%s, as %q, became %s, %v", spelled, earlier.Readable(), result.Graph, err)
		}
	}
}

func TestAnEditKeepsTheOrderAndThePlacesOfNodes(t *testing.T) {
	const at = ";at:0_0,0_5000,5000_2500,9999_2500"
	for _, c := range []struct{ earlier, input, want string }{
		{placed, "d-c, c-b, b-a", "0-1,1-2,2-3;names:a,b,c,d" + at},
		{placed, "d-c, c-a", "0-1,1-2;names:a,c,d;at:0_0,5000_2500,9999_2500"},
		{placed, "e-b, e-d, d-c, c-b, b-a, a-c", "0-1,0-2,1-2,1-4,2-3,3-4;names:a,b,c,d,e" + at + ",3262_3443"},
		{kite + at, "0-1, 1-2, 2-3", "0-1,1-2,2-3" + at},
		{placed, "d-a, d-b, d-e", "0-1,0-2,0-3;names:d,a,b,e"}, // another graph
	} {
		result, err := Read([]byte(c.input),
			Options{Limits: edgelist.Page, Earlier: edgelist.Parse(c.earlier, edgelist.Page)})
		if result.Graph.String() != c.want {
			t.Errorf("%q: got %s, %v; want %s", c.input, result.Graph, err, c.want)
		}
	}
}

func TestLimitsHoldInEveryFormat(t *testing.T) {
	for _, sample := range samples {
		g := edgelist.Parse(sample.want, edgelist.Page)
		for _, limits := range []edgelist.Limits{{
			Nodes: g.N - 1, Edges: 99, Bytes: 999,
		}, {Nodes: 99, Edges: len(g.Edges) - 1, Bytes: 999}, {Nodes: 99, Edges: 99, Bytes: 2}} {
			if _, err := Read([]byte(sample.input), Options{Limits: limits}); err == nil {
				t.Errorf("%s passed the limits %v", sample.name, limits)
			}
		}
	}
}

func TestTheLargestPartIsOffered(t *testing.T) {
	input := []byte("*Vertices 7\n*Edges\n1 2\n3 5\n5 6")
	var parts *NotConnected
	if _, err := Read(input, page); !errors.As(err, &parts) || *parts != (NotConnected{Parts: 4, Nodes: 7, Largest: 3}) {
		t.Errorf("got %v", err)
	}
	result, err := Read(input, Options{Limits: edgelist.Page, LargestPart: true})
	if err != nil || result.Graph.String() != "0-1,1-2;names:3,5,6" ||
		!slices.Equal(result.Notes, []string{"Only the largest part was kept, which leaves out 4 nodes."}) {
		t.Errorf("got %s, %q, %v", result.Graph, result.Notes, err)
	}
}

func TestANodeWithoutCoordinatesGoesBetweenItsNeighbours(t *testing.T) {
	result, _ := Read([]byte(`graph { a [pos="0,0"]; b [pos="1,0"]; d [pos="9,0"]; a -- b -- c -- d }`), page)
	if at := result.Graph.Positions; at[3][0] < 5000 || at[3][0] > 6000 {
		t.Errorf("positions %v", at)
	}
}

// FuzzRead checks that any input is either refused or gives a graph that a link can carry.
func FuzzRead(f *testing.F) {
	for _, sample := range samples {
		f.Add([]byte(sample.input))
	}
	for input := range refusals {
		f.Add([]byte(input))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		result, err := Read(data, Options{Limits: edgelist.Page, LargestPart: true})
		if err != nil {
			return
		}
		if back := edgelist.Parse(result.Graph.String(), edgelist.Page); back.String() != result.Graph.String() {
			t.Errorf("%s reads back as %s", result.Graph, back)
		}
	})
}

func TestALongListMayHaveExactlyTheMostNodes(t *testing.T) {
	var path strings.Builder
	for node := range 60 {
		fmt.Fprintf(&path, "%d,%d\n%[2]d,%[1]d\n", node, node+1)
	}
	for nodes, fits := range map[int]bool{61: true, 60: false, 20: false} {
		limits := edgelist.Limits{Nodes: nodes, Edges: 120, Bytes: 9999}
		if _, err := Read([]byte("u,v\n"+path.String()), Options{Limits: limits}); (err == nil) != fits {
			t.Errorf("with a limit of %d nodes: %v", nodes, err)
		}
	}
}

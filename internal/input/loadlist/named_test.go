package loadlist

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestLoadsGoToTheNodesThatTheyName(t *testing.T) {
	const pod, numbered = "Beak|Grin|New York|Li, J.", "1|2|3|10"
	for _, c := range []struct{ names, input, want string }{
		{pod, "name,load\nGrin,620\nBeak,3", "[3 620 0 0]"},
		{pod, "Grin: 620", "[0 620 0 0]"},
		{pod, "Grin,620", "[0 620 0 0]"},
		{pod, "Grin:620,new_york:5", "[0 620 5 0]"},
		{pod, "Grin = 620\nNew\u00a0York = 5", "[0 620 5 0]"},
		{pod, "Grin 620\nNew York 5\ndtype: int64", "[0 620 5 0]"},
		{pod, "Grin 620 Beak 3", "[3 620 0 0]"},
		{pod, `loads = {"Grin": 620, "Beak": 3}`, "[3 620 0 0]"},
		{pod, "{\n 'Grin': 620,\n 'Beak': 3\n}", "[3 620 0 0]"},
		{pod, "Run 3\nage;name;tokens\n9;Grin;620\n4;Li, J.;1\n;Total;621", "[0 620 0 1]"},
		{pod, "  name load\n0 Grin 620\n1 Beak 3", "[3 620 0 0]"},
		{pod, ",0\nGrin,620\n\"Li, J.\",1", "[0 620 0 1]"},
		{pod, "620\tGrin\n3\tBeak", "[3 620 0 0]"},
		{pod, "Grin,Beak,New York\n620,3,5", "[3 620 5 0]"},
		{pod, "Grin,Beak\n620,3", "[3 620 0 0]"},
		{pod, "4, 3, 2, 1", "[4 3 2 1]"},
		{pod, "w,4\nx,3\ny,2\nz,1", "[4 3 2 1]"},
		{pod, "Grim,620\nBeak,3", "Line 1, item 1: the graph has no node “Grim”."},
		{pod, "Grin: 620, Grim: 3", "Line 1, item 3: the graph has no node “Grim”."},
		{pod, "Grin: 1,000", "Line 1, item 3: the graph has no node “000”."},
		{pod, "name,load\nGrin,1,000", "Line 2, item 3: “000” is in a column without a heading."},
		{pod, "Grin,1,000", "Line 1: “Grin 1 000” is ambiguous"},
		{pod, "name,load\nGrin,\nBeak,3", "Line 2, item 2 is empty."},
		{pod, "Grin: 2\ngrin: 3", "Line 2, item 1: node “grin” is listed twice."},
		{pod, "Grin: -2", "Line 1, item 2: "},
		{"a|A|b|b", "A: 5", "[0 5 0 0]"},
		{"a|A|b|b", "b: 5", "Line 1, item 1: more than one node of the graph is called “b”."},
		{numbered, "10: 620", "[0 0 0 620]"},
		{numbered, "node,load\n10,620\n1,3", "[3 0 0 620]"},
		{numbered, "10,4\n3,3\n2,2\n1,1", "[1 2 3 4]"},
		{numbered, "node,load\n0,4\n1,3\n2,2\n3,1", "[4 3 2 1]"},
		{numbered, "10\n3\n2\n1", "[10 3 2 1]"},
		{numbered, "10, 3,\n2, 1", "[10 3 2 1]"},
		{numbered, "loads: 10 3 2 1", "[10 3 2 1]"},
		{numbered, "10: 620, 7: 1", "Line 1, item 3: the graph has no node “7”."},
	} {
		loads, err := ParseFor(c.input, 100, strings.Split(c.names, "|"))
		got := fmt.Sprint(loads)
		if err != nil {
			got = err.Error()
		}
		if !strings.HasPrefix(got, c.want) {
			t.Errorf("%q: got %s, want %s", c.input, got, c.want)
		}
	}
}

// FuzzParseFor checks that loads by name are refused, or that there is one for each node.
func FuzzParseFor(f *testing.F) {
	for _, seed := range []string{"a: 1, b c: 2", "name,load\na,1\nTotal,1", "a,7\n1,2", "{'a': 1}", " x load\n0 a 1"} {
		f.Add(seed)
	}
	names := []string{"a", "b c", "7"}
	f.Fuzz(func(t *testing.T, input string) {
		loads, err := ParseFor(input, 100, names)
		if byRow, _ := Parse(input, 100); err == nil && len(loads) != len(names) && !slices.Equal(loads, byRow) {
			t.Errorf("%q gives %v", input, loads)
		}
	})
}

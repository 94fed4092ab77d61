package loadlist

import (
	"slices"
	"strings"
	"testing"
)

const testNodes = 100_000

func expectLoads(t *testing.T, want []int64, inputs ...string) {
	t.Helper()
	for _, input := range inputs {
		if got, err := Parse(input, testNodes); err != nil || !slices.Equal(got, want) {
			t.Errorf("Parse(%q) = %v, %v; want %v", input, got, err, want)
		}
	}
}

func TestLists(t *testing.T) {
	expectLoads(t, []int64{12, 0, 7},
		"12,0,7", "12, 0, 7", "12;0;7", "12\t0\t7", "12 0 7", "  12   0 7 ", "12|0|7", "１２，０，７",
		"12,0,7,", "12;0;7;;", "12, 0 7", "12, 0; 7", "12,\t0,\t7", "12\u00a00\u00a07",
		`"12","0","7"`, `'12', '0', '7'`, `"12,0,7"`, "12.0 0.0 7.0",
		"1.2e 01,0,7", "1.2e+01,0.0e+00,7.0e+00", "12,0;0,0;7,0",
		"loads: 12 0 7", "loads=12,0,7", "load,12,0,7", "12 0 7 # monday", "\ufeff12,0,7\r\n",
		"a,b,c\n12,0,7", "node 0,node 1,node 2\n12,0,7", "My loads\n12, 0, 7", "12, 0,\n7", "Run 3 of 5\n12,0,7",
	)
	expectLoads(t, []int64{100, 200, 300}, "100,200,300", "100 200 300", "100, 200, 300", "[100,200,300]")
	expectLoads(t, []int64{5, 100}, "5,100", "5 100", "005,100")
	expectLoads(t, []int64{12, 0}, "12,0")
	expectLoads(t, []int64{5, 9, 4, 4, 8, 1}, "5 9 4 4\n8 1", "5,9,4,\n4,8,1")
}

func TestThousands(t *testing.T) {
	expectLoads(t, []int64{1000, 2500, 30},
		"1,000 2,500 30", "1,000, 2,500, 30", "1 000, 2 500, 30", "1 000; 2 500; 30", "1\u202f000 2\u202f500 30",
		`"1,000","2,500",30`, "1,000\n2,500\n30", "1 000\n2 500\n30", "load\n\"1,000\"\n\"2,500\"\n30",
		"node\tload\n0\t1,000\n1\t2,500\n2\t30", "1_000, 2_500, 30", "1'000 2'500 30", "1.000,00;2.500,00;30,00",
	)
	expectLoads(t, []int64{1200, 300, 45}, "1,200\n300\n45", "load\n1,200\n300\n45")
}

func TestColumns(t *testing.T) {
	expectLoads(t, []int64{12, 0, 7},
		"12\n0\n7", "12\r0\r7\r", "\n\n12\n\n0\n \n7\n\n", "12,\n0,\n7,", "12;\n0;\n7;", ",12\n,0\n,7", "\t12\n\t0\n\t7",
		"load\n12\n0\n7", "Loads, week 3\n\nload\n12\n0\n7", "2024 loads\n12\n0\n7", "Loads (2024)\n12\n0\n7",
		"Title\n\"\"\nload\n12\n0\n7", "2024-05-01\nload\n12\n0\n7", "load (tokens)\n12\n0\n7", "n = 3\n12\n0\n7",
		"Node load\n12\n0\n7", "# saved by NumPy\n1.200000000000000000e+01\n0.0e+00\n7.0e+00",
		"load\n12,0\n0,0\n7,0", "sep=;\n12,0\n0,0\n7,0", "12 # busy\n0 # idle\n7",
	)
}

func TestTables(t *testing.T) {
	expectLoads(t, []int64{12, 0, 7},
		"0,12\n1,0\n2,7", "1 12\n2 0\n3 7", "2,7\n0,12\n1,0", "12,0\n0,1\n7,2", "7;3\n12;1\n0;2", "0: 12\n1: 0\n2: 7",
		"a,12\nb,0\nc,7", "12\tweb\n0\tdb\n7\tmail", "node 0: 12\nnode 1: 0\nnode 2: 7", "node #1,12\nnode #2,0\nnode #3,7",
		"node,load\n0,12\n1,0\n2,7", "Load;Node\n7;2\n12;0\n0;1", "node,load\n101,12\n205,0\n103,7", "#,load\n1,12\n2,0\n3,7",
		"Knoten;Größe\n1;12,0\n2;0,0\n3;7,0", "sep=;\nnode;load\n0;12\n;\n1;0\n2;7\n;", "node,load,\n0,12,\n1,0,\n2,7,",
		"Cluster 7, May,\n,\nnode,load\n0,12\n1,0\n2,7", ",,\n,node,load\n,0,12\n,1,0\n,2,7", "Load test\n0 12\n1 0\n2 7",
		"node,load\n,(tokens)\n0,12\n1,0\n2,7", "My loads\n0,12\n1,0\n2,7",
		"name,cores,load,rack\na,4,12,1\nb,8,0,3\nc,4,7,2", "node id,initial load,capacity\n0,12,20\n1,0,20\n2,7,20",
		"node,load,note\n0,12,\n1,0,idle\n2,7,", `"a, left",12`+"\n"+`"b ""x""",0`+"\nc,7",
		"10.0.0.1,12\n10.0.0.2,0\n10.0.0.3,7",
		"node,load\na,12\nb,0\nc,7\nTotal,19", "| node | load |\n|---|---:|\n| 0 | 12 |\n| 1 | 0 |\n| 2 | 7 |",
		"0,1,2\n12,0,7", "node,1,2,3\nload,12,0,7", "Run 3\nnode load\n0 12\n1 0\n2 7", "node id   load\n0 12\n1 0\n2 7",
		// pandas and R
		",load\n0,12\n1,0\n2,7", ",0\n0,12\n1,0\n2,7", "   0\n0  12\n1   0\n2   7", "   load\n0  12\n1   0\n2   7",
		",node,load\n0,a,12\n1,b,0\n2,c,7", "   node  load\n0     1    12\n1     2     0\n2     3     7",
		"   load  cores\n0  12  4\n1  0  4\n2  7  8\n\n[3 rows x 2 columns]",
		"0    12\n1     0\n2     7\nName: load, dtype: int64", "0    12.0\n1     0.0\n2     7.0\ndtype: float64",
		`"","x"`+"\n"+`"1",12`+"\n"+`"2",0`+"\n"+`"3",7`,
	)
	expectLoads(t, []int64{2, 0, 1}, "0,2\n1,0\n2,1", "load,node\n0,1\n1,2\n2,0")
	expectLoads(t, []int64{200, 500}, "node,load\n1,200\n2,500", "0,200\n1,500")
}

func TestPrintedLists(t *testing.T) {
	expectLoads(t, []int64{12, 0, 7},
		"[12, 0, 7]", "[12,0,7,]", "(12, 0, 7)", "{12, 0, 7}", "[12  0  7]", "[12.  0.  7.]", "[1.2e+01 0.e+00 7.e+00]",
		"[12\n  0 7]", "[\n  12,\n  0,\n  7\n]\n", `["12", "0", "7"]`,
		"[12; 0; 7];", "loads = [12, 0, 7]", "Loads:\n[12, 0, 7]",
		"array([12,  0,  7])", "np.array([12, 0,\n       7], dtype=int32)", "array([12, 0, 7], shape=(3,), dtype=uint8)",
		"[np.int64(12), np.int64(0), 7]", "tensor([12., 0., 7.])", "[[12, 0, 7]]", "[[12]\n [ 0]\n [ 7]]",
		"[(1, 0), (0, 12), (2, 7)]", "[('a', 12), ('b', 0), ('c', 7)]",
		"{0: 12, 2: 7, 1: 0}", `{"load":{"0":12,"1":0,"2":7}}`,
		"c(12, 0, 7)", "x <- c(12L, 0L, 7L)", "[1] 12  0  7", "> loads\n [1] 12 0\n [3] 7\n>",
		`{"loads": [12, 0, 7]}`, "```json\n{\"loads\": [12, 0, 7]}\n```",
		"// saved\n[12, 0, 7]", "{'n': 3, 'loads': [12, 0, 7]}",
		"{\n \"t\": 4,\n \"loads\": [\n  12,\n  0,\n  7\n ],\n \"tokens\": {\"stack\": [[1], [], [2]]}\n}",
	)
}

func TestRefusalsNamePlaceValueAndCause(t *testing.T) {
	for input, want := range map[string]string{
		"":                            "There are no loads",
		"[]":                          "There are no loads",
		"# nothing\n\n":               "There are no loads",
		"5":                           "Line 1, item 1: “5” is the only load",
		"node,load\n0,5":              "Line 2, item 2: “5” is the only load",
		"5,-3,2":                      "Line 1, item 2: “-3” is negative. A load is a whole number from 0 to 1,000,000,000,000.",
		"-5\n3\n2":                    "Line 1, item 1: “-5” is negative",
		"load\n\n5\n2.5":              "Line 4, item 1: “2.5” is not a whole number",
		"5;2,5;3":                     "Line 1, item 2: “2,5” is not a whole number",
		"load\n5\n2,5\n3":             "Line 3, item 1: “2,5” is not a whole number",
		"1O\n5\n3":                    "Line 1, item 1: “1O” is not a number",
		"NaN\n5\n3":                   "Line 1, item 1: “NaN” is not a number",
		"5\n#N/A\n3":                  "Line 2, item 1: “#N/A” is not a number",
		"abc,5,3":                     "Line 1, item 1: “abc” is not a number",
		"5\nfive\n3":                  "Line 2, item 1: “five” is not a number",
		"a,5\nb,x\nc,3":               "Line 2, item 2: “x” is not a number",
		"node,load\na,x\nb,5\nc,3":    "Line 2, item 2: “x” is not a number",
		"5 1e13":                      "Line 1, item 2: “1e13” is too large",
		"1e12 0 1":                    "Line 1, item 3: “1” makes the sum of the loads too large",
		"1.000 5":                     "Line 1, item 1: “1.000” is ambiguous",
		"1,000":                       "Line 1, item 1: “1” followed by “000” is ambiguous",
		"5 1 000":                     "Line 1, item 2: “1” followed by “000” is ambiguous",
		"[1,000, 2]":                  "Line 1, item 1: “1” followed by “000” is ambiguous",
		"5;1,000":                     "Line 1, item 2: “1,000” is ambiguous",
		"0,NaN\n1,NaN\n2,4":           "Line 1, item 2: “NaN” is not a number",
		"0,\n1,\n2,4":                 "Line 1, item 2 is empty",
		"-1,5\n0,3":                   "Line 1: “-1 5” is ambiguous",
		",5,3":                        "Line 1, item 1 is empty",
		"load\nabout 5\n3\n2":         "Line 2, item 1: “about 5” is not a number",
		"load\nfive\n3\n2":            "Line 2, item 1: “five” is not a number",
		"#DIV/0!\n3\n2":               "Line 1, item 1: “#DIV/0!” is not a number",
		"node,load\n0,\n1,":           "Line 1, item 1: below “node,load” there are only node numbers",
		"\"a\nb\",5\nc,-1":            "Line 3, item 2: “-1” is negative",
		"100\n200 300":                "Line 2, item 1: “200 300” is ambiguous",
		"100\n200,300":                "Line 2, item 1: “200,300” is ambiguous",
		"5\n3\nload\n4\n2":            "Line 3, item 1: “load” is not a number",
		"1,200 3,400":                 "Line 1, item 1: “1,200” is ambiguous",
		"100 200, 300":                "Line 1, item 1: “100 200” is ambiguous",
		"1,200\n2,500":                "Line 1, item 1: “1,200” is ambiguous",
		"12,0\n5,0":                   "Line 1, item 1: “12,0” is ambiguous",
		"5 9 4\n4 8 7":                "Line 1: “5 9 4” is ambiguous",
		"x,y\n5,9\n4,8":               "Line 2: “5 9” is ambiguous",
		"0,5\n1,3\n3,8":               "Line 1: “0 5” is ambiguous",
		"[[5, 9], [4, 8]]":            "Line 1: “5 9” is ambiguous",
		"5,,3":                        "Line 1, item 2 is empty",
		"[5,,3]":                      "Line 1, item 2 is empty",
		"5\n\"\"\n3":                  "Line 2, item 1 is empty",
		"0,5\n1,\n2,3":                "Line 2, item 2 is empty",
		"0,5\n1,3\n2":                 "Line 3, item 2 is empty",
		"node,load\na,\nb,5\nc,3":     "Line 2, item 2 is empty",
		"node,load\n0,1,200\n1,5":     "Line 2, item 3: “200” is in a column without a heading",
		"node,load\n0,1,200\n1,5,300": "Line 2, item 3: “200” is in a column without a heading",
		"node,load\n0,5\n0,3":         "Line 3, item 1: node “0” is listed twice",
		"a,5\nb,3\nTotal,9":           "Line 3, item 2: the total “9” is not the sum of the loads above it, 8",
		"[1 2 ... 8 9]":               "Line 1, item 3: “...” stands for loads that were left out",
		"0  5\n   ..\n99  3":          "Line 2, item 1: “..” stands for loads that were left out",
		"[5, 3,\n 2":                  "Line 1: a bracket is never closed",
		"c(1:5)":                      "Line 1, item 1: “1:5)” does not belong in a list",
		"range(2, 9)":                 "Line 1, item 1: “range(2, 9)” does not belong in a list",
		"[1] 5 3\n[7] 2":              "Line 2: “[7] 2” does not continue R’s output",
		`{"n": 12, "m": 120}`:         "This object has no list of loads",
		`{"loads": null}`:             "This object has no list of loads",
		"\n{\n\"loads\": [5,\n-1]}\n": "Line 4, item 1: “-1” is negative",
	} {
		if got, err := Parse(input, testNodes); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("Parse(%q) = %v, %v; want %q", input, got, err, want)
		}
	}
}

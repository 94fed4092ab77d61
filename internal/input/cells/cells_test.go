package cells

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestSplit(t *testing.T) {
	for _, c := range []struct {
		line      string
		separator byte
		want      []string
	}{
		{`,a, b ,,c,,""`, ',', []string{"", "a", "b", "", "c"}},
		{`"Room #4",7`, ',', []string{"Room #4", "7"}},
		{`"Student, A";"said ""hi""";="007"`, ';', []string{"Student, A", `said "hi"`, "007"}},
		{`"Bob" B,5" disk,'t Hart,O'Neil,'007,'x, y'`, ',', []string{
			`"Bob" B`, `5" disk`, "'t Hart", "O'Neil", "007", "x, y",
		}},
		{`"open,"b",c`, ',', []string{`"open`, "b", "c"}},
		{"\ta b\t\t1\u00a0000\t", '\t', []string{"", "a b", "", "1\u00a0000"}},
		{" a \t \u00a0 \"b c\" 3;", Spaces, []string{"a", "b c", "3"}},
		{"a b {'weight': 1, 'x': 2}", Spaces, []string{"a", "b", "{'weight': 1, 'x': 2}"}},
		{"| a | b |", '|', []string{"", "a", "b"}},
		{`""`, ',', nil},
	} {
		if got := Append(nil, c.line, c.separator); !slices.Equal(got, c.want) {
			t.Errorf("%q: got %q, want %q", c.line, got, c.want)
		}
	}
}

func TestLines(t *testing.T) {
	for input, want := range map[string]string{
		"sep=;\n# note\n\n;;\n---|---\n% more\n// too\n a;b \n": "8:a;b",
		"a,\"b\nc\"\nd,e":                     "1:a,\"b\nc\" 3:d,e",
		"source,target\na,#1\n#1,b\n# c,d":    "1:source,target 2:a,#1 3:#1,b",
		"1,2\n#2,3\n3,4":                      "1:1,2 3:3,4",
		"#2,3\n#3,4\n1,2":                     "3:1,2",
		"name,load\n#1,5\n#2,7":               "1:name,load 2:#1,5 3:#2,7",
		"#,load\n#N/A,5":                      "1:#,load 2:#N/A,5",
		"5 # five\n6# six\n7 #seven\n[ # all": "1:5 2:6 3:7 4:[",
		"a b # x, y\na,b # x\nC#,F# # x":      "1:a b 2:a,b 3:C#,F#",
		"node #3,5\nRoom # 4,7\n\"1 # 2\",3":  "1:node #3,5 2:Room # 4,7 3:\"1 # 2\",3",
		"node,# of tokens\nName,Student #":    "1:node,# of tokens 2:Name,Student #",
		"user1 #golang\nC# F#":                "1:user1 #golang 2:C# F#",
	} {
		var got []string
		for number, line := range Lines(input) {
			got = append(got, fmt.Sprint(number, ":", line))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q: got %q, want %q", input, got, want)
		}
	}
}

func TestSeparator(t *testing.T) {
	for input, want := range map[string]byte{
		"A title; with a mark\na,b\nc,d": ',',
		"a;1,5\nb;2,5":                   ';',
		`x,"a;b"`:                        ',',
		"a b {'x': 1, 'y': 2}":           Spaces,
		"1 2;\n2 3;":                     Spaces,
	} {
		if got := Separator(strings.Split(input, "\n")); got != want {
			t.Errorf("%q: got %q, want %q", input, got, want)
		}
	}
	if Declared("\n\"sep=|\"\na|b") != '|' || Declared("a,b") != 0 {
		t.Error("the sep= line is misread")
	}
}

func TestNamesThatLookEqualAreEqual(t *testing.T) {
	for _, name := range []string{"São Paulo", "São\u00a0Paulo", "São  Paulo ", "São\nPaulo"} {
		if got := Name(name); got != "São Paulo" {
			t.Errorf("%q became %q", name, got)
		}
	}
}

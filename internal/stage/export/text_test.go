package export

import (
	"strings"
	"testing"
)

func TestTikZNamesTheLettersThatItLacks(t *testing.T) {
	const named = "edges=0-1,1-2;names:Iași,東東,Köln&view=graph"
	for _, c := range []struct{ query, format, want string }{
		{named, "tikz", "lack “東 ș”"},
		{named, "svg", ""},
		{"mode=all&follow=3&t=5", "tikz", ""},
	} {
		file, err := tryToDraw(c.query, "footer=1&format="+c.format)
		if err != nil {
			t.Fatal(err)
		}
		if !strings.Contains(file.Warning, c.want) || (c.want == "") != (file.Warning == "") {
			t.Errorf("%s as %s warns %q, want %q", c.query, c.format, file.Warning, c.want)
		}
	}
}

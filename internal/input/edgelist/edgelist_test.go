package edgelist

import (
	"net/url"
	"reflect"
	"testing"
)

func TestNamesAndPositionsSurviveALink(t *testing.T) {
	g := &Graph{
		N: 3, Edges: []Edge{{0, 1}, {1, 2}},
		Names: []string{"São Paulo", "a_b,c;at:1", "100% <b>&~"}, Positions: [][2]int32{{0, 5}, {9999, 0}, {7, 7}},
	}
	const want = "0-1,1-2;names:S~C3~A3o_Paulo,a~5Fb~2Cc~3Bat~3A1,100~25_~3Cb~3E~26~7E;at:0_5,9999_0,7_7"
	if g.String() != want {
		t.Errorf("spelled as %s", g)
	}
	unescaped, _ := url.QueryUnescape(want)
	if read := Parse(unescaped, Page); read.String() != want || !reflect.DeepEqual(read, g) {
		t.Errorf("read back as %#v", read)
	}
}

func TestOnlyAFinishedGraphIsParsed(t *testing.T) {
	if got := Parse(" 0-1, 2-1,2-0\n", Page).String(); got != "0-1,0-2,1-2" {
		t.Errorf("a triangle is %q", got)
	}
	for _, spelled := range []string{
		"",
		"0", "0-", "0-1,", "0-0", "0-1,1-0", "1-2", "0-1,2-3", "a-b", "0 1", "0-1-2", "0-100000", "0-99999999999999999999",
		"0-1;names:a", "0-1;names:a,", "0-1;names:a,~F", "0-1;names:a,~FF",
		"0-1;names:a,b~0A", "0-1;at:1_1", "0-1;at:1_1,10000_0",
	} {
		if g := Parse(spelled, Page); g != nil {
			t.Errorf("%q was read as %s", spelled, g)
		}
	}
	if Parse("0-1,1-2", Limits{Nodes: 3, Edges: 1}) != nil {
		t.Error("two edges passed a limit of one")
	}
}

func TestToggledLeavesTheGraphAlone(t *testing.T) {
	path := Parse("0-1,1-2", Page)
	ring := path.Toggled(Between(2, 0))
	cut := path.Toggled(Between(0, 1))
	if _, parts := cut.Parts(); path.String() != "0-1,1-2" || ring.String() != "0-1,0-2,1-2" || parts != 2 {
		t.Errorf("path %s, ring %s, %d parts after a cut", path, ring, parts)
	}
}

func FuzzParse(f *testing.F) {
	f.Add("0-1,1-2;names:a,b_c,~C3~A3;at:0_0,1_1,2_2")
	f.Fuzz(func(t *testing.T, spelled string) {
		if g := Parse(spelled, Page); g != nil && Parse(g.String(), Page).String() != g.String() {
			t.Errorf("%s does not read back", g)
		}
	})
}

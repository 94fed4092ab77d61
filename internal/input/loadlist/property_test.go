package loadlist

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"evenout/internal/input/cells"
	_ "evenout/internal/seeded"
	"evenout/sim"
)

// format writes each load by item, which is given the node and the load.
type format struct{ head, item, between, tail string }

func (f format) write(loads []int64) string {
	items := make([]string, len(loads))
	for node, load := range loads {
		items[node] = fmt.Sprintf(f.item, node, load)
	}
	return f.head + strings.Join(items, f.between) + f.tail
}

var formats = []format{
	{"", "%[2]d", ",", ""},
	{"", "%[2]d", ", ", ""},
	{"", "%[2]d", " ", ""},
	{"", "%[2]d", "\t", "\n"},
	{"", "%[2]d,0", ";", ";"},
	{"", "%[2]d", "\r\n", "\r\n"},
	{"Loads of 3 May\n\nload\n", "%[2]d.0", "\n", ""},
	{"", "%d\t%d", "\n", ""},
	{"", "%d,%d", "\n", "\n"},
	{"", "%-4d %d", "\n", "\nName: load, dtype: int64"},
	{"load;node\n", "%[2]d;%[1]d", "\n", ""},
	{",load\n", "%d,%d", "\n", ""},
	{"", `"server %d","%d"`, "\n", ""},
	{"array([", "%[2]d", ",\n ", "], dtype=int64)"},
	{"[", "np.int64(%[2]d)", ", ", "]"},
	{"{", "%d: %d", ", ", "}"},
	{`{"t":0,"loads":[`, "%[2]d", ",", `],"phi":2.5}`},
}

func TestWrittenLoadsAreReadBack(t *testing.T) {
	// Small loads look like node numbers, and three digits like thousands.
	load := rapid.OneOf(rapid.Int64Range(0, 3), rapid.Int64Range(100, 999), rapid.Int64Range(0, 1e10))
	for _, f := range formats {
		rapid.Check(t, func(t *rapid.T) {
			want := rapid.SliceOfN(load, 2, 30).Draw(t, "loads")
			if got, err := Parse(f.write(want), 30); err != nil || !slices.Equal(got, want) {
				t.Fatalf("Parse(%q) = %v, %v", f.write(want), got, err)
			}
		})
	}
}

func TestTheLimitOnNodesIsExact(t *testing.T) {
	const most = 1000
	for _, f := range formats {
		if got, err := Parse(f.write(slices.Repeat([]int64{7}, most)), most); len(got) != most {
			t.Errorf("%q: %d loads, %v", f, len(got), err)
		}
		for _, count := range []int{most + 1, 10 * most} {
			if _, err := Parse(f.write(slices.Repeat([]int64{7}, count)), most); err == nil ||
				!strings.Contains(err.Error(), "at most 1,000,") {
				t.Errorf("%q with %d loads: %v", f, count, err)
			}
		}
	}
}

func FuzzAnyFileGivesValidLoadsOrAMessage(f *testing.F) {
	for _, form := range formats {
		f.Add([]byte(form.write([]int64{12, 0, 700})))
	}
	for _, seed := range []string{
		"[1] 5 3\n[3] 2", "sep=;\n1 000;2", "node,0,1\nload,5,3", "a,5\nb,3\nTotal,8", "# x\n[[1,2],[0,4]]",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		input, err := cells.Decode(data)
		if err != nil {
			input = string(data)
		}
		loads, err := Parse(input, 10)
		if err != nil {
			if len(err.Error()) > 600 {
				t.Fatalf("the message is too long: %v", err)
			}
			return
		}
		var sum int64
		for _, load := range loads {
			sum += load
		}
		if len(loads) < 2 || len(loads) > 10 || slices.Min(loads) < 0 || sum > sim.MaxTokens {
			t.Fatalf("got %v", loads)
		}
	})
}

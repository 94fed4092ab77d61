package graphfile

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"evenout/internal/input/cells"
	"evenout/internal/input/edgelist"
)

func (b *builder) name(node int32) string {
	if label, ok := b.labels[node]; ok {
		return label
	}
	return cmp.Or(edgelist.CleanName(b.ids[node]), "?")
}

// sortByName puts nodes in the order of their labels, or else of their ids, if those are all whole numbers.
func (b *builder) sortByName(nodes []int32) {
	id := func(node int32) string { return b.ids[node] }
	values := make([]int64, len(b.ids))
	for _, key := range []func(int32) string{b.name, id} {
		if !slices.ContainsFunc(nodes, func(node int32) bool {
			var err error
			values[node], err = strconv.ParseInt(key(node), 10, 64)
			return err != nil
		}) {
			slices.SortFunc(nodes, func(u, v int32) int { return cmp.Or(cmp.Compare(values[u], values[v]), cmp.Compare(u, v)) })
			break
		}
	}
}

// noteOddNames points out what is probably a slip that made a node of its own:
// a lone word among numbers, or two spellings of one name.
func (b *builder) noteOddNames(names []string) {
	words := slices.DeleteFunc(slices.Clone(names), isNumber)
	if len(words) > 0 && 4*len(words) < len(names) {
		b.note("graphfile.wordAmongNumbers", "value", words[0])
	}
	spellings := map[string]string{}
	for _, word := range words {
		folded := strings.TrimRight(strings.ToLower(norm.NFKC.String(word)), ".")
		if other, known := spellings[folded]; known && other != word && len(folded) > 2 {
			b.note("graphfile.alike", "first", other, "second", word)
			return
		}
		spellings[folded] = word
	}
}

// isMissing recognizes what spreadsheets, R and pandas write for a missing value.
func isMissing(cell string) bool {
	return cell == "" || cell == "NaN" || cell == "<NA>" || cells.IsSheetError(cell)
}

package practice

// Reading an answer, which is JSON. What is no answer to the question at all is refused, and does not count.

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/text"
	"evenout/sim"
)

// largest is far beyond any right answer.
const largest = 1_000_000

// malformed names what was given, and the form that the kind asks for.
func (q Question) malformed(given []byte) error {
	return text.Error("practice.malformed",
		"value", text.Excerpt(asTyped(given)), "form", text.Get("practice.form."+string(q.Kind)))
}

// decoded does not take null for an empty list.
func decoded[T any](given []byte) (value T, ok bool) {
	var pointer *T
	if json.Unmarshal(given, &pointer) != nil || pointer == nil {
		return value, false
	}
	return *pointer, true
}

// asTyped drops the quotes that JSON puts around the text of a field.
func asTyped(given []byte) string {
	if typed, isText := decoded[string](given); isText {
		return typed
	}
	return string(given)
}

// readNumber also takes a number as text, as a field has it.
func readNumber(q Question, given []byte) (any, error) {
	number, err := settings.Whole("answer", asTyped(given), -largest, largest)
	if err != nil {
		return nil, q.malformed(given)
	}
	return int(number), nil
}

func readLoads(q Question, given []byte) (any, error) {
	loads, ok := decoded[[]int](given)
	if !ok || len(loads) != 2 || slices.Min(loads) < 0 || slices.Max(loads) > largest {
		return nil, q.malformed(given)
	}
	return loads, nil
}

func readPiles(q Question, given []byte) (any, error) {
	piles, ok := decoded[[][]int32](given)
	sorted := func(a, b []int32) []int32 { return slices.Sorted(slices.Values(slices.Concat(a, b))) }
	before := q.Before()
	if !ok || len(piles) != 2 || !slices.Equal(sorted(piles[0], piles[1]), sorted(before[0], before[1])) {
		return nil, q.malformed(given)
	}
	return Piles{append([]int32{}, piles[0]...), append([]int32{}, piles[1]...)}, nil
}

func readModes(q Question, given []byte) (any, error) {
	return readSet(q, given, []sim.Mode{sim.Stack, sim.Skip, sim.Shuffle})
}

func readGoals(q Question, given []byte) (any, error) { return readSet(q, given, goalNames) }

// readSet takes some of the choices in any order and letter case.
func readSet[T ~string](q Question, given []byte, choices []T) (any, error) {
	words, ok := decoded[[]T](given)
	for i, word := range words {
		words[i] = T(strings.ToLower(strings.TrimSpace(string(word))))
		ok = ok && slices.Contains(choices, words[i])
	}
	if !ok {
		return nil, q.malformed(given)
	}
	return slices.DeleteFunc(slices.Clone(choices), func(choice T) bool { return !slices.Contains(words, choice) }), nil
}

// readFraction takes "2/4" as "1/2", and "1" as "1/1".
func readFraction(q Question, given []byte) (any, error) {
	typed, _ := decoded[string](given)
	top, bottom, divided := strings.Cut(typed, "/")
	if !divided {
		bottom = "1"
	}
	p, topErr := strconv.Atoi(strings.TrimSpace(top))
	of, bottomErr := strconv.Atoi(strings.TrimSpace(bottom))
	if topErr != nil || bottomErr != nil || p < 0 || of < max(p, 1) {
		return nil, q.malformed(given)
	}
	return fraction(p, of), nil
}

// readPairs takes one pair or a list of pairs, each in either order.
func readPairs(q Question, given []byte) (any, error) {
	lists, _ := decoded[[][]int](given)
	if one, ok := decoded[[]int](given); ok {
		lists = [][]int{one}
	}
	var pairs [][2]int
	for _, pair := range lists {
		slices.Sort(pair)
		if len(pair) != 2 || pair[0] < 0 || pair[0] == pair[1] || pair[1] >= len(q.Loads) {
			return nil, q.malformed(given)
		}
		pairs = append(pairs, [2]int(pair))
	}
	if pairs == nil {
		return nil, q.malformed(given)
	}
	slices.SortFunc(pairs, func(a, b [2]int) int { return slices.Compare(a[:], b[:]) })
	return slices.Compact(pairs), nil
}

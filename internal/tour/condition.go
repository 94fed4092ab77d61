package tour

import (
	"strconv"
	"strings"

	"evenout/internal/text"
)

// Holds decides a condition: clauses joined by "and". A clause is a comparison
// such as "t >= 1", or the name of a fact, which asks that it be known. Nothing
// is true of a fact that is not known.
func (f Facts) Holds(condition string) (bool, error) {
	all := true
	for clause := range strings.SplitSeq(condition, " and ") {
		words := strings.Fields(clause)
		if len(words) == 1 {
			words = []string{words[0], "=", words[0]}
		}
		if len(words) != 3 {
			return false, badClause(clause)
		}
		left, err := f.operand(words[0])
		if err != nil {
			return false, err
		}
		right, err := f.operand(words[2])
		if err != nil {
			return false, err
		}
		a, b := left.Number, right.Number
		holds, ok := map[string]bool{"=": a == b, "!=": a != b, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b}[words[1]]
		if !ok {
			return false, badClause(clause)
		}
		all = all && holds && left.Text != "" && right.Text != ""
	}
	return all, nil
}

func badClause(clause string) error {
	return text.Error("script.badClause", "value", text.Excerpt(clause))
}

// Named returns a fact, or an error if there is none of that name.
func (f Facts) Named(name string) (Fact, error) {
	fact, ok := f[name]
	if !ok {
		return fact, text.Error("script.unknownFact", "value", text.Excerpt(name))
	}
	return fact, nil
}

func (f Facts) operand(word string) (Fact, error) {
	if number, err := strconv.ParseFloat(word, 64); err == nil {
		return Fact{number, word}, nil
	}
	return f.Named(word)
}

package numeral

import (
	"strings"

	"evenout/internal/text"
)

// Typed respells a number that was typed into a field, so that Whole and Real read it
// as the page's language does. Languages differ only over one mark before three digits.
func Typed(input string) (string, error) {
	marks, number := text.Current(), strings.TrimSpace(Plain(input))
	switch mark := doubtfulMark(number); {
	case mark == "," && marks.Point == "." && marks.Group != ",": // the Swiss write both 1.5 and 1,5
		return "", AmbiguousComma
	case mark == "" || marks.Point == ".":
		return input, nil
	case mark == marks.Group, mark == "." && marks.Locale == "de": // Austria prints 2 000, and types 2.000 too
		return strings.Replace(number, mark, "", 1), nil
	case mark == "." || strings.HasSuffix(number, "000"):
		return "", Doubt(input)
	case strings.HasSuffix(number, "0"):
		return strings.TrimRight(number, "0"), nil
	default:
		return number + "0", nil
	}
}

// Doubt returns an error for a number that a link would read otherwise than the
// page's language does, or nil.
func Doubt(input string) error {
	mark := doubtfulMark(strings.TrimSpace(Plain(input)))
	if marks := text.Current(); mark == "" || marks.Point == "." && (mark == "." || marks.Group == ",") {
		return nil
	}
	return map[string]error{".": Ambiguous, ",": AmbiguousComma}[mark]
}

// doubtfulMark returns the point of 1.500 or the comma of 1,500, and else nothing.
func doubtfulMark(number string) string {
	for _, mark := range []string{".", ","} {
		if strings.Count(number, mark) == 1 && inGroups(number, mark) {
			return mark
		}
	}
	return ""
}

// ExplainTyped is Explain for an error of Typed or Doubt, as an error that says what to do.
func ExplainTyped(err error, name, input string) error {
	return text.Error("number.typed", "problem", Explain(err, name, input))
}

package numeral

import (
	"errors"

	"evenout/internal/text"
)

// Problem is what is wrong with a number: the key of a sentence about it.
type Problem string

// The problems.
const (
	NotNumber      Problem = "number.notNumber"
	Fractional     Problem = "number.fractional"
	Negative       Problem = "number.negative"
	Ambiguous      Problem = "number.ambiguous"
	AmbiguousComma Problem = "number.ambiguousComma"
	TooLarge       Problem = "number.tooLarge"
	TooSmall       Problem = "number.tooSmall"
)

func (p Problem) Error() string { return string(p) }

// Explain puts an error of this package into a sentence that quotes the input,
// and the name of its setting unless that is empty.
func Explain(err error, name, input string) string {
	problem := NotNumber
	errors.As(err, &problem)
	value := text.Get("number.quoted", "value", text.Excerpt(input))
	if name != "" {
		value = text.Get("number.named", "name", name, "value", text.Excerpt(input))
	}
	return text.Get(string(problem), "value", value)
}

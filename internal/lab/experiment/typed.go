package experiment

import (
	"strings"

	"evenout/internal/input/numeral"
	"evenout/internal/lab"
)

// doubtTyped refuses a number that the page's language reads otherwise than a link does,
// since the form's text goes into the link as it is. No other fields take decimals.
func doubtTyped(values map[string]string) lab.Problems {
	for _, name := range []string{"avg", "steps", "max-steps"} {
		typed, isMultiple := strings.CutSuffix(strings.ToLower(strings.TrimSpace(numeral.Plain(values[name]))), "n")
		if name != "avg" && !isMultiple {
			continue
		}
		items := strings.FieldsFunc(typed, func(r rune) bool { return strings.ContainsRune(",; *·×", r) })
		for _, item := range append(items, typed) {
			if err := numeral.Doubt(item); err != nil {
				return lab.Problems{{Name: name, Err: numeral.ExplainTyped(err, name, item)}}
			}
		}
	}
	return nil
}

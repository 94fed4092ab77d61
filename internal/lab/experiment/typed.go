package experiment

import (
	"strings"

	"evenout/internal/input/numeral"
	"evenout/internal/lab"
)

// doubtTyped refuses an average that the page's language reads otherwise than a link does,
// since the form's text goes into the link as it is. No other field takes decimals.
func doubtTyped(values map[string]string) lab.Problems {
	typed := numeral.Plain(values["avg"])
	items := strings.FieldsFunc(typed, func(r rune) bool { return strings.ContainsRune(",; ", r) })
	for _, item := range append(items, typed) {
		if err := numeral.Doubt(item); err != nil {
			return lab.Problems{{Name: "avg", Err: numeral.ExplainTyped(err, "avg", item)}}
		}
	}
	return nil
}

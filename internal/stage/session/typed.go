package session

import (
	"evenout/internal/input/numeral"
	"evenout/internal/input/settings"
)

// respellTyped gives typed numbers the spelling that links have.
func respellTyped(fields []settings.Field) error {
	for i, field := range fields {
		value, err := numeral.Typed(field.Value)
		if err != nil {
			return numeral.ExplainTyped(err, field.Name, field.Value)
		}
		fields[i].Value = value
	}
	return nil
}

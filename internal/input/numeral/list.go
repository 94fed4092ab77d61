package numeral

import (
	"slices"
	"strings"

	"evenout/internal/text"
)

// List cuts a short list of values at commas, semicolons and spaces. A comma or space may
// also mark thousands, as in "0, 1,500, 12,000"; where the list does not show which, it is refused.
func List(name, list string) ([]string, error) {
	plain := strings.NewReplacer(", ", ";", "\t", ";", "\n", ";").Replace(strings.TrimSpace(Plain(list)))
	if !strings.Contains(plain, ";") && strings.Contains(plain, ",") {
		plain = strings.ReplaceAll(plain, " ", ";")
	}
	parts := strings.FieldsFunc(plain, func(r rune) bool { return r == ';' })
	// No number is written like the "000" of 12,000, unless all are padded with zeros.
	all := cutAtEveryMark(plain)
	hasThousands := len(all) > 0 && !isGroup(all[0]) && slices.ContainsFunc(all, isGroup)
	var items []string
	for _, part := range parts {
		part = strings.Trim(part, ", ")
		pieces := cutAtEveryMark(part)
		mayBeOne := inGroups(part, ",") || inGroups(part, " ")
		switch {
		case mayBeOne && len(parts) > 1 && (hasThousands || strings.Contains(list, ";")):
			items = append(items, part)
		case mayBeOne && len(parts) > 1, hasThousands && len(pieces) > 1 && slices.ContainsFunc(pieces[1:], isGroup):
			return nil, text.Error("lab.listGroups", "name", name, "value", text.Excerpt(list))
		default:
			items = append(items, pieces...)
		}
	}
	return items, nil
}

func cutAtEveryMark(list string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return strings.ContainsRune(",; \r", r) })
}

func isGroup(digits string) bool { return len(digits) == 3 && digits[0] == '0' && allDigits(digits) }

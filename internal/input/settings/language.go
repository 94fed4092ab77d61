package settings

import "strings"

// language keeps the code of any language tag, and its region, which decides how numbers are
// written. Only the page knows which languages there are, and shows English for the others.
func language() Param {
	return Param{
		Name: "lang",
		read: func(s *Settings, value string) error {
			code, rest, _ := strings.Cut(strings.ReplaceAll(folded(value), "_", "-"), "-")
			switch {
			case code == "" || code == "auto":
				s.Language = "auto"
			case len(code) > 3 || strings.Trim(code, "abcdefghijklmnopqrstuvwxyz") != "":
				s.Language = "en"
			default:
				s.Language = code + regionOf(rest)
			}
			return nil
		},
		write: func(s *Settings) string { return s.Language },
	}
}

// regionOf returns the "-CN" of "hans-cn" or the "-419" of "419", or nothing.
func regionOf(subtags string) string {
	for subtag := range strings.SplitSeq(subtags, "-") {
		isCountry := len(subtag) == 2 && strings.Trim(subtag, "abcdefghijklmnopqrstuvwxyz") == ""
		if isCountry || len(subtag) == 3 && strings.Trim(subtag, "0123456789") == "" {
			return "-" + strings.ToUpper(subtag)
		}
	}
	return ""
}

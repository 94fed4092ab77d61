package settings

import "strings"

// language keeps the code of any language tag, without its region. Only the page
// knows which languages there are, and shows English for the others.
func language() Param {
	return Param{
		Name: "lang",
		read: func(s *Settings, value string) error {
			code, _, _ := strings.Cut(strings.ReplaceAll(folded(value), "_", "-"), "-")
			switch {
			case code == "" || code == "auto":
				s.Language = "auto"
			case len(code) > 3 || strings.Trim(code, "abcdefghijklmnopqrstuvwxyz") != "":
				s.Language = "en"
			default:
				s.Language = code
			}
			return nil
		},
		write: func(s *Settings) string { return s.Language },
	}
}

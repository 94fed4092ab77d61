package lesson

import (
	"cmp"
	"strings"
	"unicode"
)

// longestName is in signs.
const longestName = 60

// FileName names a file after the title. It has no ending.
func (l Lesson) FileName() string {
	parts := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	name := []rune(strings.Join(strings.FieldsFunc(strings.ToLower(l.Title), parts), "-"))
	return cmp.Or(string(name[:min(len(name), longestName)]), "lesson")
}

// Package text looks up wording in the catalogue, assets/text.
//
// A catalogue file has one "key = sentence" on each line; "#" starts a comment
// and {name} is a placeholder. A key begins with the name of its file. The
// placeholder {count} chooses among plural forms, such as "key.one"; see docs/languages.md.
package text

import (
	"errors"
	"io/fs"
	"strings"
	"sync"

	"evenout/assets"
)

// Catalogue returns every English entry by key.
var Catalogue = sync.OnceValue(func() map[string]string {
	const folder = "text/en"
	entries := map[string]string{}
	files, _ := fs.ReadDir(assets.Text, folder)
	for _, file := range files {
		content, _ := assets.Text.ReadFile(folder + "/" + file.Name())
		for line := range strings.Lines(string(content)) {
			if key, sentence, ok := strings.Cut(line, "="); ok && line[0] != '#' {
				entries[strings.TrimSpace(key)] = strings.TrimSpace(sentence)
			}
		}
	}
	return entries
})

// Get returns an entry with its placeholders filled from name, value pairs.
// A value is a string, an int, an int64 or a float64. For a key that the
// catalogue lacks it returns the key, and fails a test.
func Get(key string, pairs ...any) string {
	sentence, ok := entry(key, valueOf("count", pairs))
	if !ok {
		reportMistake("the key " + key)
		return key
	}
	filled := ""
	for {
		before, rest, found := strings.Cut(sentence, "{")
		if !found {
			return filled + before
		}
		name, after, _ := strings.Cut(rest, "}")
		shown := "{" + name + "}"
		if value := valueOf(name, pairs); value != nil {
			shown = show(value)
		}
		filled, sentence = filled+before+shown, after
	}
}

func valueOf(name string, pairs []any) any {
	for i := 0; i+1 < len(pairs); i += 2 {
		if pairs[i] == name {
			return pairs[i+1]
		}
	}
	return nil
}

// Error is Get as an error.
func Error(key string, pairs ...any) error { return errors.New(Get(key, pairs...)) }

func show(value any) string {
	switch v := value.(type) {
	case int:
		return Count(int64(v))
	case int64:
		return Count(v)
	case float64:
		return Real(v)
	case string:
		return v
	default:
		reportMistake("a value of this type")
		return "?"
	}
}

// Excerpt shortens a user's text so that a message can quote it.
func Excerpt(input string) string {
	const most = 40
	input = strings.ToValidUTF8(input[:min(len(input), 8*most)], "�")
	if runes := []rune(strings.Join(strings.Fields(input), " ")); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return strings.Join(strings.Fields(input), " ")
}

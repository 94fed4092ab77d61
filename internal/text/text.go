// Package text looks up wording in the catalogue, assets/text.
//
// A catalogue file has one "key = sentence" on each line; "#" starts a comment
// and {name} is a placeholder. A key begins with the name of its file. An entry
// "key.one" replaces "key" when the placeholder {count} is 1.
package text

import (
	"errors"
	"io/fs"
	"strings"
	"sync"

	"evenout/assets"
)

// Catalogue returns every entry by key.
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
// A value is a string, an int, an int64 or a float64.
func Get(key string, pairs ...any) string {
	entry, ok := Catalogue()[key]
	if !ok {
		panic("text: no entry " + key)
	}
	values := make(map[string]string, len(pairs)/2)
	for i := 0; i+1 < len(pairs); i += 2 {
		values[pairs[i].(string)] = show(pairs[i+1])
	}
	if singular, ok := Catalogue()[key+".one"]; ok && values["count"] == "1" {
		entry = singular
	}
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(entry, "{")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		name, after, _ := strings.Cut(rest, "}")
		value, ok := values[name]
		if !ok {
			value = "{" + name + "}"
		}
		out.WriteString(value)
		entry = after
	}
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
	default:
		return value.(string)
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

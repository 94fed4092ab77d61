// Package tour is what the guided tour needs from the engine: the scene that a
// chapter opens with, and the facts that its answers quote. Package chapter reads
// the rest of a chapter file, at build time.
package tour

import (
	"io/fs"
	"strconv"
	"strings"
	"unicode"

	"evenout/assets"
	"evenout/internal/input/settings"
)

// SceneNames are the settings that a scene decides. The rest are the reader's.
var SceneNames = []string{"n", "m", "start", "loads", "seed", "process", "c", "mode", "picks", "t", "follow", "speed", "color", "overlay"}

// Fields reads name=value pairs, with spaces between them or "&" as in a link.
func Fields(list string) []settings.Field {
	var fields []settings.Field
	for _, item := range strings.FieldsFunc(list, func(r rune) bool { return r == '&' || unicode.IsSpace(r) }) {
		name, value, _ := strings.Cut(item, "=")
		fields = append(fields, settings.Field{Name: name, Value: value})
	}
	return fields
}

// Scene returns the fields that lead to a scene from any settings.
func Scene(list string) []settings.Field {
	fields := make([]settings.Field, len(SceneNames))
	for i, name := range SceneNames {
		fields[i] = settings.Field{Name: name, Reset: true}
	}
	return append(fields, Fields(list)...)
}

// Opened returns the settings with the first scene of their chapter in place.
func Opened(s settings.Settings) settings.Settings {
	files, _ := fs.Glob(assets.Tour, "tour/"+strconv.Itoa(s.Tour)+"-*")
	for _, file := range files {
		content, _ := assets.Tour.ReadFile(file)
		for line := range strings.Lines(string(content)) {
			if list, ok := strings.CutPrefix(strings.TrimSpace(line), "@scene"); ok {
				s, _ = s.With(Scene(list), settings.Stage) // the build has checked it
				return s
			}
		}
	}
	return s
}

// Keeps reports whether the settings have these values, as Settings.Values spells them.
func Keeps(s settings.Settings, fields []settings.Field) bool {
	values := s.Values()
	for _, field := range fields {
		if values[field.Name] != field.Value {
			return false
		}
	}
	return true
}

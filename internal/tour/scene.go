// Package tour is what the guided tour needs from the engine: the scene that a
// page opens with, and the facts that its answers quote. Package chapter reads
// the rest of a chapter, at build time.
package tour

import (
	"strings"
	"unicode"

	"evenout/internal/input/settings"
)

// SceneNames lists the settings that a scene decides. The rest are the reader's.
func SceneNames() (names []string) {
	for _, param := range settings.Params(settings.Stage) {
		if param.Scope != settings.OfPage {
			names = append(names, param.Name)
		}
	}
	return names
}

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
	var fields []settings.Field
	for _, name := range SceneNames() {
		fields = append(fields, settings.Field{Name: name, Reset: true})
	}
	return append(fields, Fields(list)...)
}

// Opened returns the settings with the scene of their page in place.
func Opened(s settings.Settings) settings.Settings {
	s, _ = s.With(Scene(s.Tour.Scene()), settings.Stage) // the build has checked it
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

package settings

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"evenout/internal/text"
)

// MaxQuery is the longest query that goes into an address: common servers and
// mail programs cut off at about 8,000 characters.
const MaxQuery = 6000

// fileHeader is the first line of a scenario file.
const fileHeader = "# Evenout scenario"

// Query writes fields as a URL query. Only verbatim values need escaping.
func Query(fields []Field) string { return spell(fields, "&") }

func spell(fields []Field, separator string) string {
	parts := make([]string, len(fields))
	for i, field := range fields {
		if isVerbatim(field.Name) {
			field.Value = strings.ReplaceAll(url.QueryEscape(field.Value), "+", "%20")
		}
		parts[i] = field.Name + "=" + field.Value
	}
	return strings.Join(parts, separator)
}

func isVerbatim(name string) bool {
	name = strings.TrimPrefix(canonical(name), "lab-")
	return slices.ContainsFunc(stageParams(), func(p Param) bool { return p.Verbatim && p.Name == name })
}

// Shared returns the fields of a link or a scenario file: the format version,
// and the run at its step, without what belongs to the reader's own page.
func (s Settings) Shared() []Field {
	fields := slices.Insert(s.fieldsWhere(func(p Param) bool { return p.Scope != OfPage }),
		0, Field{Name: "v", Value: strconv.Itoa(FormatVersion)})
	if s.T == 0 {
		fields = append(fields, Field{Name: "t", Value: "0"})
	}
	return fields
}

// File writes a scenario file: a header, then one name=value a line.
func (s Settings) File() string { return fileHeader + "\n" + spell(s.Shared(), "\n") + "\n" }

// IsFile reports whether text is a scenario file rather than a list of loads.
func IsFile(content string) bool { return strings.HasPrefix(strings.TrimSpace(content), fileHeader) }

// OnPageOf returns the settings with those of a reader's page in place of their own.
// The tour, practice and a lesson go with the run.
func (s Settings) OnPageOf(reader Settings) Settings {
	for _, param := range stageParams() {
		withRun := param.ofPractice || slices.Contains([]string{"tour", "lesson", "lesson-page"}, param.Name)
		if param.Scope == OfPage && !withRun {
			_ = param.read(&s, param.write(&reader)) // what was written can be read
		}
	}
	return s
}

// WithFile replaces the run by that of a scenario file, whole or not at all.
func (s Settings) WithFile(content string, limits Limits) (Settings, error) {
	var fields []Field
	for i, line := range strings.Split(content, "\n") {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		name, value, ok := strings.Cut(line, "=")
		if !ok {
			return s, text.Error("input.fileLine", "line", i+1, "value", text.Excerpt(line))
		}
		if isVerbatim(name) {
			decoded, err := url.PathUnescape(strings.TrimSpace(value))
			if err != nil {
				return s, text.Error("rule.badEscape", "name", name, "value", text.Excerpt(value))
			}
			value = decoded
		}
		fields = append(fields, Field{Name: name, Value: value})
	}
	if len(Only(fields, "v")) == 0 {
		return s, text.Error("input.fileVersion", "known", FormatVersion)
	}
	opened, problems := Default().OnPageOf(s).With(fields, limits)
	if len(problems) > 0 {
		return s, problems[0]
	}
	return opened, nil
}

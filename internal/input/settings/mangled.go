package settings

import (
	"net/url"
	"slices"
	"strings"
)

// Repaired undoes what mail, chat and course tools do to a link: escaping it
// once more, and taking the sentence's punctuation for a part of it. Values that
// are verbatim, or that belong to someone else's parameter, stay as they are.
func Repaired(fields []Field) []Field {
	// Quoted-printable mail writes "=" as "=3D".
	quotedPrintable := len(fields) > 0 && !slices.ContainsFunc(fields, func(field Field) bool {
		return !strings.HasPrefix(field.Value, "3D")
	})
	repaired := make([]Field, 0, len(fields))
	for _, field := range fields {
		if quotedPrintable && !isVerbatim(field.Name) {
			field.Value = field.Value[len("3D"):]
		}
		repaired = appendRepaired(repaired, field, mostEscapes)
	}
	return repaired
}

// mostEscapes is how many times over a link may have been escaped.
const mostEscapes = 3

// IsForLab reports whether a field belongs to the lab, which reads its own.
func (f Field) IsForLab() bool {
	name := canonical(f.Name)
	return name == "lab" || strings.HasPrefix(name, "lab-")
}

// IsOurs reports whether a field is a setting, the format version or the lab's.
func (f Field) IsOurs() bool {
	name := canonical(f.Name)
	return name == "v" || slices.ContainsFunc(stageParams(), func(p Param) bool { return p.Name == name }) || f.IsForLab()
}

func appendRepaired(fields []Field, field Field, escapes int) []Field {
	field.Name = withoutEntity(field.Name)
	if field.Value == "" && escapes > 0 { // all of "n=8&m=80" may have arrived as a name
		query := field.Name
		if !strings.Contains(query, "=") {
			query = unescaped(query)
		}
		name, _, found := strings.Cut(query, "=")
		if found && (Field{Name: name}).IsOurs() {
			return appendQuery(fields, query, escapes-1)
		}
		if bare := (Field{Name: withoutPunctuation(field.Name)}); bare.IsOurs() {
			field.Name = bare.Name
		}
	}
	if !field.IsOurs() || isVerbatim(field.Name) {
		return append(fields, field)
	}
	value, query := cutQuery(unescaped(field.Value))
	if !isFileText(value) {
		field.Value = withoutPunctuation(value)
	}
	if query != "" && escapes > 0 {
		return appendQuery(append(fields, field), query, escapes-1)
	}
	return append(fields, field)
}

// appendQuery adds the fields of a query that was found inside a field.
func appendQuery(fields []Field, query string, escapes int) []Field {
	for query != "" {
		var part string
		name, rest, _ := strings.Cut(query, "=")
		// With spaces in it the text is no longer escaped, so its "&" and "%" are its own.
		if isVerbatim(name) && strings.ContainsAny(rest, " \n") {
			return append(fields, Field{Name: withoutEntity(name), Value: rest})
		}
		part, query, _ = strings.Cut(query, "&")
		name, value, _ := strings.Cut(part, "=")
		if isVerbatim(name) {
			value = unescaped(strings.ReplaceAll(value, "+", " "))
		}
		if part != "" {
			fields = appendRepaired(fields, Field{Name: name, Value: value}, escapes)
		}
	}
	return fields
}

// ampersands spells "&" again where JSON escaped it, or HTML took the "&deg" of "&degree" for a sign.
var ampersands = strings.NewReplacer(`\u0026`, "&", "°ree=", "&degree=")

// cutQuery cuts further fields off a value: "8&m=80", "8;m=80" or "8?utm_source=mail".
func cutQuery(value string) (own, query string) {
	if !strings.Contains(value, "=") {
		return value, ""
	}
	plain := ampersands.Replace(value)
	before, _, _ := strings.Cut(plain, "=")
	at := strings.IndexAny(before, "&?")
	if semicolon := strings.LastIndexByte(before, ';'); at < 0 && (Field{Name: before[semicolon+1:]}).IsOurs() {
		at = semicolon
	}
	if at < 0 || isFileText(plain[:at]) {
		return value, ""
	}
	return plain[:at], strings.ReplaceAll(plain[at+1:], `\u0026`, "&")
}

// isFileText recognizes loads or a graph given as the text of a file, in which any sign may count.
func isFileText(value string) bool { return strings.ContainsAny(strings.TrimSpace(value), "\n([{<") }

// withoutEntity drops what "&amp;", "&#38;" or a doubled "?" leaves before a name.
func withoutEntity(name string) string {
	for {
		before := name
		for _, rest := range []string{"?", "#", ";", "amp;", "AMP;", "38;", "038;", "x26;"} {
			name = strings.TrimPrefix(name, rest)
		}
		if name == before {
			return name
		}
	}
}

// withoutPunctuation keeps an ellipsis, which tells that the link was cut short.
func withoutPunctuation(value string) string {
	bare := strings.TrimRight(value, ".,;:!?)]>*\\”’»。，）")
	if !strings.ContainsAny(strings.TrimRight(bare, `"'`), `"'`) {
		bare = strings.TrimRight(bare, `"'.`)
	}
	if bare == "" || strings.Contains(value[len(bare):], "..") {
		return value
	}
	return bare
}

// unescaped decodes %2C and the like, unless a "%" is not of that kind.
func unescaped(s string) string {
	decoded, err := url.PathUnescape(s)
	if err != nil {
		return s
	}
	return decoded
}

// isGarbled recognizes a setting whose "=" was lost, such as "n:8", so that it is named and not passed over.
func isGarbled(field Field) bool {
	end := strings.IndexAny(field.Name, ":% ")
	return field.Value == "" && end > 0 && Field{Name: field.Name[:end]}.IsOurs()
}

package lesson

import (
	"net/url"
	"slices"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/text"
)

// query returns the settings of a line that is only a query or an address of Evenout, bare or as a link.
func (l line) query() (query string, ok bool) {
	address := linkTarget(l.content())
	if query, ok = strings.CutPrefix(address, "?"); ok {
		return query, query == "" || query[0]|0x20 >= 'a' && query[0]|0x20 <= 'z'
	}
	if strings.ContainsAny(address, " \t") || strings.Contains(address, "](") {
		return "", false
	}
	address, fragment, _ := strings.Cut(address, "#")
	_, query, _ = strings.Cut(address, "?")
	for _, part := range []string{fragment, query} {
		if part == "v=1" || strings.HasPrefix(part, "v=1&") {
			return part, true
		}
	}
	return "", false
}

// linkTarget returns the address of [label](address "title") or <address>, and any other text as it is.
func linkTarget(content string) string {
	at := strings.LastIndex(content, "](")
	if strings.HasPrefix(content, "[") && strings.HasSuffix(content, ")") && at > 0 && isOneLabel(content[1:at]) {
		content, _, _ = strings.Cut(content[at+2:len(content)-1], ` "`)
	}
	if strings.HasPrefix(content, "<") && strings.HasSuffix(content, ">") {
		return content[1 : len(content)-1]
	}
	return content
}

func isOneLabel(label string) bool {
	closed, opened := strings.IndexByte(label, ']'), strings.IndexByte(label, '[')
	return closed < 0 || opened >= 0 && opened < closed
}

func (p *Page) readQuery(query string) {
	p.Fields, p.Lab = []settings.Field{}, []settings.Field{}
	for _, field := range settings.Repaired(fieldsOf(query)) {
		field.Name = strings.ToLower(strings.TrimSpace(field.Name))
		switch {
		case field.IsForLab():
			p.Lab = append(p.Lab, field)
		case field.Name == "lesson" || field.Name == "lesson-page":
			p.Note(p.QueryLine, text.Error("lesson.nested", "name", field.Name))
		default:
			p.Fields = append(p.Fields, field)
		}
	}
	s, problems := settings.Default().With(p.Fields, settings.Stage)
	for _, problem := range problems {
		p.Note(p.QueryLine, problem)
	}
	// A run that was prepared at a later step is there to be looked at, unless it has somewhere to go.
	isRun := len(p.Lab) == 0 && !s.Practice.IsOpen() && !s.Tour.IsOpen()
	p.Plays = isRun && s.Autoplay != "0" && (s.T == 0 || s.Until != settings.Default().Until)
	p.Step = s.T
	if problems != nil {
		p.Fields = s.Fields()
	}
	// The player reads these itself, so they are spelled as Go writes them.
	values := s.Values()
	for i, field := range p.Fields {
		if slices.Contains([]string{"tour", "show", "autoplay"}, field.Name) {
			p.Fields[i].Value = values[field.Name]
		}
	}
	p.Fields = slices.DeleteFunc(p.Fields, func(field settings.Field) bool { return field.Name == "v" })
}

// fieldsOf reads a query as browsers do, which keep a "%" that escapes nothing.
func fieldsOf(query string) (fields []settings.Field) {
	unescaped := func(part string) string {
		plain, err := url.QueryUnescape(part)
		if err != nil {
			return part
		}
		return plain
	}
	for part := range strings.FieldsFuncSeq(query, func(r rune) bool { return r == '&' }) {
		name, value, _ := strings.Cut(part, "=")
		fields = append(fields, settings.Field{Name: unescaped(name), Value: unescaped(value)})
	}
	return fields
}

package class

// Finding links in what students paste, and replaying them.

import (
	"errors"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"evenout/internal/input/settings"
	"evenout/internal/practice"
	"evenout/internal/text"
)

// ReadAssignment reads the fields practice, questions and seed.
func ReadAssignment(fields []settings.Field) (practice.Assignment, error) {
	a, _, err := readWork(fields)
	return a, err
}

// readWork also returns the student and her answers.
func readWork(fields []settings.Field) (practice.Assignment, settings.Practice, error) {
	s, problems := settings.Default().With(fields, settings.Stage)
	if problems != nil {
		return practice.Assignment{}, s.Practice, errors.Join(problems...)
	}
	kinds, err := practice.ReadKinds(s.Practice.Kinds)
	return practice.Assignment{Kinds: kinds, Questions: s.Practice.Questions, Seed: s.Seed}, s.Practice, err
}

func fieldsOf(a practice.Assignment) []settings.Field {
	return []settings.Field{
		{Name: "practice", Value: a.Practice()},
		{Name: "questions", Value: strconv.Itoa(a.Questions)},
		{Name: "seed", Value: strconv.FormatUint(a.Seed, 10)},
	}
}

// nameOf tells assignments apart, in messages too.
func nameOf(a practice.Assignment) string { return settings.Query(fieldsOf(a)) }

// link is what a handed-in link holds. Its work is nil if it cannot be replayed.
type link struct {
	student string
	work    *practice.Work
	// flaw and problem say why not.
	flaw    status
	problem string
}

// linksIn reads every link in a cell, which may be HTML or a sentence.
func linksIn(cell string) (links []link) {
	if !strings.Contains(cell, "practice") {
		return nil
	}
	isEnd := func(r rune) bool { return strings.ContainsRune(`"<>]`, r) }
	for piece := range strings.FieldsFuncSeq(cell, isEnd) {
		var found []link
		for word := range strings.FieldsFuncSeq(piece, unicode.IsSpace) {
			found = appendLink(found, word)
		}
		if !slices.ContainsFunc(found, link.isWhole) {
			// Mail breaks a long line, and some browsers copy the spaces of an ID as they are.
			joined := appendLink(nil, strings.Join(strings.Fields(piece), ""))
			if slices.ContainsFunc(joined, link.isWhole) {
				found = joined
			}
		}
		links = append(links, found...)
	}
	return links
}

func (l link) isWhole() bool { return l.work != nil }

func appendLink(links []link, address string) []link {
	fields := fieldsIn(address)
	if fields == nil {
		return links
	}
	a, given, err := readWork(fields)
	l := link{student: strings.TrimSpace(given.Student)}
	// A tool that shortens a link ends it with an ellipsis.
	answers := strings.TrimRight(given.Answers, ".…")
	if err == nil && answers != "" {
		l.work, err = a.Replay(given.Student, answers)
	}
	switch {
	case answers == "":
		l.flaw, l.problem = cutShort, text.Get("class.noAnswers")
	case errors.As(err, &practice.CutShort{}):
		l.flaw, l.problem = cutShort, text.Get("class.cutShort")
	case err != nil:
		l.flaw, l.problem = changed, err.Error()
	}
	return append(links, l)
}

// fieldsIn returns the settings of practice in an address's query or fragment, or nil.
func fieldsIn(address string) (fields []settings.Field) {
	// A mail filter wraps the whole link in a parameter of its own.
	for range 3 {
		at := strings.Index(address, "practice%")
		if at < 0 || strings.Contains(address, "practice=") {
			break
		}
		wrapped, _, _ := strings.Cut(address[strings.LastIndexAny(address[:at], "&=")+1:], "&")
		address = unescaped(wrapped)
	}
	at := strings.Index(address, "practice=")
	if at < 0 {
		return nil
	}
	query := strings.ReplaceAll(address[strings.LastIndexAny(address[:at], "?#")+1:], `\u0026`, "&")
	for part := range strings.SplitSeq(query, "&") {
		name, value, _ := strings.Cut(part, "=")
		fields = append(fields, settings.Field{Name: name, Value: unescaped(strings.ReplaceAll(value, "+", " "))})
	}
	repaired := settings.Repaired(fields)
	fields = nil
	for _, name := range []string{"v", "practice", "questions", "seed", "student", "answers"} {
		fields = append(fields, settings.Only(repaired, name)...)
	}
	return fields
}

// unescaped drops the half of an escape in which a link was cut.
func unescaped(value string) string {
	for _, whole := range []string{value, value[:max(strings.LastIndexByte(value, '%'), 0)]} {
		plain, err := url.PathUnescape(whole)
		if err == nil && whole != "" {
			return plain
		}
	}
	return value
}

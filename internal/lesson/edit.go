package lesson

import (
	"errors"
	"slices"
	"strings"

	"evenout/internal/text"
)

// Text returns the file, byte for byte as it was read. An edit rewrites only the page that it concerns.
func (l Lesson) Text() string { return joined(l.sources()) }

// Add puts a page at an index, which counts from 0. Of the page, only Title, Query and Prose count.
func (l Lesson) Add(at int, page Page) (Lesson, error) {
	if at < 0 || at > len(l.Pages) {
		return l, l.noPage(at)
	}
	return l.rewritten(slices.Insert(l.sources(), at+1, page.written("##")))
}

// Update replaces the Title, Query and Prose of the page at an index.
func (l Lesson) Update(at int, page Page) (Lesson, error) {
	if !l.has(at) {
		return l, l.noPage(at)
	}
	sources := l.sources()
	sources[at+1] = page.written("##")
	return l.rewritten(sources)
}

// Move takes a page from one index to another.
func (l Lesson) Move(from, to int) (Lesson, error) {
	for _, at := range []int{from, to} {
		if !l.has(at) {
			return l, l.noPage(at)
		}
	}
	others := slices.Delete(l.sources(), from+1, from+2)
	return l.rewritten(slices.Insert(others, to+1, l.Pages[from].source))
}

// Delete takes out the page at an index.
func (l Lesson) Delete(at int) (Lesson, error) {
	if !l.has(at) {
		return l, l.noPage(at)
	}
	return l.rewritten(slices.Delete(l.sources(), at+1, at+2))
}

// UpdatePreface replaces the title of the lesson, and the prose before its first page.
func (l Lesson) UpdatePreface(title, prose string) (Lesson, error) {
	preface, sources := l.Preface, l.sources()
	preface.Title, preface.Prose = title, prose
	sources[0] = preface.written("#")
	return l.rewritten(sources)
}

func (l Lesson) has(at int) bool { return at >= 0 && at < len(l.Pages) }

func (l Lesson) noPage(at int) error {
	return text.Error("input.lessonPage", "value", at+1, "pages", len(l.Pages))
}

func (l Lesson) sources() []string {
	sources := []string{l.Preface.source}
	for _, page := range l.Pages {
		sources = append(sources, page.source)
	}
	return sources
}

// rewritten refuses an edit that passes a limit, or whose prose would start or swallow a page.
func (l Lesson) rewritten(sources []string) (Lesson, error) {
	edited := Read(joined(sources))
	switch {
	case len(edited.Pages) == len(sources)-1:
		return edited, nil
	case edited.Refusal != "":
		return l, errors.New(edited.Refusal)
	default:
		return l, text.Error("lesson.splitsPage")
	}
}

func joined(sources []string) string {
	var all strings.Builder
	for i, source := range sources {
		all.WriteString(source)
		if i+1 < len(sources) && source != "" && !strings.HasSuffix(source, "\n") {
			all.WriteString("\n\n")
		}
	}
	return all.String()
}

func (p Page) written(marks string) string {
	written := strings.Join(append([]string{marks}, strings.Fields(p.Title)...), " ") + "\n"
	if p.Query != "" {
		written += p.Query + "\n"
	}
	if strings.TrimSpace(p.Prose) != "" {
		written += "\n" + strings.Trim(p.Prose, "\r\n") + "\n"
	}
	return written + "\n"
}

// Package lesson reads and writes a lesson: a Markdown file that "#" names, in which each "##" starts a page.
// It finds the pages and their settings, and leaves their prose as it is.
package lesson

import (
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/text"
)

// Lesson is a file as it was read. Its methods leave it unchanged.
type Lesson struct {
	Title string `json:"title"`
	// Preface is what stands before the first page. Its prose shows above that page's, which may keep its run.
	Preface Page   `json:"preface"`
	Pages   []Page `json:"pages"`
	// Refusal says why there is no page to play.
	Refusal string `json:"refusal"`
}

// Page is a heading with the lines up to the next. Lines count from 1.
type Page struct {
	Title string `json:"title"`
	Line  int    `json:"line"`
	// Query is the page's line of settings as it is written, if it has one.
	Query     string `json:"query"`
	QueryLine int    `json:"-"`
	// Inherited tells that it has none, and keeps the run of the page before.
	Inherited bool `json:"inherited"`
	// Fields lead from the defaults to the page's run, tour page or practice, and Lab has the lab's parameters.
	// Both are filled in for an inherited page too. A value that cannot be used is left out.
	Fields []settings.Field `json:"fields"`
	Lab    []settings.Field `json:"lab"`
	// Plays tells that a presenter's first press plays the page's run, and only her second turns the page.
	Plays bool `json:"plays"`
	// Step is the one at which its run was prepared.
	Step int64 `json:"step"`
	// Prose is Markdown that begins at ProseLine. A query in its middle leaves an empty line.
	Prose     string    `json:"prose"`
	ProseLine int       `json:"proseLine"`
	Problems  []Problem `json:"problems"`

	source string
}

// Problem is a mistake that leaves the rest of the lesson playing. Its message names the line.
type Problem struct {
	Line    int    `json:"line"`
	Message string `json:"message"`
}

// Read never fails: a file that is no lesson gives a Refusal, and no pages.
func Read(source string) Lesson {
	refused := func(why error) Lesson {
		return Lesson{Preface: Page{source: source}, Pages: []Page{}, Refusal: why.Error()}
	}
	if err := settings.CheckLessonSize(len(source)); err != nil {
		return refused(err)
	}
	sections := [][]line{nil}
	for _, line := range linesOf(source) {
		if _, starts := line.heading("##"); starts {
			sections = append(sections, nil)
		}
		sections[len(sections)-1] = append(sections[len(sections)-1], line)
	}
	if pages := len(sections) - 1; pages > settings.MaxLessonPages {
		return refused(text.Error("lesson.tooManyPages", "pages", pages, "max", settings.MaxLessonPages))
	}
	before := readPage(sections[0], "#", Page{Fields: []settings.Field{}, Lab: []settings.Field{}})
	l := Lesson{Title: before.Title, Preface: before, Pages: []Page{}}
	for _, section := range sections[1:] {
		before = readPage(section, "##", before)
		l.Pages = append(l.Pages, before)
	}
	if len(l.Pages) == 0 {
		l.Refusal = text.Get("lesson.noPages", "value", text.Excerpt(source))
	}
	return l
}

// Problems lists the mistakes of all pages.
func (l Lesson) Problems() (all []Problem) {
	for _, page := range append([]Page{l.Preface}, l.Pages...) {
		all = append(all, page.Problems...)
	}
	return all
}

// Settings returns what the page shows when it is opened.
func (p Page) Settings() settings.Settings {
	s, _ := settings.Default().With(p.Fields, settings.Stage) // Read has left out the bad ones
	return s
}

func readPage(lines []line, marks string, before Page) Page {
	p := Page{Inherited: true, Fields: before.Fields, Lab: before.Lab, Problems: []Problem{}}
	var source, prose strings.Builder
	for _, line := range lines {
		source.WriteString(line.source)
		title, isHeading := line.heading(marks)
		query, isQuery := line.query()
		switch {
		case isHeading && p.Line == 0:
			p.Title, p.Line, line.text = title, line.number, ""
		case isQuery && p.Inherited:
			p.Query, p.QueryLine, p.Inherited, line.text = strings.TrimSpace(line.text), line.number, false, ""
			p.readQuery(query)
		case isQuery:
			p.Note(line.number, text.Error("lesson.secondQuery"))
			line.text = ""
		case line.unclosed:
			p.Note(line.number, text.Error("lesson.openFence"))
		}
		if p.ProseLine == 0 && strings.TrimSpace(line.text) != "" {
			p.ProseLine = line.number
		}
		if p.ProseLine > 0 {
			prose.WriteString(line.text + "\n")
		}
	}
	p.source, p.Prose = source.String(), strings.TrimRight(prose.String(), " \t\n")
	return p
}

// Note adds a mistake.
func (p *Page) Note(line int, problem error) {
	p.Problems = append(p.Problems, Problem{line, text.Get("lesson.atLine", "line", line, "problem", problem.Error())})
}

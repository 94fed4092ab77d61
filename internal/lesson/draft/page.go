package draft

import (
	"net/url"
	"slices"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/lesson"
	"evenout/internal/text"
)

// Entry is a page in the panel's list.
type Entry struct {
	Page lesson.Page `json:"page"`
	// Shows says in a few words what stands beside its text.
	Shows string `json:"shows"`
}

// Shown is what a figure has open. Each part covers those before it.
type Shown struct {
	// Run has the fields of a link.
	Run []settings.Field `json:"run"`
	// Tour is the value of that setting.
	Tour     string           `json:"tour"`
	Practice []settings.Field `json:"practice"`
	Lab      []settings.Field `json:"lab"`
}

// fields give a page what is on show. The author's own ID and answers stay out of them.
func (s Shown) fields() []settings.Field {
	fields := s.Run
	switch {
	case len(s.Lab) > 0:
		fields = s.Lab
	case len(s.Practice) > 0:
		fields = s.Practice
	case s.Tour != "" && s.Tour != "0":
		fields = []settings.Field{{Name: "tour", Value: s.Tour}}
	}
	return slices.DeleteFunc(slices.Clone(fields), func(field settings.Field) bool {
		isOwn := field.Name == "answers" || field.Name == "student" && strings.TrimSpace(field.Value) != ""
		return isOwn || field.Name == "v"
	})
}

// handWritten returns the settings of a page that only its author can have typed, since no figure shows them.
func handWritten(page lesson.Page) (fields []settings.Field) {
	if page.Inherited {
		return nil
	}
	for _, name := range []string{"show", "autoplay", "loop"} {
		fields = append(fields, settings.Only(page.Fields, name)...)
	}
	return fields
}

func queryOf(fields []settings.Field) string {
	readable := strings.NewReplacer("%2C", ",", "%3A", ":", "+", "%20")
	var parts []string
	for _, field := range fields {
		parts = append(parts, field.Name+"="+readable.Replace(url.QueryEscape(field.Value)))
	}
	return "?" + strings.Join(parts, "&")
}

// typedQuery takes a query with or without its question mark, or a link.
func typedQuery(typed string) string {
	typed = strings.TrimSpace(typed)
	pages := lesson.Read("##\n" + typed).Pages
	if typed == "" || len(pages) == 1 && !pages[0].Inherited {
		return typed
	}
	return "?" + typed
}

func shows(page lesson.Page, isFirst bool) string {
	s := page.Settings()
	switch {
	case page.Inherited && !isFirst:
		return text.Get("author.shows.before")
	case len(page.Lab) > 0:
		return text.Get("author.shows.lab")
	case s.Practice.IsOpen():
		return text.Get("author.shows.practice")
	case s.Tour.IsOpen():
		return text.Get("author.shows.tour", "chapter", s.Tour.Chapter, "page", s.Tour.Page)
	default:
		return text.Get("author.shows.run", "n", s.N, "t", s.T)
	}
}

// resets leave alone what belongs to the author's own page, such as the language.
func resets() (fields []settings.Field) {
	sections := []string{"tour", "practice", "questions", "student", "answers", "lesson"}
	for _, param := range settings.Params(settings.Stage) {
		if param.Scope != settings.OfPage || slices.Contains(sections, param.Name) {
			fields = append(fields, settings.Field{Name: param.Name, Reset: true})
		}
	}
	return fields
}

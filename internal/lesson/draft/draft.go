// Package draft serves the panel in which a lesson is made. The page keeps only the file's text: each call brings
// that along, and gets it back edited.
package draft

import (
	"encoding/json"
	"errors"
	"strconv"

	"evenout/internal/input/cells"
	"evenout/internal/input/settings"
	"evenout/internal/lesson"
)

// Call is one edit of a lesson.
type Call struct {
	Task string `json:"task" ts:"'read' | 'open' | 'preface' | 'add' | 'update' | 'write' | 'move' | 'delete'"`
	Text string `json:"text"`
	// Page is the one to edit, and To is where it moves. Both count from 0.
	Page int `json:"page"`
	To   int `json:"to"`
	// Title, Query and Prose are as they were typed.
	Title string `json:"title"`
	Query string `json:"query"`
	Prose string `json:"prose"`
	Shown Shown  `json:"shown"`
	// File is the bytes to open, in base64, and Size is that file's. One that is too large is not sent.
	File []byte `json:"file" ts:"string"`
	Size int    `json:"size"`
}

// Result is the lesson after a call, unless that was refused.
type Result struct {
	Refusal string `json:"refusal"`
	Text    string `json:"text"`
	Title   string `json:"title"`
	// Preface is the prose before the first page.
	Preface string  `json:"preface"`
	Pages   []Entry `json:"pages"`
	// Resets clear the stage for the fields of a page.
	Resets   []settings.Field `json:"resets"`
	FileName string           `json:"fileName"`
	// Link has the fields that play the lesson. TooLong tells that they do not fit into a query.
	Link    []settings.Field `json:"link"`
	TooLong bool             `json:"tooLong"`
}

// Reply takes a Call and gives a Result, both as JSON.
func Reply(encoded string) string {
	var call Call
	var edited lesson.Lesson
	err := json.Unmarshal([]byte(encoded), &call)
	if err == nil {
		edited, err = call.edit()
	}
	result := resultOf(edited)
	if err != nil {
		result = Result{Refusal: err.Error()}
	}
	reply, _ := json.Marshal(result) // it has only plain values
	return string(reply)
}

func (c Call) edit() (lesson.Lesson, error) {
	l := lesson.Read(c.Text)
	var page lesson.Page
	if c.Page >= 0 && c.Page < len(l.Pages) {
		page = l.Pages[c.Page]
	}
	switch c.Task {
	case "open":
		return c.open()
	case "preface":
		return l.UpdatePreface(c.Title, c.Prose)
	case "add":
		return l.Add(len(l.Pages), lesson.Page{Title: c.Title, Query: queryOf(c.Shown.fields())})
	case "update":
		page.Query = queryOf(append(c.Shown.fields(), handWritten(page)...))
		return l.Update(c.Page, page)
	case "write":
		return l.Update(c.Page, lesson.Page{Title: c.Title, Query: typedQuery(c.Query), Prose: c.Prose})
	case "move":
		return l.Move(c.Page, c.To)
	case "delete":
		return l.Delete(c.Page)
	default:
		return l, nil
	}
}

func (c Call) open() (lesson.Lesson, error) {
	err := settings.CheckLessonSize(c.Size)
	if err != nil {
		return lesson.Lesson{}, err
	}
	content, err := cells.DecodeVerbatim(c.File)
	if err != nil {
		return lesson.Lesson{}, err
	}
	opened := lesson.Read(content)
	if opened.Refusal != "" {
		return opened, errors.New(opened.Refusal)
	}
	return opened, nil
}

func resultOf(l lesson.Lesson) Result {
	r := Result{
		Text: l.Text(), Title: l.Title, Preface: l.Preface.Prose, Pages: []Entry{},
		Resets: resets(), FileName: l.FileName() + ".md",
	}
	for i, page := range l.Pages {
		r.Pages = append(r.Pages, Entry{Page: page, Shows: shows(page, i == 0)})
	}
	r.Link = []settings.Field{{Name: "v", Value: strconv.Itoa(settings.FormatVersion)}, {Name: "lesson", Value: r.Text}}
	r.TooLong = len(settings.Query(r.Link)) > settings.MaxQuery
	return r
}

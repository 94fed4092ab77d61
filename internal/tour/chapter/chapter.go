// Package chapter reads and checks the tour's chapters, for the build. A chapter is a
// script, and a file of prose for each language. docs/tour.md describes both, and
// web/tour/content.ts their JSON.
package chapter

import (
	"errors"
	"fmt"
	"io/fs"
	"iter"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/tour"
)

// Chapter is a script with its prose in one language.
type Chapter struct {
	// Name is that of its files, without the number and the ending.
	Name      string  `json:"name"`
	ProseFile string  `json:"proseFile"`
	Title     string  `json:"title"`
	Pages     []*Page `json:"pages"`
	// Problem is the chapter's line of the error of Load, if it has one.
	Problem string `json:"problem"`
}

// Page is one scene, with what is said and asked about it.
type Page struct {
	Script
	Title  string  `json:"title"`
	Blocks []Block `json:"blocks"`
	// Slides is left to the callers of Stills, since that plays the page's run.
	Slides tour.Stills `json:"slides"`
}

// Script is the part of a page that is the same in every language.
type Script struct {
	ID string `json:"id"`
	// Scene leads to the page's run from any other, and Begin follows on it.
	Scene []Command `json:"scene"`
	Begin []Command `json:"begin"`
	// Relies has the values without which the page would speak of another run.
	Relies       []settings.Field `json:"relies"`
	Show         []string         `json:"show"`
	Illustration *Illustration    `json:"illustration,omitempty"`
	Chart        string           `json:"chart,omitempty"`
	// Items are what the prose must find words for.
	Items []Item `json:"items"`
	// Done is the condition under which the conclusion shows, if the script gives one.
	Done string `json:"done,omitempty"`

	// facts serves to check the names in conditions and prose.
	facts tour.Facts
}

// Illustration names one of the tour's own illustrations, with the inputs that it starts from.
type Illustration struct {
	Name   string             `json:"name"`
	Beside bool               `json:"beside"`
	Inputs map[string]float64 `json:"inputs"`
}

// Item is an option or an answer with its condition, an action or a button with
// its commands, or a slider with its range.
type Item struct {
	Kind     string    `json:"kind"`
	ID       string    `json:"id"`
	When     string    `json:"when,omitempty"`
	Commands []Command `json:"commands,omitempty"`
	Range    []float64 `json:"range,omitempty"`
}

// Block is the Markdown from one @ line to the next.
type Block struct {
	Kind string `json:"kind"`
	// ID names the block's item in the script. For a conclusion, it is the label.
	ID string `json:"id"`
	// Summary is what shows of a block that is folded away.
	Summary  string `json:"summary"`
	Markdown string `json:"markdown"`
	// Line is where Markdown starts, so that the build can name the place of bad TeX.
	Line int `json:"line"`
	// Facts are the names that it quotes.
	Facts []string `json:"-"`
}

// Load reads the scripts of one folder in order, with their prose from another. Its error has a line for each
// faulty chapter, which starts with a file's name and a line number.
func Load(folder, proseFolder fs.FS) ([]Chapter, error) {
	files, err := fs.Glob(folder, "[0-9]*")
	if err != nil {
		return nil, err
	}
	chapters := make([]Chapter, len(files))
	var problems []error
	for _, file := range files {
		number := numberOf(file, len(files))
		if number == 0 || chapters[number-1].Name != "" {
			problems = append(problems,
				fmt.Errorf("%s:1: scripts are named like 1-name.tour, with each number from 1 to %d once", file, len(files)))
			continue
		}
		chapters[number-1], err = load(folder, proseFolder, file)
		if err != nil {
			chapters[number-1].Problem = err.Error()
			problems = append(problems, err)
		}
	}
	return chapters, errors.Join(problems...)
}

func load(folder, proseFolder fs.FS, file string) (Chapter, error) {
	stem := strings.TrimSuffix(file, ".tour")
	_, name, _ := strings.Cut(stem, "-")
	c := Chapter{Name: name, ProseFile: stem + ".md"}
	script, err := fs.ReadFile(folder, file)
	if err != nil {
		return c, err
	}
	c.Pages, err = parseScript(string(script))
	if err != nil {
		return c, fmt.Errorf("%s:%w", file, err)
	}
	prose, err := fs.ReadFile(proseFolder, c.ProseFile)
	if err != nil {
		return c, fmt.Errorf("%s:1: its prose, %s, is missing or cannot be read", file, c.ProseFile)
	}
	if err := c.addProse(string(prose)); err != nil {
		return c, fmt.Errorf("%s:%w", c.ProseFile, err)
	}
	return c, nil
}

func numberOf(file string, most int) int {
	for number := 1; number <= most; number++ {
		if strings.HasPrefix(file, fmt.Sprint(number, "-")) && strings.HasSuffix(file, ".tour") {
			return number
		}
	}
	return 0
}

// numberedLines counts from 1, and takes what editors on Windows write.
func numberedLines(content string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for i, line := range strings.Split(strings.TrimPrefix(content, "\ufeff"), "\n") {
			if !yield(i+1, strings.TrimSuffix(line, "\r")) {
				return
			}
		}
	}
}

// at puts a line number before an error, if there is one.
func at(line int, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%d: %w", line, err)
}

// ItemsOf returns the items of one kind, in the script's order.
func (s *Script) ItemsOf(kind string) (items []Item) {
	for _, item := range s.Items {
		if item.Kind == kind {
			items = append(items, item)
		}
	}
	return items
}

// Package chapter reads and checks the tour's chapter files, for the build.
// docs/tour.md describes their format, and web/tour/content.ts their JSON.
package chapter

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"

	"evenout/internal/input/settings"
)

// Chapter is one file.
type Chapter struct {
	File  string  `json:"file"`
	Title string  `json:"title"`
	Pages []*Page `json:"pages"`
}

// Page is one scene, with what is said and asked about it.
type Page struct {
	Title string `json:"title"`
	// Scene leads to the page's run from any other, and Begin follows on it.
	Scene []Command `json:"scene"`
	Begin []Command `json:"begin"`
	// Relies has the values without which the page would speak of another run.
	Relies []settings.Field `json:"relies"`
	Blocks []Block          `json:"blocks"`
}

// Block is a paragraph, or what an @ line makes. Kind decides which fields it has.
type Block struct {
	Kind     string    `json:"kind"`
	Spans    []Span    `json:"spans,omitempty"`
	Name     string    `json:"name,omitempty"`
	When     string    `json:"when,omitempty"`
	Options  []Option  `json:"options,omitempty"`
	Commands []Command `json:"commands,omitempty"`
}

// Option is a possible guess, which is right when its condition holds.
type Option struct {
	Label string `json:"label"`
	When  string `json:"when"`
}

// Load reads the chapters of a folder in order. Its error has a line for each
// faulty file, which starts with the file's name in that folder and a line number.
func Load(folder fs.FS) ([]Chapter, error) {
	files, err := fs.Glob(folder, "[0-9]*")
	if err != nil {
		return nil, err
	}
	chapters := make([]Chapter, len(files))
	var problems []error
	for _, file := range files {
		number := numberOf(file, len(files))
		if number == 0 || chapters[number-1].File != "" {
			problems = append(problems, fmt.Errorf("%s:1: chapters are named like 1-name.md, with each number from 1 to %d once", file, len(files)))
			continue
		}
		content, err := fs.ReadFile(folder, file)
		if err == nil {
			chapters[number-1], err = Parse(file, string(content))
		}
		problems = append(problems, err)
	}
	return chapters, errors.Join(problems...)
}

func numberOf(file string, most int) int {
	for number := 1; number <= most; number++ {
		if strings.HasPrefix(file, fmt.Sprint(number, "-")) && strings.HasSuffix(file, ".md") {
			return number
		}
	}
	return 0
}

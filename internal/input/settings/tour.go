package settings

import (
	"io/fs"
	"strconv"
	"strings"
	"sync"

	"evenout/assets"
	"evenout/internal/input/numeral"
	"evenout/internal/text"
)

// TourPlace is a page of the tour, written 4.2, or 4 for a chapter's first page.
// Both numbers count from 1; the zero value means that the tour is closed.
type TourPlace struct{ Chapter, Page int }

// IsOpen reports whether the tour is on show.
func (p TourPlace) IsOpen() bool { return p.Chapter != 0 }

func (p TourPlace) String() string {
	if p.Page > 1 {
		return strconv.Itoa(p.Chapter) + "." + strconv.Itoa(p.Page)
	}
	return strconv.Itoa(p.Chapter)
}

// Scene returns the settings that an open page's script lists for its run.
func (p TourPlace) Scene() string { return tourScenes()[p.Chapter-1][p.Page-1] }

// tourScenes holds the scene of each page of each chapter. The build has checked the scripts.
var tourScenes = sync.OnceValue(func() (chapters [][]string) {
	for {
		files, _ := fs.Glob(assets.Tour, "tour/"+strconv.Itoa(len(chapters)+1)+"-*")
		if len(files) == 0 {
			return chapters
		}
		script, _ := assets.Tour.ReadFile(files[0])
		chapters = append(chapters, scenesOf(string(script)))
	}
})

func scenesOf(script string) (scenes []string) {
	for line := range strings.Lines(strings.TrimPrefix(script, "\ufeff")) {
		switch word, rest := ScriptLine(line); {
		case word == "page":
			scenes = append(scenes, "")
		case word == "scene" && len(scenes) > 0:
			scenes[len(scenes)-1] = rest
		}
	}
	return scenes
}

// ScriptLine splits a line of a chapter's script after its first word, and drops its comment.
func ScriptLine(line string) (word, rest string) {
	line, _, _ = strings.Cut(line, "#")
	word, rest, _ = strings.Cut(strings.Join(strings.Fields(line), " "), " ")
	return word, rest
}

func tour() Param {
	return Param{
		Name: "tour", Max: float64(len(tourScenes())),
		read: func(s *Settings, value string) (err error) {
			s.Tour, err = readTourPlace(value)
			return err
		},
		write: func(s *Settings) string { return s.Tour.String() },
	}
}

func readTourPlace(value string) (TourPlace, error) {
	chapters := int64(len(tourScenes()))
	chapter, notChapter := Whole("tour", value, 0, chapters)
	if notChapter == nil {
		return TourPlace{int(chapter), min(int(chapter), 1)}, nil
	}
	before, after, _ := strings.Cut(numeral.Plain(value), ".")
	chapter, err := Whole("tour", before, 1, chapters)
	if err != nil {
		return TourPlace{}, notChapter
	}
	pages := len(tourScenes()[chapter-1])
	page, err := Whole("tour", after, 1, int64(pages))
	if err != nil {
		return TourPlace{}, text.Error("input.tourPage", "value", text.Excerpt(value), "chapter", chapter, "pages", pages)
	}
	return TourPlace{int(chapter), int(page)}, nil
}

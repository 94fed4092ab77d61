// Command tourspec checks the scripts in one folder against the prose in each of
// some others. It prints a list of chapters for each of those, as JSON.
package main

import (
	"encoding/json"
	"log"
	"os"
	"slices"

	"evenout/internal/tour/chapter"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 3 {
		log.Fatal("usage: tourspec SCRIPTS PROSE...")
	}
	var tours [][]chapter.Chapter
	for _, prose := range os.Args[2:] {
		chapters, err := chapter.Load(os.DirFS(os.Args[1]), os.DirFS(prose))
		// A mistake within a chapter is in its JSON. This one is in the names of the files.
		if err != nil && !slices.ContainsFunc(chapters, func(c chapter.Chapter) bool { return c.Problem != "" }) {
			log.Fatal(err)
		}
		for _, c := range chapters {
			addSlides(c)
		}
		tours = append(tours, chapters)
	}
	if err := json.NewEncoder(os.Stdout).Encode(tours); err != nil {
		log.Fatal(err)
	}
}

func addSlides(c chapter.Chapter) {
	if c.Problem != "" {
		return
	}
	for _, page := range c.Pages {
		var err error
		page.Slides, err = page.Stills()
		if err != nil {
			log.Fatalf("page %s of the chapter %s: %v", page.ID, c.Name, err)
		}
	}
}

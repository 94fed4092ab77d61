package chapter

import (
	"encoding/json"
	"io/fs"
	"regexp"
	"testing"

	"evenout/assets"
)

func FuzzAFileGivesAChapterOrNamesItsLine(f *testing.F) {
	files, _ := fs.Glob(assets.Tour, "tour/[0-9]*")
	for _, file := range files {
		content, _ := assets.Tour.ReadFile(file)
		f.Add(string(content))
	}
	f.Add("# Chapter\n## Page\n@scene n=4\nWords **in bold**, {phi} and $x$.\n")
	withPlace := regexp.MustCompile(`^1-a\.md:[1-9]\d*: .`)
	f.Fuzz(func(t *testing.T, content string) {
		chapter, err := Parse("1-a.md", content)
		if err != nil {
			if !withPlace.MatchString(err.Error()) {
				t.Fatalf("the message lacks its place or its cause: %q", err)
			}
			return
		}
		if _, err := json.Marshal(chapter); err != nil || len(chapter.Pages) == 0 {
			t.Fatalf("%d pages, %v", len(chapter.Pages), err)
		}
	})
}

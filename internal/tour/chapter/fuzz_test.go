package chapter

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func FuzzFilesGiveAChapterOrNameTheirLine(f *testing.F) {
	const folder = "../../../assets/tour"
	files, _ := filepath.Glob(folder + "/*.tour")
	for _, file := range files {
		script, _ := os.ReadFile(file)
		prose, _ := os.ReadFile(filepath.Join(folder, "../text/en/tour",
			strings.TrimSuffix(filepath.Base(file), ".tour")+".md"))
		f.Add(string(script), string(prose))
	}
	f.Add(scriptStart, proseStart+"Words **in bold**, {phi} and $x$.\n")
	withPlace := regexp.MustCompile(`^(1-a\.tour|1-a\.md):[1-9]\d*: .`)
	f.Fuzz(func(t *testing.T, script, prose string) {
		page, err := parse(script, prose)
		if err != nil {
			if !withPlace.MatchString(err.Error()) {
				t.Fatalf("the message lacks its place or its cause: %q", err)
			}
			return
		}
		if _, err := json.Marshal(page); err != nil {
			t.Fatal(err)
		}
	})
}

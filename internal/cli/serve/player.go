package serve

import (
	"encoding/json"
	"io/fs"
	"os"
	"regexp"
	"strings"

	"evenout/internal/text"
)

var emptyPlace = regexp.MustCompile(`id="([\w-]+)-program"></script>`)

// Player returns the text of a site's single file. An unpacked release has only its parts, which are put together
// as in web/loader/player.ts.
func Player(dir string) (string, error) {
	site := os.DirFS(dir)
	whole, err := fs.ReadFile(site, "evenout.html")
	if err == nil {
		return string(whole), nil
	}
	hollow, complete := delivered(site, "player")
	player := emptyPlace.ReplaceAllStringFunc(hollow, func(place string) string {
		packed, found := delivered(site, "packed-"+emptyPlace.FindStringSubmatch(place)[1])
		complete = complete && found
		return strings.TrimSuffix(place, "</script>") + packed + "</script>"
	})
	if !complete {
		return "", text.Error("cli.lesson.noPlayer", "dir", dir)
	}
	return player, nil
}

// delivered returns the text that the script of that name hands to the page. It fails if several releases have one.
func delivered(site fs.FS, name string) (value string, ok bool) {
	files, _ := fs.Glob(site, name+"-??????????.js")
	if len(files) != 1 {
		return "", false
	}
	script, readErr := fs.ReadFile(site, files[0])
	_, literal, _ := strings.Cut(string(script), ".delivery=")
	err := json.NewDecoder(strings.NewReader(literal)).Decode(&value)
	return value, readErr == nil && err == nil
}

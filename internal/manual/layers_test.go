package manual_test

import (
	"os"
	"path"
	"slices"
	"strings"
	"testing"
)

// A folder that the linters do not know could import anything.
func TestEveryFolderHasItsPlaceAmongTheLayers(t *testing.T) {
	unbound := []string{
		"internal/compat", "internal/manual", "web/test", // tests may import anything
		"internal/stage/session",      // the top of the stage
		"web/generated", "web/styles", // no code is written there
	}
	architecture := read(t, "docs/architecture.md")
	linters := map[string]string{"internal": ".golangci.yml", "internal/stage": ".golangci.yml", "web": "biome.json"}
	for parent, linter := range linters {
		entries, err := os.ReadDir(path.Join("../..", parent))
		if err != nil {
			t.Fatal(err)
		}
		for _, entry := range entries {
			folder := path.Join(parent, entry.Name())
			if !entry.IsDir() || slices.Contains(unbound, folder) {
				continue
			}
			if !strings.Contains(read(t, linter), folder+`/**"`) {
				t.Errorf("%s does not say what %s may import", linter, folder)
			}
			if !strings.Contains(architecture, "`"+folder+"`") && !strings.Contains(architecture, "`"+entry.Name()+"`") {
				t.Errorf("docs/architecture.md does not list %s", folder)
			}
		}
	}
}

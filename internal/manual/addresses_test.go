package manual_test

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// anchors returns the ids that the headings of a page in docs/ get, on GitHub and in the built manual.
func anchors(t *testing.T, page string) (ids []string) {
	dropped := regexp.MustCompile(`[^\pL\p{Nd} _-]`)
	for _, title := range matches(`(?m)^#+ (.*)`, read(t, "docs/"+page)) {
		ids = append(ids, strings.ReplaceAll(dropped.ReplaceAllString(strings.ToLower(title), ""), " ", "-"))
	}
	return ids
}

// Each line of released.txt is a page of a release, followed by the anchors of its sections.
func TestReleasedAddressesKeepWorking(t *testing.T) {
	for line := range strings.Lines(read(t, "internal/manual/testdata/released.txt")) {
		names := strings.Fields(line)
		present := anchors(t, names[0])
		for _, id := range names[1:] {
			if !slices.Contains(present, id) {
				t.Errorf("%s#%s was released, and is gone", names[0], id)
			}
		}
	}
}

func TestLinksToSectionsLeadSomewhere(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md")
	for _, path := range pages {
		page := filepath.Base(path)
		for _, link := range matches(`\]\(((?:[\w-]+\.md)?#[^)]+)\)`, read(t, "docs/"+page)) {
			target, id, _ := strings.Cut(link, "#")
			if target == "" {
				target = page
			}
			if !slices.Contains(anchors(t, target), id) {
				t.Errorf("%s links to %s, which is no section", page, link)
			}
		}
	}
}
